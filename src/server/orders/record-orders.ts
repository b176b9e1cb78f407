import type { Campaign } from '../../campaign/campaign.ts';
import type { Database, Sql } from '../database/database.ts';
import { matchCodes } from './match-codes.ts';
import type { Arrival, OrderNews, Report } from './order.ts';
import { holdOrders, planChanges, storeOrders, type Change } from './stored-orders.ts';

/** In a transaction that holds the orders. Gives those orders as they now stand. */
export async function recordReports(
  sql: Sql,
  campaign: Campaign,
  reports: Report[],
): Promise<Change[]> {
  const changes = await planChanges(sql, reports);
  const changed = changes.filter(({ before, reports }) => before !== reports);
  if (changed.length > 0) await storeOrders(sql, changed, campaign.schedule.timeZone);
  return changes;
}

/** Records news of orders, wholly or not at all. */
export function recordOrders(
  database: Database,
  campaign: Campaign,
  news: (OrderNews & Arrival)[],
): Promise<Change[]> {
  return database.transaction(async (sql) => {
    await holdOrders(sql);
    return recordReports(sql, campaign, await matchCodes(sql, campaign, news));
  });
}
