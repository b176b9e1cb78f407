import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { about, type App } from '../http/about.ts';
import { amount, currency, moment, orderId, parseExactly } from '../orders/fields.ts';
import { ORDER_STATES } from '../orders/order.ts';
import { recordOrders } from '../orders/record-orders.ts';
import { saleOf } from '../orders/reports.ts';
import { orderSummary, readOrderSummary } from '../orders/summary.ts';
import { labelOf, namesOf } from '../orders/stored-orders.ts';
import { undoImport } from '../orders/undo-import.ts';
import { parse } from '../http/parse-input.ts';
import type { ServerParts } from '../parts.ts';
import { Refused } from '../http/refusals.ts';
import { dashboardActor } from './routes.ts';

const sum = amount.refine((text) => !text.startsWith('-'), 'send no amount below 0');

// Strict, so that a misspelt key is no silent loss, and a customer's data is never taken.
const order = z.strictObject({
  id: orderId,
  at: moment.describe('When it was placed, in ISO 8601'),
  updatedAt: moment.optional().describe('Without it, a post never takes an order back a step'),
  state: z.enum(ORDER_STATES).default('paid'),
  currency,
  total: sum.describe('What the customer was charged, before refunds'),
  refunded: sum.default('0').describe('All that has gone back so far'),
  discount: sum.optional().describe('What the codes took off'),
  codes: z
    .array(
      z
        .string()
        .max(300)
        .transform((code) => ({ code })),
    )
    .max(100),
});
const orders = z.array(order).max(LIMITS.ordersPerPost);
const undo = z.object({ import: z.coerce.number().int() });

const SUMMARY = about({
  summary: 'The shops that send orders, the latest orders and the imports',
  token: 'admin',
  answer: orderSummary,
});
const POST = about({
  summary: 'Record an order, or a list of them. Send one again when it changes',
  token: 'admin',
  // A union's refusal would name neither the order nor its field.
  ownBody: z.union([order, orders]),
  answer: z.object({
    matched: z.int().describe('How many of them used a voucher'),
    early: z
      .array(z.string())
      .optional()
      .describe('Those that do not count, since they were placed before their voucher was won'),
  }),
});
const UNDO = about({
  summary: 'Take back an import of orders',
  token: 'admin',
  body: undo,
  answer: z.object({
    orders: z.int().describe('0 if it was taken back already'),
    kept: z.int().describe('Those that stay, since another source has them too'),
  }),
});

function readOrders(body: unknown): z.infer<typeof orders> {
  if (!Array.isArray(body)) return [parse(order, body)];
  if (body.length > LIMITS.ordersPerPost)
    throw new Refused('too-large', `Send at most ${LIMITS.ordersPerPost} orders at a time.`);
  return body.map((one, index) => parse(order, one, `Order ${index + 1} of the list: `));
}

/** The JSON routes for orders under /api/admin/, as a Fastify plugin. */
export async function orderRoutes(app: App, parts: ServerParts): Promise<void> {
  const { campaign, database, now } = parts;
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'string' }, async (_: unknown, text: string) =>
    parseExactly(text),
  );

  app.get('/orders', SUMMARY, () => readOrderSummary(database, parts.shopSecrets));
  app.post('/orders', { ...POST, bodyLimit: LIMITS.orderBytes }, async ({ body }) => {
    const news = readOrders(body).map((one) => ({ ...one, seenAt: now() }));
    const changes = await recordOrders(database, campaign, news);
    const states = changes.map(({ reports }) => saleOf(reports)?.state);
    const early = changes.flatMap((it, at) => (states[at] === 'early' ? labelOf(namesOf(it)) : []));
    return { matched: states.filter(Boolean).length, early: early.length > 0 ? early : undefined };
  });
  app.post('/undo-orders', UNDO, ({ body }) =>
    undoImport(database, campaign, dashboardActor(parts), body.import),
  );
}
