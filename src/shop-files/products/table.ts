import type { Sheet } from '../tables/cells.ts';
import { unquote, type Dialect } from '../tables/dialect.ts';
import type { TableHints } from '../tables/open-sheets.ts';
import { cleanCell } from './cells.ts';
import type { Catalogue } from './listing.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;

export type Row<Field extends string> = Record<Field, string> & { place: string };

/** The index of each field's column, or -1. */
export type Columns<Field extends string> = Record<Field, number>;

export interface Table {
  headings: string[];
  /** `number` is the one that a spreadsheet shows. */
  rows: { number: number; cells: string[] }[];
}

export interface TableFormat {
  recognises(headings: string[]): boolean;
  read(table: Table): Catalogue;
  /** Whether a tab-separated file may hold quotes that are only text. */
  hasBareQuotes?: boolean;
}

/** A heading without its case, accents, spaces and punctuation. */
function headingKey(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Finds each field under the first of its names, which have | between them, that is a heading. */
export function findColumns<Field extends string>(
  headings: string[],
  names: Record<Field, string>,
): Columns<Field> {
  const keys = headings.map(headingKey);
  const find = (choices: string): number =>
    choices
      .split('|')
      .map((name) => keys.indexOf(headingKey(name)))
      .find((index) => index >= 0) ?? -1;
  const found = Object.entries<string>(names).map(([field, choices]) => [field, find(choices)]);
  return Object.fromEntries(found) as Columns<Field>;
}

/** Throws if a field has no column. `needed` gives the heading to name for each. */
export function requireColumns<Field extends string>(
  kind: string,
  columns: Columns<Field>,
  needed: Partial<Record<Field, string>>,
): void {
  const missing = Object.entries(needed).filter(([field]) => columns[field as Field] < 0);
  if (missing.length === 0) return;
  const names = missing.map(([, heading]) => `"${heading}"`).join(' or ');
  throw new Error(
    `It looks like ${kind}, but has no ${names} column. Export the products again, with all columns.`,
  );
}

/** A table's rows by field. A field with no column is empty. */
export function readRows<Field extends string>(
  table: Table,
  columns: Columns<Field>,
): Row<Field>[] {
  const fields = Object.entries<number>(columns);
  return table.rows.map(({ number, cells }) => {
    const values = fields.map(([field, index]) => [field, cells[index] ?? '']);
    return { ...Object.fromEntries(values), place: `row ${number}` } as Row<Field>;
  });
}

/** The table begins at the first line that a format knows as its headings. */
function findDialect(text: string, formats: TableFormat[]): Dialect | undefined {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  let rows = declared ? -1 : 0;
  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const headings = line.split(delimiter).map(unquote);
      const format = formats.find((candidate) => candidate.recognises(headings));
      if (!format) continue;
      const hasBareQuotes = format.hasBareQuotes && delimiter === '\t';
      return { delimiter, title: { characters: index, rows }, hasBareQuotes };
    }
    if (++rows > MAX_TITLE_LINES) break;
  }
  return undefined;
}

/** How to open a table of products in one of these formats. */
export function productHints(formats: TableFormat[]): TableHints {
  return {
    findDialect: (start) => findDialect(start, formats),
    clean: (record) => (record.some((cell) => cell.trim()) ? record.map(cleanCell) : []),
  };
}

async function readTable(
  { pages, delimiter }: Sheet,
  heading: Table['rows'][number],
): Promise<Table> {
  const headings = heading.cells;
  const rows: Table['rows'] = [];
  for await (const page of pages()) {
    for (const { number, cells } of page) {
      const isRepeat = cells.every((cell, index) => !cell || cell === headings[index]);
      if (number <= heading.number || isRepeat) continue;
      if (delimiter && cells.slice(headings.length).some(Boolean)) {
        throw new Error(
          `Row ${number} has more cells than there are headings, so its values may be in the wrong columns. Put "quotes" around any value that holds a ${JSON.stringify(delimiter)}.`,
        );
      }
      rows.push({ number, cells });
    }
  }
  return { headings, rows };
}

/** Reads the first sheet with a row that a format knows as its headings, if there is one. */
export async function readCatalogueTable(
  sheets: Sheet[],
  formats: TableFormat[],
): Promise<Catalogue | undefined> {
  for (const sheet of sheets) {
    for (const heading of sheet.top.slice(0, MAX_TITLE_LINES + 1)) {
      const format = formats.find((candidate) => candidate.recognises(heading.cells));
      if (!format) continue;
      const catalogue = format.read(await readTable(sheet, heading));
      if (sheets.length > 1) catalogue.notes.push(`Only the sheet "${sheet.name}" was read.`);
      return catalogue;
    }
  }
  return undefined;
}
