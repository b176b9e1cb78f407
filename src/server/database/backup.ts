// A backup is lines of text: a heading in JSON, then "table<tab>rows" with the rows as a JSON list,
// then "end". It is the same for PGlite and PostgreSQL, so it also moves data between them.
import { z } from 'zod';
import { queryValue, type Database, type Sql } from './database.ts';
import { applyMigrations, FIRST_NUMBER, listMigrations, migrationsNamed } from './migrate.ts';
import { namesUpTo } from './numbered-migrations.ts';
import { readSqlFiles } from './sql-files.ts';
import { recordAction, type Actor } from '../operator/actions.ts';

const FORMAT = 'reward-server-backup';
const VERSION = 2;
const PAGE_ROWS = 2000;
const END = 'end';

const heading = z.object({
  format: z.literal(FORMAT),
  version: z.int(),
  schema: z.string(),
  /** Version 1 has only the number of the last migration, and its readers need one. */
  migration: z.int(),
  migrations: z.array(z.string()).optional(),
  at: z.int(),
});

export interface Restored {
  rows: number;
  /** When the backup was made. */
  at: number;
}

async function listTables(sql: Sql): Promise<string[]> {
  const rows = await sql.query<{ name: string }>(
    `SELECT tablename::text AS name FROM pg_tables
     WHERE schemaname = current_schema() AND tablename <> 'migrations' ORDER BY 1`,
  );
  return rows.map(({ name }) => name);
}

/** Writes all of a campaign's data as it stood at one moment. Returns the number of rows. */
export function backUp(
  database: Database,
  now: number,
  write: (line: string) => Promise<unknown>,
): Promise<number> {
  return database.transaction(async (sql) => {
    await sql.exec('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    const schema = await queryValue<string>(sql, 'SELECT current_schema()::text');
    const state = { schema, migration: FIRST_NUMBER, migrations: await listMigrations(sql) };
    await write(`${JSON.stringify({ format: FORMAT, version: VERSION, ...state, at: now })}\n`);
    let count = 0;
    for (const table of await listTables(sql)) {
      await sql.exec(
        `DECLARE page CURSOR FOR SELECT to_jsonb(t.*)::text AS row FROM "${table}" AS t`,
      );
      for (;;) {
        const rows = await sql.query<{ row: string }>(`FETCH ${PAGE_ROWS} FROM page`);
        if (rows.length === 0) break;
        count += rows.length;
        await write(`${table}\t[${rows.map(({ row }) => row).join()}]\n`);
      }
      await sql.exec('CLOSE page');
    }
    await write(`${END}\n`);
    return count;
  });
}

function readHeading(line: string, schema: string): z.infer<typeof heading> {
  let found;
  try {
    found = heading.parse(JSON.parse(line));
  } catch (cause) {
    throw new Error('It is not a file that the backup command wrote.', { cause });
  }
  if (found.version > VERSION) throw new Error('A newer version wrote it. Update this one.');
  if (found.schema === schema) return found;
  throw new Error(
    `It holds ${found.schema}, but the "id" and "demo" in campaign.json make this ${schema}.`,
  );
}

async function requireEmpty(sql: Sql): Promise<void> {
  await sql.exec('LOCK player_days, runs, awards, codes, redemptions');
  const used = await queryValue<boolean>(
    sql,
    `SELECT EXISTS (SELECT FROM player_days) OR EXISTS (SELECT FROM awards) OR EXISTS (SELECT FROM codes)
       OR EXISTS (SELECT FROM redemptions)`,
  );
  if (!used) return;
  throw new Error(
    'This campaign has orders, plays or codes already, which would be lost. ' +
      'Point DATABASE_URL at a new database, or move .data/ aside.',
  );
}

async function restartCounters(sql: Sql): Promise<void> {
  const counters = await sql.query<{ table: string; column: string }>(
    `SELECT table_name::text AS table, column_name::text AS column FROM information_schema.columns
     WHERE table_schema = current_schema() AND is_identity = 'YES'`,
  );
  for (const { table, column } of counters) {
    await sql.exec(
      `SELECT setval(pg_get_serial_sequence('"${table}"', '${column}'), max("${column}")) FROM "${table}"`,
    );
  }
}

/** Fills an unused campaign from a backup, wholly or not at all, and migrates an older one. */
export function restore(
  database: Database,
  actor: Actor,
  lines: AsyncGenerator<string>,
): Promise<Restored> {
  return database.transaction(async (sql) => {
    const schema = await queryValue<string>(sql, 'SELECT current_schema()::text');
    const { migration, migrations, at } = readHeading((await lines.next()).value ?? '', schema);
    const files = readSqlFiles();
    const earlier = migrationsNamed(migrations ?? namesUpTo(migration, files.migrations), files);
    await requireEmpty(sql);
    await sql.exec(`DROP SCHEMA "${schema}" CASCADE`);
    await applyMigrations(sql, schema, { migrations: earlier, functions: [] });
    const tables = await listTables(sql);
    // The backup holds what triggers and migrations would add.
    const forEach = (statement: (table: string) => string): Promise<unknown> =>
      sql.exec(tables.map(statement).join(';'));
    await forEach((table) => `TRUNCATE "${table}"; ALTER TABLE "${table}" DISABLE TRIGGER USER`);

    let rows = 0;
    let isWhole = false;
    for await (const line of lines) {
      isWhole = line === END;
      if (isWhole) continue;
      const [table = '', page] = line.split('\t');
      if (!tables.includes(table)) throw new Error('It is damaged, or has a table of its own.');
      rows += await queryValue<number>(
        sql,
        `WITH added AS (
           INSERT INTO "${table}" OVERRIDING SYSTEM VALUE
           SELECT * FROM jsonb_populate_recordset(NULL::"${schema}"."${table}", $1::text::jsonb)
           RETURNING 1)
         SELECT count(*)::integer FROM added`,
        [page],
      );
    }
    if (!isWhole) throw new Error('It is cut short.');

    await forEach((table) => `ALTER TABLE "${table}" ENABLE TRIGGER USER; ANALYZE "${table}"`);
    await restartCounters(sql);
    await applyMigrations(sql, schema, files);
    // The ids of the last vouchers are given out again if their winners were erased.
    await sql.exec(
      `UPDATE uncounted_wins
       SET ids = ids + int8multirange(int8range((SELECT coalesce(max(id), 0) + 1 FROM vouchers), NULL))`,
    );
    await recordAction(sql, actor, 'restore', '', `The backup of ${new Date(at).toISOString()}`);
    return { rows, at };
  });
}
