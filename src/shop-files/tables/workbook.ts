import { posix } from 'node:path';
import { ImportError, readTop, type CleanRow, type Row, type Sheet } from './cells.ts';
import { readFormats, showNumber } from './number-formats.ts';
import { openZippedXml, type ZippedXml } from './zipped-xml.ts';

const MAX_COLUMNS = 500;
const MAX_SHEETS = 50;
/** These are held in memory. A million codes take about 30 MiB. */
const MAX_SHARED_TEXT_BYTES = 128 * 2 ** 20;
const SHARED_TEXT = 'xl/sharedstrings.xml';
const OTHER_ARCHIVES: [string, string][] = [
  ['content.xml', 'an OpenDocument file (.ods). Save it as .xlsx or CSV'],
  ['index/document.iwa', 'a Numbers file. Export it as Excel or CSV'],
  ['xl/workbook.bin', 'a binary workbook (.xlsb). Save it as .xlsx or CSV'],
  ['word/document.xml', 'a Word document. Paste what it holds into a spreadsheet or a text file'],
];

/** Gives a cell's text from its attributes and its stored value. */
type Show = (cell: Record<string, string>, stored: string) => string;

const unescape = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

async function readSharedText(zip: ZippedXml): Promise<string[]> {
  if ((zip.sizes.get(SHARED_TEXT) ?? 0) > MAX_SHARED_TEXT_BYTES) {
    throw new ImportError(
      `The workbook has over ${MAX_SHARED_TEXT_BYTES / 2 ** 20} MiB of text. Save the sheet as CSV.`,
    );
  }
  const texts: string[] = [];
  let [text, isReadingAid] = ['', false];
  await zip.read(SHARED_TEXT, {
    open: (name) => void (isReadingAid ||= name === 'rPh'),
    close(name, content) {
      if (name === 't' && !isReadingAid) text += content;
      if (name === 'rPh') isReadingAid = false;
      if (name !== 'si') return;
      texts.push(text);
      text = '';
    },
  });
  return texts;
}

/** B7 is in column 1. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference)
    if (letter >= 'A') column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

async function* readRows(
  zip: ZippedXml,
  path: string,
  show: Show,
  clean: CleanRow,
): AsyncGenerator<Row[]> {
  const ready: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Record<string, string> = {};
  let [at, stored, isReadingAid] = [0, '', false];
  const pieces = zip.stream(path, {
    open(name, attributes) {
      if (name === 'row') {
        const hidden = /^(1|true)$/.test(attributes.hidden ?? '');
        row = { number: Number(attributes.r) || row.number + 1, cells: [], hidden };
        at = -1;
      } else if (name === 'c') {
        cell = attributes;
        at = cell.r ? columnOf(cell.r) : at + 1;
        stored = '';
      } else if (name === 'rPh') isReadingAid = true;
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !isReadingAid)) stored += text;
      else if (name === 'rPh') isReadingAid = false;
      else if (name === 'c' && stored) {
        if (at >= MAX_COLUMNS)
          throw new ImportError(`Row ${row.number} has over ${MAX_COLUMNS} columns.`);
        while (row.cells.length < at) row.cells.push('');
        row.cells[at] = unescape(show(cell, stored));
      } else if (name === 'row') {
        row.cells = clean(row.cells);
        if (row.cells.length > 0) ready.push(row);
      }
    },
  });
  try {
    while (!(await pieces.next()).done) yield ready.splice(0);
  } finally {
    await pieces.return(undefined);
  }
}

async function readSheets(zip: ZippedXml, clean: CleanRow): Promise<Sheet[]> {
  if (!zip.sizes.has('xl/workbook.xml')) {
    const format = OTHER_ARCHIVES.find(([part]) => zip.sizes.has(part))?.[1];
    throw new ImportError(
      `This is ${format ?? 'a zip archive. Unpack it, and import the file inside'}.`,
    );
  }
  const paths = new Map<string | undefined, string>();
  await zip.read('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void paths.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const visible: { name?: string; path: string }[] = [];
  let from1904 = false;
  await zip.read('xl/workbook.xml', {
    open(tag, { name, state = 'visible', date1904 = '', ...rest }) {
      from1904 ||= /^(1|true)$/.test(date1904);
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
      if (tag === 'sheet' && state === 'visible') visible.push({ name, path: paths.get(id) ?? '' });
      if (visible.length > MAX_SHEETS)
        throw new ImportError(`The workbook has over ${MAX_SHEETS} sheets.`);
    },
  });
  const [shared, formats] = [await readSharedText(zip), await readFormats(zip)];
  const show: Show = ({ t: type = 'n', s: style = 0 }, stored) => {
    if (type === 's') return shared[Number(stored)] ?? '#REF!';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    return type === 'n' ? showNumber(stored, formats[Number(style)] ?? '', from1904) : stored;
  };

  const sheets: Sheet[] = [];
  for (const { name, path } of visible) {
    const pages = (): AsyncGenerator<Row[]> => readRows(zip, path, show, clean);
    sheets.push({ name, top: await readTop(pages()), pages });
  }
  return sheets;
}

/** Opens the visible sheets of an .xlsx file. */
export async function openWorkbook(
  file: string,
  clean: CleanRow,
): Promise<{ sheets: Sheet[]; close(): void }> {
  const zip = await openZippedXml(file);
  try {
    return { sheets: await readSheets(zip, clean), close: zip.close };
  } catch (error) {
    zip.close();
    throw error;
  }
}
