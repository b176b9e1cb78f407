import { createHash } from 'node:crypto';
import { queryValue, type Database, type Sql } from './database.ts';
import { nameOfNumber } from './numbered-migrations.ts';
import { readSqlFiles, type SqlFile, type SqlFiles } from './sql-files.ts';

/** New rows are numbered from here. Versions that go by numbers alone then refuse the database. */
export const FIRST_NUMBER = 1_000_000;
/** Begins the name of a row that records a set of functions, by its hash. */
const FUNCTIONS = 'functions ';
const DEADLOCK = '40P01';
const MAX_TRIES = 5;

interface Applied {
  number: number;
  name: string;
}

/** The table `migrations`, oldest first, with a name for each row that has only its number. */
async function readApplied(sql: Sql, files: SqlFile[]): Promise<Applied[]> {
  const rows = await sql.query<{ number: number; name: string | null }>(
    "SELECT number, to_jsonb(migrations)->>'name' AS name FROM migrations ORDER BY number",
  );
  const hasAll = await queryValue<boolean>(sql, "SELECT to_regclass('made_batches') IS NOT NULL");
  return rows.map(({ number, name }) => ({
    number,
    name: name ?? nameOfNumber(number, files, hasAll),
  }));
}

const migrationsAmong = (applied: Applied[]): string[] =>
  applied.map(({ name }) => name).filter((name) => !name.startsWith(FUNCTIONS));

/** The names of the migrations that the schema has had. */
export async function listMigrations(sql: Sql, files = readSqlFiles()): Promise<string[]> {
  return migrationsAmong(await readApplied(sql, files.migrations));
}

/** The files with these names. A name that has none comes from newer code. */
export function migrationsNamed(names: string[], { migrations }: SqlFiles): SqlFile[] {
  const unknown = names.find((name) => !migrations.some((file) => file.name === name));
  if (unknown)
    throw new Error(`The data has migration ${unknown}, which this code lacks. Update it.`);
  return migrations.filter(({ name }) => names.includes(name));
}

async function run(sql: Sql, { name, text }: SqlFile): Promise<void> {
  try {
    await sql.exec(text);
  } catch (cause) {
    throw new Error(`${name} failed, so nothing was changed: ${(cause as Error).message}`, {
      cause,
    });
  }
}

const record = (sql: Sql, name: string): Promise<unknown> =>
  sql.query(
    `INSERT INTO migrations (number, name)
     SELECT greatest(${FIRST_NUMBER}, max(number) + 1), $1::text FROM migrations`,
    [name],
  );

/** In a transaction, makes the schema, runs the migrations that it lacks, then renews the functions. */
export async function applyMigrations(sql: Sql, schema: string, files: SqlFiles): Promise<void> {
  await sql.exec(`
    SELECT pg_advisory_xact_lock(0, 0);
    CREATE SCHEMA IF NOT EXISTS "${schema}";
    CREATE TABLE IF NOT EXISTS migrations (number integer PRIMARY KEY, name text)`);
  const applied = await readApplied(sql, files.migrations);
  const done = migrationsNamed(migrationsAmong(applied), files);
  const due = files.migrations.filter((file) => !done.includes(file));
  const hash = createHash('sha256').update(JSON.stringify(files.functions)).digest('hex');
  const functions = FUNCTIONS + hash.slice(0, 16);
  if (due.length === 0 && applied.at(-1)?.name === functions) return;
  if (due.length === 0 && applied.some(({ name }) => name === functions)) {
    throw new Error(
      'It has newer SQL functions than this code. Update the code. To go back on purpose, ' +
        'add a comment to any file in src/server/database/functions/.',
    );
  }

  // The lock of close_gate(): what running instances are paying ends first, and the rest waits.
  await sql.exec(`
    SELECT pg_advisory_xact_lock(5, hashtext(current_schema()));
    ALTER TABLE migrations ADD IF NOT EXISTS name text`);
  await sql.query(
    `UPDATE migrations SET name = known.name
     FROM json_to_recordset($1::text::json) AS known (number integer, name text)
     WHERE known.number = migrations.number AND migrations.name IS NULL`,
    [JSON.stringify(applied)],
  );
  for (const file of due) {
    await run(sql, file);
    await record(sql, file.name);
  }
  // So that a function may call one whose file comes later.
  await sql.exec('SET LOCAL check_function_bodies = off');
  for (const file of files.functions) await run(sql, file);
  await record(sql, functions);
}

/** Brings a campaign's schema up to date, wholly or not at all. Instances may start together. */
export async function migrate(
  database: Database,
  schema: string,
  files = readSqlFiles(),
): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await database.transaction((sql) => applyMigrations(sql, schema, files));
    } catch (error) {
      // A running instance may lock two tables in the other order.
      const { code } = ((error as Error).cause ?? error) as { code?: string };
      if (code !== DEADLOCK || tries === MAX_TRIES) throw error;
    }
  }
}
