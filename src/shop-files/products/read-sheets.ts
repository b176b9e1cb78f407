import { quote, type Sheet } from '../tables/cells.ts';
import type { TableHints } from '../tables/open-sheets.ts';
import type { Answers } from './answers.ts';
import { readAnyTable } from './any-table.ts';
import { cleanCell } from './cells.ts';
import { confirmColumns, countRoles, guessLayout } from './columns.ts';
import type { Catalogue } from './listing.ts';
import { missingRole } from './meanings.ts';
import {
  findDialect,
  MAX_TITLE_LINES,
  MissingColumns,
  readTable,
  type TableFormat,
} from './table.ts';

const EXPECTED =
  'Give a table with a name and a price for each product, or a Google Merchant feed.';
const NO_PRODUCTS = 'It has headings, but no products. Export again, with all products chosen.';
const ANY_TABLE = { recognises: (headings: string[]) => countRoles(headings) >= 3 };

/** How to open a table of products, in one of these formats or another. */
export function productHints(formats: TableFormat[]): TableHints {
  return {
    findDialect: (start) => findDialect(start, formats) ?? findDialect(start, [ANY_TABLE]),
    clean: (record) => (record.some((cell) => cell.trim()) ? record.map(cleanCell) : []),
  };
}

type Reading = [Catalogue, Sheet];

/** Reads the first sheet with a row that a format knows as its headings, or says why it cannot. */
async function readKnown(
  sheets: Sheet[],
  formats: TableFormat[],
  answers: Answers,
): Promise<Reading | string> {
  for (const sheet of sheets) {
    for (const heading of sheet.top.slice(0, MAX_TITLE_LINES + 1)) {
      const format = formats.find((candidate) => candidate.recognises(heading.cells));
      if (!format) continue;
      try {
        return [format.read(await readTable(sheet, heading), answers), sheet];
      } catch (error) {
        if (error instanceof MissingColumns) return error.message;
        throw error;
      }
    }
  }
  return 'Shops lay out their files in many ways, so check what each column means.';
}

async function readUnknown(sheets: Sheet[], answers: Answers, why: string): Promise<Reading> {
  const { sheet, heading, columns } = guessLayout(sheets);
  const isNarrow = columns.length < (answers.columns.length > 0 ? 2 : 3);
  if (isNarrow && missingRole(columns)) {
    const line = quote(sheet.top[0]?.cells.join() ?? '');
    throw new Error(`It has no headings of a product export: it begins ${line}. ${EXPECTED}`);
  }
  if (columns.every(({ samples }) => samples.length === 0)) throw new Error(NO_PRODUCTS);
  const confirmed = confirmColumns(columns, answers, why);
  return [readAnyTable(await readTable(sheet, heading), confirmed, answers), sheet];
}

/** Reads a table in one of these formats, or else by its columns, as it does if the answers say so. */
export async function readSheets(
  sheets: Sheet[],
  formats: TableFormat[],
  answers: Answers,
): Promise<Catalogue> {
  if (sheets.every(({ top }) => top.length === 0)) throw new Error(`It is empty. ${EXPECTED}`);
  const isOther = answers.columns.length > 0 || answers.platform === 'other';
  const known = await readKnown(sheets, isOther ? [] : formats, answers);
  const [catalogue, sheet] =
    typeof known === 'string' ? await readUnknown(sheets, answers, known) : known;
  if (catalogue.listings.length === 0) throw new Error(NO_PRODUCTS);
  if (catalogue.isPresumed && !answers.platform)
    catalogue.notes.push(`If it is not ${catalogue.kind}, add --with "platform=other".`);
  if (sheets.length > 1) catalogue.notes.push(`Only the sheet "${sheet.name}" was read.`);
  return catalogue;
}
