import { ImportError } from '../../../shop-files/tables/cells.ts';
import { LIMITS } from '../../limits.ts';
import type { CodeUse } from '../order.ts';
import { ROLES, type Layout, type Role } from './columns.ts';

/** The cells that matter of one row. No other is kept. */
export type Line = Record<Role, string> & { row: number };

/** An id as a spreadsheet leaves it: 7.41099E+12. */
const ROUNDED = /^\d([.,]\d+)?E\+?\d+$/i;
const FILLERS = /^(-+|n\/a|null|none)$/i;

/** WooCommerce's report gives each refund a row of its own. */
export const isRefund = ({ total }: Line): boolean => /^\D*[-−(]\D*\d/.test(total);

/** A cell such as `code:five|amount:5.00;code:ten|amount:10.00`, or nothing if it is not like that. */
export function readItems(cell: string): Partial<Record<string, string>>[] {
  if (!/^(code|amount):/.test(cell)) return [];
  return cell
    .split(/;(?=(?:code|amount):)/)
    .map((item) => Object.fromEntries(item.split('|').map((pair) => pair.split(/:(.*)/s, 2))));
}

/** The codes of a row, with their discounts as they are written. */
export function codesIn({ code: cell }: Line): CodeUse[] {
  const items = readItems(cell);
  if (items.length > 0) return items.map(({ code = '', amount }) => ({ code, discount: amount }));
  return cell.split(/[,;|\r\n、]/).flatMap((code) => (code.trim() ? { code: code.trim() } : []));
}

/** The rows of each order. An export has one for each product, coupon or refund. */
export async function groupRows({ sheet, heading, columns }: Layout): Promise<Line[][]> {
  const orders = new Map<string | number, Line[]>();
  let rows = 0;
  for await (const page of sheet.pages()) {
    if ((rows += page.length) > LIMITS.exportRows) {
      throw new ImportError(
        `The file has over ${LIMITS.exportRows.toLocaleString('en')} rows. Export fewer days at a time.`,
      );
    }
    for (const { number: row, cells } of page) {
      // Exports that were pasted together repeat their heading.
      if (row <= heading.number || heading.cells.every((cell, at) => cell === cells[at])) continue;
      const line = { row } as Line;
      for (const role of ROLES)
        line[role] = (cells[columns[role] ?? -1] ?? '').normalize('NFKC').replace(FILLERS, '');
      for (const role of ['id', 'number'] as const)
        line[role] = ROUNDED.test(line[role]) ? '' : line[role].replace(/^#/, '');
      const name = line.number || line.id || row;
      if (orders.has(name)) orders.get(name)?.push(line);
      else if (name !== row || line.code || isRefund(line)) orders.set(name, [line]);
    }
  }
  return [...orders.values()];
}
