import { setImmediate } from 'node:timers/promises';
import type { Campaign } from '../../../campaign/campaign.ts';
import { quote } from '../../../shop-files/tables/cells.ts';
import { count, type Tally } from '../../codes/report.ts';
import { addMoney, toUnits } from '../money.ts';
import type { OrderNews } from '../order.ts';
import { isEarly } from '../reports.ts';
import { columnsOf, type Layout } from './columns.ts';
import { cellsIn, groupRows, isNegative, type FindCodes, type Group } from './group-rows.ts';
import { isOfStatus, type Role } from './headings.ts';
import { mergeAnswers } from './memory.ts';
import type { Answers } from './options.ts';
import { createOrderReader, DOUBTS, type ReadOrder } from './read-order.ts';
import { createStatusReader } from './read-status.ts';
import { createValueReader } from './read-values.ts';
import { findCodeColumns, findSuspects } from './suspects.ts';
import type { Findings } from './table.ts';
import { Unreadable } from './unreadable.ts';

/** After this many orders, the server's other requests get a turn. */
const TURN_ORDERS = 200;
const SAMPLE_ROWS = 1000;
const NAMES_SHOWN = 5;
export const NO_DISCOUNTS = 'The file has no discounts, so they count as nothing.';

const TOTALS = {
  once: "Some orders have a total on several rows. Each order's total was taken once.",
  added: 'Some orders have a total on several rows. Those were added up.',
};

export interface ReadOrders {
  /** How many orders the file has. */
  listed: number;
  /** Those that used one of the campaign's codes. */
  orders: (OrderNews & { row: number })[];
  /** If some have a total on several rows: how those were read, and the file's revenue the other way. */
  totals?: { read: 'once' | 'added'; otherwise: Record<string, string> };
  leftOut: Tally[];
  warnings: string[];
}

type Read = ReadOrder & { group: Group };

function warningsOf(layout: Layout, read: Read[], unread: number, strays: number): string[] {
  const has = (role: Role): boolean => columnsOf(layout, role).length > 0;
  const hasDiscounts = read.some(({ order }) => order.codes?.some(({ discount }) => discount));
  const hasOther = layout.columns.some(({ name }) => isOfStatus(name));
  const doubts = Object.entries(DOUBTS).map(([doubt, text]) => {
    const names = read.flatMap(({ doubts, group }) =>
      doubts.some((it) => it === doubt) ? quote(group.name) : [],
    );
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
    return names.length > 0 && `${text}: order ${names.slice(0, NAMES_SHOWN).join(', ')}${more}.`;
  });
  return [
    unread > 0 && `The revenue may be too low. Orders that cannot be read are left out: ${unread}.`,
    strays > 0 &&
      `The revenue may be too high. Refunds with a voucher, but with no order of their number, are left out: ${strays}.`,
    !has('status') &&
      `${hasOther ? 'No column says which orders are paid' : 'The file has no status'}, so every order counts as paid${has('cancelled') ? ' unless it is cancelled' : ''}.`,
    !has('discount') && !hasDiscounts && NO_DISCOUNTS,
    /^net sales/i.test(columnsOf(layout, 'total')[0]?.name ?? '') &&
      'Net sales leave out tax and shipping.',
    ...doubts,
  ].filter((warning) => warning !== false);
}

/** Reads the orders that used a voucher, and adds to `findings` as it goes. */
export async function readOrders(
  findings: Findings,
  campaign: Campaign,
  [given, earlier]: [Answers, Answers],
  findCodes: FindCodes,
  seen: Map<string, string[]>,
): Promise<ReadOrders> {
  const { layout } = findings;
  const { groups, vouchers } = await groupRows(layout, findCodes);
  const kept = groups.map(({ rows }) => rows).filter((rows) => rows.length > 0);
  const all = kept.flat();
  findings.rows = all.slice(0, SAMPLE_ROWS);
  for (const column of columnsOf(layout, 'status'))
    if (cellsIn(all, column).length === 0)
      Object.assign(column, { meaning: 'unused', answered: undefined });

  const { means, totals: way = 'once' } = mergeAnswers(layout, earlier, given);
  const values = createValueReader(layout, all, [given, earlier], campaign);
  const statuses = createStatusReader(layout, all, means);
  const readOrder = createOrderReader(layout, values, statuses.read);
  const readOtherwise = createOrderReader(
    layout,
    values,
    createStatusReader(layout, all, means).read,
  );
  const [read, leftOut]: [Read[], Tally[]] = [[], []];
  const otherwise: Record<string, string> = {};
  let [unread, strays, hasSeveral] = [0, 0, false];
  for (const [index, group] of groups.entries()) {
    if (index % TURN_ORDERS === 0) await setImmediate();
    const { row, name, codes, rows } = group;
    const own = codes.flatMap((code) => vouchers.get(code) ?? []);
    const leave = (reason: string, cell = ''): void =>
      count(leftOut, reason, row, [name, cell].filter(Boolean).map(quote).join(', '));
    const counts = ({ at }: ReadOrder['order']): boolean => own.some((it) => !isEarly(at, it));
    if ((own.length === 0 || !group.hasSale) && !group.isShifted) {
      if (own.length > 0) strays++;
      if (own.length === 0 && codes.length > 0)
        leave('A code that nobody won here', codes.join(', '));
      else if (!group.hasSale) leave('A refund whose order is not in the file');
      continue;
    }
    const prices = cellsIn(rows, columnsOf(layout, 'total')[0]).filter((it) => !isNegative(it));
    hasSeveral ||= prices.length > 1;
    let order: ReadOrder['order'] | undefined;
    try {
      if (group.isShifted) throw new Unreadable('A row with more cells than the heading', '');
      const found = readOrder(rows, way);
      if (counts((order = found.order))) read.push({ ...found, group });
      else if (own.every(({ shared }) => shared)) leave('Placed before the campaign began');
      else leave('Placed before its voucher was won');
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      leave(error.message, error.cell);
      unread++;
    }
    if (prices.length > 1)
      order = attempt(() => readOtherwise(rows, way === 'once' ? 'added' : 'once'));
    if (order?.state === 'paid' && counts(order))
      addMoney(otherwise, order.currency, keptOf(order));
  }

  const counted = read.flatMap(({ order, group }) =>
    order.state === 'paid' ? { ...order, rows: group.rows } : [],
  );
  findings.words = layout.columns.flatMap(({ name }) =>
    [...statuses.words.values()].filter(({ column }) => column === name),
  );
  findings.suspects = new Map([
    ...findSuspects(layout, { orders: kept, counted }, seen),
    ...(await findCodeColumns(layout, findings.rows, findCodes)),
  ]);
  return {
    listed: groups.length,
    orders: read.map(({ order, group }) => ({ ...order, row: group.row })),
    totals: hasSeveral ? { read: way, otherwise } : undefined,
    leftOut,
    warnings: [...warningsOf(layout, read, unread, strays), ...(hasSeveral ? [TOTALS[way]] : [])],
  };
}

function attempt(read: () => ReadOrder): ReadOrder['order'] | undefined {
  try {
    return read().order;
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function keptOf({ total, refunded, outstanding }: OrderNews): bigint {
  const kept = toUnits(total) - toUnits(refunded) - toUnits(outstanding);
  return kept > 0n ? kept : 0n;
}
