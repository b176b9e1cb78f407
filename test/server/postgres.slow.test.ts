import { describe, expect, onTestFinished, test } from 'vitest';
import { openPostgres } from '../../src/server/database/postgres.ts';
import { setPaused } from '../../src/server/operator/switches.ts';
import { silentProxy } from './silent-proxy.ts';
import {
  addCodes,
  campaignWith,
  POSTGRES_URL,
  projectWith,
  spawnServer,
  startBody,
  useDatabase,
} from './support.ts';

const range = (count, name) => Array.from({ length: count }, (_, index) => `${name}${index}`);
const codesOf = (answers) => answers.flatMap(({ voucher }) => voucher?.code ?? []).sort();

describe.skipIf(!POSTGRES_URL)('two instances on PostgreSQL', () => {
  const shared = useDatabase(POSTGRES_URL);

  /** Starts two instances at once. Every run wins gold, on the given terms. */
  async function openPair(gold = {}) {
    const edit = (json) => {
      json.games.runner.tiers = [{ score: 0, prize: 'gold' }];
      Object.assign(json.prizes.gold, gold);
    };
    const root = projectWith(edit);
    const campaign = campaignWith(edit);
    const DATABASE_URL = `${POSTGRES_URL}?application_name=${campaign.id}`;
    const servers = await Promise.all([1, 2].map(() => spawnServer(root, { DATABASE_URL })));
    const start = (who, index, key) =>
      servers[index % 2].call(who, 'runs', startBody(campaign, key));
    async function startAll(players) {
      const tickets = await Promise.all(players.map((who, index) => start(who, index)));
      // As if the runs had been played.
      await shared.database.exec('UPDATE runs SET started_at = started_at - 60000');
      return tickets.map(({ runId }, index) => ({ who: players[index], runId }));
    }
    const finish = ({ who, runId }, index) =>
      servers[(index + 1) % 2].call(who, `runs/${runId}`, { log: [] });
    /** Runs by as many guests. Each logs in as the customer of the same place in `players`. */
    async function startAsGuests(players) {
      const runs = await Promise.all(
        players.map(async (who, index) => {
          const { token } = await servers[0].send('', 'guests', {});
          const { runId } = await servers[index % 2].send(token, 'runs', startBody(campaign));
          return {
            who,
            finish: (at) => servers[at % 2].send(token, `runs/${runId}`, { log: [] }),
            logIn: (at) => servers[at % 2].call(who, 'logins', { guest: token }),
          };
        }),
      );
      await shared.database.exec('UPDATE runs SET started_at = started_at - 60000');
      return runs;
    }
    return { servers, campaign, start, startAll, startAsGuests, finish };
  }

  const pause = (on) => setPaused(shared.database, { by: 'test', at: Date.now() }, on);
  const paid = async () =>
    (await shared.database.query('SELECT code FROM codes WHERE paid ORDER BY 1')).map(
      ({ code }) => code,
    );
  const wallets = async (server, players) =>
    (await Promise.all(players.map((who) => server.call(who, 'status')))).map(({ wallet }) =>
      wallet.map(({ code }) => code),
    );

  /** Makes the calls, 50 at a time, and starts each of `events` once so many have been answered. */
  async function amid(calls, events) {
    const answers = [];

    const queue = calls.entries();
    let answered = 0;
    async function client() {
      for (const [index, call] of queue) {
        answers[index] = await call().catch(() => undefined);
        await events[++answered]?.();
      }
    }
    await Promise.all(range(50, '').map(client));
    return answers;
  }

  test('they migrate an empty database together, and 500 winners share 100 codes exactly', async () => {
    await shared.database.exec(`DROP SCHEMA "live_${campaignWith().id}" CASCADE`);
    const { startAll, finish } = await openPair();
    await addCodes(shared.database, range(100, 'G'));
    const answers = await Promise.all((await startAll(range(500, 'p'))).map(finish));
    expect(codesOf(answers)).toEqual(range(100, 'G').sort());
    expect(answers.filter(({ missed }) => missed === 'stock')).toHaveLength(400);
  });

  test('500 winners still do, with a pause and the log-ins of 250 guests in their midst', async () => {
    const { servers, startAll, startAsGuests, finish } = await openPair({ loginRequired: true });
    await addCodes(shared.database, range(100, 'G'));
    const customers = await startAll(range(250, 'p'));
    const guests = await startAsGuests(range(250, 'g'));
    const calls = guests.flatMap((guest, at) => [
      () => finish(customers[at], at),
      // Half log in first. Each pair goes to both instances at once.
      ...[() => guest.finish(at), () => guest.logIn(at + 1)][at % 4 < 2 ? 'slice' : 'reverse'](),
    ]);

    let paidAtPause;
    const first = await amid(calls, {
      20: () => pause(true).then(async () => (paidAtPause = await paid())),
    });
    expect(new Set(first.map(({ refused }) => refused))).toEqual(new Set([undefined, 'paused']));
    expect(await paid()).toEqual(paidAtPause);
    expect(paidAtPause.length).toBeLessThan(100);

    await pause(false);
    const second = await amid(calls, {});
    expect(second.filter(({ http }) => http !== 200)).toEqual([]);
    for (const [at, { voucher }] of first.entries())
      if (voucher) expect(second[at].voucher).toEqual(voucher);
    const won = await wallets(servers[0], [...range(250, 'p'), ...range(250, 'g')]);
    expect(won.flat().sort()).toEqual(range(100, 'G').sort());
    expect(await shared.database.query("SELECT FROM runs WHERE missed = 'stock'")).toHaveLength(
      400,
    );
  });

  test('concurrent winners cannot pass a stock', async () => {
    const { startAll, finish } = await openPair({
      uniqueCodes: false,
      code: 'SHARED',
      dailyStock: 50,
    });
    const answers = await Promise.all((await startAll(range(200, 'p'))).map(finish));
    expect(codesOf(answers)).toHaveLength(50);
  });

  test("one player's concurrent requests pass neither the play limit nor the cap", async () => {
    const { start, startAll, finish } = await openPair();
    await addCodes(shared.database, range(100, 'G'));
    const starts = await Promise.all(range(60, '').map((_, index) => start('ann', index)));
    expect(starts.filter(({ runId }) => runId)).toHaveLength(3);
    expect(starts.filter(({ refused }) => refused === 'no-plays')).toHaveLength(57);

    const repeats = await Promise.all(range(20, '').map((_, index) => start('bob', index, 'same')));
    expect(new Set(repeats.map(({ runId, status }) => `${runId} ${status.playsLeft}`))).toEqual(
      new Set([`${repeats[0].runId} 2`]),
    );

    const runs = await startAll(range(20, 'p').flatMap((who) => [who, who, who]));
    expect(codesOf(await Promise.all(runs.map(finish)))).toHaveLength(20);
  });

  test('killing one under load loses no acknowledged voucher and doubles none', async () => {
    const { servers, startAll, finish } = await openPair({ perPlayer: 9 });
    await addCodes(shared.database, range(600, 'G'));
    const runs = await startAll(range(400, 'p'));
    let answered = 0;
    const first = await Promise.all(
      runs.map(async (run) => {
        const answer = await finish(run, 0).catch(() => undefined);
        if (++answered === 40) servers[1].child.kill('SIGKILL');
        return answer;
      }),
    );
    expect(first).toContain(undefined);

    const second = await Promise.all(runs.map((run) => finish(run, 1)));
    for (const [index, { voucher, status }] of second.entries()) {
      expect(status.wallet).toEqual([first[index]?.voucher ?? voucher]);
    }
    expect(new Set(codesOf(second)).size).toBe(400);
    expect(await shared.database.query('SELECT FROM codes WHERE paid')).toHaveLength(400);
  });

  test('nor does a kill among log-ins, a pause and a resume', async () => {
    const { servers, startAsGuests } = await openPair({ loginRequired: true });
    await addCodes(shared.database, range(300, 'G'));
    // Each customer has been two guests, and may have one prize.
    const players = range(100, 'p');
    const guests = await startAsGuests(players.flatMap((who) => [who, who]));
    const callsTo = (pick) =>
      guests.flatMap((guest, at) => [
        () => guest.finish(pick(at)),
        () => guest.logIn(pick(at + 1)),
      ]);

    let paused;
    const first = await amid(
      callsTo((at) => at),
      {
        60: () => servers[1].child.kill('SIGKILL'),
        120: () => (paused = pause(true)),
        300: () => paused.then(() => pause(false)),
      },
    );
    expect(first).toContain(undefined);

    const second = await amid(
      callsTo(() => 0),
      {},
    );
    expect(second.filter(({ http }) => http !== 200)).toEqual([]);
    const won = await wallets(servers[0], players);
    expect(won.map(({ length }) => length)).toEqual(Array(100).fill(1));
    expect(won.flat().sort()).toEqual(await paid());
    for (const [at, answer] of first.entries()) {
      const seen = answer?.voucher ?? answer?.wallet?.[0];
      if (seen) expect(won[Math.floor(at / 4)]).toEqual([seen.code]);
    }
  });

  test('connections that go silent are replaced, and a slow statement is left to finish', async () => {
    const proxy = await silentProxy(POSTGRES_URL);
    const [silent, sound] = [proxy.url, POSTGRES_URL].map((url) => openPostgres(url, 'public'));
    onTestFinished(() => Promise.all([silent.close(), sound.close()]));
    const fillPool = () => Promise.allSettled(range(10, '').map(() => silent.query('SELECT 1')));
    const slow = sound.query('SELECT pg_sleep(5)');
    await fillPool();
    proxy.silence();
    expect((await fillPool()).map(({ status }) => status)).toEqual(Array(10).fill('rejected'));
    expect((await fillPool()).map(({ status }) => status)).toEqual(Array(10).fill('fulfilled'));
    expect(await slow).toHaveLength(1);
  });

  test('an instance carries on after the database drops its connections', async () => {
    const { servers, campaign } = await openPair();
    const dropped = await shared.database.query(
      'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = $1',
      [campaign.id],
    );
    expect(dropped.length).toBeGreaterThan(0);
    await expect.poll(async () => (await servers[0].call('ann', 'status')).playsLeft).toBe(3);
  });
});
