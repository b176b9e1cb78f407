// Versions up to 1.0.0 recorded only a migration's number, which a fork's own file could take too.
import type { SqlFile } from './sql-files.ts';

const RELEASED = [
  '001-tables.sql',
  '002-functions.sql',
  '003-finishing.sql',
  '004-code-batches.sql',
  '005-switches-and-claims.sql',
  '006-tallies.sql',
  '007-draws.sql',
  '008-sign-ups-and-outbox.sql',
  '009-orders-and-funnel.sql',
  '010-made-codes-and-spellings.sql',
];
/** Version 0.1.0 had this many. A fork of it numbered its own from there. */
const FIRST_RELEASED = 3;
/** The template's later migrations, which begin with their date. */
const DATED = /^\d{4}-\d\d-\d\d-/;

/** The file that such a version ran under a number, or the number itself if there is none. */
export function nameOfNumber(number: number, files: SqlFile[], hasAllReleased: boolean): string {
  const released = RELEASED[number - 1];
  if (released && (hasAllReleased || number <= FIRST_RELEASED)) return released;
  const own = files.find(({ name }) => parseInt(name) === number && name !== released);
  return own?.name ?? released ?? String(number);
}

/** The files that version 1.0.0 had run once it had reached a number, as its backups state it. */
export function namesUpTo(last: number, files: SqlFile[]): string[] {
  const numbers = files
    .filter(({ name }) => !DATED.test(name))
    .map(({ name }) => parseInt(name))
    .filter((number) => number < last);
  return [...new Set([...numbers, last])].map((number) => nameOfNumber(number, files, true));
}
