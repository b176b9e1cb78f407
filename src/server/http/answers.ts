// What the players' routes answer. The compiler holds each schema to the type that the page reads.
import { z } from 'zod';
import type { Leaderboard, PlayerStatus, RunResult, Ticket } from '../../rewards/rewards.ts';

const moment = z.int().describe('Milliseconds since 1970');
const text = z
  .union([z.string(), z.record(z.string(), z.string())])
  .describe('One text, or one for each language');

const claim = z.object({
  id: z.string().describe('What earned it, such as the id of a run'),
  prize: z.string(),
  value: text,
  condition: text.optional(),
  wonAt: moment,
});

const voucher = claim.extend({
  code: z.string().describe('Empty while it waits for a sign-up'),
  url: z.string().optional(),
  expiresAt: moment.optional(),
  used: z.literal(true).optional().describe('An order has used its unique code'),
});

export const statusAnswer: z.ZodType<PlayerStatus> = z.object({
  period: z.enum(['not-started', 'open', 'ended']),
  playsLeft: z.int().nullable().describe('Null when plays are unlimited'),
  resetsAt: moment,
  shareBonusLeft: z.int(),
  wallet: z.array(voucher).describe('Newest first'),
  claims: z.array(claim).optional().describe('Prizes that are paid after a log-in'),
  paused: z.literal(true).optional(),
  unavailable: z.array(z.string()).optional().describe('The prizes that nobody can win now'),
  signUpDue: z.literal(true).optional().describe('The campaign has yet to get its sign-up'),
});

export const startAnswer: z.ZodType<Ticket> = z.object({
  runId: z.string(),
  seed: z.int(),
  status: statusAnswer,
});

export const finishAnswer: z.ZodType<RunResult> = z.object({
  score: z.int(),
  voucher: voucher.nullable(),
  missed: z
    .enum(['score', 'cap', 'stock', 'log-in'])
    .optional()
    .describe('Why there is no voucher'),
  drawn: z.string().optional().describe('With `cap`, the prize that a spin drew'),
  status: statusAnswer,
});

const place = z.object({ rank: z.int(), score: z.int() });

export const leaderboardAnswer: z.ZodType<Leaderboard> = z.object({
  top: z.array(place.extend({ name: z.string().describe('Masked'), you: z.boolean() })),
  you: place.nullable(),
});
