import { createReadStream, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { cleanRow, ImportError, type CleanRow, type Sheet } from './cells.ts';
import { LIMITS } from './limits.ts';
import { refuseBinary } from './other-formats.ts';
import type { TextHints } from './text-file.ts';

const SAMPLE_BYTES = 65_536;

/** What a caller knows of the kind of table that it expects. */
export interface TableHints extends TextHints {
  /** By default cells are tidied as codes and numbers are, which is too much for names. */
  clean?: CleanRow;
}

/** Opens CSV, text or a workbook by what it holds, whatever its name. Rows are read as they are asked for. */
export async function openSheets(
  file: string,
  { clean = cleanRow, ...hints }: TableHints = {},
): Promise<{ sheets: Sheet[]; close(): void }> {
  if (statSync(file).size > LIMITS.fileBytes) {
    throw new ImportError(`The file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Split it.`);
  }
  const sample = await buffer(createReadStream(file, { end: SAMPLE_BYTES - 1 }));
  const start = sample.toString('latin1', 0, 12);
  if (start.startsWith('PK\x03\x04'))
    return (await import('./workbook.ts')).openWorkbook(file, clean);
  refuseBinary(start);
  const { openText } = await import('./text-file.ts');
  return { sheets: [await openText(file, sample, clean, hints)], close() {} };
}
