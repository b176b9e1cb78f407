import type { DecodedText } from '../encodings/decode-any-text.ts';

/** A row that is not blank, numbered as a spreadsheet would. */
export interface Row {
  number: number;
  cells: string[];
  hidden?: boolean;
}

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  name?: string;
  /** Only a text file has these two. */
  delimiter?: string;
  doubt?: DecodedText['doubt'];
  /** The first rows, from which the layout is judged. */
  top: Row[];
  /** Every row, many at a time, since a wait for each one is slow. */
  pages(): AsyncIterable<Row[]>;
}

/** Tidies a row's cells, and gives none for a row that is blank. */
export type CleanRow = (record: string[]) => string[];

const TOP_ROWS = 200;

/** A sheet's first rows that are not hidden. */
export async function readTop(pages: AsyncIterable<Row[]>): Promise<Row[]> {
  const top: Row[] = [];
  for await (const page of pages)
    if (top.push(...page.filter(({ hidden }) => !hidden)) >= TOP_ROWS) break;
  return top.slice(0, TOP_ROWS);
}

/** A fault of the file or of the request, as opposed to one of the database. */
export class ImportError extends Error {
  constructor(
    message: string,
    /** The option that would answer it, and the values to choose from. */
    readonly ask?: { option: string; choices: Choice[] },
    /** For a caller that can read such a file in another way. */
    readonly code?: 'xml',
  ) {
    super(message);
  }
}

export interface Choice {
  value: string;
  label: string;
}

function cleanCell(cell: string): string {
  if (/^[\w-]*$/.test(cell)) return cell;
  const trimmed = cell.replace(/[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]|^[,;]+$/g, '').trim();
  const bare = trimmed.replace(/^(?:=?"(.*)"|'(.*?)'?|`(.*?)`?)$/, '$1$2$3').trim();
  return bare.replace(/[\u00A0\u202F]/g, ' ');
}

/** A row without stray spaces, empty cells at its end, or the marks that keep a number as text. */
export function cleanRow(record: string[]): string[] {
  const cells = record.map(cleanCell);
  cells.length = cells.findLastIndex(Boolean) + 1;
  return cells;
}

/** A cell in quotes, short and free of control characters, for a message. */
export const quote = (cell: string): string =>
  JSON.stringify(cell.slice(0, 60)).replace(/\p{Cc}/gu, '\uFFFD');
