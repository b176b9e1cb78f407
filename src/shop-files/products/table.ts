import type { Sheet } from '../tables/cells.ts';
import { unquote, type Dialect } from '../tables/dialect.ts';
import type { Answers } from './answers.ts';
import { wordKey } from './cells.ts';
import type { Catalogue } from './listing.ts';

const DELIMITERS = [',', ';', '\t', '|'];
export const MAX_TITLE_LINES = 50;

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
  read(table: Table, answers: Answers): Catalogue;
  /** Whether a tab-separated file may hold quotes that are only text. */
  hasBareQuotes?: boolean;
}

/** A table that has only some of a format's columns. */
export class MissingColumns extends Error {}

/** Finds each field under the first of its names, which have | between them, that is a heading. */
export function findColumns<Field extends string>(
  headings: string[],
  names: Record<Field, string>,
): Columns<Field> {
  const keys = headings.map(wordKey);
  const find = (choices: string): number =>
    choices
      .split('|')
      .map((name) => keys.indexOf(wordKey(name)))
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
  throw new MissingColumns(
    `It looks like ${kind}, but has no ${names} column. Export the products again, with all columns, or say what its columns mean.`,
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
export function findDialect(
  text: string,
  formats: Omit<TableFormat, 'read'>[],
): Dialect | undefined {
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

/** The rows below a heading. */
export async function readTable(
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
