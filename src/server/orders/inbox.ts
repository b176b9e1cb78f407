// Shopify waits five seconds for an answer, and another writer may hold the orders for longer.
// So a webhook is first stored in a table that needs no lock.
import type { FastifyInstance } from 'fastify';
import { queryValue } from '../database/database.ts';
import type { ServerParts } from '../parts.ts';
import { inBatches } from '../play/in-batches.ts';
import { matchCodes } from './match-codes.ts';
import type { Arrival, OrderNews, Report } from './order.ts';
import { recordReports } from './record-orders.ts';
import { holdOrders } from './stored-orders.ts';

const VERSION = 1;
const PAGE_REPORTS = 500;
/** How long an answer waits for its order to count. */
const WAIT_MS = 1500;
const RETRY_MS = 15_000;

type News = OrderNews & Arrival;

async function addToInbox({ database, campaign }: ServerParts, news: News[]): Promise<never[]> {
  const reports = await matchCodes(database, campaign, news);
  await database.query(
    `WITH added AS (
       INSERT INTO order_inbox (content) SELECT jsonb_array_elements($1::text::jsonb) RETURNING content)
     INSERT INTO shop_contacts
     SELECT content->'report'->>'shop', max((content->'report'->'seenAt')::bigint) FROM added GROUP BY 1 ORDER BY 1
     ON CONFLICT (shop) DO UPDATE SET at = excluded.at`,
    [JSON.stringify(reports.map((report) => ({ version: VERSION, report })))],
  );
  return [];
}

async function emptyInbox({ database, campaign }: ServerParts): Promise<void> {
  for (let taken = PAGE_REPORTS; taken === PAGE_REPORTS;) {
    taken = await database.transaction(async (sql) => {
      await holdOrders(sql);
      const reports = await queryValue<Report[]>(
        sql,
        `WITH taken AS (
           DELETE FROM order_inbox
           WHERE id = ANY (ARRAY(SELECT id FROM order_inbox ORDER BY id LIMIT ${PAGE_REPORTS})) RETURNING *)
         SELECT coalesce(jsonb_agg(content->'report' ORDER BY id), '[]') FROM taken`,
      );
      await recordReports(sql, campaign, reports);
      return reports.length;
    });
  }
}

/** Gives the function that takes a webhook's news. Once that resolves, the news cannot be lost. */
export function openInbox(app: FastifyInstance, parts: ServerParts): (news: News) => Promise<void> {
  // However many orders a sale brings, they hold two of the connections that players need.
  const add = inBatches<News, undefined>(
    (news) => addToInbox(parts, news),
    ({ id = '' }) => id,
  );
  const logFault = ({ code, stack }: NodeJS.ErrnoException): void =>
    app.log.error({ code, stack }, 'fault');
  let latest: Promise<unknown> = Promise.resolve();
  let isQueued = false;
  function empty(): Promise<unknown> {
    if (isQueued) return latest;
    isQueued = true;
    latest = latest.then(() => {
      isQueued = false;
      return emptyInbox(parts).catch(logFault);
    });
    return latest;
  }

  // For what a server that was stopped, or a fault, has left behind.
  const catchUp = (): Promise<unknown> =>
    queryValue(parts.database, 'SELECT EXISTS (SELECT FROM order_inbox)').then(
      (isWaiting) => void (isWaiting && empty()),
      logFault,
    );
  const timer = setInterval(catchUp, RETRY_MS).unref();
  app.addHook('onReady', catchUp);
  app.addHook('onClose', async () => {
    clearInterval(timer);
    await latest;
  });

  return async (news) => {
    await add(news);
    await new Promise((resolve) => {
      const waiting = setTimeout(resolve, WAIT_MS);
      void empty().then(() => resolve(clearTimeout(waiting)));
    });
  };
}
