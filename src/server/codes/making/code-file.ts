import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';

/** Writes codes as a CSV of one column, to a new file that only its owner can read. */
export async function writeCodeFile(file: string, codes: string[]): Promise<void> {
  // One that stops halfway must not look whole.
  const draft = `${file}.partial`;
  try {
    await writeFile(draft, `code\r\n${codes.join('\r\n')}\r\n`, { mode: 0o600 });
    if (existsSync(file)) throw new Error('it exists already');
    await rename(draft, file);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'its folder does not exist' : message;
    throw new Error(`Cannot write ${file}: ${reason}.`, { cause });
  }
}
