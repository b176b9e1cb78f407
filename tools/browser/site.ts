import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type InlineConfig } from 'vite';
import { mediaType, STATIC_SITE } from '../vite/outputs.ts';

/** A production build, served on loopback over HTTP/1.1 with gzip and the recommended caching. */
export interface Site {
  url: string;
  /** The size on the wire of what it has sent for a URL. */
  bytesOf(url: string): number;
  close(): void;
}

export async function buildAndServe(name: string, config: InlineConfig = {}): Promise<Site> {
  const outDir = path.resolve('.cache/sites', name);
  Object.assign(process.env, STATIC_SITE);
  await build({ ...config, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  return serveFolder(outDir);
}

/** The build of another checkout, such as a release, made by its own tools. */
export function buildAndServeCheckout(folder: string): Promise<Site> {
  const outDir = path.resolve('.cache/sites/checkout');
  const vite = path.resolve(folder, 'node_modules/vite/bin/vite.js');
  if (!existsSync(vite)) throw new Error(`Run "npm ci" in ${folder} first.`);
  execFileSync(process.execPath, [vite, 'build', '--outDir', outDir, '--emptyOutDir'], {
    cwd: folder,
    env: { ...process.env, ...STATIC_SITE },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return serveFolder(outDir);
}

export async function serveFolder(outDir: string): Promise<Site> {
  const bodies = new Map<string, Buffer>();
  const fileOf = (url: string): string =>
    decodeURIComponent(new URL(url, 'http://site').pathname).replace(/\/$/, '/index.html');
  const server = createServer((request, response) => {
    const file = path.posix.normalize(fileOf(request.url ?? ''));
    const isText = /text|json|svg/.test(mediaType(file));
    readFile(path.join(outDir, file)).then(
      (plain) => {
        const body = bodies.get(file) ?? (isText ? gzipSync(plain) : plain);
        bodies.set(file, body);
        response.writeHead(200, {
          'Content-Type': mediaType(file),
          'Content-Encoding': isText ? 'gzip' : 'identity',
          'Cache-Control': /^\/(assets|resources)\//.test(file)
            ? 'max-age=31536000, immutable'
            : 'no-cache',
        });
        response.end(body);
      },
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    bytesOf: (url) => bodies.get(fileOf(url))?.length ?? 0,
    close: () => void server.close().closeAllConnections(),
  };
}
