// A column that is not read may still decide what counts. Its values tell that in any language.
import { createHash } from 'node:crypto';
import { readAmount } from '../../../shop-files/amounts.ts';
import type { Row } from '../../../shop-files/tables/cells.ts';
import { plain } from '../../codes/words.ts';
import { stateNamed } from '../statuses.ts';
import { columnsOf, type Column, type Layout } from './columns.ts';
import { cellIn, cellsIn, codesIn, type FindCodes } from './group-rows.ts';
import {
  isAlarming,
  isDescriptive,
  isOfAddress,
  isOfLoss,
  isOfRemarks,
  isOfShipping,
  isOfStatus,
  isPaidDate,
  isState,
  isOfTotal,
} from './headings.ts';
import { isDate, isNo } from './read-status.ts';

/** Below this many orders, a value that all of them have may still be an exception. */
const FEW_ORDERS = 8;
const MOST_WORDS = 40;

const REASONS = {
  amounts: 'These amounts may be refunds, or another total.',
  words: 'These values may be a status.',
  some: 'Only some orders have this, so it may mark a payment, a refund or a cancellation.',
  dates: 'These dates may be those of a refund or a cancellation.',
  heading: 'Its heading suggests a status, a refund or a cancellation.',
  codes: "It holds some of the campaign's codes.",
};

export interface Evidence {
  /** The rows of each order that was kept, with or without a voucher. */
  orders: Row[][];
  /** Those that count as things stand. */
  counted: { rows: Row[]; total: string; refunded?: string }[];
}

/** Stands for a value that the operator has seen, and cannot be turned back into a customer's name. */
const markOf = (word: string): string =>
  createHash('sha256').update(word).digest('hex').slice(0, 5);
/** "Cancelled on 3 May" and "Cancelled on 4 May" are one word. */
const wordOf = (cell: string): string =>
  /^\d{1,4}$/.test(cell) ? cell : (plain(cell) || cell).replace(/[\d ]+/g, ' ').trim();
const numbersIn = (cell: string): number[] =>
  /\p{L}{4}/u.test(cell) ? [] : readAmount(cell, 'XXX').map((amount) => Math.abs(Number(amount)));
const isNothing = (cell: string): boolean => isNo(cell) || numbersIn(cell)[0] === 0;
const distinct = (cells: string[]): string[] => [...new Set(cells)];

/** Whether a column says in words that are known that an order which counts should not. */
function contradicts({ name }: Column, cells: string[]): boolean {
  if (isOfRemarks(name) && cells.some(isOfLoss)) return true;
  const isShipping = isOfShipping(name);
  return cells.some((cell) => {
    const state = cell.length > 40 ? undefined : stateNamed(cell);
    if (state === 'cancelled' || state === 'refunded') return true;
    // A parcel is pending long after its payment.
    return isShipping ? isOfStatus(name) && isOfLoss(cell) : state === 'unpaid';
  });
}

/** What a column's values look like, if that is something that could change the sum. */
function looksOf(
  layout: Layout,
  column: Column,
  { orders, counted }: Evidence,
): keyof typeof REASONS | undefined {
  const hasStatus = columnsOf(layout, 'status').length > 0;
  const byOrder = orders.map((rows) => cellsIn(rows, column));
  const cells = distinct(byOrder.flat());
  const filled = byOrder.filter((own) => own.length > 0).length;
  if (filled === 0 || cells.every((cell) => /\S@\S/.test(cell))) return undefined;
  const isFew = orders.length < FEW_ORDERS;

  if (cells.every((cell) => numbersIn(cell).length > 0 || isNo(cell))) {
    // A 0 or a "no" for all may say that none is paid.
    if (cells.every(isNothing)) {
      const isFlag = !isOfLoss(column.name) && !cells.some((cell) => /\d\D\d/.test(cell));
      return isFlag && (isFew || !hasStatus) ? 'words' : undefined;
    }
    const isKept = counted.every(({ rows, total, refunded = 0 }) =>
      numbersIn(cellIn(rows[0] as Row, column)).some(
        (amount) => Math.abs(amount - Number(total) + Number(refunded)) < 1e-6,
      ),
    );
    // Among few orders, it could also be their refunds in full.
    if (isKept && (counted.length >= FEW_ORDERS || isOfTotal(column.name))) return undefined;
    const totals = cellsIn(orders.flat(), columnsOf(layout, 'total')[0]).flatMap(numbersIn);
    const most = totals.reduce((a, b) => Math.max(a, b), 0);
    if (cells.some((cell) => numbersIn(cell).some((amount) => amount <= 2 * most)))
      return 'amounts';
  }

  if (
    hasStatus &&
    filled === orders.length &&
    cells.every((cell) => stateNamed(cell) === 'paid' && !isOfLoss(cell))
  )
    return undefined;
  const dates = cells.filter((cell) => isDate(cell) && wordOf(cell).length < 12);
  if (dates.length === cells.length)
    return filled < orders.length ? 'some' : isFew ? 'dates' : undefined;
  const words = distinct(cells.map(wordOf));
  const isAlike = words.length === 1 && filled === orders.length;
  if (isAlike && (!words[0] || (hasStatus && !isFew))) return undefined;
  if (words.length <= Math.max(FEW_ORDERS, Math.min(MOST_WORDS, filled / 2))) return 'words';
  return filled < orders.length ? 'some' : undefined;
}

/**
 * The unused columns that could change the sum, each with the reason. `seen` has the marks of the words
 * that a column had when the operator last called it unused, and gains those of this file.
 */
export function findSuspects(
  layout: Layout,
  evidence: Evidence,
  seen: Map<string, string[]>,
): Map<Column, string> {
  const countedRows = evidence.counted.flatMap(({ rows }) => rows);
  const hasStatus = columnsOf(layout, 'status').length > 0;
  const hasAddress = layout.columns.some(({ name }) => isOfAddress(name));

  function reasonFor(column: Column): keyof typeof REASONS | undefined {
    const { name, answered } = column;
    const cells = distinct(cellsIn(countedRows, column));
    // Most notes are new each time, and say nothing of money.
    const own = isOfRemarks(name) ? cells.filter((it) => contradicts(column, [it])) : cells;
    if (answered === 'earlier' || answered === 'now') {
      const isWords = contradicts(column, own) || looksOf(layout, column, evidence) === 'words';
      const marks = isWords ? distinct(own.map((cell) => markOf(wordOf(cell)))) : [];
      const earlier = seen.get(name) ?? [];
      seen.set(name, distinct([...earlier, ...marks]));
      return answered === 'earlier' && marks.some((it) => !earlier.includes(it))
        ? 'words'
        : undefined;
    }
    if (contradicts(column, own)) return 'words';
    const isRegion = hasAddress || own.every((cell) => /^[A-Z]{2,3}$/.test(cell));
    if (answered || (isState(name) ? isRegion : isDescriptive(name))) return undefined;
    const looks = looksOf(layout, column, evidence);
    if (isPaidDate(name)) return hasStatus || looks === 'dates' ? undefined : looks;
    const isAmounts = own.every((cell) => numbersIn(cell).length > 0);
    return (
      looks ?? (isAlarming(name) && !isAmounts && !own.every(isNothing) ? 'heading' : undefined)
    );
  }

  return new Map(
    layout.columns.flatMap((column) => {
      const reason = column.meaning === 'unused' && countedRows.length > 0 && reasonFor(column);
      return reason ? [[column, REASONS[reason]] as const] : [];
    }),
  );
}

/** The unused columns in which some of these rows have a voucher that their codes lack. */
export async function findCodeColumns(
  layout: Layout,
  rows: Row[],
  findCodes: FindCodes,
): Promise<Map<Column, string>> {
  const codesOf = (row: Row, columns: Column[]): string[] =>
    columns.flatMap((it) => codesIn(cellIn(row, it)).map(({ code }) => code.toUpperCase()));
  const found = new Map<Column, string>();
  for (const column of layout.columns) {
    if (
      column.meaning !== 'unused' ||
      column.answered ||
      isDescriptive(column.name.replace(/discount/i, ''))
    )
      continue;
    const others = rows.flatMap((row) => {
      const read = codesOf(row, columnsOf(layout, 'code'));
      return codesOf(row, [column]).filter(
        (code) => /^\S{4,64}$/.test(code) && !read.includes(code),
      );
    });
    if ((await findCodes(others)).size > 0) found.set(column, REASONS.codes);
  }
  return found;
}
