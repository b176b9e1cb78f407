const SAMPLE_LINES = 20;

/** How a text file writes its table. */
export interface Dialect {
  delimiter: string;
  /** What stands above the table, which is passed over since it may be no CSV. */
  title?: { characters: number; rows: number };
  /** Whether it may hold quotes that are only text. */
  hasBareQuotes?: boolean;
}

/** A text's first lines, without what is in quotes. */
export const firstLines = (text: string): string[] =>
  text.split(/[\r\n]+/, SAMPLE_LINES).map((line) => line.replace(/"[^"]*"/g, ''));

/** The delimiter that splits the most rows. Commas come last, as decimals and titles hold them. */
export function findDelimiter(text: string): string {
  const lines = firstLines(text);
  const splits = (delimiter: string): number =>
    lines.filter((line) => line.includes(delimiter)).length;
  return ['\t', ';', '|', ',', '，', '、'].reduce((best, next) =>
    splits(next) > splits(best) ? next : best,
  );
}

/** A cell without its quotes, if they are as CSV writes them. */
export const unquote = (cell: string): string =>
  /^"[^"]*(""[^"]*)*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
