import { quote, type Choice, type Row } from '../../shop-files/tables/cells.ts';
import { roleOf, type Role } from './headings.ts';
import { truthOf } from './states.ts';

export interface Column {
  /** From 0. */
  at: number;
  heading: string;
  role?: Role;
  /** Those of the first rows that are not empty. */
  values: string[];
  /** Each of those rows has something other than a dash or a zero here. */
  isFull: boolean;
}

export function columnsOf(heading: Row | undefined, body: Row[]): Column[] {
  const width = heading?.cells.length ?? Math.max(0, ...body.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) => {
    const text = heading?.cells[at] ?? '';
    const values = body.flatMap(({ cells }) => cells[at] || []);
    return {
      at,
      heading: text,
      role: roleOf(text),
      values,
      isFull: values.filter((value) => truthOf(value) ?? true).length === body.length,
    };
  });
}

/** How a report names a column. */
export const nameOf = ({ heading, at }: Column): string =>
  heading ? `column ${quote(heading)}` : `column ${at + 1}`;

export const choiceOf = (column: Column): Choice => ({
  value: column.heading || String(column.at + 1),
  label: `${nameOf(column)}, such as ${quote(column.values[0] ?? '')}`,
});

/** Whether at least this share of a column's values pass a test. */
export const mostly = (
  { values }: Column,
  test: (value: string) => boolean,
  share = 0.6,
): boolean => values.length > 0 && values.filter(test).length >= values.length * share;
