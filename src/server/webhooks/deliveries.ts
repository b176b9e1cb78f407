import { z } from 'zod';
import { queryValue, type Database, type Sql } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { GONE } from './receiver.ts';

const FAILURES_SHOWN = 50;

export const deliveries = z.object({
  on: z.boolean().describe('Whether this instance has a WEBHOOK_URL'),
  waiting: z.int().describe('Events that are not yet delivered'),
  failing: z.int().describe('Those of them whose last attempt failed'),
  failures: z.array(
    z.object({
      id: z.string(),
      type: z.string(),
      at: z.int(),
      attempts: z.int(),
      failure: z.string(),
      dueAt: z.int().nullable().describe('Null once it is given up'),
    }),
  ),
});
export type Deliveries = z.infer<typeof deliveries>;

/** What the outbox holds, with the oldest failures. */
export function readDeliveries(sql: Sql): Promise<Omit<Deliveries, 'on'>> {
  return queryValue(
    sql,
    `SELECT json_build_object('waiting', count(*), 'failing', count(failure), 'failures', ARRAY(
       SELECT json_build_object(
         'id', id, 'type', type, 'at', at, 'attempts', attempts, 'failure', failure, 'dueAt', due_at)
       FROM outbox WHERE failure IS NOT NULL ORDER BY at, id LIMIT ${FAILURES_SHOWN}))
     FROM outbox`,
  );
}

/**
 * Makes a failed event due at once, or with `all` each of them. Returns how many. Those that were
 * answered with 410 go too, since they hold up the rest.
 */
export function sendAgain(database: Database, actor: Actor, id: string): Promise<number> {
  return database.transaction(async (sql) => {
    const count = await queryValue<number>(
      sql,
      `WITH due AS (
         UPDATE outbox SET due_at = clock_ms() WHERE id IN (
           SELECT id FROM outbox WHERE failure IS NOT NULL
             AND ($1 IN (id, 'all') OR starts_with(failure, $2)) FOR UPDATE SKIP LOCKED)
         RETURNING 1)
       SELECT count(*)::integer FROM due`,
      [id, GONE],
    );
    if (count > 0)
      await recordAction(sql, actor, 'resend', '', `Events: ${count.toLocaleString('en')}`);
    return count;
  });
}
