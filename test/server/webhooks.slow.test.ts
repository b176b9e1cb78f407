import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backUp, restore } from '../../src/server/database/backup.ts';
import { erasePlayer } from '../../src/server/operator/player-data.ts';
import { deliver, readReceiver } from '../../src/server/webhooks/receiver.ts';
import { retryDelayMs } from '../../src/server/webhooks/sender.ts';
import { throttleAfter, UNTHROTTLED } from '../../src/server/webhooks/throttle.ts';
import { retryAfterMs } from '../../src/server/http/retry-after.ts';
import {
  addCodes,
  campaignWith,
  DATABASES,
  entryOf,
  NOON,
  openServer,
  projectWith,
  spawnCommand,
  spawnServer,
  startBody,
  useDatabase,
} from './support.ts';

const WEBHOOK_SECRET = `whsec_${Buffer.alloc(32, 'tests').toString('base64')}`;
const ADMIN_KEY = 'an-admin-key-that-only-these-tests-use';
const ACTOR = { by: 'test', at: NOON };
const until = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

/** A shop's endpoint on loopback. It notes each delivery that `standardwebhooks` verifies. */
async function openReceiver(answer = (response) => response.end()) {
  const receiver = { answer, heard: [], env: undefined };
  const server = createServer(async (request, response) => {
    const message = new Webhook(WEBHOOK_SECRET).verify(await text(request), request.headers);
    receiver.heard.push({ id: request.headers['webhook-id'], path: request.url, ...message });
    receiver.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  receiver.env = { WEBHOOK_URL: `http://127.0.0.1:${server.address().port}/in`, WEBHOOK_SECRET };
  return Object.assign(receiver, { server });
}

// On PostgreSQL if there is one. The test that kills the server is always on PGlite.
describe.each(DATABASES.slice(-1))('webhooks on %s', (_, url) => {
  const shared = useDatabase(url);
  const outbox = () => shared.database.query('SELECT * FROM outbox');
  const open = (receiver) =>
    openServer(shared.database, (json) => (json.signUp = {}), {
      webhook: receiver && readReceiver(receiver.env),
      adminKey: ADMIN_KEY,
    });

  test('a sign-up and a win are each delivered once, and verify', async () => {
    const receiver = await openReceiver();
    const { call, start, finish, clock, campaign } = await open(receiver);
    await addCodes(shared.database, ['GOLD-1']);
    for (let times = 0; times < 2; times++)
      await call('ann', 'sign-ups', entryOf('Änn+1@例子.公司'));
    const ticket = await start('ann');
    clock.now += 10_000;
    const { voucher } = await finish('ann', ticket);
    await finish('ann', ticket);
    await until(async () => expect(await outbox()).toEqual([]));
    const about = { campaign: campaign.id, player: 'shop:ann' };
    expect(receiver.heard.sort((a, b) => a.type.localeCompare(b.type))).toMatchObject([
      {
        type: 'player.signed_up',
        timestamp: new Date(NOON).toISOString(),
        data: { ...about, ...entryOf('Änn+1@例子.公司') },
      },
      { type: 'prize.won', data: { ...about, email: 'Änn+1@例子.公司', voucher } },
    ]);
  });

  test('an instance with no receiver stops no event, and writes its own for the others', async () => {
    const receiver = await openReceiver();
    const [hearing, deaf] = [await open(receiver), await open()];
    for (const [who, server] of Object.entries({ ann: hearing, bob: deaf })) {
      await server.call(who, 'sign-ups', entryOf(`${who}@example.com`));
      await server.play(who);
    }
    await until(() => expect(receiver.heard).toHaveLength(4));
  });

  test("an event's vouchers have their real links", async () => {
    const receiver = await openReceiver();
    const { call, play } = await openServer(
      shared.database,
      (json) => {
        json.signUp = { before: 'prize' };
        json.prizes.gold.url = 'https://shop.example/discount/{code}?again={code}';
      },
      { webhook: readReceiver(receiver.env) },
    );
    await addCodes(shared.database, ['A&B/1 PIN 1234']);
    await play('ann');
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await until(() => expect(receiver.heard).toHaveLength(2));
    const links = receiver.heard.map(({ data }) => (data.voucher ?? data.vouchers[0]).url);
    expect(links).toEqual(Array(2).fill('https://shop.example/discount/A%26B%2F1?again=A%26B%2F1'));
  });

  test('a redirect is a failure, and what is given up can be sent again under its id', async () => {
    const receiver = await openReceiver((response) =>
      response.writeHead(307, { location: '/else' }).end(),
    );
    const { call, send } = await open(receiver);
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await shared.database.exec('UPDATE outbox SET attempts = 1000, due_at = 0, leased_until = 0');
    const report = () => send(ADMIN_KEY, 'admin/webhooks');
    await until(async () =>
      expect((await report()).failures).toMatchObject([
        { failure: expect.stringContaining('307'), dueAt: null },
      ]),
    );
    const [{ id }] = (await report()).failures;
    receiver.answer = (response) => response.end();
    expect((await send(ADMIN_KEY, 'admin/resend', { id })).events).toBe(1);
    await until(async () => expect((await report()).waiting).toBe(0));
    expect(receiver.heard.length).toBeGreaterThan(1);
    expect(new Set(receiver.heard.map((each) => each.id + each.path))).toEqual(
      new Set([`${id}/in`]),
    );
  });

  test.each(['sending again', 'another address'])(
    'after a 410 no instance sends anything, until %s',
    async (way) => {
      const receiver = await openReceiver((response) => response.writeHead(410).end());
      const first = await open(receiver);
      await first.call('ann', 'sign-ups', entryOf('ann@example.com'));
      await until(async () => expect(await outbox()).toMatchObject([{ due_at: null }]));
      await first.app.close();

      const spy = vi.spyOn(shared.database, 'query');
      onTestFinished(() => spy.mockRestore());
      const { call, send } = await open(receiver);
      await call('bob', 'sign-ups', entryOf('bob@example.com'));
      spy.mockClear();
      const looks = () => spy.mock.calls.filter(([text]) => text.includes('SET leased_until'));
      await until(() => expect(looks().length).toBeGreaterThan(1));
      expect(receiver.heard).toHaveLength(1);

      receiver.answer = (response) => response.end();
      const [{ id, failure }] = (await send(ADMIN_KEY, 'admin/webhooks')).failures;
      expect(failure).toContain('until you send again, or change WEBHOOK_URL');
      if (way === 'sending again') await send(ADMIN_KEY, 'admin/resend', { id });
      else
        await (
          await open({ env: { ...receiver.env, WEBHOOK_URL: `${receiver.env.WEBHOOK_URL}2` } })
        ).app.ready();
      await until(() =>
        expect(receiver.heard.map(({ data }) => data.player)).toContain('shop:bob'),
      );
    },
  );

  test("an event is due when the receiver's Retry-After says", async () => {
    const receiver = await openReceiver((response) =>
      response.writeHead(503, { 'retry-after': '7200' }).end(),
    );
    const { call, send } = await open(receiver);
    const before = Date.now();
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await until(async () => expect((await outbox())[0].failure).toBe('HTTP 503'));
    const [{ dueAt }] = (await send(ADMIN_KEY, 'admin/webhooks')).failures;
    expect(dueAt).toBeGreaterThanOrEqual(before + 7_200_000);
  });

  test('a receiver that has answered 429 gets one event, and the rest once it has taken that', async () => {
    const receiver = await openReceiver((response) => response.writeHead(429).end());
    const { call } = await open(receiver);
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await until(async () => expect((await outbox())[0].failure).toBe('HTTP 429'));
    const hanging = [];
    receiver.answer = (response) => hanging.push(response);
    await shared.database.exec(
      "INSERT INTO outbox (type, player, at, data) SELECT 'test', 'bob', 0, '{}' FROM generate_series(1, 9)",
    );
    await until(() => expect(hanging).not.toEqual([]));
    expect((await outbox()).filter((it) => Number(it.leased_until))).toHaveLength(1);
    receiver.answer = (response) => response.end();
    hanging[0].end();
    await until(async () => expect(await outbox()).toEqual([]));
  });

  test('a receiver may take 15 seconds, and then still has the event to itself', async () => {
    const hanging = [];
    const receiver = await openReceiver((response) => hanging.push(response));
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    const { call } = await open(receiver);
    const before = Date.now();
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await until(() => expect(hanging).toHaveLength(1));
    const [giveUp, afterMs] = timers.mock.calls.find(([work]) => /round.*abort/.test(work));
    expect(afterMs).toBeGreaterThanOrEqual(15_000);
    expect(Number((await outbox())[0].leased_until)).toBeGreaterThan(before + afterMs);
    receiver.answer = (response) => response.end();
    giveUp();
    await until(async () => expect(await outbox()).toEqual([]));
    expect(receiver.heard).toHaveLength(2);
  });

  test('a hanging receiver holds up no player, and two instances share no event', async () => {
    const hanging = [];
    const receiver = await openReceiver((response) => hanging.push(response));
    const [one, other] = [await open(receiver), await open(receiver)];
    await other.app.ready();
    for (let n = 0; n < 30; n++) await one.call(`p${n}`, 'sign-ups', entryOf(`p${n}@example.com`));
    await until(() => expect(hanging.length).toBeGreaterThan(0));
    expect((await one.play('p0')).voucher.code).toBe('SHARED');
    receiver.answer = (response) => response.end();
    for (const response of hanging) response.end();
    await until(async () => expect(await outbox()).toEqual([]));
    expect([receiver.heard.length, new Set(receiver.heard.map(({ id }) => id)).size]).toEqual([
      31, 31,
    ]);
  });

  test('events are backed up and erased with their player, and none is written once no receiver is left', async () => {
    const receiver = await openReceiver((response) => response.writeHead(500).end());
    const first = await open(receiver);
    await first.call('ann', 'sign-ups', entryOf('ann@example.com'));
    await first.play('ann');
    await first.app.close();
    const second = await open();
    await shared.database.exec('UPDATE listeners SET until = clock_ms()');
    await second.call('bob', 'sign-ups', entryOf('bob@example.com'));
    await second.play('bob');
    const before = await outbox();
    expect(before.map(({ player }) => player)).toEqual(['shop:ann', 'shop:ann']);

    const lines = [];
    await backUp(shared.database, NOON, async (line) => lines.push(line.trimEnd()));
    await shared.database.exec('TRUNCATE player_days, vouchers, outbox, sign_ups');
    await restore(
      shared.database,
      ACTOR,
      (async function* () {
        yield* lines;
      })(),
    );
    expect(await outbox()).toEqual(before);
    expect((await second.call('ann', 'status')).signUpDue).toBeUndefined();
    await erasePlayer(shared.database, ACTOR, 'ann');
    expect(await outbox()).toEqual([]);
  });
});

test('with the receiver down and the server killed, every event still arrives', async () => {
  const receiver = await openReceiver();
  const drop = (socket) => socket.destroy();
  receiver.server.on('connection', drop);
  const games = { wheel: { chances: [{ prize: 'bronze', percent: 100 }] } };
  const edit = (json) => Object.assign(json, { signUp: {}, games, defaultGame: 'wheel' });
  const root = projectWith(edit);
  const env = { ...receiver.env, ADMIN_KEY };
  const first = await spawnServer(root, env);
  const players = ['ann', 'bob', 'cy'];
  for (const who of players) {
    await first.call(who, 'sign-ups', entryOf(`${who}@example.com`));
    const { runId } = await first.call(who, 'runs', startBody(campaignWith(edit), who, 'wheel'));
    expect((await first.call(who, `runs/${runId}`, { log: [] })).voucher.code).toBe('SHARED');
  }
  await until(async () => expect((await first.send(ADMIN_KEY, 'admin/webhooks')).failing).toBe(6));
  const { failures } = await first.send(ADMIN_KEY, 'admin/webhooks');
  first.child.kill('SIGKILL');
  const { stdout, stderr } = await first.ended;
  expect(stdout + stderr).not.toMatch(/example\.com|SHARED/);

  receiver.server.off('connection', drop);
  await spawnServer(root, env);
  await until(() => expect(receiver.heard).toHaveLength(6));
  expect(receiver.heard.map(({ id }) => id).sort()).toEqual(failures.map(({ id }) => id).sort());
  expect(receiver.heard.map(({ type, data }) => `${data.email} ${type}`).sort()).toEqual(
    players.flatMap((who) => [
      `${who}@example.com player.signed_up`,
      `${who}@example.com prize.won`,
    ]),
  );
});

test('with a receiver, a server whose port is taken ends, and names the port', async () => {
  const { env, server } = await openReceiver();
  const PORT = String(server.address().port);
  const root = projectWith();
  const { code, stderr } = await spawnCommand(root, ['--api-only'], { ...env, PORT }).ended;
  expect([code, stderr]).toEqual([1, expect.stringMatching(`:${PORT} .*port is taken`)]);
  expect(readdirSync(join(root, '.data'))).not.toContain('server.json');
});

test('429, 502 and 504 slow the sender down, and it speeds up as events are taken', async () => {
  const receiver = await openReceiver();
  let throttle = UNTHROTTLED;
  const seen = [];
  for (const [status, wait] of [[500], [429], [502], [504], [200], [200], [429, 45], [503, 9999]]) {
    receiver.answer = (response) =>
      response.writeHead(status, wait && { 'retry-after': wait }).end();
    const attempt = await deliver(
      readReceiver(receiver.env),
      'id',
      '{}',
      new AbortController().signal,
    );
    throttle = throttleAfter([attempt], throttle);
    seen.push(`${throttle.atOnce} after ${throttle.pauseMs / 1000}`);
  }
  expect(seen.join(', ')).toBe(
    '20 after 0, 1 after 2, 1 after 4, 1 after 8, 2 after 0, 4 after 0, 1 after 45, 1 after 300',
  );
});

test('Retry-After is read as seconds or a date, and anything else asks for no wait', () => {
  const read = (value) => retryAfterMs(new Headers({ 'retry-after': value }), 60_000);
  const dates = ['Fri, 01 Jan 2100 00:00:00 GMT', 'Sat, 01 Jan 2000 00:00:00 GMT'];
  expect(['7', '1e99', ...dates, '0', '-5', 'soon', ''].map(read)).toEqual([
    7000, 60_000, 60_000, 0, 0, 0, 0, 0,
  ]);
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.double().map(String)),
      (value) => Number.isInteger(read(value)) && read(value) >= 0 && read(value) <= 60_000,
    ),
  );
});

test('retries slow down, and go on for about three days', () => {
  const delays = [];
  for (let delay; (delay = retryDelayMs(delays.length + 1));) delays.push(delay);
  expect(delays.slice(0, 11)).toEqual(delays.slice(0, 11).sort((a, b) => a - b));
  expect(delays[0]).toBeLessThanOrEqual(2000);
  expect(Math.round(delays.reduce((a, b) => a + b) / 86_400_000)).toBe(3);
});

test.each([
  [{ WEBHOOK_URL: 'http://shop.example/hush' }, 'https://'],
  [{ WEBHOOK_URL: 'hush' }, 'https://'],
  [{ WEBHOOK_URL: 'https://a:hush@shop.example/' }, 'password'],
  [{ WEBHOOK_SECRET: undefined }, 'openssl'],
  [{ WEBHOOK_SECRET: 'whsec_hush' }, '24 bytes'],
  [{ WEBHOOK_SECRET: 'hush, this is a long phrase and not base64' }, 'base64'],
])('%j is refused at start, and not repeated', (env, hint) => {
  const read = () => readReceiver({ WEBHOOK_URL: 'https://shop.example/', WEBHOOK_SECRET, ...env });
  expect(read).toThrow(hint);
  expect(read).not.toThrow('hush');
});
