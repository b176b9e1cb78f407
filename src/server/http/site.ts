import { relative } from 'node:path';
import serveStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const HASHED = /^(assets|resources)[\\/]/;

/** Serves a built game with the headers that docs/guides/deploying.md asks for, as a Fastify plugin. */
export async function site(app: FastifyInstance, { folder }: { folder: string }): Promise<void> {
  await app.register(serveStatic, {
    root: folder,
    preCompressed: true,
    redirect: true,
    dotfiles: 'ignore',
    cacheControl: false,
    setHeaders(response, file) {
      const hashed = HASHED.test(relative(folder, file));
      response.setHeader(
        'cache-control',
        hashed ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
      response.setHeader('vary', 'accept-encoding');
      response.setHeader('x-content-type-options', 'nosniff');
    },
  });
}
