// Finds the columns of a table whose platform is not known.
import { quote, type Row, type Sheet } from '../tables/cells.ts';
import type { Answers } from './answers.ts';
import { wordKey } from './cells.ts';
import { roleOf } from './headings.ts';
import {
  giveMeaning,
  hasRole,
  mayRepeat,
  missingRole,
  type Column,
  type Role,
} from './meanings.ts';
import { MAX_TITLE_LINES } from './table.ts';

const MAX_HEADING = 100;
const WEB_ADDRESS = /^(https?:)?\/\/\S/i;
const PICTURE = /\.(jpe?g|png|webp|avif|gif|svg)\b/i;

export interface Layout {
  sheet: Sheet;
  heading: Row;
  columns: Column[];
}

/** A table that is read only once the user has said what its columns mean. */
export class ColumnsQuestion extends Error {
  constructor(
    message: string,
    readonly columns: Column[],
  ) {
    super(message);
  }
}

/** How many different meanings these headings have. */
export const countRoles = (headings: string[]): number =>
  new Set(headings.flatMap((heading) => roleOf(heading)?.role ?? [])).size;

function guessColumns(headings: string[], rows: Row[]): Column[] {
  const names = new Set<string>();
  const columns = headings.map((cell, index): Column => {
    const own = cell.slice(0, MAX_HEADING).replace(/\s+/g, ' ').trim().normalize();
    const heading = own && !names.has(own) ? own : `${own} (column ${index + 1})`.trim();
    names.add(heading);
    const values = new Set(rows.flatMap(({ cells }) => cells[index]?.slice(0, 300) || []));
    return { heading, samples: [...values].slice(0, 3), meaning: 'unused' };
  });
  const give = (role: Role, fits: (column: Column) => boolean): void => {
    const column = hasRole(columns, role) ? undefined : columns.find(fits);
    if (column) column.meaning = role;
  };
  const all =
    (pattern: RegExp) =>
    ({ meaning, samples }: Column): boolean =>
      meaning === 'unused' && samples.length > 0 && samples.every((it) => pattern.test(it));

  // A column that begins empty may be filled further down, but one with values is likelier.
  const isEmpty = ({ samples }: Column): number => Number(samples.length === 0);
  const known = columns
    .flatMap((column) => {
      const found = roleOf(column.heading);
      return found ? { column, ...found } : [];
    })
    .sort((a, b) => isEmpty(a.column) - isEmpty(b.column) || a.rank - b.rank);
  for (const { column, role } of known)
    if (mayRepeat(role) || !hasRole(columns, role)) column.meaning = role;
  // A list price beside a sale price is the price, and so is a sale price alone.
  give('price', ({ meaning }) => meaning === 'formerPrice');
  give('price', ({ meaning }) => meaning === 'salePrice');
  give('image', all(PICTURE));
  give('url', (column) => all(WEB_ADDRESS)(column) && !all(PICTURE)(column));
  return columns;
}

/** Finds the sheet and the row that look most like headings, and guesses what each means. */
export function guessLayout(sheets: Sheet[]): Layout {
  const isValue = (cell: string): boolean => /^[\d\s.,]+$/.test(cell) || WEB_ADDRESS.test(cell);
  const candidates = sheets.flatMap((sheet) =>
    sheet.top.slice(0, MAX_TITLE_LINES + 1).map((row) => {
      const cells = row.cells.filter(Boolean);
      // With no heading known, the first wide row is likelier than a title.
      const merit = Math.max(countRoles(cells) - 1, 0) + Math.min(cells.length, 3) / 4;
      return { sheet, row, merit, isProduct: merit < 1 && cells.some(isValue) };
    }),
  );
  const { sheet, row, isProduct } = candidates.reduce((a, b) => (b.merit > a.merit ? b : a));
  // A table may have no headings at all.
  const heading = isProduct ? { number: row.number - 1, cells: row.cells.map(() => '') } : row;
  const rows = sheet.top.filter(({ number }) => number > heading.number);
  return { sheet, heading, columns: guessColumns(heading.cells, rows) };
}

/** The columns as the answers correct them. Throws unless they name one, and leave nothing missing. */
export function confirmColumns(guessed: Column[], answers: Answers, why: string): Column[] {
  let columns = guessed;
  for (const { heading, meaning, isOnly } of answers.columns) {
    const index = [(text: string): string => text, wordKey]
      .map((key) => columns.findIndex((it) => key(it.heading) === key(heading)))
      .find((found) => found >= 0);
    if (index === undefined)
      throw new Error(
        `There is no column ${quote(heading)}. It has ${columns.map((it) => quote(it.heading)).join(', ')}.`,
      );
    columns = giveMeaning(columns, index, meaning, isOnly);
  }
  if (answers.columns.length === 0 || missingRole(columns)) throw new ColumnsQuestion(why, columns);
  return columns;
}
