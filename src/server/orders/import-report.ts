// What an import did, or would do.
import { z } from 'zod';
import { quote } from '../../shop-files/tables/cells.ts';
import { count, tally } from '../codes/report.ts';
import type { Sql } from '../database/database.ts';
import { exportTable } from './exports/table.ts';
import { addMoney, toAmount, toUnits } from './money.ts';
import type { Sale } from './order.ts';
import { saleOf } from './reports.ts';
import { labelOf, namesOf, type Change } from './stored-orders.ts';

const NOT_COUNTED = {
  unpaid: 'Not paid',
  refunded: 'Refunded',
  cancelled: 'Cancelled',
  test: 'A test',
  early: 'Placed before its voucher was won',
};

const money = z.record(z.string(), z.string());
export const ordersReport = z.object({
  dryRun: z.boolean(),
  import: z.int().nullable().describe('The number to undo it by. Null if nothing was recorded'),
  columns: z.record(z.string(), z.string().optional()).describe('The headings read, by role'),
  table: exportTable.describe('Each column and each status, with its meaning'),
  remembered: z.string().optional().describe('The answers taken from an earlier import'),
  listed: z.int().describe('The orders in the file'),
  matched: z.int().describe('Those that used a voucher'),
  known: z.int().describe('Those of them that the server had already'),
  paid: z.int().describe('Those of them that count, with the revenue and discount below'),
  sum: z
    .object({ orders: money, unpaid: money, cancelled: money, refunds: money })
    .describe('The revenue is the first, less the others'),
  revenue: money,
  discount: money,
  totals: z
    .object({ read: z.enum(['once', 'added']), otherwise: money })
    .optional()
    .describe(
      "If orders have a total on several rows: how they were read, and the file's revenue the other way",
    ),
  noted: z.array(tally).describe('Orders that count, but deserve a look'),
  notCounted: z.array(tally),
  leftOut: z.array(tally),
  warnings: z.array(z.string()),
});
export type OrdersReport = z.infer<typeof ordersReport>;

function addSale({ sum, revenue, discount }: OrdersReport, sale: Sale): void {
  const { state, currency, total, outstanding } = sale;
  addMoney(sum.orders, currency, total);
  if (state !== 'paid') {
    const part = state === 'unpaid' ? 'unpaid' : state === 'refunded' ? 'refunds' : 'cancelled';
    return addMoney(sum[part], currency, total);
  }
  const refund = total - outstanding - sale.revenue;
  if (outstanding > 0n) addMoney(sum.unpaid, currency, outstanding);
  if (refund > 0n) addMoney(sum.refunds, currency, refund);
  addMoney(revenue, currency, sale.revenue);
  for (const voucher of sale.vouchers) addMoney(discount, currency, toUnits(voucher.discount));
}

/** Makes the function that adds a page of changed orders to a report. `rows` has their rows by label. */
export function createReporter(
  sql: Sql,
  report: OrdersReport,
  number: number,
): (changes: Change[], rows: Map<string, number>) => Promise<void> {
  /** By unique code, the first paid order that has it. */
  const firstUses = new Map<string, string>();
  const uniqueIn = (sale?: Sale): string[] =>
    sale?.vouchers.flatMap(({ code, shared }) => (shared ? [] : code)) ?? [];

  return async (changes, rows) => {
    const sales = changes.map(({ reports }) => saleOf(reports));
    const uses = await sql.query<{ code: string; label: string }>(
      `SELECT code, label FROM redemptions
       WHERE code = ANY ($1) AND NOT shared AND state = 'paid' AND NOT repeated`,
      [sales.flatMap(uniqueIn)],
    );
    for (const { code, label } of uses) if (!firstUses.has(code)) firstUses.set(code, label);
    for (const [index, change] of changes.entries()) {
      const own = change.reports.find((it) => it.import === number);
      const [sale, before] = [sales[index], saleOf(change.before)];
      const row = rows.get(labelOf(own ?? {})) ?? 0;
      const label = labelOf(namesOf(change));
      if (before) report.known++;
      if (sale) addSale(report, sale);
      if (sale?.state !== 'paid') {
        const reason = sale
          ? NOT_COUNTED[sale.state]
          : 'The shop has since said that it has no voucher';
        // An export cannot take an order back a step, so no answer in the preview makes it count.
        const isOverruled =
          before &&
          sale?.state === before.state &&
          before.state !== 'early' &&
          own?.state === 'paid' &&
          toUnits(own.refunded) === 0n;
        const source = isOverruled ? ', as the shop or an earlier upload has said' : '';
        count(report.notCounted, reason + source, row, quote(label));
        continue;
      }
      report.paid++;
      if (before && before.total !== sale.total) {
        const reason = 'It replaces an order with the same number and another total';
        count(report.noted, reason, row, `${quote(label)}, which had ${toAmount(before.total, 2)}`);
      }
      for (const code of uniqueIn(sale)) {
        const first = firstUses.get(code) ?? label;
        firstUses.set(code, first);
        if (first !== label)
          count(
            report.noted,
            'Its unique code is on another order too',
            row,
            `${quote(label)}, like ${quote(first)}`,
          );
      }
    }
  };
}
