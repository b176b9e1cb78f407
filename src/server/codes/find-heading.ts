import { ImportError, quote, type Row } from '../../shop-files/tables/cells.ts';
import { roleOf } from './headings.ts';
import { stateOf } from './states.ts';
import { isCode, isWord, looksMadeUp, otherThing, REWRITTEN } from './values.ts';

/** A title and a heading are looked for in this many rows that are not blank. */
export const HEAD_ROWS = 20;

/** As a spreadsheet or a database names a column that has no name. */
const NUMBERED_HEADING = /^(column|col|field|spalte|colonne|columna|coluna|kolom)_?\d$/i;

export const isLone = ({ cells }: Row): boolean =>
  cells.filter(Boolean).length === 1 || REWRITTEN.test(cells.join());
const isValue = (cell: string): boolean =>
  /^[\d.,-]+$/.test(cell) || Boolean(otherThing(cell)) || (/\d/.test(cell) && looksMadeUp(cell));
const holdsData = ({ cells }: Row): boolean =>
  cells.some(
    (cell) => isValue(cell) || (/\d/.test(cell) && isCode(cell) && !/^[A-Z]?[a-z]+\d$/.test(cell)),
  );

/** How much a row reads like headings that we know. */
function scoreOf(row: Row, next?: Row): number {
  const scores = row.cells.map((cell, at): number => {
    if (isValue(cell)) return -2;
    const role = /\d/.test(cell) && isCode(cell) ? undefined : roleOf(cell);
    // "Used" or "Promo code" can be a row's own value.
    if (!role || cell === next?.cells[at] || (stateOf(cell) && role !== 'code')) return 0;
    // "Batch 7" is a title, and "Last 4" a heading.
    if (isLone(row) && /^(?!last).*\d/i.test(cell)) return 0;
    // WELCOME-GIFT or NEW-CUSTOMER can be a code.
    if (role !== 'code' && /^[A-Z]+(-[A-Z]+)+$/.test(cell)) return 0;
    return role === 'code' ? 2 : 1;
  });
  const isTitle = isLone(row) && next && !isLone(next);
  const score = scores.reduce((sum, part) => sum + part, 0);
  // Of "Voucher codes" and "Code" below it, the second is the heading.
  return isTitle
    ? 0
    : isLone(row) && next && roleOf(next.cells.join('')) === 'code'
      ? Math.min(score, 0.5)
      : score;
}

/** Whether a list's first value is a heading that we do not know. Throws if it may be either. */
function headsList(first: Row, below: Row[], chosen: boolean): boolean {
  const [value = '', ...rest] = [first, ...below].map(({ cells }) => cells.find(Boolean) ?? '');
  if (NUMBERED_HEADING.test(value)) return true;
  if (!/^[a-z_-]{3,}$/i.test(value) || rest.length === 0) return false;
  const isAlike = (other: string): boolean =>
    isWord(value)
      ? isWord(other) ||
        (other.length === value.length && /[A-Z]/.test(other) && /[a-z]/.test(other))
      : (other.length === value.length || !/\d/.test(other)) &&
        /[a-z]/i.test(other) &&
        /[a-z]/.test(other) === /[a-z]/.test(value);
  const isSpeakable = /^([^aeiou]{0,2}[aeiou]){3,}[^aeiou]?$/.test(value) && !/[A-Z]/.test(value);
  const standsOut = isSpeakable && rest.every((other) => /\d/.test(other));
  if (chosen || (rest.some(isAlike) && !standsOut)) return false;
  if (isWord(value) && rest.length > 1 && rest.every(looksMadeUp)) return true;
  throw new ImportError(`Row ${first.number}: ${quote(value)} may be a heading or a code.`, {
    option: 'column',
    choices: [
      { value, label: `${quote(value)} is a heading` },
      { value: String(first.cells.indexOf(value) + 1), label: `${quote(value)} is a code` },
    ],
  });
}

/** Splits the top of a file into its heading, if it has one, and the rows of data. */
export function findHeading(top: Row[], chosen: boolean): { heading?: Row; body: Row[] } {
  const under = (at: number): { heading?: Row; body: Row[] } => ({
    heading: top[at],
    body: top.slice(at + 1),
  });
  // A title may hold a value, but two lone codes are the list itself.
  const listed = top.filter((row) => isLone(row) && holdsData(row) && row.cells.some(isCode))[1];
  const head = top
    .slice(0, HEAD_ROWS)
    .filter(({ number }) => number < (listed?.number ?? Infinity));
  const scores = head.map((row, at) => {
    const isAmongCodes =
      isLone(row) &&
      head.slice(0, at).some((above) => isLone(above) && above.cells.some(looksMadeUp));
    return isAmongCodes && !row.cells.some((cell) => roleOf(cell) === 'code')
      ? 0
      : scoreOf(row, top[at + 1]);
  });
  const best = Math.max(0, ...scores);
  const known = scores.indexOf(best);
  const next = top[known + 1];
  // "Campaign, Spring sale" above a wider row of unknown headings is a title.
  const isOutdone =
    next &&
    best < 2 &&
    !holdsData(next) &&
    next.cells.length > ((top[known] as Row | undefined) ?? next).cells.length;
  if (best > 0 && !isOutdone) return under(known);

  const start = top.findIndex((row) =>
    isLone(row)
      ? row.cells.some(isCode) || holdsData(row)
      : holdsData(row) || row.cells.every(looksMadeUp),
  );
  const [first, ...below] = start < 0 ? [] : top.slice(start);
  if (!first) throw new ImportError('No codes were found at the top of the file.');
  if (isLone(first) && below[0] && !isLone(below[0]) && !holdsData(first))
    return findHeading(below, chosen);
  if (isLone(first) && headsList(first, below, chosen)) return under(start);
  const above = top[start - 1];
  const isHeaded =
    above &&
    !isLone(first) &&
    !isLone(above) &&
    above.cells.length >= first.cells.length &&
    !above.cells.some((cell, at) => cell && cell === first.cells[at]);
  return isHeaded ? under(start - 1) : { body: top.slice(start) };
}
