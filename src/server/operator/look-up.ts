import { z } from 'zod';
import type { Campaign } from '../../campaign/campaign.ts';
import { keyOf } from '../codes/values.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { redemption, REDEMPTION_JSON, type Redemption } from '../orders/summary.ts';
import { gameNames, inEnglish } from '../reports/names.ts';
import { SIGN_UP_JSON, storedSignUp } from '../reports/sign-ups.ts';
import { playersWithAddress } from './name-players.ts';
import { reasonFor } from './run-reason.ts';

const RUNS_SHOWN = 20;
const ORDERS_SHOWN = 20;
const PLAYERS_SHOWN = 100;
const PHONE = /^(tel:)?([^\p{L}\p{Nd}]*\p{Nd}){5}\P{L}*$/u;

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
  /** By their own id, or along with another player who gave their address. */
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
      gameName: z.string(),
      source: z.string().nullable(),
      score: z.int().nullable(),
      /** What a spin drew, paid or not, or '' for "no prize". */
      drawn: z.string().nullable(),
      outcome: z.enum(['won', 'score', 'cap', 'stock', 'log-in', 'held', 'unfinished']),
      prize: z.string().nullable(),
      refused: z
        .string()
        .nullable()
        .describe('Why its last finish was refused, if that was recorded'),
      passedOver: z
        .record(z.string(), z.string())
        .nullable()
        .describe('By prize, why it was not issued, if that was recorded'),
      reason: z.string().describe('How it ended, in plain words'),
    }),
  ),
});

export const found = z.object({
  codes: z.array(code),
  players: z.array(player),
  orders: z.array(redemption).optional().describe('Those with this number that used a voucher'),
  more: z.literal(true).optional().describe('More players match than are given'),
});
export type Found = z.infer<typeof found>;

/** By the number that the shop shows, with or without its #, or by the shop's id. */
async function findOrders(sql: Sql, text: string): Promise<Redemption[]> {
  const bare = text.replace(/^#\s*/, '');
  return queryValue(
    sql,
    `SELECT to_json(ARRAY(
       SELECT ${REDEMPTION_JSON} FROM redemptions
       WHERE order_key = ANY (ARRAY(SELECT key FROM orders WHERE label = ANY ($1) OR id = ANY ($1)))
       ORDER BY at LIMIT ${ORDERS_SHOWN}))`,
    [[bare, bare.toUpperCase()].flatMap((number) => [number, `#${number}`])],
  );
}

function findCodes(sql: Sql, texts: string[]): Promise<Found['codes']> {
  return sql.query(
    `SELECT code, codes.prize, state_of(paid) AS state, name AS batch, player,
       to_json(ARRAY(
         SELECT ${REDEMPTION_JSON} FROM redemptions
         WHERE redemptions.code = codes.code AND NOT shared ORDER BY at LIMIT ${ORDERS_SHOWN})) AS orders
     FROM codes_with_keys($1::text[]) AS codes
     LEFT JOIN batches ON (batches.prize, number) = (codes.prize, batch)
     LEFT JOIN vouchers ON unique_code = code
     ORDER BY codes.id`,
    [[...new Set(texts.map(keyOf))]],
  );
}

async function readPlayer(
  sql: Sql,
  campaign: Campaign,
  id: string,
): Promise<Found['players'][number]> {
  const player = await queryValue<Found['players'][number]>(
    sql,
    `SELECT json_build_object(
       'id', $1::text,
       'blocked', (stopped(ARRAY[$1::text], true))[1] IS NOT DISTINCT FROM 'blocked',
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
           'refused', refused, 'passedOver', passed_over,
           'game', (SELECT game FROM editions WHERE id = edition),
           'outcome', CASE WHEN score IS NOT NULL THEN coalesce(missed, 'won') WHEN held THEN 'held' ELSE 'unfinished' END,
           'prize', (SELECT prize FROM awards WHERE player = $1 AND cause = key))
         FROM (SELECT * FROM runs WHERE player = $1 ORDER BY started_at DESC LIMIT ${RUNS_SHOWN}) AS latest
         ORDER BY started_at DESC))`,
    [id],
  );
  const games = gameNames(campaign);
  const nameOf = (prize: string): string => inEnglish(campaign.prizes[prize]?.value ?? prize);
  for (const run of player.runs) {
    run.gameName = games[run.game] ?? run.game;
    run.reason = reasonFor(run, nameOf);
  }
  return player;
}

/**
 * What some text names: a code, an order, or a player by id, address, name or phone number. An order
 * brings its codes, an issued code its winner, and a guest their account.
 */
export async function lookUp(sql: Sql, campaign: Campaign, typed: string): Promise<Found> {
  // The export may have put an apostrophe before it.
  const text = typed
    .replace(/[\p{Cc}\u200B-\u200F]/gu, '')
    .trim()
    .replace(/^'/, '');
  const asCode = text.normalize('NFKC');
  const orders = await findOrders(sql, asCode);
  const codes = await findCodes(sql, [asCode, ...orders.map((it) => it.code)]);
  for (const [prize, terms] of Object.entries(campaign.prizes)) {
    if (terms.uniqueCodes || !terms.code || keyOf(terms.code) !== keyOf(asCode)) continue;
    codes.push({ code: terms.code, prize, state: 'shared', batch: null, player: null, orders: [] });
  }
  const phone = PHONE.test(asCode) ? asCode : null;
  const signedUp = [
    ...(await playersWithAddress(sql, text)),
    ...(await queryValue<string[]>(sql, 'SELECT find_sign_ups($1, $2, $3)', [
      asCode,
      phone,
      PLAYERS_SHOWN + 1,
    ])),
  ];
  const ids = new Set([
    ...codes.flatMap((it) => it.player ?? []),
    text,
    `shop:${text}`,
    `guest:${text}`,
    ...signedUp.slice(0, PLAYERS_SHOWN),
  ]);
  const players: Found['players'] = [];
  for (const id of ids) {
    const one = await readPlayer(sql, campaign, id);
    if (one.account) ids.add(one.account);
    const rows = one.runs.length + one.vouchers.length + one.signUps.length;
    if (one.account || one.blocked || one.hidden || rows > 0) players.push(one);
  }
  return {
    codes,
    players,
    orders: orders.length > 0 ? orders : undefined,
    more: signedUp.length > PLAYERS_SHOWN || undefined,
  };
}
