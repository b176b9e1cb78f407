import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { chooseAdminKey } from '../../src/server/admin/admin-key.ts';
import { borrowDatabase, lendDatabase } from '../../src/server/commands/shared-database.ts';
import { lockFolder } from '../../src/server/database/lock-folder.ts';
import { addCodes, openServer, tempFolder, tokenFor, useDatabase } from './support.ts';

const KEY = 'a key that only these tests use';
const shared = useDatabase();

async function openAdmin(options = {}) {
  const server = await openServer(shared.database, undefined, { adminKey: KEY, ...options });
  const ask = (path, payload = undefined, { key = KEY, headers = {}, ...rest } = {}) =>
    server.app.inject({
      method: payload === undefined ? 'GET' : 'POST',
      url: path.startsWith('/') ? path : `/api/admin/${path}`,
      headers: { authorization: `Bearer ${key}`, ...headers },
      payload,
      ...rest,
    });
  const { paths } = (await server.app.inject('/api/openapi.json')).json();
  return { ...server, ask, paths };
}

test('a key must be long, and only a demo on loopback is given one', () => {
  expect(() => chooseAdminKey('letmein', '127.0.0.1', true)).toThrow('ADMIN_KEY is too short');
  expect(() => chooseAdminKey('钥'.repeat(30), '127.0.0.1', true)).toThrow('ASCII');
  expect(chooseAdminKey(`${KEY}\n`, '0.0.0.0', false)).toEqual({ adminKey: KEY });
  expect([chooseAdminKey('', '0.0.0.0', true), chooseAdminKey('', '127.0.0.1', false)]).toEqual([
    {},
    {},
  ]);
  const [first, second] = ['::1', 'localhost'].map(
    (host) => chooseAdminKey(undefined, host, true).adminKey,
  );
  expect(first).toHaveLength(48);
  expect(first).not.toBe(second);
});

test('without a key there is no dashboard, admin route or /metrics', async () => {
  const { ask } = await openAdmin({ adminKey: undefined });
  for (const path of ['/admin/', '/admin/main.js', 'stats', '/metrics'])
    expect((await ask(path)).statusCode).toBe(404);
  for (const path of ['/admin', '/admin/']) {
    expect(await ask(path)).toMatchObject({
      headers: { 'content-type': expect.stringContaining('text/html') },
      body: expect.stringContaining('Set it as <code>ADMIN_KEY</code>'),
    });
  }
});

test("no player's token opens any admin route, and wrong keys are limited by address", async () => {
  const { app, ask, send, paths, clock } = await openAdmin();
  const routes = Object.entries(paths).filter(([path]) => /admin|metrics/.test(path));
  expect(routes.length).toBeGreaterThan(15);
  const keys = [
    '',
    KEY.slice(0, -1),
    `${KEY}x`,
    await tokenFor('admin'),
    (await send('', 'guests', {})).token,
  ];
  for (const [path, { post }] of routes) {
    for (const key of keys) expect((await ask(path, post && {}, { key })).statusCode).toBe(401);
    clock.now += 60_000;
  }
  expect((await app.inject(`/api/admin/stats?key=${KEY}`)).statusCode).toBe(401);
  expect((await send(KEY, 'status')).http).toBe(401);

  const statuses = [];
  for (const key of [...Array(20).fill(KEY), ...Array(11).fill('wrong'), KEY])
    statuses.push((await ask('switches', undefined, { key })).statusCode);
  expect(statuses).toEqual([...Array(20).fill(200), ...Array(10).fill(401), 429, 429]);
  expect((await ask('switches', undefined, { remoteAddress: '127.0.0.2' })).statusCode).toBe(200);
  clock.now += 60_000;
  expect((await ask('switches')).statusCode).toBe(200);
});

test('each admin route acts, is recorded, and answers as its description says', async () => {
  const { ask, play, start, paths } = await openAdmin();
  async function call(path, payload = undefined) {
    const response = await ask(path, payload);
    const { responses } = paths[`/api/admin/${path.split('?')[0]}`][payload ? 'post' : 'get'];
    return z
      .fromJSONSchema(responses[200].content['application/json'].schema)
      .parse(response.json());
  }
  expect(await call('import?prize=gold&dryRun=true', 'code\nA1\nA2')).toMatchObject({ added: 2 });
  expect(await call('batches')).toEqual([]);
  await call('import?prize=gold&batch=first', 'code\nA1\nA2');
  await play('ann');

  expect((await call('find', { text: 'a1' })).players).toMatchObject([{ id: 'shop:ann' }]);
  expect((await call('stats')).gameNames).toEqual({ runner: 'Courier Dash' });
  expect(await call('withdraw', { batch: 'first' })).toEqual({ codes: 1 });
  await call('prize-off', { prize: 'gold' });
  await call('block', { player: 'bob' });
  await call('hide', { player: 'ann' });
  await call('pause', {});
  expect((await start('cy')).refused).toBe('paused');
  expect((await call('leaders')).runner).toMatchObject([{ player: 'shop:ann', hidden: true }]);
  expect(await call('switches')).toMatchObject({
    off: ['gold'],
    blocked: ['shop:bob'],
    hidden: ['shop:ann'],
  });
  expect(await call('stats')).toMatchObject({
    paused: true,
    prizes: { gold: { paid: 1, left: 0, off: true } },
  });
  await call('reinstate', { batch: 'first' });
  await call('prize-on', { prize: 'gold' });
  await call('unblock', { player: 'bob' });
  await call('unhide', { player: 'ann' });
  expect(
    (await ask('resume', '', { headers: { 'content-type': 'application/json' } })).json(),
  ).toEqual({ paused: false, changed: true });
  expect((await play('bob')).voucher.code).toBe('A2');
  expect((await ask('winners.csv')).body).toMatch(
    /"shop:ann".*"A1","","no"\r\n.*"shop:bob".*"A2","","no"\r\n$/,
  );
  expect(
    (await call('actions'))
      .map(({ action }) => action)
      .reverse()
      .join(' '),
  ).toBe(
    'import withdraw prize-off block hide pause reinstate prize-on unblock unhide resume export',
  );
});

test('an upload may be larger than other bodies, and a bad one is refused with its cause', async () => {
  const { ask } = await openAdmin();
  const wide = Array.from({ length: 1000 }, (_, index) => `C${index},${'-'.repeat(600)}`);
  expect((await ask('import?prize=gold', `code,note\n${wide.join('\n')}`)).json().added).toBe(1000);
  for (const [path, body, status, cause] of [
    ['import?prize=bronze', 'A1', 400, 'It has: gold'],
    ['import?prize=gold&dry-run=true', 'A1', 400, 'dry-run'],
    ['import?prize=gold', '', 400, 'empty'],
    ['import?prize=gold', 'code\n"A1', 400, 'Quote Not Closed'],
    ['import?prize=gold', Buffer.alloc(64 * 2 ** 20 + 1), 413, '64 MiB'],
    ['find', { text: 'a\0' }, 400, 'text'],
    ['withdraw', { batch: 'none' }, 400, 'no batch'],
  ]) {
    const response = await ask(path, body);
    expect([response.statusCode, response.json().message]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  }
});

test('/metrics has the campaign and the requests, and still answers when the database fails', async () => {
  await addCodes(shared.database, ['G1', 'G2', 'G3']);
  const { ask, play } = await openAdmin();
  await play('ann');
  const response = await ask('/metrics');
  expect(response.headers['content-type']).toContain('version=0.0.4');
  expect(response.body.split('\n')).toEqual(
    expect.arrayContaining([
      'arcade_database_up 1',
      'arcade_plays_total 1',
      'arcade_prize_paid_total{prize="gold"} 1',
      'arcade_prize_left{prize="gold"} 2',
      'arcade_request_duration_seconds_count{method="POST",route="/api/runs/:runId",status="200"} 1',
    ]),
  );
  await shared.database.exec('DROP TABLE tallies');
  expect((await ask('/metrics')).body).toContain('arcade_database_up 0');
});

describe('a database that a server lends to commands', () => {
  async function lend() {
    const folder = tempFolder();
    lockFolder(folder);
    const stop = await lendDatabase(shared.database, folder, 'schema');
    onTestFinished(stop);
    return { folder, stop, borrowed: await borrowDatabase(folder, 'schema') };
  }
  const names = () => shared.database.query('SELECT name FROM secrets');
  const add = (sql, name) => sql.query("INSERT INTO secrets VALUES ($1, '')", [name]);

  test('commits, reports faults, and rolls back for a command that fails or dies', async () => {
    const { borrowed } = await lend();
    await borrowed.transaction((sql) => add(sql, '张\n'));
    await expect(add(borrowed, '张\n')).rejects.toMatchObject({ code: '23505' });
    const failing = borrowed.transaction((sql) =>
      add(sql, 'a').then(() => Promise.reject(new Error('own'))),
    );
    await expect(failing).rejects.toThrow('own');
    const dying = borrowed.transaction((sql) => add(sql, 'b').then(() => borrowed.close()));
    await expect(dying).rejects.toThrow('hung up');
    expect(await names()).toEqual([{ name: '张\n' }]);
  });

  test("is only for whoever can read the server's note, and for the same campaign", async () => {
    const { folder, stop } = await lend();
    const note = join(folder, 'server.json');
    expect(statSync(note).mode & 0o077).toBe(0);
    await expect(borrowDatabase(folder, 'other')).rejects.toThrow('Restart it');
    writeFileSync(note, readFileSync(note, 'utf8').replace(/[\da-f]{64}/, '0'.repeat(64)));
    expect(await borrowDatabase(folder, 'schema')).toBeUndefined();
    stop();
    expect(existsSync(note)).toBe(false);
  });
});
