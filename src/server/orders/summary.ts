import { z } from 'zod';
import { queryValue, type Sql } from '../database/database.ts';
import { SHOPS } from '../shops/shops.ts';
import { SALE_STATES } from './order.ts';

const LATEST_SHOWN = 10;
const IMPORTS_SHOWN = 50;

/** A voucher's use in an order, with its share of the order's money. */
export const redemption = z.object({
  order: z.string(),
  at: z.int(),
  state: z.enum(SALE_STATES),
  code: z.string(),
  prize: z.string(),
  currency: z.string(),
  revenue: z.string(),
  discount: z.string(),
});
export type Redemption = z.infer<typeof redemption>;

/** A row of `redemptions` in that shape. */
export const REDEMPTION_JSON = `json_build_object(
  'order', label, 'at', at, 'state', state, 'code', redemptions.code, 'prize', redemptions.prize,
  'currency', currency, 'revenue', revenue::text, 'discount', discount::text)`;

const refusal = z.object({ at: z.int(), reason: z.enum(['signature', 'body']) });

export const orderSummary = z.object({
  shops: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      on: z.boolean(),
      heardAt: z.int().nullable(),
      refused: refusal.nullable().describe('The last webhook that was refused'),
    }),
  ),
  latest: z.array(redemption),
  flagged: z
    .array(redemption)
    .describe('The latest that are early, or have the unique code of an earlier order'),
  imports: z.array(
    z.object({
      number: z.int(),
      name: z.string(),
      at: z.int(),
      orders: z.int(),
      added: z.int().nullable().describe('Those that the server has from no earlier source'),
      state: z.enum(['done', 'undone', 'partial']),
    }),
  ),
});
export type OrderSummary = z.infer<typeof orderSummary>;

/** Where orders come from, and the latest that used a voucher. */
export async function readOrderSummary(
  sql: Sql,
  secrets: Record<string, string> = {},
): Promise<OrderSummary> {
  const { heard, refusals, ...lists } = await queryValue<
    Omit<OrderSummary, 'shops'> & {
      heard: Record<string, number> | null;
      refusals: Record<string, z.infer<typeof refusal>> | null;
    }
  >(
    sql,
    `SELECT json_build_object(
       'heard', (SELECT json_object_agg(shop, at) FROM shop_contacts),
       'latest', ARRAY(SELECT ${REDEMPTION_JSON} FROM redemptions ORDER BY at DESC LIMIT ${LATEST_SHOWN}),
       'refusals', (SELECT json_object_agg(shop, json_build_object('at', at, 'reason', reason)) FROM shop_refusals),
       'flagged', ARRAY(
         SELECT ${REDEMPTION_JSON} FROM redemptions WHERE repeated OR state = 'early'
         ORDER BY at DESC LIMIT ${LATEST_SHOWN}),
       'imports', ARRAY(
         SELECT to_json(order_imports) FROM order_imports ORDER BY number DESC LIMIT ${IMPORTS_SHOWN}))`,
  );
  const shops = SHOPS.map(({ id, name }) => ({
    id,
    name,
    on: !!secrets[id],
    heardAt: heard?.[id] ?? null,
    refused: refusals?.[id] ?? null,
  }));
  return { shops, ...lists };
}
