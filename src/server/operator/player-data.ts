import { queryValue, type Database, type Sql } from '../database/database.ts';
import { countWins } from '../reports/funnel/count-wins.ts';
import { Refused } from '../http/refusals.ts';
import { recordAction, type Actor } from './actions.ts';
import { readPlayerId } from './player-id.ts';

/** Each table that names players, with the rows that are about those in $1. */
const ROWS_OF = {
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

/** Orders name no player, and are theirs only through a voucher. So they outlast an erasure. */
const REDEMPTIONS =
  'NOT shared AND code = ANY (ARRAY(SELECT unique_code FROM vouchers WHERE player = ANY ($1)))';

/** Rows as they are stored, by table. */
export type PlayerData = Record<keyof typeof ROWS_OF | 'redemptions', Record<string, unknown>[]>;

/** A player's id, and those that they had as a guest. */
const idsOf = (sql: Sql, id: string): Promise<string[]> =>
  queryValue(sql, 'SELECT $1::text || ARRAY(SELECT guest FROM logins WHERE player = $1)', [id]);

/** All that is stored about a player. */
export async function readPlayerData(sql: Sql, player: string): Promise<PlayerData> {
  const lists = Object.entries({ ...ROWS_OF, redemptions: REDEMPTIONS }).map(
    ([table, rows]) => `'${table}', ARRAY(SELECT to_json(t.*) FROM ${table} AS t WHERE ${rows})`,
  );
  const ids = await idsOf(sql, readPlayerId(player));
  return queryValue(sql, `SELECT json_build_object(${lists.join()})`, [ids]);
}

/**
 * Erases a player for good, and gives the number of rows that named them. Their codes stay paid,
 * and their prizes still count against the stock.
 */
export async function erasePlayer(
  database: Database,
  actor: Actor,
  player: string,
): Promise<number> {
  const id = readPlayerId(player);
  return database.transaction(async (sql) => {
    // So that no run or log-in of theirs lands halfway through.
    await sql.query('SELECT pg_advisory_xact_lock(1, hashtext($1))', [id]);
    const data = await readPlayerData(sql, id);
    const account = data.logins.find(({ guest }) => guest === id)?.player;
    if (account) {
      throw new Refused(
        'bad-request',
        `This guest has logged in as ${account}. Erase that player.`,
      );
    }
    const count = Object.values(data).flat().length - data.redemptions.length;
    if (count === 0) return 0;

    const ids = await idsOf(sql, id);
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
