import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { CsvError, parse, type Options } from 'csv-parse';
import { detectFileEncoding, type EncodingHints } from '../encodings/detect-file-encoding.ts';
import { createDecoder, decodeAs } from '../encodings/legacy/decode-as.ts';
import { ImportError, readTop, type CleanRow, type Row, type Sheet } from './cells.ts';
import { findDelimiter, unquote, type Dialect } from './dialect.ts';
import { refuseText } from './other-formats.ts';

/** Rows that are held for long cost far more memory than their size. */
const PIECE_BYTES = 16_384;
const PAGE_ROWS = 1000;
/** A product's description may have pictures in it. */
const MAX_ROW_BYTES = 16 * 2 ** 20;

export interface TextHints extends EncodingHints {
  /** The dialect, if the start of the text shows it to one who knows what to expect. */
  findDialect?(start: string): Dialect | undefined;
}

/** Reads CSV as loosely as spreadsheets do. */
function csvOptions(delimiter: string, isOneLongLine: boolean): Options {
  return {
    delimiter: isOneLongLine ? '\0' : delimiter,
    record_delimiter: ['\r\n', '\n', '\r', ...(isOneLongLine ? [delimiter] : [])],
    relax_column_count: true,
    relax_quotes: true,
    // Trimming would swallow the tab after an empty cell, and shift the columns.
    ltrim: delimiter !== '\t',
    max_record_size: MAX_ROW_BYTES,
  };
}

function damaged(error: unknown, rowsAbove: number): unknown {
  if (!(error instanceof CsvError)) return error;
  const row = rowsAbove + Number(error.records) + 1;
  const cause =
    error.code === 'CSV_QUOTE_NOT_CLOSED'
      ? `Quote Not Closed: a quote (") in row ${row} has no end, so the file may be cut short. Close it, or export the file again.`
      : error.message;
  return new ImportError(`The CSV is damaged. ${cause}`);
}

async function* decode(file: string, encoding: string, skipped: number): AsyncGenerator<string> {
  const next = createDecoder(encoding);
  let left: number | undefined;
  for await (const chunk of createReadStream(file, { highWaterMark: PIECE_BYTES })) {
    const text = next(chunk);
    left ??= skipped + Number(text.startsWith('\uFEFF'));
    yield text.slice(left);
    left = Math.max(0, left - text.length);
  }
  yield next();
}

async function* readRecords(
  text: AsyncIterable<string>,
  options: Options,
): AsyncGenerator<string[][]> {
  const parser = parse(options);
  // A failure ends the parser with its error, which the loop below then throws.
  pipeline(text, parser, () => {});
  for await (const first of parser) {
    const page: string[][] = [];
    for (let record = first; record; record = page.length < PAGE_ROWS && parser.read())
      page.push(record);
    yield page;
  }
}

/** Two stray quotes, such as inch marks, would make one cell of all the rows between them. */
async function hasStrayQuotes(text: AsyncIterable<string>, options: Options): Promise<boolean> {
  let width = 0;
  const holdsRows = (cell: string): boolean =>
    /[\r\n]/.test(cell) && cell.split(options.delimiter as string).length >= width;
  try {
    for await (const page of readRecords(text, { ...options, relax_quotes: false })) {
      width ||= page[0]?.length ?? 0;
      if (page.some((cells) => cells.some(holdsRows))) return true;
    }
    return false;
  } catch (error) {
    if (error instanceof CsvError) return true;
    throw error;
  }
}

/** Opens CSV or plain text, given its first bytes. */
export async function openText(
  file: string,
  sample: Buffer,
  clean: CleanRow,
  hints: TextHints,
): Promise<Sheet> {
  const { encoding, doubt } = await detectFileEncoding(file, hints);
  const start = decodeAs(sample, encoding);
  if (sample.includes(0) && !/[!-~]{2}/.test(start)) {
    throw new ImportError(
      'The file holds zero bytes, but is not UTF-16 text. Save it again as CSV.',
    );
  }
  refuseText(start);
  const dialect: Dialect = hints.findDialect?.(start) ?? { delimiter: findDelimiter(start) };
  const { delimiter, title = { characters: 0, rows: 0 }, hasBareQuotes } = dialect;
  const text = (): AsyncGenerator<string> => decode(file, encoding, title.characters);
  const isOneLongLine =
    !dialect.title && /^[^\r\n]{8000}/m.test(start) && !/[\r\n]\S[^]*[\r\n]\S/.test(start);
  const options = csvOptions(delimiter, isOneLongLine);
  const isBare = hasBareQuotes && (await hasStrayQuotes(text(), options));

  async function* pages(): AsyncGenerator<Row[]> {
    let number = title.rows;
    try {
      for await (const page of readRecords(
        text(),
        isBare ? { ...options, quote: false } : options,
      )) {
        yield page
          .map((cells) => ({ number: ++number, cells: clean(isBare ? cells.map(unquote) : cells) }))
          .filter(({ cells }) => cells.length > 0);
      }
    } catch (error) {
      throw damaged(error, title.rows);
    }
  }
  // Excel's note of the delimiter.
  const top = (await readTop(pages())).filter(({ cells }) => !cells[0]?.startsWith('sep='));
  return { top, pages, delimiter, doubt };
}
