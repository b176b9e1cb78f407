// An export is recorded a page at a time, so that webhooks and players never wait for long.
import { setImmediate } from 'node:timers/promises';
import type { Campaign } from '../../campaign/campaign.ts';
import { queryValue, type Database } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import type { FindCodes } from './exports/group-rows.ts';
import { recall, remember } from './exports/memory.ts';
import type { Answers } from './exports/options.ts';
import { readExport } from './exports/read-export.ts';
import { NO_DISCOUNTS } from './exports/read-orders.ts';
import { createReporter, type OrdersReport } from './import-report.ts';
import { findVouchers, matchCodes } from './match-codes.ts';
import { toUnits } from './money.ts';
import { recordOrders } from './record-orders.ts';
import { labelOf, planChanges } from './stored-orders.ts';

const PAGE_ORDERS = 500;

export interface OrdersOptions extends Answers {
  name: string;
  actor: Actor;
  dryRun?: boolean;
}

function* pagesOf<Item>(items: Item[]): Generator<Item[]> {
  for (let at = 0; at < items.length; at += PAGE_ORDERS) yield items.slice(at, at + PAGE_ORDERS);
}

/** Imports an export of orders, or previews that, for the command and the dashboard alike. */
export async function importOrders(
  database: Database,
  campaign: Campaign,
  file: string,
  { name, actor, dryRun = false, ...options }: OrdersOptions,
): Promise<OrdersReport> {
  const findCodes: FindCodes = async (codes) => {
    const found: Awaited<ReturnType<FindCodes>> = new Map();
    for (const page of pagesOf([...new Set(codes)]))
      for (const entry of await findVouchers(database, campaign, page)) found.set(...entry);
    return found;
  };
  const { orders, memory, ...read } = await readExport(file, campaign, options, findCodes, (key) =>
    recall(database, key),
  );
  const report: OrdersReport = {
    dryRun,
    import: null,
    ...read,
    matched: orders.length,
    known: 0,
    paid: 0,
    sum: { orders: {}, unpaid: {}, cancelled: {}, refunds: {} },
    revenue: {},
    discount: {},
    noted: [],
    notCounted: [],
  };
  if (!dryRun && orders.length > 0) {
    report.import = await database.transaction(async (sql) => {
      const shown = name.replace(/\p{C}/gu, ' ').trim() || 'upload';
      await remember(sql, ...memory);
      await recordAction(
        sql,
        actor,
        'import-orders',
        shown,
        `Orders: ${orders.length.toLocaleString('en')}`,
      );
      return queryValue<number>(
        sql,
        `INSERT INTO order_imports (name, at, orders, added, state)
         VALUES ($1, $2, $3, 0, 'partial') RETURNING number`,
        [shown, actor.at, orders.length],
      );
    });
  }

  const arrival = { import: report.import ?? -1, seenAt: actor.at };
  const addToReport = createReporter(database, report, arrival.import);
  for (const page of pagesOf(orders)) {
    // PGlite works in this process, and would otherwise keep it until the last page.
    await setImmediate();
    const rows = new Map(page.map((order) => [labelOf(order), order.row]));
    const news = page.map((order) => ({ ...order, row: undefined, ...arrival }));
    const changes = dryRun
      ? await planChanges(database, await matchCodes(database, campaign, news))
      : await recordOrders(database, campaign, news);
    const { known } = report;
    await addToReport(changes, rows);
    if (report.import) {
      await database.query('UPDATE order_imports SET added = added + $2 WHERE number = $1', [
        report.import,
        changes.length - (report.known - known),
      ]);
    }
  }
  if (report.import)
    await database.query(`UPDATE order_imports SET state = 'done' WHERE number = $1`, [
      report.import,
    ]);
  // The server may know the discounts from a webhook.
  if (Object.values(report.discount).some((amount) => toUnits(amount) > 0n))
    report.warnings = report.warnings.filter((warning) => warning !== NO_DISCOUNTS);
  return report;
}
