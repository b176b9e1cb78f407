// An export is recorded a page at a time, so that webhooks and players never wait for long.
import { z } from 'zod';
import type { Campaign } from '../../campaign/campaign.ts';
import { quote } from '../../shop-files/tables/cells.ts';
import { count, tally } from '../codes/report.ts';
import { queryValue, type Database, type Sql } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { Refused } from '../http/refusals.ts';
import type { Chosen } from './exports/columns.ts';
import { readExport, type FindCodes } from './exports/read-export.ts';
import type { Answers } from './exports/read-order.ts';
import { findVouchers, matchCodes } from './match-codes.ts';
import { addMoney, toUnits } from './money.ts';
import { recordOrders } from './record-orders.ts';
import { saleOf } from './reports.ts';
import {
  holdOrders,
  planChanges,
  STORED_ORDER,
  storeOrders,
  type StoredOrder,
} from './stored-orders.ts';

const PAGE_ORDERS = 500;
const NOT_COUNTED = {
  unpaid: 'Not paid',
  refunded: 'Refunded',
  cancelled: 'Cancelled',
  test: 'A test',
};

const money = z.record(z.string(), z.string());
export const ordersReport = z.object({
  dryRun: z.boolean(),
  import: z.int().nullable().describe('The number to undo it by. Null if nothing was recorded'),
  columns: z.record(z.string(), z.string().optional()).describe('The headings read, by role'),
  listed: z.int().describe('The orders in the file'),
  matched: z.int().describe('Those that used a voucher'),
  known: z.int().describe('Those of them that the server had already'),
  paid: z.int().describe('Those of them that count, with the revenue and discount below'),
  revenue: money,
  discount: money,
  notCounted: z.array(tally),
  leftOut: z.array(tally),
  warnings: z.array(z.string()),
});
export type OrdersReport = z.infer<typeof ordersReport>;

export interface OrdersOptions extends Chosen, Answers {
  name: string;
  actor: Actor;
  dryRun?: boolean;
}

function* pagesOf<Item>(items: Item[]): Generator<Item[]> {
  for (let at = 0; at < items.length; at += PAGE_ORDERS) yield items.slice(at, at + PAGE_ORDERS);
}

const setState = (sql: Sql, number: number, state: string): Promise<unknown> =>
  sql.query('UPDATE order_imports SET state = $2 WHERE number = $1', [number, state]);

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
  const { orders, ...read } = await readExport(file, campaign, options, findCodes);
  const report: OrdersReport = {
    dryRun,
    import: null,
    ...read,
    matched: orders.length,
    known: 0,
    paid: 0,
    revenue: {},
    discount: {},
    notCounted: [],
  };
  if (!dryRun && orders.length > 0) {
    report.import = await database.transaction(async (sql) => {
      const shown = name.replace(/\p{C}/gu, ' ').trim() || 'upload';
      await recordAction(
        sql,
        actor,
        'import-orders',
        shown,
        `Orders: ${orders.length.toLocaleString('en')}`,
      );
      return queryValue<number>(
        sql,
        `INSERT INTO order_imports (name, at, orders, state) VALUES ($1, $2, $3, 'partial') RETURNING number`,
        [shown, actor.at, orders.length],
      );
    });
  }

  const arrival = { import: report.import ?? -1, seenAt: actor.at };
  for (const page of pagesOf(orders)) {
    const rows = new Map(page.map(({ id, number, row }) => [number ?? id, row]));
    const news = page.map((order) => ({ ...order, row: undefined, ...arrival }));
    const changes = dryRun
      ? await planChanges(database, await matchCodes(database, campaign, news))
      : await recordOrders(database, campaign, news);
    for (const { before, reports } of changes) {
      const sale = saleOf(reports);
      if (saleOf(before)) report.known++;
      if (sale?.state === 'paid') {
        report.paid++;
        addMoney(report.revenue, sale.currency, sale.revenue);
        for (const { discount } of sale.vouchers)
          addMoney(report.discount, sale.currency, toUnits(discount));
      } else {
        const own = reports.find((it) => it.import === arrival.import);
        const label = own?.number ?? own?.id ?? '';
        const reason = sale
          ? NOT_COUNTED[sale.state]
          : 'The shop has since said that it has no voucher';
        count(report.notCounted, reason, rows.get(label) ?? 0, quote(label));
      }
    }
  }
  if (report.import) await setState(database, report.import, 'done');
  return report;
}

/** Takes back all that an import said, and gives the number of orders. What else is known of them stays. */
export async function undoImport(
  database: Database,
  { schedule }: Campaign,
  actor: Actor,
  number: number,
): Promise<number> {
  const [found] = await database.query<{ name: string; state: string }>(
    'SELECT name, state FROM order_imports WHERE number = $1::bigint',
    [number],
  );
  if (!found) throw new Refused('bad-request', `There is no import of orders numbered ${number}.`);
  if (found.state === 'undone') return 0;
  await database.transaction(async (sql) => {
    await setState(sql, number, 'partial');
    await recordAction(sql, actor, 'undo-orders', found.name);
  });
  for (let total = 0, after = 0; ;) {
    const page = await database.transaction(async (sql) => {
      await holdOrders(sql);
      const orders = await sql.query<StoredOrder>(
        `SELECT ${STORED_ORDER} FROM orders WHERE key > $1 AND $2 = ANY (imports)
         ORDER BY orders.key LIMIT ${PAGE_ORDERS}`,
        [after, number],
      );
      for (const order of orders)
        order.reports = order.reports.filter((it) => it.import !== number);
      if (orders.length > 0) await storeOrders(sql, orders, schedule.timeZone);
      else await setState(sql, number, 'undone');
      return orders;
    });
    if (page.length === 0) return total;
    total += page.length;
    after = page.at(-1)?.key ?? after;
  }
}
