import { ImportError, quote, type Row, type Sheet } from '../../../shop-files/tables/cells.ts';
import { plain } from '../../codes/words.ts';
import { stateNamed } from '../statuses.ts';
import { isState, roleOf, ROLES, SEVERAL, type Role } from './headings.ts';
import { splitAnswer, type Answers, type Meaning } from './options.ts';

/** What a file must have, as a question names it. */
const NEEDED = {
  number: 'order numbers',
  code: 'discount codes',
  total: 'totals',
  date: 'dates',
};
const HEAD_ROWS = 30;
const MAX_NAME = 100;

export interface Column {
  index: number;
  /** Its heading, made unique. */
  name: string;
  meaning: Meaning;
  /** When the operator said what it means, or that they chose another in its place. */
  answered?: 'earlier' | 'now' | 'replaced';
}

export interface Layout {
  sheet: Sheet;
  heading: Row;
  columns: Column[];
}

export const columnsOf = ({ columns }: Layout, role: Role): Column[] =>
  columns.filter(({ meaning }) => meaning === role);

export const rowsBelow = ({ sheet, heading }: Omit<Layout, 'columns'>): Row[] =>
  sheet.top.filter(({ number }) => number > heading.number);

/** A column's first few values. */
export const samplesOf = (rows: Row[], { index }: Column): string[] =>
  [...new Set(rows.map(({ cells }) => cells[index]?.slice(0, 40) ?? ''))]
    .filter(Boolean)
    .slice(0, 3);

function nameColumns({ cells }: Row): Column[] {
  const names = new Set<string>();
  return cells.map((cell, index) => {
    const own = cell.slice(0, MAX_NAME);
    const name = own && !names.has(own) ? own : `${own} (column ${index + 1})`.trim();
    names.add(name);
    return { index, name, meaning: 'unused' };
  });
}

/** Gives each column the meaning that its heading has. */
function guessColumns(sheet: Sheet, heading: Row): Column[] {
  const columns = nameColumns(heading);
  const isShopify = heading.cells.some((cell) => plain(cell) === 'financial status');
  const known = columns
    .flatMap((column) => {
      const found = roleOf(column.name);
      return found ? { column, ...found } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const hasStatuses = ({ index }: Column): boolean =>
    rowsBelow({ sheet, heading }).some(({ cells }) => stateNamed(cells[index] ?? ''));
  for (const { column, role } of known) {
    // Shopify's name for an order's number is any other shop's for its customer.
    if (plain(column.name) === 'name' && !isShopify) continue;
    const isAnother = isState(column.name)
      ? hasStatuses(column)
      : SEVERAL[role]?.(column.name) || role === 'status';
    if (isAnother || !columns.some(({ meaning }) => meaning === role)) column.meaning = role;
  }
  return columns;
}

/** Finds the sheet and the row with the most headings that are known. */
export function findLayout(sheets: Sheet[], answers: Answers): Layout {
  const named = ROLES.flatMap((role) => answers[role] ?? []);
  const rows = sheets.flatMap((sheet) =>
    sheet.top.slice(0, HEAD_ROWS).map((heading) => {
      const cells = heading.cells.filter(Boolean);
      const known = new Set(
        cells.map((cell) => (named.includes(cell) ? cell : roleOf(cell.slice(0, MAX_NAME))?.role)),
      );
      known.delete(undefined);
      const numbers = cells.filter((cell) => /^[\d\s.,:/-]+$/.test(cell)).length;
      // With none known, the first wide row is likelier than a title, or an order that says "Refunded".
      const merit = known.size - Math.min(numbers, 2) + Math.min(cells.length, 4) / 5;
      return { sheet, heading, width: cells.length, merit };
    }),
  );
  if (rows.length === 0) throw new ImportError('The file is empty.');
  const { sheet, heading, width } = rows.reduce((a, b) => (b.merit > a.merit ? b : a));
  if (width < Object.keys(NEEDED).length) {
    throw new ImportError(
      `This is no export of orders. One has columns of ${Object.values(NEEDED).join(', ')}.`,
    );
  }
  return { sheet, heading, columns: guessColumns(sheet, heading) };
}

function askColumn(layout: Layout, role: Role, problem: string): ImportError {
  const choices = layout.columns.flatMap((column) => {
    const [sample] = samplesOf(rowsBelow(layout), column);
    return sample && column.meaning === 'unused'
      ? { value: column.name, label: `column ${quote(column.name)}, with ${quote(sample)}` }
      : [];
  });
  return new ImportError(problem, { option: role, choices });
}

/** Changes the meanings as the answers say. Later answers stand. */
export function applyAnswers(layout: Layout, answers: Answers, answered: 'earlier' | 'now'): void {
  function give(name: string, meaning: Meaning, isAlone: boolean): void {
    const column = layout.columns.find((it) => it.name === name);
    if (!column) {
      const problem = `There is no column ${quote(name)}.`;
      throw meaning === 'unused' ? new ImportError(problem) : askColumn(layout, meaning, problem);
    }
    for (const other of isAlone ? layout.columns : [])
      if (other.meaning === meaning)
        Object.assign(other, { meaning: 'unused', answered: 'replaced' });
    Object.assign(column, { meaning, answered });
  }
  for (const role of ROLES) if (answers[role]) give(answers[role], role, true);
  for (const [name, meaning] of (answers.column ?? []).map(splitAnswer<Meaning>))
    give(name, meaning, meaning !== 'unused' && !(meaning in SEVERAL));
}

/** Asks for a column that no export can do without. */
export function requireColumns(layout: Layout): void {
  const has = (role: Role): boolean => columnsOf(layout, role).length > 0;
  for (const [role, what] of Object.entries(NEEDED) as [Role, string][]) {
    if (!has(role) && !(role === 'number' && has('id')))
      throw askColumn(layout, role, `Which column has the ${what}?`);
  }
}
