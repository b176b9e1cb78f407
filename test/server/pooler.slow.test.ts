import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backUp } from '../../src/server/database/backup.ts';
import { openDatabase, schemaOf } from '../../src/server/database/open-database.ts';
import { addCodes, campaignWith, NOON, openServer, POSTGRES_URL, tempFolder } from './support.ts';

const hasPooler = spawnSync('pgbouncer', ['--version']).status === 0;

/** PgBouncer before the tests' PostgreSQL, with fewer server connections than one instance opens. */
async function startPooler(mode) {
  const url = new URL(POSTGRES_URL);
  const free = createServer();
  await once(free.listen(0, '127.0.0.1'), 'listening');
  const { port } = free.address();
  await once(free.close(), 'close');
  const folder = tempFolder();
  chmodSync(folder, 0o755);
  const file = join(folder, 'pgbouncer.ini');
  const login = `user=${url.username} password=${url.password}`;
  writeFileSync(
    file,
    `[databases]\n* = host=${url.hostname} port=${url.port || 5432} ${login}\n` +
      `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\n` +
      `auth_type = any\npool_mode = ${mode}\ndefault_pool_size = 3\nserver_round_robin = 1\n`,
  );
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ['--user', 'nobody'] : [];
  const pooler = spawn('pgbouncer', [...user, file]);
  const closed = once(pooler, 'close');
  onTestFinished(async () => void (pooler.kill('SIGKILL'), await closed));
  let log = '';
  pooler.stderr.on('data', (text) => (log += text));
  await expect.poll(() => log, { timeout: 30_000 }).toContain('process up');
  url.host = `127.0.0.1:${port}`;
  return url.href;
}

async function openCampaign(url, suffix = '') {
  const campaign = campaignWith((json) => (json.id += suffix));
  const database = await openDatabase(campaign, { url });
  onTestFinished(() =>
    database.exec(`DROP SCHEMA "${schemaOf(campaign)}" CASCADE`).finally(database.close),
  );
  return database;
}

describe.skipIf(!POSTGRES_URL || !(hasPooler || process.env.CI))('behind PgBouncer', () => {
  test('in transaction mode two campaigns stay apart, and leave nothing in a session', async () => {
    const url = await startPooler('transaction');
    const [one, other] = await Promise.all([openCampaign(url), openCampaign(url, '-b')]);
    const codes = Array.from({ length: 20 }, (_, at) => `G${10 + at}`);
    await Promise.all([addCodes(one, codes), addCodes(other, ['OTHER'])]);
    const { play } = await openServer(one);
    const [played, read] = await Promise.all([
      Promise.all(codes.map((who) => play(who))),
      Promise.all([...codes, ...codes].map(() => other.query('SELECT code, paid FROM codes'))),
    ]);
    expect(played.map(({ voucher }) => voucher.code).sort()).toEqual(codes);
    expect(read.flat()).toEqual(Array(40).fill({ code: 'OTHER', paid: false }));
    let backup = '';
    await backUp(other, NOON, async (line) => (backup += line));
    expect([backup.includes('OTHER'), backup.includes('G10')]).toEqual([true, false]);

    const stranger = new pg.Client(url);
    await stranger.connect();
    onTestFinished(() => stranger.end());
    for (let turn = 0; turn < 6; turn++) {
      const { rows } = await stranger.query(
        'SELECT current_schema()::text AS schema, count(*)::integer AS named FROM pg_prepared_statements',
      );
      expect(rows).toEqual([{ schema: 'public', named: 0 }]);
    }
  });

  test("another client's settings do not reach it, a failure rolls back, and a slow statement finishes", async () => {
    const url = await startPooler('transaction');
    const database = await openCampaign(url);
    await Promise.all([1, 2, 3].map(() => database.query('SELECT pg_sleep(0.1)')));
    const stranger = new pg.Client(url);
    await stranger.connect();
    for (let turn = 0; turn < 6; turn++) {
      await stranger.query(
        "SET search_path = other; SET default_transaction_isolation = 'serializable'",
      );
    }
    await stranger.end();
    expect(await database.query('SHOW transaction_isolation')).toEqual([
      { transaction_isolation: 'read committed' },
    ]);
    const failing = database.transaction((sql) =>
      sql.exec("INSERT INTO secrets VALUES ('a', ''); SELECT 1 / 0"),
    );
    await expect(failing).rejects.toThrow('division by zero');
    expect(
      await database.query('SELECT count(*)::integer, pg_sleep(5) FROM secrets'),
    ).toMatchObject([{ count: 0 }]);
  });

  test('statement mode is refused, with what to use', async () => {
    await expect(openCampaign(await startPooler('statement'))).rejects.toThrow(
      'pooler in transaction or session mode',
    );
  });
});

test.skipIf(!POSTGRES_URL)('on a direct connection a query is one call, with a name', async () => {
  const database = await openCampaign(POSTGRES_URL);
  const calls = vi.spyOn(pg.Client.prototype, 'query');
  await database.query('SELECT 1');
  const sent = calls.mock.calls.map(([call]) => call);
  calls.mockRestore();
  expect(sent).toEqual([{ name: expect.any(String), text: 'SELECT 1' }]);
});
