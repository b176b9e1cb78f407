import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { backUp, restore } from '../../../src/server/database/backup.ts';
import { queryValue } from '../../../src/server/database/database.ts';
import { listMigrations, migrate } from '../../../src/server/database/migrate.ts';
import { namesUpTo } from '../../../src/server/database/numbered-migrations.ts';
import { schemaOf } from '../../../src/server/database/open-database.ts';
import { readSqlFiles } from '../../../src/server/database/sql-files.ts';
import { addressKey } from '../../../src/server/players/sign-ups/address-key.ts';
import { campaignWith, DATABASES, migrateByNumber, tempFolder, useDatabase } from '../support.ts';

const schema = schemaOf(campaignWith());
const current = readSqlFiles();
const filesOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));
const withMigrations = (texts) => ({
  ...current,
  migrations: [...current.migrations, ...filesOf(texts)],
});
const withAnswer = (answer) => ({
  ...current,
  functions: [
    ...current.functions,
    ...filesOf({
      'answer.sql': `CREATE OR REPLACE FUNCTION answer() RETURNS integer RETURN ${answer}`,
    }),
  ],
});

test('the released migrations are as they were', () => {
  const released = current.migrations.filter(({ name }) => /^0(0\d|10)-/.test(name));
  const hash = createHash('sha256').update(released.map(({ text }) => text).join(''));
  expect(hash.digest('hex').slice(0, 16)).toBe('2c3abb320c2d1f65');
});

test("a fork's files run after the template's, by name, however they were saved", () => {
  const root = tempFolder();
  const write = (name, content) => {
    mkdirSync(join(root, name, '..'), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  write('migrations/2026-12-25-b.sql', 'b');
  write('migrations/011-a.sql', 'a');
  write('own-migrations/10 宠物.SQL', Buffer.from('\uFEFFd\r\n猫', 'utf16le'));
  write('own-migrations/9-c.sql', '\uFEFFc');
  write('own-migrations/._9-c.sql', 'What macOS adds');
  write('own-migrations/README.md', 'No SQL');
  expect(readSqlFiles(root).migrations.map(({ text }) => text)).toEqual(['a', 'b', 'c', 'd\n猫']);
  write('own-migrations/011-a.sql', 'another');
  expect(() => readSqlFiles(root)).toThrow('Two SQL files are named 011-a.sql');
});

test("a backup's last number stands for the files up to it, a fork's too", () => {
  const { migrations } = withMigrations({ '011-pets.sql': '', '20261130-toys.sql': '' });
  expect(namesUpTo(10, migrations).slice(9)).toEqual(['010-made-codes-and-spellings.sql']);
  expect(namesUpTo(20261130, migrations).slice(10)).toEqual(['011-pets.sql', '20261130-toys.sql']);
});

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);
  const value = (text) => queryValue(shared.database, text);
  const start = (files) => migrate(shared.database, schema, files);

  test('each function and trigger that runs is in one file, named after the function', async () => {
    const running = await shared.database.query(
      `SELECT proname || '.sql' AS name, prosrc AS body,
         (SELECT count(*)::integer FROM pg_trigger WHERE tgfoid = pg_proc.oid) AS triggers
       FROM pg_proc WHERE pronamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`,
    );
    const names = (list) => list.map(({ name }) => name).sort();
    expect(names(running)).toEqual(names(current.functions));
    for (const { name, body, triggers } of running) {
      const { text } = current.functions.find((file) => file.name === name);
      expect(text).toContain(body);
      expect([name, text.match(/^CREATE OR REPLACE/gm).length]).toEqual([name, 1 + triggers]);
    }
  });

  test("a fork's 011 that has run stays run, and hides no other 011", async () => {
    const pets = { '011-pets.sql': "CREATE TABLE pets AS SELECT 'cat' AS kind" };
    await migrateByNumber(shared.database, 10, pets);
    const files = withMigrations({ ...pets, '011-toys.sql': 'CREATE TABLE toys ()' });
    await Promise.all([start(files), start(files)]);
    expect(
      await value('SELECT count(*)::integer FROM pets, (SELECT count(*) FROM toys, awards) AS t'),
    ).toBe(1);
    expect((await listMigrations(shared.database)).sort()).toEqual(
      files.migrations.map(({ name }) => name).sort(),
    );
    await expect(start(current)).rejects.toThrow('migration 011-pets.sql, which this code lacks');
  });

  test("a fork of 0.1.0 that took number 4 gets the template's 004 too", async () => {
    const pets = { '004-pets.sql': 'CREATE TABLE pets ()' };
    await migrateByNumber(shared.database, 3, pets);
    await start(withMigrations(pets));
    expect(await value('SELECT count(*)::integer FROM pets, batches')).toBe(0);
  });

  test('an address that 1.0.0 stored with a curly apostrophe or a dash stays the same mailbox', async () => {
    const keyThen = {
      'Ann.O’Hara+x@gmail.com': 'anno’hara@gmail.com',
      'd´arcy‑lee@example.com': 'd \u0301arcy‐lee@example.com',
      'taroーy@My–Shop.example': 'taroーy@xn--myshop-xg0c.example',
      'ユーザー@bücher.example': 'ユーザー@xn--bcher-kva.example',
      'ann@xn--bcher-kva.example': 'ann@xn--bcher-kva.example',
    };
    await migrateByNumber(shared.database, 10);
    for (const [email, key] of Object.entries(keyThen)) {
      await shared.database.query(
        `INSERT INTO sign_ups (player, address, at, entry) VALUES ('ann', $1, 0, $2::text::jsonb)`,
        [key, JSON.stringify({ email })],
      );
    }
    await start(current);
    expect(
      await shared.database.query(
        `SELECT address, entry->>'email' AS email FROM sign_ups ORDER BY id`,
      ),
    ).toEqual(Object.keys(keyThen).map((email) => ({ email, address: addressKey(email) })));
  });

  test('a migration that fails is named, and leaves nothing half done', async () => {
    const files = withMigrations({ 'a.sql': 'CREATE TABLE a ()', 'b.sql': 'CREATE TABEL b ()' });
    await expect(start(files)).rejects.toThrow(/b\.sql failed.*TABEL/);
    expect(await value("SELECT to_regclass('a')::text")).toBeNull();
  });

  test('a migration that loses a deadlock is tried again', async () => {
    // A sequence is the one thing that a rollback leaves as it is.
    await shared.database.exec('CREATE SEQUENCE tries');
    const text = "DO $$ BEGIN IF nextval('tries') < 3 THEN RAISE deadlock_detected; END IF; END $$";
    await start(withMigrations({ 'a.sql': text }));
    expect(await value('SELECT last_value::integer FROM tries')).toBe(3);
  });

  test('an edited function applies at the next start, and older code does not put the old one back', async () => {
    await start(withAnswer('1'));
    await start(withAnswer('2'));
    await expect(start(withAnswer('1'))).rejects.toThrow('newer SQL functions');
    await start(withAnswer('2'));
    expect(await value('SELECT answer()')).toBe(2);
    await start(withAnswer('1 -- Back on purpose'));
    expect(await value('SELECT answer()')).toBe(1);
  });

  test('a restore ends with the current functions', async () => {
    const lines = [];
    await backUp(shared.database, 0, async (line) => lines.push(line.trimEnd()));
    await restore(
      shared.database,
      { by: 'test', at: 0 },
      (async function* () {
        yield* lines;
      })(),
    );
    expect(await value("SELECT is_run('door:1')")).toBe(false);
    await start(current);
  });
});
