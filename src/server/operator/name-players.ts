import { readField } from '../../sign-up/entry.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { Refused } from '../http/refusals.ts';
import { addressKey } from '../players/sign-ups/address-key.ts';

const PLAYER_ID = /^(guest:[\w-]{22}|shop:[^\p{Cc}\p{Cs}]{1,200})$/u;
const HAS_KIND = /^(shop|guest):/;

/** Each table that names players, with the rows that are about those in $1. */
export const ROWS_OF = {
  player_days: 'player = ANY ($1)',
  runs: 'player = ANY ($1)',
  vouchers: 'player = ANY ($1)',
  claims: 'player = ANY ($1)',
  best_scores: 'player = ANY ($1)',
  sign_ups: 'player = ANY ($1)',
  outbox: 'player = ANY ($1)',
  logins: 'guest = ANY ($1)',
  switches: 'target = ANY ($1)',
  actions: 'target = ANY ($1)',
};

/** Whether any row names a player. */
function isStored(sql: Sql, id: string): Promise<boolean> {
  const tests = Object.entries(ROWS_OF).map(
    ([table, rows]) => `EXISTS (SELECT FROM ${table} WHERE ${rows})`,
  );
  return queryValue(sql, `SELECT ${tests.join(' OR ')}`, [[id]]);
}

/** The address in some text, as it is copied from a mail program or an export. */
function addressIn(text: string): string | undefined {
  if (HAS_KIND.test(text)) return undefined;
  const bare = /<([^<>]+)>\s*$/.exec(text)?.[1] ?? text;
  return readField('email', bare.trim().replace(/^mailto:/i, ''));
}

/** Those who signed up with an address, in any spelling, and a customer whose id is that address. */
export async function playersWithAddress(sql: Sql, text: string): Promise<string[]> {
  const address = addressIn(text);
  if (!address) return [];
  const key = addressKey(address);
  const players = await queryValue<string[]>(
    sql,
    'SELECT ARRAY(SELECT player FROM sign_ups WHERE address = $1 ORDER BY id)',
    [key],
  );
  for (const spelling of new Set([address, address.toLowerCase(), key])) {
    if (await isStored(sql, `shop:${spelling}`)) players.push(`shop:${spelling}`);
  }
  return [...new Set(players)];
}

/** The players that an id or an address stands for. A customer's id may be typed without `shop:`. */
export async function namePlayers(
  sql: Sql,
  text: string,
): Promise<{ ids: string[]; isKnown: boolean }> {
  const id = HAS_KIND.test(text) ? text : `shop:${text}`;
  const quoted = JSON.stringify(text.slice(0, 60));
  const ids = await playersWithAddress(sql, text);
  if (ids.length > 0) return { ids, isKnown: true };
  if (!PLAYER_ID.test(id)) {
    const fix = "Give an address, the shop's id for the customer, or a guest's whole id.";
    throw new Refused('bad-request', `${quoted} is no player's id. ${fix}`);
  }
  const isKnown = await isStored(sql, id);
  if (!isKnown && !HAS_KIND.test(text) && /[@＠]/.test(text)) {
    const fix = "If it is the shop's id for a customer who has yet to play, put shop: before it.";
    throw new Refused('bad-request', `No player has the address ${quoted}. ${fix}`);
  }
  return { ids: [id], isKnown };
}

/** The refusal for an id that nothing is stored about. */
export const unknownPlayer = (ids: string[]): Refused =>
  new Refused('bad-request', `No player has the id ${ids.join()}.`);
