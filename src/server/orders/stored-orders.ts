import { dayOf } from '../../campaign/calendar.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { partOf, toAmount, toUnits } from './money.ts';
import type { Report } from './order.ts';
import { latest, saleOf, withReport } from './reports.ts';

const VERSION = 1;
/** More than an export's zone, or its lack of a time, can move an order. */
const SAME_DAY_MS = 36 * 3_600_000;
/** The columns that make a `StoredOrder`. */
export const STORED_ORDER = "key::float8, content->'reports' AS reports";

export interface StoredOrder {
  key: number;
  reports: Report[];
}

/** An order with new reports, and those that it had before. */
export interface Change extends StoredOrder {
  before: Report[];
}

type Names = Pick<Report, 'id' | 'number' | 'shop'>;

export const labelOf = ({ id, number }: Names): string => number ?? id ?? '';
export const namesOf = ({ reports }: StoredOrder): Names => ({
  id: latest(reports, 'id'),
  number: latest(reports, 'number'),
  shop: latest(reports, 'shop'),
});

/** Two channels may give their orders the same number. One order seldom changes in two ways at once. */
function isAnother({ reports }: StoredOrder, report: Report): boolean {
  const sale = saleOf(reports);
  const { at, total, currency, codes } = report;
  if (!sale || !total || !codes?.length) return false;
  if (toUnits(total) === sale.total && currency === sale.currency) return false;
  const hasCode = latest(reports, 'codes')?.some((own) =>
    codes.some(({ code }) => code === own.code),
  );
  return !hasCode || Math.abs((at ?? sale.at) - sale.at) > SAME_DAY_MS;
}

/** A post or an export may know an order only by the number that the shop shows. */
function findOrder(candidates: Change[], report: Report): Change | undefined {
  const fits = (test: (names: Names) => boolean): Change | undefined =>
    candidates.find((order) => test(namesOf(order)) && !isAnother(order, report));
  const isOwn = ({ reports }: Change): boolean =>
    reports.some(({ id, shop }) => !!shop && shop === report.shop && id === report.id);
  const isFull = ({ id, number, shop }: Names): boolean => !!id && !!(number ?? shop);
  const isSameShop = ({ shop }: Names): boolean => !shop || !report.shop || shop === report.shop;
  return (
    candidates.find(isOwn) ??
    fits((own) => !!own.id && own.id === report.id && isSameShop(own)) ??
    fits((own) => labelOf(own) === labelOf(report) && !(isFull(own) && isFull(report)))
  );
}

/** In a transaction: one writer of orders at a time. Play goes on meanwhile. */
export async function holdOrders(sql: Sql): Promise<void> {
  await sql.exec(
    `SELECT pg_advisory_xact_lock(10, hashtext(current_schema()));
     SET LOCAL jit = off; SET LOCAL enable_seqscan = off`,
  );
}

/** The orders that some reports are about, as they would be with them. It writes nothing. */
export async function planChanges(sql: Sql, reports: Report[]): Promise<Change[]> {
  const stored = await sql.query<StoredOrder>(
    `SELECT ${STORED_ORDER} FROM orders WHERE id = ANY ($1) OR label = ANY ($2) ORDER BY orders.key`,
    [reports.flatMap(({ id }) => id ?? []), reports.map(labelOf)],
  );
  let lastKey = await queryValue<number>(sql, 'SELECT coalesce(max(key), 0)::float8 FROM orders');
  const byName = new Map<string | undefined, Change[]>();
  function list(order: Change, { id, number }: Names): void {
    for (const name of [id, number]) if (name) byName.set(name, [...named(name), order]);
  }
  const named = (name?: string): Change[] => byName.get(name) ?? [];
  for (const order of stored) list({ ...order, before: order.reports }, namesOf(order));

  const changes = new Set<Change>();
  for (const report of reports) {
    const found = findOrder([...named(report.id), ...named(report.number)], report);
    const order = found ?? { key: ++lastKey, reports: [], before: [] };
    order.reports = withReport(order.reports, report);
    list(order, report);
    changes.add(order);
  }
  return [...changes];
}

/** An order with several vouchers shares its revenue evenly between them. */
function redemptionsOf(order: StoredOrder, timeZone: string): object[] {
  const sale = saleOf(order.reports);
  if (!sale) return [];
  const { at, state, spent, currency, revenue, vouchers } = sale;
  const common = {
    order_key: order.key,
    label: labelOf(namesOf(order)),
    at,
    state,
    spent,
    currency,
  };
  return vouchers.map((voucher, place) => ({
    shared: false,
    ...common,
    ...voucher,
    place,
    day: dayOf(at, timeZone),
    revenue: toAmount(partOf(revenue, place, vouchers.length, currency)),
    repeated: false,
  }));
}

/** Writes orders, and with them the figures and the wallets. One with no report is deleted. */
export async function storeOrders(
  sql: Sql,
  orders: StoredOrder[],
  timeZone: string,
): Promise<void> {
  const rows = orders
    .filter(({ reports }) => reports.length > 0)
    .map((order) => ({
      key: order.key,
      id: namesOf(order).id,
      label: labelOf(namesOf(order)),
      imports: order.reports.flatMap((report) => report.import ?? []),
      content: { version: VERSION, reports: order.reports },
    }));
  await sql.query('SELECT store_orders($1, $2::text::jsonb, $3::text::jsonb)', [
    orders.map(({ key }) => key),
    JSON.stringify(rows),
    JSON.stringify(orders.flatMap((order) => redemptionsOf(order, timeZone))),
  ]);
}
