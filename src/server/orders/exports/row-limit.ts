import { createReadStream } from 'node:fs';
import { ImportError } from '../../../shop-files/tables/cells.ts';
import { LIMITS } from '../../limits.ts';

export function checkRowCount(rows: number): void {
  if (rows <= LIMITS.exportRows) return;
  throw new ImportError(
    `The file has over ${LIMITS.exportRows.toLocaleString('en')} rows. Export fewer days at a time.`,
  );
}

/** Refuses a text file with too many rows without parsing it. It may count too few, but never too many. */
export async function refuseLongText(file: string): Promise<void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let [rows, isQuoted, isFilled] = [0, false, false];
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    if (!decoder) {
      const isLittle = chunk[0] === 0xff || chunk[1] === 0;
      const isBig = chunk[0] === 0xfe || chunk[0] === 0;
      decoder = new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8');
    }
    for (const mark of decoder.decode(chunk, { stream: true })) {
      if (mark === '"') isQuoted = !isQuoted;
      else if (mark === '\n' || mark === '\r') isFilled &&= isQuoted;
      else if (!isFilled && mark >= '0' && mark <= '9') [rows, isFilled] = [rows + 1, true];
    }
    checkRowCount(rows);
  }
}
