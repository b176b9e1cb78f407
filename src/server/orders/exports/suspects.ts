// A column that is not read may still decide what counts. Its values tell that in any language.
import { createHash } from 'node:crypto';
import { readAmount } from '../../../shop-files/amounts.ts';
import type { Row } from '../../../shop-files/tables/cells.ts';
import { anyOf, plain, whole } from '../../codes/words.ts';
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
  isOfStage,
  isOfStatus,
  isPaidDate,
  isState,
  isOfTotal,
} from './headings.ts';
import { isDate, isNo } from './read-status.ts';

/** Below this many orders, a value that all of them have may still be an exception. */
const FEW_ORDERS = 8;
const MOST_WORDS = 40;
const SAMPLES_SHOWN = 5;
/** A parcel's stages, besides those that are an order's too. */
const ON_ITS_WAY = whole(
  anyOf(`unfulfilled, partial, partially fulfilled, partially shipped, unshipped, not shipped, packed, sent,
    dispatched, in transit, versendet, versandt, geliefert, expédié*, livré*, enviad*, entregad*, entregue,
    não enviado, no enviado, 未发货, 待发货, 未発送, 発送済み`),
);

const REASONS = {
  amounts: 'These amounts may be refunds, or another total.',
  words: 'These values may be a status.',
  some: 'Only some orders have this, so it may mark a payment, a refund or a cancellation.',
  dates: 'These dates may be those of a refund or a cancellation.',
  heading: 'Its heading suggests a status, a refund or a cancellation.',
  new: 'It was left unused before, but now has values of a new kind.',
  codes: "It holds some of the campaign's codes.",
};

export interface Suspicion {
  reason: string;
  /** The values that the answer depends on, wherever in the file they are. */
  samples: string[];
}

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

/** The values that say, or may say, that an order which counts should not. */
function contradictionsIn({ name }: Column, cells: string[]): string[] {
  const [isShipping, isStatus, isStage] = [isOfShipping(name), isOfStatus(name), isOfStage(name)];
  const isAboutOrder =
    isStage || isOfRemarks(name) || (isShipping && isStatus) || !isDescriptive(name);
  return cells.filter((cell) => {
    const state = cell.length > 40 ? undefined : stateNamed(cell);
    if (state === 'cancelled' || state === 'refunded') return true;
    if (isAboutOrder && (state === 'test' || (!cell.includes('@') && isOfLoss(cell)))) return true;
    if (isStage && isStatus) return !state && !ON_ITS_WAY.test(plain(cell));
    // A parcel is pending long after its payment.
    return !isShipping && state === 'unpaid';
  });
}

/** A column's usual value, then those that raised the doubt, then its rarest. */
function tellingOf(cells: string[], doubtful: string[]): string[] {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const [usual, ...others] = [...counts].sort((a, b) => b[1] - a[1]);
  const rarest = others.sort((a, b) => a[1] - b[1]).map(([cell]) => cell);
  return distinct([...(usual ? [usual[0]] : []), ...doubtful, ...rarest])
    .slice(0, SAMPLES_SHOWN)
    .map((cell) => cell.slice(0, 40));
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
    // A larger number with no cents is likelier an id.
    const isAmount = (cell: string): boolean =>
      /[.,]\d\d(?!\d)/.test(cell) || numbersIn(cell).some((amount) => amount <= 2 * most);
    if (cells.some(isAmount)) return 'amounts';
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
): Map<Column, Suspicion> {
  const countedRows = evidence.counted.flatMap(({ rows }) => rows);
  const hasStatus = columnsOf(layout, 'status').length > 0;
  const hasAddress = layout.columns.some(({ name }) => isOfAddress(name));

  /** The reason, with the values that gave it if only some did. */
  function doubtOf(column: Column): [reason?: keyof typeof REASONS, cells?: string[]] {
    const { name, answered } = column;
    const cells = distinct(cellsIn(countedRows, column));
    const against = contradictionsIn(column, cells);
    if (answered) {
      // Most notes are new each time, and say nothing of money.
      const looks = isOfRemarks(name) ? undefined : looksOf(layout, column, evidence);
      const isAmounts = looks === 'amounts';
      const amounts = isAmounts ? cells.filter((cell) => !isNothing(cell)) : [];
      const own = looks === 'words' ? cells : [...against, ...amounts];
      const markFor = (cell: string): string => markOf(isAmounts ? '(an amount)' : wordOf(cell));
      const earlier = new Set(seen.get(name));
      const unseen = own.filter((cell) => !earlier.has(markFor(cell)));
      seen.set(name, distinct([...earlier, ...unseen.map(markFor)]));
      if (answered === 'earlier' && unseen.length > 0) return ['new', unseen];
      if (answered !== 'replaced') return [];
    }
    if (against.length > 0) return ['words', against];
    const isRegion = hasAddress || cells.every((cell) => /^[A-Z]{2,3}$/.test(cell));
    if (answered || (isState(name) ? isRegion : isDescriptive(name))) return [];
    const looks = looksOf(layout, column, evidence);
    if (isPaidDate(name)) return hasStatus || looks === 'dates' ? [] : [looks];
    const isAmounts = cells.every((cell) => numbersIn(cell).length > 0);
    const isHinted = isAlarming(name) && !isAmounts && !cells.every(isNothing);
    return [looks ?? (isHinted ? 'heading' : undefined)];
  }

  const suspects = new Map<Column, Suspicion>();
  for (const column of layout.columns) {
    if (column.meaning !== 'unused' || countedRows.length === 0) continue;
    const [reason, doubtful = []] = doubtOf(column);
    if (!reason) continue;
    const samples = tellingOf(cellsIn(evidence.orders.flat(), column), doubtful);
    suspects.set(column, { reason: REASONS[reason], samples });
  }
  return suspects;
}

/** The unused columns in which some of these rows have a voucher that their codes lack. */
export async function findCodeColumns(
  layout: Layout,
  rows: Row[],
  findCodes: FindCodes,
): Promise<Map<Column, Suspicion>> {
  const codesOf = (row: Row, columns: Column[]): string[] =>
    columns.flatMap((it) => codesIn(cellIn(row, it)).map(({ code }) => code.toUpperCase()));
  const found = new Map<Column, Suspicion>();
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
    const samples = [...(await findCodes(others)).keys()].slice(0, SAMPLES_SHOWN);
    if (samples.length > 0) found.set(column, { reason: REASONS.codes, samples });
  }
  return found;
}
