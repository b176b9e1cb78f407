import type { Sql } from '../database/database.ts';

/** As long as an event is retried. docs/reference/webhooks.md states it. */
const HEARD_MS = 3 * 86_400_000;
const RENEW_MS = 60_000;

/**
 * Has every instance write webhook events, also one that has no receiver itself. They stop only
 * when nobody has called this for `HEARD_MS`.
 */
export async function keepListening(sql: Sql): Promise<void> {
  await sql.query(
    `INSERT INTO listeners SELECT 'webhook', clock_ms() + ${HEARD_MS}
     WHERE NOT EXISTS (
       SELECT FROM listeners WHERE channel = 'webhook' AND until > clock_ms() + ${HEARD_MS - RENEW_MS})
     ON CONFLICT (channel) DO UPDATE SET until = excluded.until`,
  );
}
