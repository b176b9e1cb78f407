import { queryValue, type Database, type Sql } from '../database/database.ts';
import { countWins } from '../reports/funnel/count-wins.ts';
import { Refused } from '../http/refusals.ts';
import { recordAction, type Actor } from './actions.ts';
import { namePlayers, ROWS_OF, unknownPlayer } from './name-players.ts';

/** Orders name no player, and are theirs only through a voucher. So they outlast an erasure. */
const REDEMPTIONS =
  'NOT shared AND code = ANY (ARRAY(SELECT unique_code FROM vouchers WHERE player = ANY ($1)))';

/** Rows as they are stored, by table. */
export type PlayerData = Record<keyof typeof ROWS_OF | 'redemptions', Record<string, unknown>[]>;

export interface Erased {
  players: string[];
  /** How many rows named them. */
  rows: number;
}

/** Some players' ids, and those that they had as guests. */
const idsOf = (sql: Sql, players: string[]): Promise<string[]> =>
  queryValue(sql, 'SELECT $1::text[] || ARRAY(SELECT guest FROM logins WHERE player = ANY ($1))', [
    players,
  ]);

/** The players that an id or an address stands for. It refuses one that nothing is stored about. */
export async function storedPlayers(sql: Sql, text: string): Promise<string[]> {
  const { ids, isKnown } = await namePlayers(sql, text);
  if (!isKnown) throw unknownPlayer(ids);
  return ids;
}

/** All that is stored about some players. */
export async function readPlayerData(sql: Sql, players: string[]): Promise<PlayerData> {
  const lists = Object.entries({ ...ROWS_OF, redemptions: REDEMPTIONS }).map(
    ([table, rows]) => `'${table}', ARRAY(SELECT to_json(t.*) FROM ${table} AS t WHERE ${rows})`,
  );
  return queryValue(sql, `SELECT json_build_object(${lists.join()})`, [await idsOf(sql, players)]);
}

/** Erases a player, or each with an address, for good. Their codes stay issued, and count against the stock. */
export async function erasePlayer(database: Database, actor: Actor, text: string): Promise<Erased> {
  const players = await storedPlayers(database, text);
  let rows = 0;
  for (const id of players) rows += await eraseOne(database, actor, id);
  if (rows === 0) throw unknownPlayer(players);
  return { players, rows };
}

function eraseOne(database: Database, actor: Actor, id: string): Promise<number> {
  return database.transaction(async (sql) => {
    // So that no run or log-in of theirs lands halfway through.
    await sql.query('SELECT pg_advisory_xact_lock(1, hashtext($1))', [id]);
    const data = await readPlayerData(sql, [id]);
    const account = data.logins.find(({ guest }) => guest === id)?.player;
    if (account) {
      throw new Refused(
        'bad-request',
        `This guest has logged in as ${account}. Erase that player.`,
      );
    }
    const count = Object.values(data).flat().length - data.redemptions.length;
    if (count === 0) return 0;

    const ids = await idsOf(sql, [id]);
    // The funnel must have their wins before these go.
    await countWins(sql);
    await sql.query('SELECT pass_on_bests(unnest($1::text[]), NULL, NULL)', [ids]);
    await sql.query(`UPDATE actions SET target = '(erased)' WHERE ${ROWS_OF.actions}`, [ids]);
    for (const [table, rows] of Object.entries(ROWS_OF)) {
      await sql.query(`DELETE FROM ${table} WHERE ${rows}`, [ids]);
    }
    await recordAction(sql, actor, 'erase', '(erased)');
    return count;
  });
}
