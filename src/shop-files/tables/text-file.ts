import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { decodeAnyText } from '../encodings/decode-any-text.ts';
import { decodeAs } from '../encodings/legacy/decode-as.ts';
import { detectEncoding } from '../../text/decode-text.ts';
import { cleanRow, ImportError, TOP_ROWS, type Row, type Sheet } from './cells.ts';
import { HEAD_ROWS } from '../../server/codes/find-heading.ts';
import { roleOf } from '../../server/codes/headings.ts';
import { stateOf } from '../../server/codes/states.ts';
import { looksMadeUp } from '../../server/codes/values.ts';

/** Rows that are held for long cost far more memory than their size. */
const PIECE_BYTES = 16_384;
const PAGE_ROWS = 1000;
const CODE_PAGES = ['gb18030', 'big5', 'shift_jis', 'euc-kr', 'windows-874'].concat(
  [1252, 1250, 1251, 1254, 1256].map((page) => `windows-${page}`),
);
const TEXT_FORMATS: [RegExp, string][] = [
  [
    /^<[^]*urn:schemas-microsoft-com:office:spreadsheet/,
    'an Excel XML workbook. Export CSV instead, or open it in a spreadsheet and save it as CSV or .xlsx',
  ],
  [
    /^<(!doctype html|html|table|meta)/i,
    'an HTML page. Open it in a spreadsheet, and save it as CSV or .xlsx',
  ],
  [/^<\?xml|^<\w+>\s*</, 'XML. Export the codes as CSV, or convert it to one code on each line'],
  [
    /^(\[\s*["{[\]]|\[\s*\d+\s*,|\{\s*")/,
    "JSON. Export the codes as CSV, or convert it to one code on each line, as jq -r '.[]' does for a plain list",
  ],
  [/^\{\\rtf/, 'rich text (RTF). Save it as plain text'],
];

/** Codes are ASCII, so the right code page is the one in which most headings and statuses are known. */
function findEncoding(sample: Buffer): string {
  const detected = detectEncoding(sample);
  if (detected !== 'gb18030') return detected;
  const start = sample.subarray(0, 4096);
  const known = (encoding: string): number =>
    [...new Set(decodeAs(start, encoding).split(/[\t\r\n,;|"]/))].filter(
      (cell) => /[^ -~]/.test(cell) && (roleOf(cell) ?? stateOf(cell)),
    ).length;
  const likeliest = decodeAnyText(start).encoding;
  const scores = [likeliest, ...CODE_PAGES].map((encoding) => ({
    encoding,
    score: known(encoding),
  }));
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}

/** The delimiter that splits the most rows. Commas come last, as decimals and titles hold them. */
function findDelimiter(text: string): string {
  const lines = text.split(/[\r\n]+/, HEAD_ROWS).map((line) => line.replace(/"[^"]*"/g, ''));
  const words = lines.join(' ').trim().split(/ +/).slice(0, -1);
  if (
    lines.some((line) => /\S +\S/.test(line)) &&
    words.every((word) => looksMadeUp(word) && /^[\w-]{7,}$/.test(word))
  )
    return ' ';
  const splits = (delimiter: string): number =>
    lines.filter((line) => line.includes(delimiter)).length;
  return ['\t', ';', '|', ',', '，', '、'].reduce((best, next) =>
    splits(next) > splits(best) ? next : best,
  );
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
    max_record_size: 65_536,
  };
}

const damaged = (error: unknown): unknown =>
  error instanceof CsvError ? new ImportError(`The CSV is damaged. ${error.message}`) : error;

function parseTop(text: string, options: Options, isWhole: boolean): string[][] {
  let fault: CsvError | undefined;
  const records = parseAll(text, {
    ...options,
    to: TOP_ROWS * 5,
    skip_records_with_error: true,
    on_skip: (error) => void (fault ??= error),
  });
  // A sample may end anywhere, also inside a quoted cell.
  if (fault && (isWhole || records.length < HEAD_ROWS)) throw damaged(fault);
  return isWhole ? records : records.slice(0, -1);
}

async function* decode(file: string, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of createReadStream(file, { highWaterMark: PIECE_BYTES }))
    yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** Opens CSV or plain text, given its first bytes. */
export function openText(file: string, sample: Buffer, isWhole: boolean): Sheet {
  const encoding = findEncoding(sample);
  const text = decodeAs(sample, encoding);
  if (sample.includes(0) && !/[!-~]{2}/.test(text)) {
    throw new ImportError(
      'The file holds zero bytes, but is not UTF-16 text. Save it again as CSV.',
    );
  }
  const format = TEXT_FORMATS.find(([pattern]) => pattern.test(text.trimStart()))?.[1];
  if (format) throw new ImportError(`This is ${format}.`);
  const delimiter = findDelimiter(text);
  const options = csvOptions(
    delimiter,
    /^[^\r\n]{8000}/m.test(text) && !/[\r\n]\S[^]*[\r\n]\S/.test(text),
  );
  const top = parseTop(text, options, isWhole)
    .map((record, index) => ({ number: index + 1, cells: cleanRow(record) }))
    // Excel's note of the delimiter.
    .filter(({ cells }) => cells.length > 0 && !cells[0]?.startsWith('sep='))
    .slice(0, TOP_ROWS);

  async function* pages(): AsyncGenerator<Row[]> {
    const parser = parse(options);
    // A failure ends the parser with its error, which the loop below then throws.
    pipeline(decode(file, encoding), parser, () => {});
    let number = 0;
    try {
      for await (const first of parser) {
        const page: Row[] = [];
        for (let record = first; record; record = page.length < PAGE_ROWS && parser.read()) {
          page.push({ number: ++number, cells: cleanRow(record) });
        }
        yield page.filter(({ cells }) => cells.length > 0);
      }
    } catch (error) {
      throw damaged(error);
    }
  }
  return { top, pages };
}
