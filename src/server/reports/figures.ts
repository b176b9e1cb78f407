import { z } from 'zod';
import { funnel } from './funnel/funnel.ts';

const activity = { players: z.int(), plays: z.int(), wins: z.int() };
const limit = z.int().nullable();

/** What `stats --json` prints. Moments are milliseconds since 1970, and null is "none" or "no limit". */
export const figures = z.object({
  version: z.literal(1),
  at: z.int(),
  campaign: z.object({
    id: z.string(),
    title: z.string(),
    demo: z.boolean(),
    timeZone: z.string(),
    period: z.enum(['not-started', 'open', 'ended']),
    end: z.int().nullable(),
  }),
  paused: z.boolean(),
  totals: z.object(activity),
  prizes: z.record(
    z.string(),
    z.object({
      name: z.string(),
      uniqueCodes: z.boolean(),
      off: z.boolean(),
      paid: z.int(),
      left: limit,
      redeemed: z.int(),
      paidToday: z.int(),
      leftToday: limit,
      /** Wins a day, at the pace of the last 24 hours. */
      perDay: z.number(),
      runsOutAt: z.int().nullable(),
      /** Only for a paced prize: how many are released so far, and how many of those can be won now. */
      paced: z
        .object({ over: z.enum(['schedule', 'day']), released: z.int(), waiting: z.int() })
        .optional(),
    }),
  ),
  days: z.array(z.object({ day: z.string(), ...activity, paid: z.record(z.string(), z.int()) })),
  funnel,
  /** The last 48, each by its start. */
  hours: z.array(z.object({ at: z.int(), ...activity })),
  /** By game of chance, counting the spins at its present odds. A null prize is "no prize". */
  odds: z.record(
    z.string(),
    z.object({
      spins: z.int(),
      earlierSpins: z.int(),
      outcomes: z.array(
        z.object({
          prize: z.string().nullable(),
          percent: z.number(),
          drawn: z.int(),
          paid: z.int(),
        }),
      ),
    }),
  ),
  /** By game of skill, and each player's best score. */
  games: z.record(
    z.string(),
    z.object({
      players: z.int(),
      tiers: z.array(z.object({ score: z.number(), prize: z.string(), players: z.int() })),
      /** How many players are in each band of `step` points, from 0. */
      step: z.int(),
      bands: z.array(z.int()),
    }),
  ),
  /** Every game's name as the shopper sees it, by its id. */
  gameNames: z.record(z.string(), z.string()),
});
export type Figures = z.infer<typeof figures>;
