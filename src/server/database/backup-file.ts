import { createReadStream, existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';
import type { Database } from './database.ts';
import { backUp } from './backup.ts';

/** Far more than a page of rows takes. */
const MAX_LINE_LENGTH = 100_000_000;

/** Writes a compressed backup to a new file that only its owner can read. Returns its rows. */
export async function writeBackup(database: Database, now: number, file: string): Promise<number> {
  // One that stops halfway must not look whole.
  const draft = `${file}.partial`;
  const output = await open(draft, 'w', 0o600);
  try {
    const rows = await backUp(database, now, (line) => output.appendFile(gzipSync(line)));
    await output.sync();
    await output.close();
    if (existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
    await rename(draft, file);
    return rows;
  } finally {
    await output.close();
    await rm(draft, { force: true });
  }
}

/** A backup's lines. `readline` would also break them at separators inside a player's id. */
export async function* readBackup(file: string): AsyncGenerator<string> {
  const text = pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8');
  let rest = '';
  try {
    for await (const chunk of text) {
      const lines = (chunk as string).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      if (rest.length > MAX_LINE_LENGTH) throw new Error('a line is too long');
      yield* lines;
    }
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(`It is damaged, or not a file that the backup command wrote (${message}).`, {
      cause,
    });
  }
}
