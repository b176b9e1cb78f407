import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { Plugin } from 'vite';
import type { LiveCampaign } from '../../vite/live-campaign.ts';
import { PREVIEW_PAGE } from './protocol.ts';
import { createApi } from './server/api.ts';
import { reasonToRefuse } from './server/guard.ts';
import { renderPreview } from './server/preview-page.ts';
import { Refused, send, type Reply } from './server/reply.ts';

/** Serves the studio at `studio/`, to this computer alone. It is no part of a build. */
export function studio(root: string, live: LiveCampaign): Plugin {
  return {
    name: 'arcade:studio',
    apply: 'serve',
    configureServer(server) {
      const { base } = server.config;
      const api = createApi(root, live, server);

      async function answer(page: string, url: URL, request: IncomingMessage): Promise<Reply> {
        const isApi = page.startsWith('studio/api/');
        const reason = reasonToRefuse(request, isApi);
        if (reason) throw new Refused(reason, 403);
        if (isApi) return api(page.slice('studio/api/'.length), url.searchParams, request);
        if (page === PREVIEW_PAGE) return renderPreview(server, await live.refresh(server));
        const html = await readFile(new URL('page/index.html', import.meta.url), 'utf8');
        return { type: 'text/html', body: html.replaceAll('%BASE_URL%', base) };
      }

      server.middlewares.use((request, response, next) => {
        if (!request.url?.startsWith(`${base}studio`)) return next();
        const url = new URL(request.url, 'http://studio');
        const page = url.pathname.slice(base.length);
        if (page !== PREVIEW_PAGE && !/^studio(\/?$|\/api\/)/.test(page)) return next();
        answer(page, url, request)
          .catch((cause: Error): Reply => {
            const status = cause instanceof Refused ? cause.status : 422;
            return { status, type: 'text/plain', body: cause.message };
          })
          .then((reply) => send(response, reply), next);
      });
    },
  };
}
