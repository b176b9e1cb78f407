import { firstLines, type Dialect } from '../../shop-files/tables/dialect.ts';
import type { TableHints } from '../../shop-files/tables/open-sheets.ts';
import { roleOf } from './headings.ts';
import { stateOf } from './states.ts';
import { looksMadeUp } from './values.ts';

/** Codes may have only spaces between them. */
function findDialect(start: string): Dialect | undefined {
  const lines = firstLines(start);
  const words = lines.join(' ').trim().split(/ +/).slice(0, -1);
  const isSpaced =
    lines.some((line) => /\S +\S/.test(line)) &&
    words.every((word) => looksMadeUp(word) && /^[\w-]{7,}$/.test(word));
  return isSpaced ? { delimiter: ' ' } : undefined;
}

/** Codes are ASCII, so headings and statuses are all that tells the code page of their file. */
export const CODE_HINTS: TableHints = {
  isKnown: (cell) => Boolean(roleOf(cell) ?? stateOf(cell)),
  findDialect,
};
