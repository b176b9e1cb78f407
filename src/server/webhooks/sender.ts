import { setMaxListeners } from 'node:events';
import { setTimeout as wait } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Sql } from '../database/database.ts';
import type { ServerParts } from '../parts.ts';
import { deliver, type Receiver } from './receiver.ts';

// docs/reference/webhooks.md states each of these.
const AT_ONCE = 20;
const POLL_MS = 1000;
const ANSWER_MS = 10_000;
/** An event whose sender has died is free again after this. */
const LEASE_MS = 2 * ANSWER_MS;
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 3_600_000;
const MAX_ATTEMPTS = 90;

interface Leased {
  id: string;
  type: string;
  player: string;
  at: number;
  data: object;
  attempts: number;
}

/** How long an event waits after so many attempts, or null if it is given up. */
export function retryDelayMs(attempts: number): number | null {
  if (attempts >= MAX_ATTEMPTS) return null;
  const longestMs = Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LAST_RETRY_MS);
  // At random, so that a receiver that comes back is not met by all at once.
  return Math.round(longestMs * (0.75 + Math.random() / 4));
}

const lease = (sql: Sql): Promise<Leased[]> =>
  sql.query(
    `UPDATE outbox SET leased_until = clock_ms() + ${LEASE_MS}, attempts = attempts + 1
     WHERE id = ANY (ARRAY(
       SELECT id FROM outbox WHERE due_at <= (SELECT clock_ms()) AND leased_until <= (SELECT clock_ms())
       ORDER BY due_at LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED))
     RETURNING id, type, player, at::float8, data, attempts`,
  );

/** `attempts` tells this lease from a later one, by another instance. */
const record = (sql: Sql, outcomes: object[]): Promise<unknown> =>
  sql.query(
    `WITH tried AS (
       SELECT * FROM json_to_recordset($1::text::json)
       AS tried (id text, attempts integer, failure text, delay bigint)
     ), delivered AS (
       DELETE FROM outbox WHERE id = ANY (ARRAY(SELECT id FROM tried WHERE failure IS NULL))
     )
     UPDATE outbox SET failure = tried.failure, due_at = clock_ms() + delay, leased_until = 0
     FROM tried
     WHERE outbox.id = tried.id AND outbox.attempts = tried.attempts AND tried.failure IS NOT NULL`,
    [JSON.stringify(outcomes)],
  );

/** Delivers the outbox for as long as the server runs. It holds no connection while it waits. */
export async function sendWebhooks(app: FastifyInstance, parts: ServerParts): Promise<void> {
  const { campaign, database, webhook } = parts;
  const setPosting = (): Promise<unknown> => database.query('SELECT set_posting($1)', [!!webhook]);
  await setPosting();
  if (!webhook) return;
  const stop = new AbortController();

  async function sendDue(receiver: Receiver): Promise<number> {
    const events = await lease(database);
    if (events.length === 0) return 0;
    const signal = AbortSignal.timeout(ANSWER_MS);
    setMaxListeners(0, signal);
    const outcomes = await Promise.all(
      events.map(async ({ id, type, player, at, data, attempts }) => {
        const timestamp = new Date(at).toISOString();
        const message = { type, timestamp, data: { campaign: campaign.id, player, ...data } };
        const failure = await deliver(receiver, id, JSON.stringify(message), signal);
        if (failure) app.log.warn({ id, attempts, failure }, 'webhook');
        return { id, attempts, failure, delay: retryDelayMs(attempts) };
      }),
    );
    await record(database, outcomes);
    return outcomes.filter(({ failure }) => !failure).length;
  }

  async function run(receiver: Receiver): Promise<void> {
    while (!stop.signal.aborted) {
      try {
        // A restore, or an instance with no receiver, may have dropped the trigger.
        await setPosting();
        if ((await sendDue(receiver)) > 0) continue;
      } catch (error) {
        app.log.error({ code: (error as NodeJS.ErrnoException).code }, 'outbox');
      }
      await wait(POLL_MS, undefined, { signal: stop.signal }).catch(() => {});
    }
  }

  let running: Promise<void> | undefined;
  app.addHook('onReady', async () => void (running = run(webhook)));
  app.addHook('preClose', async () => stop.abort());
  app.addHook('onClose', async () => running);
}
