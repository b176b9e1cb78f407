import type { FastifyInstance } from 'fastify';
import type { ServerParts } from '../parts.ts';
import { requireKey } from './admin-key.ts';
import { fileRoutes } from './file-routes.ts';
import { measureRequests, metricsRoute } from './metrics.ts';
import { orderRoutes } from './order-routes.ts';
import { adminRoutes } from './routes.ts';
import { servePage } from './serve-page.ts';
import { withdrawalRoutes } from './withdrawal-routes.ts';

/** Adds the dashboard, its routes and /metrics. Call it before adding the routes to be measured. */
export async function addAdmin(
  app: FastifyInstance,
  parts: ServerParts,
  key: string,
): Promise<void> {
  const registry = measureRequests(app);
  await app.register(servePage);
  await app.register(async (guarded) => {
    guarded.addHook('onRequest', async (_, reply) => {
      reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    });
    guarded.addHook('onRequest', requireKey(key, parts.now));
    await guarded.register(adminRoutes, { ...parts, prefix: '/api/admin' });
    await guarded.register(fileRoutes, { ...parts, prefix: '/api/admin' });
    await guarded.register(orderRoutes, { ...parts, prefix: '/api/admin' });
    await guarded.register(withdrawalRoutes, { ...parts, prefix: '/api/admin' });
    metricsRoute(guarded, parts, registry);
  });
}
