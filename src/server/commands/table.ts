/** A count as people read it. */
export const number = (value: number): string =>
  value < Infinity ? value.toLocaleString('en') : 'no limit';

/** An amount for each currency. */
export const amounts = (sums: Record<string, string>): string =>
  Object.entries(sums)
    .map(([currency, amount]) => `${amount} ${currency}`)
    .join(' and ') || '0';

/** Rows in columns, the first to the left and the others to the right. */
export function table(rows: (string | number)[][]): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? number(cell) : cell)),
  );
  const width = (column: number): number =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column));
  return cells.map((row) => row.map(pad).join('  ')).join('\n');
}
