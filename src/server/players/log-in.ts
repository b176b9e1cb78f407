import { z } from 'zod';
import type { Sql } from '../database/database.ts';
import { isGuest, type Player } from './identity.ts';
import type { ServerParts } from '../parts.ts';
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
