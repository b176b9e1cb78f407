import { ImportError, quote, type Choice, type Sheet } from '../../shop-files/tables/cells.ts';
import { choiceOf, nameOf } from './columns.ts';
import { roleOf } from './headings.ts';
import { findLayout, type Layout } from './layout.ts';
import { watchOddities } from './oddities.ts';
import { openSheets } from '../../shop-files/tables/open-sheets.ts';
import { createRowCheck, type Calendar } from './row-checks.ts';
import { CODE_HINTS } from './table-hints.ts';
import { faultOf, REWRITTEN, WITH_PIN } from './values.ts';
import { plain, TOTAL, whole } from './words.ts';

const TOTAL_LABEL = whole(TOTAL);
/** Spares most codes the slow search through the headings. */
const MAY_BE_HEADING = /^(?=.*([ck]od|[^ -~]))[^\d{]+$/i;
const NOT_DATA = 'Taken as a title, heading or total';

/** What a file is found to hold, in its order. Rows are numbered as a spreadsheet would. */
export type Finding =
  | { source: string }
  | { row: number; code: string; note?: string }
  | { row: number; leftOut: string; text: string }
  /** With `ignorable`, the fault lies in that other column. */
  | { row: number; fault: string; ignorable?: Choice }
  | { warning: string };

export interface ReadOptions {
  /** A heading, or a number from 1. */
  column?: string;
  sheet?: string;
  /** Columns that must not be read as a status, a date or a PIN. */
  ignore?: string[];
}

function chooseSheet(
  sheets: Sheet[],
  { column, sheet: name, ignore }: ReadOptions,
): [Sheet, Layout] {
  const choices = (among: Sheet[]): ImportError['ask'] => ({
    option: 'sheet',
    choices: among.map(({ name = '' }) => ({ value: name, label: `sheet ${quote(name)}` })),
  });
  const named = sheets.filter(
    (it) => !name || !it.name || it.name.toLowerCase() === name.toLowerCase(),
  );
  if (name && named.length === 0)
    throw new ImportError(`There is no sheet ${quote(name)}.`, choices(sheets));
  const filled = named.filter(({ top }) => top.length > 0);
  if (filled.length === 0) throw new ImportError('The file is empty.');
  const found = filled.flatMap((sheet): [Sheet, Layout][] => {
    try {
      return [[sheet, findLayout(sheet.top, column, ignore)]];
    } catch (error) {
      if (filled.length === 1 || !(error instanceof ImportError)) throw error;
      return [];
    }
  });
  // A sheet of notes may hold a word that could be a code.
  const sure = found.filter(
    ([, { code }]) =>
      code.role === 'code' || code.values.some((value) => /\d|^[A-Z-]+$/.test(value)),
  );
  const [only, second] = filled.length > 1 ? sure : found;
  if (only && !second) return only;
  throw new ImportError(
    'The workbook has several sheets, and any may hold the codes.',
    choices(filled),
  );
}

async function* readSheet(
  sheet: Sheet,
  layout: Layout,
  calendar: Calendar,
): AsyncGenerator<Finding[]> {
  const { code: column, pin, firstRow, width, isGrid } = layout;
  const check = createRowCheck(layout.others, calendar);
  const oddities = watchOddities(layout);

  function judge(row: number, code: string, cells: string[]): Finding {
    const [first = ''] = cells;
    // Files that were joined together repeat their heading, and their row of totals.
    const isHeading =
      code && (code === column.heading || (MAY_BE_HEADING.test(code) && roleOf(code) === 'code'));
    if (isHeading || (!/\d/.test(first) && TOTAL_LABEL.test(plain(first)))) {
      return { row, leftOut: NOT_DATA, text: quote(cells.join(', ')) };
    }
    if (cells.length > width) {
      const whole = cells.join();
      const fault = REWRITTEN.test(whole)
        ? faultOf(whole)
        : 'has more cells than expected. If that is right, choose the column';
      return { row, fault: `${quote(whole)} ${fault}` };
    }
    if (!code) return { row, fault: `${quote(cells.join())} has nothing in the column of codes` };
    const verdict = check(cells);
    if (verdict && 'leftOut' in verdict) return { row, ...verdict, text: quote(code) };
    const fault = faultOf(code);
    if (fault) return { row, fault: `${quote(code)} ${fault}` };
    if (verdict && 'doubt' in verdict)
      return { row, fault: verdict.doubt, ignorable: choiceOf(verdict.column) };
    const secret = pin && (cells[pin.at] ?? '');
    const pinFault =
      pin && !/^0{3,}$/.test(secret as string) && (secret ? faultOf(secret) : 'is missing');
    if (pinFault)
      return { row, fault: `the PIN of ${quote(code)} ${pinFault}`, ignorable: choiceOf(pin) };
    const odd = oddities.see(row, code, cells);
    if (odd && 'fault' in odd) return { row, ...odd };
    return { row, code: pin ? code + WITH_PIN + secret : code, note: (verdict ?? odd)?.note };
  }

  const place = isGrid
    ? 'every cell'
    : nameOf(column) + (pin ? `, with the PIN from ${nameOf(pin)}` : '');
  yield [{ source: sheet.name ? `${place}, in sheet ${quote(sheet.name)}` : place }];
  for await (const page of sheet.pages()) {
    const found: Finding[] = [];
    for (const { number: row, cells, hidden } of page) {
      if (row < firstRow || hidden) {
        found.push({
          row,
          leftOut: hidden ? 'Hidden in the spreadsheet' : NOT_DATA,
          text: quote(cells.join(', ')),
        });
      } else if (!isGrid) found.push(judge(row, cells[column.at] ?? '', cells));
      else for (const cell of cells) if (cell) found.push(judge(row, cell, [cell]));
    }
    yield found;
  }
  yield oddities.finish();
}

/** Streams what a CSV, text or .xlsx file of codes holds. Throws if its layout is in doubt. */
export async function* readCodes(
  file: string,
  calendar: Calendar,
  options: ReadOptions = {},
): AsyncGenerator<Finding[]> {
  const { sheets, close } = await openSheets(file, CODE_HINTS);
  try {
    const [sheet, layout] = chooseSheet(sheets, options);
    yield* readSheet(sheet, layout, calendar);
    const unread = sheets.filter((other) => other !== sheet && other.top.length > 0);
    const names = unread.map(({ name = '' }) => quote(name)).join(', ');
    if (names) yield [{ warning: `Sheets that were not read: ${names}.` }];
  } finally {
    close();
  }
}
