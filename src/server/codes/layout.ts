import { ImportError, quote, type Row } from '../../shop-files/tables/cells.ts';
import {
  chooseColumn,
  pinFor,
  refuseUnreadStatus,
  whichColumn,
  type Chosen,
} from './choose-column.ts';
import { columnsOf, mostly, type Column } from './columns.ts';
import { findHeading, HEAD_ROWS, isLone } from './find-heading.ts';
import { stateOf } from './states.ts';
import { isCode, looksMadeUp } from './values.ts';

export interface Layout extends Chosen {
  /** The number of the first row of data. */
  firstRow: number;
  /** How many cells a row may fill. */
  width: number;
  /** Every cell is a code. */
  isGrid?: boolean;
  /** The columns that may tell something about the codes. */
  others: Column[];
}

/** In place of a column. */
const EVERY_CELL = 'all';

const isSame = (cell: string, name: string): boolean =>
  cell.toLowerCase() === name.trim().toLowerCase();
const isNamed = ({ heading, at }: Column, name: string): boolean =>
  isSame(heading, name) || String(at + 1) === name;

/** Whether rows without a heading hold codes of one kind, side by side. */
function isGrid(body: Row[], columns: Column[]): boolean {
  const cells = columns.flatMap(({ values }) => values);
  const shapes = new Set(cells.map((cell) => cell.replace(/[a-z\d]/gi, 'x')));
  const isNumber = (cell: string): boolean => /^\d+$/.test(cell);
  if (!cells.every((cell) => cell.length > 3 && isCode(cell) && !stateOf(cell))) return false;
  // A card with its PIN, or a code with its serial number or its order.
  if (cells.some(isNumber) && columns.length === 2) return false;
  if (
    columns.some((it) => mostly(it, isNumber, 1)) &&
    !cells.every(isNumber) &&
    (body.length > 1 || shapes.size > 1)
  )
    return false;
  if (body.length === 1)
    return (
      shapes.size === 1 || (cells.length > 2 && cells.every((cell) => /^[^a-z]+$|\d/.test(cell)))
    );
  const prefixes = columns.map(({ values: [first = '', ...rest] }) => {
    const prefix = /^[a-z]{2,}/i.exec(first)?.[0].slice(0, 3) ?? '';
    return rest.every((value) => value.startsWith(prefix)) && rest.length > 0 ? prefix : undefined;
  });
  const isVaried = new Set(cells).size > cells.length * 0.8;
  return shapes.size === 1 && isVaried && new Set(prefixes.filter(Boolean)).size <= 1;
}

function underName(top: Row[], name: string): { heading: Row; body: Row[] } {
  // A row with one cell may be a title above the real heading.
  const rows = top
    .slice(0, HEAD_ROWS)
    .filter(({ cells }) => cells.some((cell) => isSame(cell, name)));
  const heading = rows.find((row) => !isLone(row)) ?? rows[0];
  if (!heading)
    throw new ImportError(`No column is headed ${quote(name)} in the first ${HEAD_ROWS} rows.`);
  return { heading, body: top.slice(top.indexOf(heading) + 1) };
}

/** Works out from a sheet's first rows where its codes are. A column is a heading, or a number from 1. */
export function findLayout(top: Row[], column?: string, ignore: string[] = []): Layout {
  const isByName = column && column !== EVERY_CELL && !/^[1-9]\d*$/.test(column);
  const { heading, body } = isByName ? underName(top, column) : findHeading(top, Boolean(column));
  const all = columnsOf(heading, body);
  const unknown = ignore.find((name) => !all.some((it) => isNamed(it, name)));
  if (unknown) throw new ImportError(`There is no column ${quote(unknown)} to ignore.`);
  const columns = all.filter(
    (it) => (it.heading || it.values.length > 0) && !ignore.some((name) => isNamed(it, name)),
  );
  const firstRow = heading ? heading.number + 1 : (body[0] as Row).number;
  const around = ({ code, pin }: Chosen, width: number): Layout => {
    const others = columns.filter((it) => it !== code && it !== pin);
    return { code, pin, firstRow, width, others };
  };

  const grid = { code: all[0] as Column, firstRow, width: Infinity, isGrid: true, others: [] };

  if (column === EVERY_CELL) return grid;
  if (column) {
    const [code, twin] = columns.filter((it) => isNamed(it, column));
    if (!code) throw whichColumn(`There is no column ${column}.`, columns);
    if (twin)
      throw new ImportError(`Several columns are headed ${quote(column)}. Give the number of one.`);
    return around({ code, pin: code.role === 'pin' ? undefined : pinFor(code, columns) }, Infinity);
  }
  if (body.length === 0) throw new ImportError('The file holds no codes.');
  if (heading) {
    const layout = around(chooseColumn(columns), all.length);
    refuseUnreadStatus(layout.others);
    return layout;
  }
  if (body.every(isLone)) {
    const code = columns.find(({ at }) => body[0]?.cells[at]) as Column;
    return { ...around(chooseColumn([code]), code.at + 1), others: [] };
  }
  if (isGrid(body, columns)) return grid;
  // With no heading, only a status can be told from a PIN, a count of uses or an owner.
  const [code, rival] = columns.filter((it) => !mostly(it, (cell) => Boolean(stateOf(cell)), 1));
  if (code && !rival && mostly(code, looksMadeUp)) return around({ code }, all.length);
  const error = whichColumn(
    `Row ${firstRow} has several columns, and no heading says which holds the codes.`,
    columns,
  );
  if (error.ask?.choices.length === columns.length)
    error.ask.choices.push({ value: EVERY_CELL, label: 'every cell' });
  throw error;
}
