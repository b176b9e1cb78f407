import { CsvError, parse } from 'csv-parse/sync';
import { cleanCell } from './cells.ts';
import type { Catalogue } from './listing.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;
const MAX_HEADING_LENGTH = 200_000;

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
    const values = fields.map(([field, index]) => [field, cleanCell(cells[index] ?? '')]);
    return { ...Object.fromEntries(values), place: `row ${number}` } as Row<Field>;
  });
}

function splitLine(line: string, delimiter: string): string[] {
  const unquote = (cell: string): string =>
    /^"[^"]*(""[^"]*)*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  return line.split(delimiter).map(unquote);
}

function parseCells(text: string, delimiter: string, hasBareQuotes = false): string[][] {
  const isLoose = hasBareQuotes && delimiter === '\t';
  try {
    const records = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: !isLoose,
      ltrim: delimiter !== '\t' && text.slice(0, 200).includes(`${delimiter} `),
    });
    // Two stray quotes, such as inch marks, would make one cell of all the rows between them.
    const holdsRows = (cell: string): boolean =>
      /[\r\n]/.test(cell) && cell.split('\t').length >= (records[0]?.length ?? 0);
    if (!isLoose || !records.some((cells) => cells.some(holdsRows))) return records;
  } catch (cause) {
    if (!(cause instanceof CsvError) || !isLoose) throw cause;
  }
  return text.split(/\r\n?|\n/).map((line) => splitLine(line, delimiter));
}

function readTable(text: string, delimiter: string, format: TableFormat, above: number): Table {
  let records: string[][];
  try {
    records = parseCells(text, delimiter, format.hasBareQuotes);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const row = above + Number(cause.records) + 1;
    throw new Error(
      `A quote (") in row ${row} is not closed, so the file may be cut short. Close it, or export the products again.`,
      { cause },
    );
  }
  const [headings = [], ...body] = records;
  const rows = body
    .map((cells, index) => ({ number: above + index + 2, cells }))
    .filter(({ cells }) => cells.some((cell, index) => cell.trim() && cell !== headings[index]));
  const shifted = rows.find(({ cells }) => cells.slice(headings.length).join('').trim());
  if (shifted) {
    throw new Error(
      `Row ${shifted.number} has more cells than there are headings, so its values may be in the wrong columns. Put "quotes" around any value that holds a ${JSON.stringify(delimiter)}.`,
    );
  }
  return { headings, rows };
}

/** Reads the table under the first line that a format knows as its headings, if there is one. */
export function readCatalogueTable(text: string, formats: TableFormat[]): Catalogue | undefined {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  let above = declared ? -1 : 0;
  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const headings = splitLine(line.slice(0, MAX_HEADING_LENGTH), delimiter);
      const format = formats.find((candidate) => candidate.recognises(headings));
      if (format) return format.read(readTable(text.slice(index), delimiter, format, above));
    }
    if (++above > MAX_TITLE_LINES) break;
  }
  return undefined;
}
