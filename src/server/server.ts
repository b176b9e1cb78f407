import Fastify, { LogController, type FastifyError, type FastifyInstance } from 'fastify';
import { addAdmin } from './admin/admin.ts';
import { serveClosedPage } from './admin/closed-page.ts';
import { api } from './http/api.ts';
import { addDemoCodes } from './codes/demo-codes.ts';
import { keepCountingWins } from './reports/funnel/count-wins.ts';
import { LIMITS } from './limits.ts';
import { describeRoutes } from './http/openapi.ts';
import { checkInput } from './http/parse-input.ts';
import { orderWebhooks } from './orders/webhook-routes.ts';
import type { ServerParts } from './parts.ts';
import { Refused } from './http/refusals.ts';
import { site } from './http/site.ts';
import { sendWebhooks } from './webhooks/sender.ts';

const REQUEST_TIMEOUT_MS = 30_000;

export interface ServerOptions extends ServerParts {
  /** A built game to serve beside the API. */
  siteFolder?: string;
  /** The proxies whose X-Forwarded-For is believed: addresses or ranges, with commas between. */
  trustProxy?: string;
  /** With one, the server has a dashboard, admin routes and /metrics. */
  adminKey?: string;
  /** Receives one line of JSON for each API request and each fault. */
  log?: { write(line: string): void };
}

function refusalOf(error: FastifyError, bodyLimit: number): Refused | undefined {
  if (error instanceof Refused) return error;
  if (error.statusCode === 413)
    return new Refused('too-large', `The body is larger than ${bodyLimit / 1024} KiB.`);
  return (error.statusCode ?? 500) < 500 ? new Refused('bad-request', error.message) : undefined;
}

/** The reward server, ready to listen. Closing it leaves the database open. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const { siteFolder, trustProxy, adminKey, log, ...parts } = options;
  const app = Fastify({
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    trustProxy,
    logger: log && { stream: log },
    // Fastify's own lines hold the URL, where a host app may have put a token.
    logController: new LogController({ disableRequestLogging: true }),
  });

  checkInput(app);
  await describeRoutes(app);
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const refusal = refusalOf(error, request.routeOptions.bodyLimit);
    if (!refusal) {
      // Not the whole error: a database's holds the statement's values, codes among them.
      request.log.error({ code: error.code, stack: error.stack }, 'fault');
      return reply.code(503).send({ message: 'The server could not answer. Try again.' });
    }
    const { status, refused, message } = refusal;
    request.log.info({ refused }, 'refusal');
    if (refused === 'too-many') reply.header('retry-after', 60);
    return reply.code(status).send({ refused, message });
  });
  app.setNotFoundHandler((_, reply) =>
    reply.code(404).header('cache-control', 'no-store').send({ message: 'Not found.' }),
  );
  app.addHook('onResponse', ({ method, routeOptions, log }, { statusCode, elapsedTime }, done) => {
    const route = routeOptions.url;
    if (route?.startsWith('/api/')) {
      log.info({ method, route, status: statusCode, ms: Math.round(elapsedTime) }, 'request');
    }
    done();
  });

  // A connection that is busy when the server closes would otherwise stay open, and hold it up.
  let closing = false;
  app.addHook('preClose', async () => void (closing = true));
  app.addHook('onSend', (_, reply, __, done) => {
    if (closing) reply.header('connection', 'close');
    done();
  });

  await addDemoCodes(parts.database, parts.campaign);
  await sendWebhooks(app, parts);
  keepCountingWins(app, parts.database);
  if (adminKey) await addAdmin(app, parts, adminKey);
  else serveClosedPage(app);
  await app.register(api, { ...parts, prefix: '/api' });
  await app.register(orderWebhooks, { ...parts, prefix: '/api/orders' });
  if (siteFolder) await app.register(site, { folder: siteFolder });
  return app;
}
