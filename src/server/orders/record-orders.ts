import type { Campaign } from '../../campaign/campaign.ts';
import type { Database } from '../database/database.ts';
import { matchCodes } from './match-codes.ts';
import type { Arrival, OrderNews } from './order.ts';
import { holdOrders, planChanges, storeOrders, type Change } from './stored-orders.ts';

/** Records news of orders, wholly or not at all. Gives the orders as they now stand. */
export function recordOrders(
  database: Database,
  campaign: Campaign,
  news: (OrderNews & Arrival)[],
): Promise<Change[]> {
  return database.transaction(async (sql) => {
    await holdOrders(sql);
    const changes = await planChanges(sql, await matchCodes(sql, campaign, news));
    const changed = changes.filter(({ before, reports }) => before !== reports);
    if (changed.length > 0) await storeOrders(sql, changed, campaign.schedule.timeZone);
    for (const [shop, at] of new Map(news.map(({ shop, seenAt }) => [shop, seenAt]))) {
      if (!shop) continue;
      await sql.query(
        'INSERT INTO shop_contacts VALUES ($1, $2) ON CONFLICT (shop) DO UPDATE SET at = $2',
        [shop, at],
      );
    }
    return changes;
  });
}
