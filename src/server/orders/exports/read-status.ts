// An order counts only if every status that it has allows it.
import { readAmount } from '../../../shop-files/amounts.ts';
import type { Row } from '../../../shop-files/tables/cells.ts';
import { anyOf, NO, plain, whole, YES } from '../../codes/words.ts';
import { ORDER_STATES, type OrderState } from '../order.ts';
import { stateNamed } from '../statuses.ts';
import { columnsOf, type Column, type Layout } from './columns.ts';
import { cellsIn } from './group-rows.ts';
import { isOfPayment } from './headings.ts';
import { splitAnswer } from './options.ts';
import { Unreadable } from './unreadable.ts';

const EMPTY = '(empty)';
const DATE = /\d{4} ?[-/.年년] ?\d\d? ?[-/.月월]|\d\d?[-/.]\d\d?[-/.]\d\d|\p{L}{3}.{0,6} 20\d\d/u;

const isAny = (source: string): ((cell: string) => boolean) => {
  const pattern = whole(source);
  return (cell) => pattern.test(plain(cell));
};
export const isNo = isAny(`${NO}|0+( 0+)?`);
export const isYes = isAny(`${YES}|1`);
export const isDate = (cell: string): boolean =>
  DATE.test(cell) && readAmount(cell, 'XXX').length === 0;
/** Of a payment these mean that it was made. Of an order, they leave that open. */
const isConfirmed = isAny(
  anyOf('confirmed, approved, captured, succeeded, confirmado, aprovado, aprobado, recebido'),
);
const isOpen = isAny(
  anyOf(
    'open, closed, archived, new, offen, aberto, fechado, arquivado, abierta, abierto, cerrada, archivada',
  ),
);
/** Of an order these mean that it is paid. Of a payment, they do not. */
const isUnderWay = isAny(
  anyOf('processing, in bearbeitung, en cours, procesando, processando, 处理中, 處理中, 処理中'),
);
const isPartlyPaid = isAny(anyOf('partially paid, partly paid'));
const isPartlyRefunded = isAny(anyOf('partially refunded, partly refunded'));
/** Shopify and WooCommerce both count a code as used while its order waits for the payment. */
const isWaiting = isAny(`(wc )?${anyOf('on hold, pending, pending payment')}`);
const isTestGateway = (cell: string): boolean =>
  /^(\(for testing\) )?bogus( gateway)?$/i.test(cell);

/** A value of a status column, among the orders that used a voucher. */
export interface StatusWord {
  column: string;
  word: string;
  orders: number;
  /** Absent while it is not known. */
  state?: OrderState;
  /** The sum depends on what it means. */
  isAsked?: boolean;
}

export interface Status {
  state: OrderState;
  isPartlyPaid: boolean;
  isPartlyRefunded: boolean;
  isWaiting: boolean;
}

/** Makes the reader of one order's status. An order that hangs on an unknown word is paid for now. */
export function createStatusReader(
  layout: Layout,
  all: Row[],
  means: string[] = [],
): { read(rows: Row[]): Status; words: Map<string, StatusWord> } {
  const columns = columnsOf(layout, 'status');
  const answers = means.map(splitAnswer<OrderState>);
  const hasOutstanding = columnsOf(layout, 'outstanding').length > 0;
  const words = new Map<string, StatusWord>();

  function stateOf({ name }: Column, word: string): OrderState | undefined {
    const answer = answers.findLast(([key]) => key === word || key === `${name}:${word}`);
    if (answer) return answer[1];
    if (isPartlyPaid(word) && hasOutstanding) return 'paid';
    if (isOfPayment(name))
      return isConfirmed(word) ? 'paid' : isUnderWay(word) ? undefined : stateNamed(word);
    return isOpen(word) && columns.length > 1 ? undefined : stateNamed(word);
  }

  const wordsIn = (rows: Row[], column: Column): string[] => [
    ...new Set(
      cellsIn(rows, column).map((cell) => (isDate(cell) ? '(a date)' : cell.slice(0, 100))),
    ),
  ];
  // Where no word says "paid", only the exceptions are filled in.
  const ofExceptions = columns.filter((column) =>
    wordsIn(all, column).every((word) => (stateOf(column, word) ?? 'paid') !== 'paid'),
  );
  const leavesOpen = (column: Column, word: string): boolean =>
    word === EMPTY
      ? ofExceptions.includes(column)
      : !isOfPayment(column.name) && (isOpen(word) || isConfirmed(word));

  function entryOf(column: Column, word: string): StatusWord {
    const key = `${column.name}:${word}`;
    if (!words.has(key))
      words.set(key, { column: column.name, word, orders: 0, state: stateOf(column, word) });
    return words.get(key) as StatusWord;
  }

  function read(rows: Row[]): Status {
    const own = columns.flatMap((column) => {
      const found = wordsIn(rows, column);
      const entries = (found.length > 0 ? found : [EMPTY]).map((word) => entryOf(column, word));
      if (new Set(entries.flatMap(({ state }) => state ?? [])).size > 1)
        throw new Unreadable('Its rows have different statuses', found.join(', '));
      return entries.map((entry) => ({ column, entry }));
    });
    const states = own.flatMap(({ entry }) => entry.state ?? []);
    for (const column of columnsOf(layout, 'cancelled')) {
      const cell = cellsIn(rows, column).find((it) => !isNo(it));
      if (cell && !/\d/.test(cell) && !isYes(cell) && stateNamed(cell) !== 'cancelled')
        throw new Unreadable('A cancellation that cannot be read', cell);
      if (cell) states.push('cancelled');
    }
    if (rows.some(({ cells }) => cells.some(isTestGateway))) states.push('test');
    const state = ORDER_STATES.findLast((it) => it !== 'paid' && states.includes(it)) ?? 'paid';
    for (const { column, entry } of own) {
      entry.orders++;
      if (entry.state || state !== 'paid') continue;
      entry.isAsked ||= !(states.includes('paid') && leavesOpen(column, entry.word));
    }
    const has = (test: (word: string) => boolean): boolean =>
      own.some(({ entry }) => test(entry.word));
    return {
      state,
      isPartlyPaid: has(isPartlyPaid),
      isPartlyRefunded: has(isPartlyRefunded),
      isWaiting: state === 'unpaid' && has(isWaiting),
    };
  }
  return { read, words };
}
