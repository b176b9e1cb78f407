import { createReadStream, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../server/limits.ts';
import { ImportError, type Sheet } from './cells.ts';
import { openText } from './text-file.ts';

const SAMPLE_BYTES = 65_536;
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
  ['\x89PNG', 'a picture. Ask for it as CSV or .xlsx'],
  ['\xff\xd8\xff', 'a picture. Ask for it as CSV or .xlsx'],
];

/** Opens a file by what it holds, whatever its name. */
export async function openSheets(file: string): Promise<{ sheets: Sheet[]; close(): void }> {
  if (statSync(file).size > LIMITS.codeFileBytes) {
    throw new ImportError(
      `The file is larger than ${LIMITS.codeFileBytes / 2 ** 20} MiB. Split it.`,
    );
  }
  const sample = await buffer(createReadStream(file, { end: SAMPLE_BYTES - 1 }));
  const start = sample.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04')) return (await import('./workbook.ts')).openWorkbook(file);
  const format = BINARY_FORMATS.find(([mark]) => start.startsWith(mark))?.[1];
  if (format) throw new ImportError(`This is ${format}.`);
  return { sheets: [openText(file, sample, sample.length < SAMPLE_BYTES)], close() {} };
}
