import { setMaxListeners } from 'node:events';
import { setTimeout as wait } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { linkOf } from '../../rewards/prizes.ts';
import type { Voucher } from '../../rewards/rewards.ts';
import type { Sql } from '../database/database.ts';
import type { ServerParts } from '../parts.ts';
import { keepListening } from './listeners.ts';
import { deliver, goneFailure, type Attempt, type Receiver } from './receiver.ts';
import { throttleAfter, UNTHROTTLED } from './throttle.ts';

// docs/reference/webhooks.md states each of these.
const POLL_MS = 1000;
const ANSWER_MS = 20_000;
/** At shutdown, which a container allows less time. */
const LAST_ANSWER_MS = 5000;
/** An event whose sender has died is free again after this. */
const LEASE_MS = ANSWER_MS + 10_000;
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 3_600_000;
const MAX_ATTEMPTS = 90;

interface Leased {
  id: string;
  type: string;
  player: string;
  at: number;
  data: { voucher?: Voucher; vouchers?: Voucher[] };
  attempts: number;
}

/** How long an event waits after so many attempts, or null if it is given up. */
export function retryDelayMs(attempts: number): number | null {
  if (attempts >= MAX_ATTEMPTS) return null;
  const longestMs = Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LAST_RETRY_MS);
  // At random, so that a receiver that comes back is not met by all at once.
  return Math.round(longestMs * (0.75 + Math.random() / 4));
}

/** A voucher is stored with its prize's `url`, where {code} stands for the code. */
function withLinks(data: Leased['data']): Leased['data'] {
  const linked = (voucher: Voucher): Voucher => ({ ...voucher, url: linkOf(voucher) });
  return {
    ...data,
    voucher: data.voucher && linked(data.voucher),
    vouchers: data.vouchers?.map(linked),
  };
}

/** It gives none while an event that was given up says that the receiver is `gone`. */
const lease = (sql: Sql, count: number, gone: string): Promise<Leased[]> =>
  sql.query(
    `UPDATE outbox SET leased_until = clock_ms() + ${LEASE_MS}, attempts = attempts + 1
     WHERE id = ANY (ARRAY(
       SELECT id FROM outbox WHERE due_at <= (SELECT clock_ms()) AND leased_until <= (SELECT clock_ms())
         AND NOT EXISTS (SELECT FROM outbox WHERE due_at IS NULL AND failure = $2)
       ORDER BY due_at LIMIT $1 FOR UPDATE SKIP LOCKED))
     RETURNING id, type, player, at::float8, data, attempts`,
    [count, gone],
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
  if (!webhook) return;
  await keepListening(database);
  const stop = new AbortController();
  let round: AbortController | undefined;

  async function sendDue(receiver: Receiver, count: number): Promise<Attempt[]> {
    const gone = goneFailure(receiver);
    const events = await lease(database, count, gone);
    if (events.length === 0) return [];
    const { signal } = (round = new AbortController());
    const timer = setTimeout(() => round?.abort(), ANSWER_MS);
    setMaxListeners(0, signal);
    const outcomes = await Promise.all(
      events.map(async ({ id, type, player, at, data, attempts }) => {
        const timestamp = new Date(at).toISOString();
        const message = {
          type,
          timestamp,
          data: { campaign: campaign.id, player, ...withLinks(data) },
        };
        const attempt = await deliver(receiver, id, JSON.stringify(message), signal);
        const { failure, retryAfterMs = 0 } = attempt;
        if (failure) app.log.warn({ id, attempts, failure }, 'webhook');
        const ownMs = failure === gone ? null : retryDelayMs(attempts);
        return { ...attempt, id, attempts, delay: ownMs && Math.max(ownMs, retryAfterMs) };
      }),
    ).finally(() => clearTimeout(timer));
    await record(database, outcomes);
    return outcomes;
  }

  async function run(receiver: Receiver): Promise<void> {
    let throttle = UNTHROTTLED;
    while (!stop.signal.aborted) {
      let pauseMs = POLL_MS;
      try {
        await keepListening(database);
        const attempts = await sendDue(receiver, throttle.atOnce);
        if (attempts.length > 0) throttle = throttleAfter(attempts, throttle);
        if (attempts.some(({ isOverloaded }) => isOverloaded)) pauseMs = throttle.pauseMs;
        else if (attempts.some(({ failure }) => !failure)) continue;
      } catch (error) {
        app.log.error({ code: (error as NodeJS.ErrnoException).code }, 'outbox');
      }
      await wait(pauseMs, undefined, { signal: stop.signal }).catch(() => {});
    }
  }

  let running: Promise<void> | undefined;
  app.addHook('onReady', async () => void (running = run(webhook)));
  app.addHook('preClose', async () => {
    stop.abort();
    setTimeout(() => round?.abort(), LAST_ANSWER_MS).unref();
  });
  app.addHook('onClose', async () => running);
}
