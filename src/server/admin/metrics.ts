import type { FastifyInstance } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { withTimeLimit } from '../../assets/time-limit.ts';
import { about } from '../http/about.ts';
import { readDeliveries } from '../webhooks/deliveries.ts';
import type { Figures } from '../reports/figures.ts';
import { readSignUps } from '../reports/sign-ups.ts';
import { readFigures } from '../reports/statistics.ts';
import type { ServerParts } from '../parts.ts';

const METRICS = about({ summary: 'Figures for Prometheus', token: 'admin', answer: 'text/plain' });
/** A scrape must be answered while the database is away, which is when it matters most. */
const DATABASE_WAIT_MS = 4000;

/** Times this instance's requests to the API. */
export function measureRequests(app: FastifyInstance): Registry {
  const registry = new Registry();
  const durations = new Histogram({
    name: 'arcade_request_duration_seconds',
    help: "This instance's API requests.",
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [registry],
  });
  app.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const route = routeOptions.url;
    if (route?.startsWith('/api/'))
      durations.observe({ method, route, status: statusCode }, elapsedTime / 1000);
    done();
  });
  return registry;
}

function describe(
  figures?: Figures,
  counts?: Record<'total' | 'waiting' | 'failing', number>,
): Registry {
  const registry = new Registry();
  const named = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): { name: string; help: string; labelNames: string[]; registers: Registry[] } => ({
    name: `arcade_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  new Gauge(named('database_up', 'Whether the database gave the figures.')).set(figures ? 1 : 0);
  if (!figures || !counts) return registry;
  new Gauge(named('sign_ups', 'Sign-ups that are stored.')).set(counts.total);
  new Gauge(named('webhooks_waiting', 'Events not yet delivered.')).set(counts.waiting);
  new Gauge(named('webhooks_failing', 'Those whose last attempt failed.')).set(counts.failing);
  new Gauge(named('paused', 'Whether the campaign is paused.')).set(Number(figures.paused));
  new Counter(named('players_total', 'Players, on all instances.')).inc(figures.totals.players);
  new Counter(named('plays_total', 'Runs started, on all instances.')).inc(figures.totals.plays);
  const paid = new Counter(named('prize_paid_total', 'Vouchers issued.', 'prize'));
  const left = new Gauge(
    named('prize_left', 'How many of a limited prize can still be issued.', 'prize'),
  );
  const redeemed = new Gauge(named('prize_redeemed', 'Vouchers in paid orders.', 'prize'));
  const off = new Gauge(named('prize_off', 'Whether a prize is switched off.', 'prize'));
  for (const [prize, stock] of Object.entries(figures.prizes)) {
    paid.inc({ prize }, stock.paid);
    if (stock.left !== null) left.set({ prize }, stock.left);
    redeemed.set({ prize }, stock.redeemed);
    off.set({ prize }, Number(stock.off));
  }
  return registry;
}

export function metricsRoute(app: FastifyInstance, parts: ServerParts, requests: Registry): void {
  app.get('/metrics', METRICS, async (_, reply) => {
    const { database, campaign, now } = parts;
    const read = async (): Promise<Parameters<typeof describe>> => [
      await readFigures(database, campaign, now()),
      { ...(await readSignUps(database)), ...(await readDeliveries(database)) },
    ];
    const [figures, counts] = await withTimeLimit(read(), DATABASE_WAIT_MS).catch((): [] => []);
    reply.type(requests.contentType);
    return Registry.merge([describe(figures, counts), requests]).metrics();
  });
}
