// A file is read twice: for its codes, and then for the whole rows of the orders that used a voucher.
import { cleanRow, type CleanRow, type Row } from '../../../shop-files/tables/cells.ts';
import type { CodeUse, Voucher } from '../order.ts';
import { columnsOf, type Column, type Layout } from './columns.ts';
import type { Role } from './headings.ts';
import { checkRowCount } from './row-limit.ts';

/** An id as a spreadsheet leaves it: 7.41099E+12. */
const EXPONENT = /^\d(?:[.,](\d+))?E\+?(\d+)$/i;
const FILLERS = /^([-–—]+|n\/a|null|none|0000-00-00.*)$/i;
/** So many other orders are kept, to show how the file writes things. */
const OTHERS_KEPT = 1000;

/** Gives each code that is the campaign's. */
export type FindCodes = (codes: string[]) => Promise<Map<string, Pick<Voucher, 'shared' | 'from'>>>;

/** An order's rows. An export has one for each product, coupon or refund. */
export interface Group {
  /** Its number, or else its id. */
  name: string;
  row: number;
  codes: string[];
  hasSale?: boolean;
  /** One of its rows has more cells than the heading, so they may be in the wrong columns. */
  isShifted?: boolean;
  /** Empty for most orders that used no voucher. */
  rows: Row[];
}

/** An empty cell at a row's end can show that the row has one too many. */
export const keepWidth: CleanRow = (record) => {
  const cells = cleanRow(record);
  return cells.length > 0 ? Array.from(record, (_, index) => cells[index] ?? '') : cells;
};

export const cellIn = ({ cells }: Row, column?: Column): string =>
  (cells[column?.index ?? -1] ?? '').normalize('NFKC').replace(FILLERS, '');

/** The values that some rows have in a column. */
export const cellsIn = (rows: Row[], column?: Column): string[] =>
  rows.map((row) => cellIn(row, column)).filter(Boolean);

/** An order's id or number, unless a spreadsheet has rounded it. */
export function nameIn(cell = ''): string {
  const [isExponent, decimals = '', power] = EXPONENT.exec(cell) ?? [];
  if (!isExponent) return cell.replace(/^#/, '').replace(/^(\d+)\.0$/, '$1');
  return decimals.length === Number(power) ? cell[0] + decimals : '';
}

/** WooCommerce's report gives each refund a row of its own. */
export const isNegative = (cell: string): boolean => /^\D*[-−(]\D*\d|\d ?[-−]$/.test(cell);

/** A cell such as `code:five|amount:5.00;code:ten|amount:10.00`, or nothing if it is not like that. */
export function readItems(cell: string): Partial<Record<string, string>>[] {
  if (!/^(code|amount):/.test(cell)) return [];
  return cell
    .split(/;(?=(?:code|amount):)/)
    .map((item) => Object.fromEntries(item.split('|').map((pair) => pair.split(/:(.*)/s, 2))));
}

/** The codes in a cell, with their discounts as they are written. */
export function codesIn(cell: string): CodeUse[] {
  const items = readItems(cell);
  if (items.length > 0) return items.map(({ code = '', amount }) => ({ code, discount: amount }));
  return cell.split(/[,;|\r\n、]/).flatMap((code) => (code.trim() ? { code: code.trim() } : []));
}

function createShiftTest(layout: Layout): (row: Row) => boolean {
  const { sheet, heading } = layout;
  if (!sheet.delimiter) return () => false;
  const width = heading.cells.length;
  // Some exporters end every row but the heading with a delimiter.
  const widths = sheet.top.flatMap((row) => (row.number > heading.number ? row.cells.length : []));
  const usual = Math.max(width, Math.min(...widths));
  const total = columnsOf(layout, 'total')[0]?.index ?? 0;
  return ({ cells }) =>
    cells.length > width &&
    (cells.length > usual ||
      cells.slice(width).some(Boolean) ||
      /^\D*\d{1,3},(\d{3}(\.\d+)?|\d\d)$/.test(
        cells.slice(total, total + 2).join(sheet.delimiter),
      ));
}

async function eachRow({ sheet, heading }: Layout, visit: (row: Row) => void): Promise<void> {
  let rows = 0;
  for await (const page of sheet.pages()) {
    checkRowCount((rows += page.length));
    for (const row of page) {
      // Exports that were pasted together repeat their heading.
      const isHeading = heading.cells.every((cell, at) => cell === row.cells[at]);
      if (row.number > heading.number && !isHeading) visit(row);
    }
  }
}

/** The file's orders, and the campaign's vouchers among their codes. */
export async function groupRows(
  layout: Layout,
  findCodes: FindCodes,
): Promise<{ groups: Group[]; vouchers: Awaited<ReturnType<FindCodes>> }> {
  const roles: Role[] = ['number', 'id', 'total', 'date'];
  const [number, id, total, date] = roles.map((role) => columnsOf(layout, role)[0]);
  const codeColumns = columnsOf(layout, 'code');
  const isShifted = createShiftTest(layout);
  const nameOf = (row: Row): string => nameIn(cellIn(row, number)) || nameIn(cellIn(row, id));
  const groups = new Map<string | number, Group>();
  await eachRow(layout, (row) => {
    const name = nameOf(row);
    const codes = codeColumns.flatMap((it) => codesIn(cellIn(row, it)).map(({ code }) => code));
    const isRefund = isNegative(cellIn(row, total));
    if (!name && codes.length === 0 && !isRefund) return;
    const group = groups.get(name) ?? { name, row: row.number, codes: [], rows: [] };
    groups.set(name || row.number, group);
    group.codes.push(...codes);
    group.hasSale ||= !isRefund;
    group.isShifted ||= isShifted(row);
  });

  const all = [...groups.values()];
  const vouchers = await findCodes(all.flatMap(({ codes }) => codes));
  const days = new Set<string>();
  let others = 0;
  await eachRow(layout, (row) => {
    const group = groups.get(nameOf(row) || row.number);
    if (!group || group.isShifted) return;
    // One day past the 12th shows how all dates are written.
    const day = cellIn(row, date).slice(0, 5);
    const isWanted = group.rows.length > 0 || group.codes.some((code) => vouchers.has(code));
    if (isWanted || others++ < OTHERS_KEPT || !days.has(day)) group.rows.push(row);
    days.add(day);
  });
  return { groups: all, vouchers };
}
