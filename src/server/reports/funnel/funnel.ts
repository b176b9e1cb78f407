import { z } from 'zod';

const steps = z.object({
  visits: z.int(),
  players: z.int(),
  signUps: z.int(),
  wins: z.int(),
  redeemed: z.int(),
  revenue: z
    .record(z.string(), z.string())
    .describe('Of the paid orders that used a voucher, less refunds: exact amounts, by currency'),
  discount: z.record(z.string(), z.string()).describe('What the vouchers took off those orders'),
});
export type Steps = z.infer<typeof steps>;

const name = z.string().nullable().describe('Null for what is not known');
const row = z.object({ name, ...steps.shape });
export type FunnelRow = z.infer<typeof row>;

/** From a visit to an order: in all, and cut in four ways. */
export const funnel = z.object({
  total: steps.extend({ orders: z.int() }),
  days: z.array(row),
  games: z.array(row),
  /** Nobody has a prize before a win, so these begin there. */
  prizes: z.array(row.omit({ visits: true, players: true, signUps: true })),
  sources: z.array(row),
});
export type Funnel = z.infer<typeof funnel>;
