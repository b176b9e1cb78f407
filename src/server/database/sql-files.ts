import { readdirSync, readFileSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeText } from '../../text/decode-text.ts';

export interface SqlFile {
  /** Without its folder, so that moving a migration does not make it run again. */
  name: string;
  text: string;
}

/** What the database is made from. */
export interface SqlFiles {
  /** In the order in which they run: the template's, then the fork's own. */
  migrations: SqlFile[];
  /** The current text of each function, with its triggers. */
  functions: SqlFile[];
}

function readFolder(folder: string): SqlFile[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /^[^.].*\.sql$/i.test(basename(path)))
    .map((path) => ({
      // The same on every system, whatever it does to accents and line ends.
      name: basename(path).normalize(),
      text: decodeText(readFileSync(join(folder, path))).replaceAll('\r\n', '\n'),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** Reads migrations/, own-migrations/ and functions/. */
export function readSqlFiles(root = import.meta.dirname): SqlFiles {
  const migrations = ['migrations', 'own-migrations'].flatMap((it) => readFolder(join(root, it)));
  const functions = readFolder(join(root, 'functions'));
  for (const files of [migrations, functions]) {
    const twin = files.find(({ name }, at) => files.findIndex((it) => it.name === name) < at);
    if (twin) throw new Error(`Two SQL files are named ${twin.name}. Rename the new one.`);
  }
  return { migrations, functions };
}
