import { setImmediate } from 'node:timers/promises';
import type { Campaign } from '../../../campaign/campaign.ts';
import { quote } from '../../../shop-files/tables/cells.ts';
import { openSheets } from '../../../shop-files/tables/open-sheets.ts';
import { count, type Tally } from '../../codes/report.ts';
import { CODE_HINTS } from '../../codes/table-hints.ts';
import type { OrderNews } from '../order.ts';
import { findLayout, ROLES, type Chosen, type Layout } from './columns.ts';
import { codesIn, groupRows, isRefund, type Line } from './group-rows.ts';
import { createOrderReader, Unreadable, type Answers } from './read-order.ts';

/** After this many orders, the server's other requests get a turn. */
const TURN_ORDERS = 200;

export interface OrderExport {
  /** By role, the heading of each column that was read. */
  columns: Chosen;
  /** How many orders the file has. */
  listed: number;
  /** Those that used one of the campaign's codes. */
  orders: (OrderNews & { row: number })[];
  leftOut: Tally[];
  warnings: string[];
}

/** Gives the kind of each code that is the campaign's. */
export type FindCodes = (codes: string[]) => Promise<Map<string, { shared?: true }>>;

async function openRows(file: string, chosen: Chosen): Promise<[Layout, Line[][]]> {
  const { sheets, close } = await openSheets(file, CODE_HINTS);
  try {
    const layout = findLayout(sheets, chosen);
    return [layout, await groupRows(layout)];
  } finally {
    close();
  }
}

function warningsOf(columns: Chosen, orders: OrderNews[]): string[] {
  const hasDiscounts = orders.some(({ codes }) => codes?.some(({ discount }) => discount));
  return [
    !columns.status && 'The file has no status, so every order counts as paid.',
    !columns.discount && !hasDiscounts && 'The file has no discounts, so they count as nothing.',
    /^net sales/i.test(columns.total ?? '') && 'Net sales leave out tax and shipping.',
  ].filter((warning) => warning !== false);
}

/** Reads the orders that used a voucher. It throws a question where a file can be read in two ways. */
export async function readExport(
  file: string,
  campaign: Campaign,
  options: Chosen & Answers,
  findCodes: FindCodes,
): Promise<OrderExport> {
  const [layout, groups] = await openRows(file, options);
  const lines = groups.flat();
  const ours = await findCodes(lines.flatMap(codesIn).map(({ code }) => code));
  const readOrder = createOrderReader(layout, lines, options, campaign);
  const { start = 0 } = campaign.schedule;
  const orders: OrderExport['orders'] = [];
  const leftOut: Tally[] = [];
  for (const [index, group] of groups.entries()) {
    if (index % TURN_ORDERS === 0) await setImmediate();
    const { row, number, id } = group[0] as Line;
    const codes = group.flatMap(codesIn).map(({ code }) => code);
    const vouchers = codes.flatMap((code) => ours.get(code) ?? []);
    const leave = (reason: string, cell: string): void =>
      count(leftOut, reason, row, [number || id, cell].filter(Boolean).map(quote).join(', '));
    if (vouchers.length === 0) {
      if (codes.length > 0) leave('A code that nobody won here', codes.join(', '));
      else if (group.every(isRefund)) leave('A refund whose order is not in the file', '');
      continue;
    }
    try {
      const order = readOrder(group);
      // The shop may have used a shared code for long.
      if ((order.at ?? 0) < start && vouchers.every(({ shared }) => shared))
        leave('Placed before the campaign began', '');
      else orders.push({ ...order, row });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      leave(error.message, error.cell);
    }
  }
  const columns: Chosen = {};
  for (const role of ROLES) columns[role] = layout.heading.cells[layout.columns[role] ?? -1];
  return { columns, listed: groups.length, orders, leftOut, warnings: warningsOf(columns, orders) };
}
