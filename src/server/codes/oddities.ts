import { quote } from '../../shop-files/tables/cells.ts';
import { nameOf, type Column } from './columns.ts';
import type { Layout } from './layout.ts';
import { AS_TEXT, isWord } from './values.ts';

const MAX_KINDS = 5;
const MIN_SAMPLE = 4;

/** What shows only when a code is set beside the others of its file. */
export interface Oddities {
  /** Takes in a row that is about to be imported, and says what is odd about it. */
  see(row: number, code: string, cells: string[]): { fault: string } | { note: string } | undefined;
  /** What is odd about the whole file. */
  finish(): ({ row: number; fault: string } | { warning: string })[];
}

function usualLength({ values }: Column): number | undefined {
  const length = values.map((value) => value.length).sort((a, b) => a - b)[values.length >> 1];
  const share = values.filter((value) => value.length === length).length / values.length;
  return values.length >= MIN_SAMPLE && share >= 0.75 ? length : undefined;
}

export function watchOddities({ code: column, pin, others }: Layout): Oddities {
  const [length, pinLength] = [usualLength(column), pin && usualLength(pin)];
  const words = column.values.filter((value) => !/\d/.test(value)).length;
  const hasNoWords = column.values.length > 2 && words <= Math.max(1, column.values.length / 4);
  const isMixedCase = column.values.some(
    (value) => /\d/.test(value) && /[a-z]/.test(value) && /[A-Z]/.test(value),
  );
  // A spreadsheet keeps 15 digits of a number, and writes zeros for the rest.
  const long = { firstRow: 0, count: 0, allRounded: true };
  const watched = others
    .filter(({ role }) => !role || ['worth', 'limit', 'left', 'first', 'voucher'].includes(role))
    .map((other) => ({ other, counts: new Map<string, number>() }));

  return {
    see(row, code, cells) {
      if (
        hasNoWords &&
        isWord(code) &&
        !(isMixedCase && code.length === column.values[0]?.length)
      ) {
        return { fault: `${quote(code)} is a word, unlike the codes around it` };
      }
      if (/^[1-9]\d{15,}$/.test(code)) {
        long.firstRow ||= row;
        long.count++;
        long.allRounded &&= /^\d{15}0+$/.test(code);
      }
      for (const { other, counts } of watched) {
        const cell = cells[other.at] ?? '';
        if (counts.size <= MAX_KINDS) counts.set(cell, (counts.get(cell) ?? 0) + 1);
      }
      if (length && code.length !== length)
        return { note: `Not ${length} characters long, as most are` };
      if (pin && pinLength && cells[pin.at]?.length !== pinLength)
        return { note: `The PIN is not ${pinLength} characters long, as most are` };
      return undefined;
    },
    finish() {
      if (long.count >= 3 && long.allRounded) {
        const fault = `this and every other long number has only zeros after 15 digits, as a spreadsheet leaves them. ${AS_TEXT}`;
        return [{ row: long.firstRow, fault }];
      }
      return watched.flatMap(({ other, counts }) => {
        const isSorting =
          counts.size <= MAX_KINDS &&
          [...counts].some(([cell, count]) => count > 1 || /^\D+$/.test(cell));
        if (counts.size < 2 || !(other.role || isSorting)) return [];
        const kinds = [...counts.keys()].slice(0, MAX_KINDS).map(quote).join(', ');
        return {
          warning: `The codes differ in ${nameOf(other)}: ${kinds}. Check that all are for this prize.`,
        };
      });
    },
  };
}
