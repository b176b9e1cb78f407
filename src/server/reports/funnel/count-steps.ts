import { z } from 'zod';
import { dayOf } from '../../../campaign/calendar.ts';
import type { Campaign } from '../../../campaign/campaign.ts';
import type { Sql } from '../../database/database.ts';
import { inBatches } from '../../play/in-batches.ts';
import type { ServerParts } from '../../parts.ts';

const MAX_SOURCE_LETTERS = 60;

/** Where a step was taken. Whatever a link holds, it never makes a request fail. */
export const origin = z.object({
  game: z.string().optional(),
  source: z.string().optional().describe("The page's utm_source, or empty if it has none"),
});
export type Origin = z.infer<typeof origin>;

export const visitRequest = origin.extend({
  switched: z.boolean().optional().describe('The visitor came from another game on the same page'),
});
type Visit = z.infer<typeof visitRequest>;

/** A source as it is counted, so that Instagram and instagram are one. Null if the page did not say. */
export function sourceOf(given?: string): string | null {
  if (given === undefined) return null;
  const text = given
    .slice(0, 4 * MAX_SOURCE_LETTERS)
    .normalize('NFKC')
    .toLowerCase();
  const letters = [...text.replace(/[\p{C}\s]+/gu, ' ').trim()];
  return letters.slice(0, MAX_SOURCE_LETTERS).join('').trim() || '(none)';
}

/** Adds visits or sign-ups to the funnel. A change of game counts for that game alone. */
export async function countSteps(
  sql: Sql,
  { games, schedule }: Campaign,
  step: 'visits' | 'signUps',
  taken: Visit[],
  now: number,
): Promise<void> {
  const rows = taken.flatMap(({ game = '', source, switched }) => {
    const byGame = { by: 'game', name: Object.hasOwn(games, game) ? game : null };
    const byDay = { by: 'day', name: dayOf(now, schedule.timeZone) };
    return switched ? byGame : [byGame, byDay, { by: 'source', name: sourceOf(source) }];
  });
  // In order, so that two instances that meet the same new sources never wait for each other.
  await sql.query(
    `SELECT count_step($1, by, CASE by WHEN 'source' THEN known_source(name) ELSE name END, count)
     FROM (
       SELECT by, name, count(*) FROM json_to_recordset($2::text::json) AS taken (by text, name text)
       GROUP BY 1, 2 ORDER BY 1, 2) AS counted`,
    [step, JSON.stringify(rows)],
  );
}

/** Makes the counter of visits. Those that arrive together share one statement. */
export function createVisitCounter(parts: ServerParts): (visit: Visit) => Promise<void> {
  const { campaign, database, now } = parts;
  let serial = 0;
  const enqueue = inBatches<Visit & { key: string }, undefined>(
    (visits) => countSteps(database, campaign, 'visits', visits, now()).then(() => []),
    ({ key }) => key,
  );
  return (visit) => enqueue({ ...visit, key: String(serial++) });
}
