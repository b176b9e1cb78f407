import { z } from 'zod';
import { dayOf } from '../../campaign/calendar.ts';
import type { PlayerStatus } from '../../rewards/rewards.ts';
import type { Sql } from '../database/database.ts';
import type { Editions } from '../play/editions.ts';
import { isGuest, type Player } from './identity.ts';
import type { Ending, OffersFor } from '../prizes/offers.ts';
import type { ServerParts } from '../parts.ts';
import { readStatus } from './players.ts';
import { Refused } from '../http/refusals.ts';
import { capsOf, givingAddress } from './sign-ups/address-limits.ts';

export const logInRequest = z.object({
  guest: z.string().describe('The token that the player had as a guest'),
});

/** The account that a guest has become, if any. */
export async function accountOf(sql: Sql, guest: Player): Promise<Player | undefined> {
  const text = 'SELECT player AS id, name FROM logins WHERE guest = $1';
  return (await sql.query<Player>(text, [guest.id]))[0];
}

/** Moves a guest's vouchers, plays, runs and claims to an account. Only the first call does. */
export async function logIn(parts: ServerParts, player: Player, guest: Player): Promise<void> {
  if (isGuest(player)) throw new Refused('log-in', "Send the shop's token, not a guest's.");
  const { campaign, database } = parts;
  const values = [guest.id, player.id, player.name, capsOf(campaign)];
  const move = (sql: Sql): Promise<unknown> =>
    sql.query('SELECT log_in($1, $2, $3, $4::text::jsonb)', values);
  if (!campaign.signUp) await move(database);
  else
    await database.transaction((sql) =>
      givingAddress(sql, campaign, [guest, player], () => move(sql)),
    );
}

/**
 * The player's status, once an account's claims are paid. Every status request does this, so a
 * claim that a pause or a crash left waiting is paid at the next visit, on any device.
 */
export async function collectClaims(
  parts: ServerParts,
  editions: Editions,
  offersFor: OffersFor,
  player: Player,
): Promise<PlayerStatus> {
  const { campaign, database } = parts;
  const status = await readStatus(parts, player);
  if (!status.claims || status.paused || isGuest(player)) return status;
  const claims = await database.query<Ending & { key: string; edition: string }>(
    `SELECT content->>'id' AS id, key, edition, score::float8, drawn
     FROM claims JOIN runs ON runs.player = claims.player AND key = run
     WHERE claims.player = $1 ORDER BY started_at`,
    [player.id],
  );
  for (const { key, ...run } of claims) {
    const now = parts.now();
    const edition = await editions.find(run.edition);
    const offers = edition ? offersFor(edition, run, now) : [];
    const day = dayOf(now, campaign.schedule.timeZone);
    const finish = { player: player.id, key, day, at: now, offers };
    const sent = campaign.signUp ? 'less_kin_wins($1::text::jsonb)' : '$1::text::jsonb';
    await database.query(`SELECT pay_claim(${sent})`, [JSON.stringify(finish)]);
  }
  return readStatus(parts, player);
}
