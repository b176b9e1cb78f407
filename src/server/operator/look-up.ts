import { z } from 'zod';
import type { Campaign } from '../../campaign/campaign.ts';
import { keyOf } from '../codes/values.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { redemption, REDEMPTION_JSON } from '../orders/summary.ts';
import { addressKey } from '../players/sign-ups/address-key.ts';
import { SIGN_UP_JSON, storedSignUp } from '../reports/sign-ups.ts';

const RUNS_SHOWN = 20;
const ORDERS_SHOWN = 20;
const PLAYERS_SHOWN = 100;

const code = z.object({
  code: z.string(),
  prize: z.string(),
  state: z.enum(['left', 'paid', 'withdrawn', 'shared']),
  batch: z.string().nullable(),
  /** Null for a paid code if its winner was erased. */
  player: z.string().nullable(),
  /** The orders that used a unique code. */
  orders: z.array(redemption),
});

const player = z.object({
  id: z.string(),
  blocked: z.boolean(),
  hidden: z.boolean(),
  /** The account that this guest logged in to. */
  account: z.string().nullable(),
  signUps: z.array(storedSignUp),
  vouchers: z.array(
    z.object({
      prize: z.string(),
      code: z.string(),
      wonAt: z.int(),
      expiresAt: z.int().nullable(),
      /** The player never saw its code, because their address was at its limit. */
      withheld: z.boolean(),
      used: z.boolean(),
    }),
  ),
  /** The latest, newest first. */
  runs: z.array(
    z.object({
      startedAt: z.int(),
      game: z.string(),
      source: z.string().nullable(),
      score: z.int().nullable(),
      /** What a spin drew, paid or not, or '' for "no prize". */
      drawn: z.string().nullable(),
      outcome: z.enum(['won', 'score', 'cap', 'stock', 'log-in', 'held', 'unfinished']),
      prize: z.string().nullable(),
    }),
  ),
});

export const found = z.object({ codes: z.array(code), players: z.array(player) });
export type Found = z.infer<typeof found>;

function findCodes(sql: Sql, text: string): Promise<Found['codes']> {
  return sql.query(
    `SELECT code, codes.prize, state_of(paid) AS state, name AS batch, player,
       to_json(ARRAY(
         SELECT ${REDEMPTION_JSON} FROM redemptions
         WHERE redemptions.code = codes.code AND NOT shared ORDER BY at LIMIT ${ORDERS_SHOWN})) AS orders
     FROM codes_with_keys(ARRAY[$1::text]) AS codes
     LEFT JOIN batches ON (batches.prize, number) = (codes.prize, batch)
     LEFT JOIN vouchers ON unique_code = code
     ORDER BY codes.id`,
    [keyOf(text)],
  );
}

function readPlayer(sql: Sql, id: string): Promise<Found['players'][number]> {
  return queryValue(
    sql,
    `SELECT json_build_object(
       'id', $1::text,
       'blocked', EXISTS (SELECT FROM switches WHERE kind = 'blocked' AND target = $1),
       'hidden', EXISTS (SELECT FROM switches WHERE kind = 'hidden' AND target = $1),
       'account', (SELECT player FROM logins WHERE guest = $1),
       'signUps', ARRAY(SELECT ${SIGN_UP_JSON} FROM sign_ups WHERE player = $1 ORDER BY id),
       'vouchers', ARRAY(
         SELECT json_build_object(
           'prize', prize, 'code', content->'code', 'wonAt', content->'wonAt', 'expiresAt', content->'expiresAt',
           'withheld', content ? 'withheld', 'used', content ? 'used')
         FROM vouchers WHERE player = $1 ORDER BY id DESC),
       'runs', ARRAY(
         SELECT json_build_object(
           'startedAt', started_at, 'score', score, 'drawn', drawn, 'source', source,
           'game', (SELECT game FROM editions WHERE id = edition),
           'outcome', CASE WHEN score IS NOT NULL THEN coalesce(missed, 'won') WHEN held THEN 'held' ELSE 'unfinished' END,
           'prize', (SELECT prize FROM awards WHERE player = $1 AND cause = key))
         FROM (SELECT * FROM runs WHERE player = $1 ORDER BY started_at DESC LIMIT ${RUNS_SHOWN}) AS latest
         ORDER BY started_at DESC))`,
    [id],
  );
}

/** The codes and players that some text names. A paid code brings its winner, and a guest their account. */
export async function lookUp(sql: Sql, { prizes }: Campaign, typed: string): Promise<Found> {
  // The export may have put an apostrophe before it.
  const text = typed
    .replace(/[\p{Cc}\u200B-\u200F]/gu, '')
    .trim()
    .replace(/^'/, '');
  const asCode = text.normalize('NFKC');
  const codes = await findCodes(sql, asCode);
  for (const [prize, terms] of Object.entries(prizes)) {
    if (terms.uniqueCodes || !terms.code || keyOf(terms.code) !== keyOf(asCode)) continue;
    codes.push({ code: terms.code, prize, state: 'shared', batch: null, player: null, orders: [] });
  }
  const signedUp = await sql.query<{ player: string }>(
    `SELECT player FROM sign_ups WHERE address = $1 ORDER BY id LIMIT ${PLAYERS_SHOWN}`,
    [addressKey(asCode)],
  );
  const ids = new Set([
    ...signedUp.map((it) => it.player),
    ...codes.flatMap((it) => it.player ?? []),
    text,
    `shop:${text}`,
    `guest:${text}`,
  ]);
  const players: Found['players'] = [];
  for (const id of ids) {
    const one = await readPlayer(sql, id);
    if (one.account) ids.add(one.account);
    const rows = one.runs.length + one.vouchers.length + one.signUps.length;
    if (one.account || one.blocked || one.hidden || rows > 0) players.push(one);
  }
  return { codes, players };
}
