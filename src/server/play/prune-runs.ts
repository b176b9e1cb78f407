import type { Sql } from '../database/database.ts';
import { LIMITS } from '../limits.ts';
import { recordAction, type Actor } from '../operator/actions.ts';

const DAY_MS = 86_400_000;
/** The runs that one statement looks at, so that players never wait for long. */
const PAGE_RUNS = 5000;

/**
 * Deletes the runs that started over `days` ago, and gives their number. It keeps each that has a
 * voucher or a claim, or can still be paid.
 */
export async function pruneRuns(
  sql: Sql,
  actor: Actor,
  days: number,
  dryRun = false,
): Promise<number> {
  let count = 0;
  for (let after = { player: '', key: '' }; ;) {
    const [last] = await sql.query<typeof after & { found: number }>(
      `WITH page AS MATERIALIZED (
         SELECT ctid, * FROM runs WHERE (player, key) > ($1, $2) ORDER BY player, key LIMIT ${PAGE_RUNS}
       ), spent AS (
         SELECT ctid FROM page WHERE started_at < $3 AND CASE
           WHEN score IS NULL THEN NOT held
             AND started_at + paused_between(started_at, $4) < $4 - ${LIMITS.runLifeMs}
           ELSE missed IN ('score', 'cap', 'stock') END
       ), gone AS (
         DELETE FROM runs WHERE ctid = ANY (ARRAY(SELECT ctid FROM spent)) AND NOT $5
       )
       SELECT player, key, (SELECT count(*)::integer FROM spent) AS found
       FROM page ORDER BY player DESC, key DESC LIMIT 1`,
      [after.player, after.key, actor.at - days * DAY_MS, actor.at, dryRun],
    );
    if (!last) break;
    count += last.found;
    after = last;
  }
  if (count > 0 && !dryRun) {
    await recordAction(sql, actor, 'prune', '', `${count} runs older than ${days} days`);
  }
  return count;
}
