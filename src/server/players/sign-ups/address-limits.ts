// Players who gave the same address are kin. They share one player's limits, and never a wallet.
import type { Campaign } from '../../../campaign/campaign.ts';
import { queryValue, type Sql } from '../../database/database.ts';
import type { Player } from '../identity.ts';
import type { ServerParts } from '../../parts.ts';
import { statusOf, type Standing } from '../players.ts';

/** Each prize's `perPlayer`, as JSON. */
export const capsOf = ({ prizes }: Campaign): string =>
  JSON.stringify(
    Object.fromEntries(Object.entries(prizes).map(([id, prize]) => [id, prize.perPlayer])),
  );

const hold = (sql: Sql, players: Player[]): Promise<unknown> =>
  sql.query('SELECT hold_players($1)', [players.map(({ id }) => id)]);

/** Calls `start` with what bars the player from a new run, if anything. No kin starts meanwhile. */
export function checkingAddress<Result>(
  { campaign, database, now }: ServerParts,
  player: Player,
  day: string,
  start: (sql: Sql, bar?: 'sign-up' | 'no-plays') => Promise<Result>,
): Promise<Result> {
  if (!campaign.signUp) return start(database);
  return database.transaction(async (sql) => {
    await hold(sql, [player]);
    const standing = await queryValue<Standing>(sql, 'SELECT standing($1, $2)', [player.id, day]);
    const { signUpDue, playsLeft, paused } = statusOf(campaign, now(), standing);
    if (playsLeft === 0) return start(sql, 'no-plays');
    const mustSignUp = signUpDue && campaign.signUp?.before === 'play' && !paused;
    return start(sql, mustSignUp ? 'sign-up' : undefined);
  });
}

/**
 * Does something that may give these players an address. Of the vouchers whose codes were waiting
 * for one, it then withholds those that the address has no right to.
 */
export async function givingAddress<Result>(
  sql: Sql,
  campaign: Campaign,
  players: Player[],
  work: () => Promise<Result>,
): Promise<Result> {
  await hold(sql, players);
  if (campaign.signUp?.before !== 'prize') return work();
  const unseen = await queryValue<string>(
    sql,
    `SELECT ARRAY(
       SELECT id FROM vouchers WHERE player = ANY ($1)
       AND NOT EXISTS (SELECT FROM sign_ups WHERE player = vouchers.player))::text`,
    [players.map(({ id }) => id)],
  );
  const result = await work();
  await sql.query('SELECT withhold_excess($1::text::bigint[], $2::text::jsonb, $3, $4)', [
    unseen,
    capsOf(campaign),
    campaign.plays.perDay ?? null,
    campaign.plays.shareBonus,
  ]);
  return result;
}
