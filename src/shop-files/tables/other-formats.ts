import { ImportError } from './cells.ts';

const PICTURE = 'a picture. Ask for it as CSV or .xlsx';
/** By their first bytes, read as Latin-1. */
const BINARY_FORMATS: [string, string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'an Excel 97 workbook (.xls), or one with a password. Save it as .xlsx with no password, or as CSV',
  ],
  ['%PDF-', 'a PDF. Ask for it as CSV or .xlsx'],
  ['\x1f\x8b', 'a gzip archive. Unpack it first'],
  ['Rar!\x1a', 'a RAR archive. Unpack it first'],
  ['7z\xbc\xaf', 'a 7-Zip archive. Unpack it first'],
  ['\x89PNG', PICTURE],
  ['\xff\xd8\xff', PICTURE],
  ['GIF89a', PICTURE],
];

const TEXT_FORMATS: [RegExp, string, ImportError['code']?][] = [
  [
    /^<[^]*urn:schemas-microsoft-com:office:spreadsheet/,
    'an Excel XML workbook. Export CSV instead, or open it in a spreadsheet and save it as CSV or .xlsx',
  ],
  [
    /^<(!doctype html|html|table|meta)/i,
    'a web page (HTML), perhaps a login page. If it holds the table, open it in a spreadsheet, and save it as CSV or .xlsx',
  ],
  [/^<(\?xml|!--|!doctype|[\w:]+(\s[^<>]*)?>\s*<)/i, 'XML. Export it as CSV', 'xml'],
  [
    /^(\[\s*["{[\]]|\[\s*\d+\s*,|\{\s*")/,
    "JSON. Export it as CSV. For a plain list, jq -r '.[]' writes one value on each line",
  ],
  [/^\{\\rtf/, 'rich text (RTF). Save it as plain text'],
];

/** Throws if a file's first bytes show a format that holds no table that can be read. */
export function refuseBinary(start: string): void {
  const format = /^RIFF[^]{4}WEBP/.test(start)
    ? PICTURE
    : BINARY_FORMATS.find(([mark]) => start.startsWith(mark))?.[1];
  if (format) throw new ImportError(`This is ${format}.`);
}

/** The same, for the start of a text. */
export function refuseText(start: string): void {
  const [, format, code] = TEXT_FORMATS.find(([pattern]) => pattern.test(start.trimStart())) ?? [];
  if (format) throw new ImportError(`This is ${format}.`, undefined, code);
}
