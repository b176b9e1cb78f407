import { afterEach, expect, test, vi } from 'vitest';
import { createRemoteRewards } from '../../src/rewards/remote.ts';
import { setBlocked, setPaused } from '../../src/server/operator/switches.ts';
import { openStorage } from '../../src/storage/saved.ts';
import {
  addCodes,
  campaignWith,
  openServer,
  tokenFor,
  useDatabase,
  winningRun,
} from '../server/support.ts';

const shared = useDatabase();
afterEach(() => void (vi.unstubAllGlobals(), vi.useRealTimers()));

const ACTOR = { by: 'test', at: 0 };
const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));
const answerLost = (send) => send().then(unreachable);

/** A browser on a network whose next requests meet `faults`, in front of a real server. */
async function openBrowser(edit = undefined, options = {}) {
  await addCodes(shared.database, ['G1', 'G2']);
  const server = await openServer(shared.database, edit, options);
  const stored = new Map();
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, value) => stored.set(key, value),
  };
  const browser = {
    stored,
    faults: [],
    token: undefined,
    load: (campaign = server.campaign) =>
      createRemoteRewards({
        apiUrl: 'https://rewards.example/',
        campaign,
        openSaved: openStorage(campaign.id, () => storage),
        getToken: () => browser.token,
      }),
    async play(rewards) {
      const { runId, seed, guest } = await rewards.startRun('runner');
      server.clock.now += 10_000;
      return {
        runId,
        guest,
        game: 'runner',
        score: 1100,
        log: winningRun(server.campaign, seed).log,
      };
    },
  };
  vi.stubGlobal('fetch', (url, { method, headers, body, signal }) => {
    async function send() {
      const response = await server.app.inject({ url, method, headers, payload: body });
      return new Response(response.body, { status: response.statusCode });
    }
    return browser.faults.length > 0 ? browser.faults.shift()(send, signal) : send();
  });
  return browser;
}

/** Skips the client's pause after each delay that it reports, and counts them. */
async function hurry(start) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  let onDelay = 0;
  const result = await start(() => {
    onDelay++;
    setImmediate(() => vi.advanceTimersByTime(10_000));
  });
  return { result, onDelay };
}

test('a guest wins a code, and is the same guest after a reload', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  const [, run] = await Promise.all([rewards.status(), browser.play(rewards)]);
  const { voucher } = await rewards.finishRun(run);
  expect(voucher.code).toBe('G1');
  const reloaded = browser.load();
  expect(await reloaded.status()).toMatchObject({ playsLeft: 2, wallet: [voucher] });
  expect((await reloaded.claimShareBonus()).playsLeft).toBe(3);
  expect((await reloaded.leaderboard('runner')).you).toEqual({ rank: 1, score: 1100 });
});

test('a run is sent until the server itself answers, and each failure is reported', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  const run = await browser.play(rewards);
  browser.faults = [
    unreachable,
    async () => new Response('<h1>Free Wi-Fi</h1>'),
    async () => Response.json({ message: 'Forbidden' }, { status: 403 }),
    async () => Response.json({ refused: 'too-many' }, { status: 429 }),
    async () => Response.json({}, { status: 503 }),
    (_, signal) =>
      new Promise((__, reject) => {
        signal.onabort = reject;
        vi.advanceTimersByTime(10_000);
      }),
    answerLost,
  ];
  const { result, onDelay } = await hurry((delayed) => rewards.finishRun(run, delayed));
  expect(onDelay).toBe(7);
  expect(result.status.wallet.map(({ code }) => code)).toEqual(['G1']);
});

test("a customer's run waits for the shop's token after a reload", async () => {
  const browser = await openBrowser();
  const token = (browser.token = await tokenFor('ann'));
  const rewards = browser.load();
  const run = await browser.play(rewards);

  browser.token = undefined;
  const reloaded = browser.load();
  const { result, onDelay } = await hurry((delayed) =>
    reloaded.finishRun(run, () => ((browser.token = token), delayed())),
  );
  expect([onDelay, result.voucher.code]).toEqual([1, 'G1']);
});

test('a guest who logs in during a run still gets its prize', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  const run = await browser.play(rewards);
  browser.token = await tokenFor('ann');
  expect((await rewards.finishRun(run)).voucher.code).toBe('G1');
});

test("a guest's claim, and a run begun as a guest, are the account's after a log-in", async () => {
  const browser = await openBrowser((json) => (json.prizes.gold.loginRequired = true));
  const rewards = browser.load();
  expect((await rewards.finishRun(await browser.play(rewards))).missed).toBe('log-in');
  const run = await browser.play(rewards);
  browser.token = await tokenFor('ann');
  const { status } = await rewards.finishRun(run);
  expect(status).toMatchObject({ playsLeft: 1, wallet: [{ code: 'SHARED' }, { code: 'G1' }] });

  browser.token = undefined;
  expect((await rewards.startRun('runner')).status.wallet).toEqual([]);
});

test('a run is held in a pause, and paid after the resume', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  const run = await browser.play(rewards);
  await setPaused(shared.database, ACTOR, true);
  await expect(rewards.startRun('runner')).rejects.toMatchObject({ reason: 'paused' });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  expect(await new Promise((delayed) => void rewards.finishRun(run, delayed))).toBe('paused');

  await setPaused(shared.database, ACTOR, false);
  const reloaded = browser.load();
  expect((await reloaded.finishRun(run)).voucher.code).toBe('G1');
});

test('a blocked player is told so', async () => {
  const browser = await openBrowser();
  browser.token = await tokenFor('ann');
  await setBlocked(shared.database, ACTOR, 'ann', true);
  await expect(browser.load().startRun('runner')).rejects.toMatchObject({ reason: 'blocked' });
});

test('a refused run gets no prize in its place', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  const run = { ...(await browser.play(rewards)), log: [[1, 'fly']] };
  await expect(rewards.finishRun(run)).rejects.toMatchObject({ reason: 'rejected' });
  expect((await rewards.status()).wallet).toEqual([]);
});

test('a start whose answer was lost costs one play', async () => {
  const browser = await openBrowser();
  const rewards = browser.load();
  await rewards.status();
  browser.faults = [answerLost];
  await expect(rewards.startRun('runner', 'k2')).rejects.toMatchObject({ reason: 'offline' });
  for (const left of [2, 1, 0])
    expect((await rewards.startRun('runner', `k${left}`)).status.playsLeft).toBe(left);
  await expect(rewards.startRun('runner')).rejects.toMatchObject({ reason: 'no-plays' });
});

test('a page with other tuning is stale, and one without a needed token must log in', async () => {
  const browser = await openBrowser((json) => (json.server.anonymous = false));
  await expect(browser.load().startRun('runner')).rejects.toMatchObject({ reason: 'log-in' });
  browser.token = await tokenFor('ann');
  const older = browser.load(campaignWith((json) => (json.games.runner.tuning.seconds = 6)));
  await expect(older.startRun('runner')).rejects.toMatchObject({ reason: 'stale' });
});

test('an expired token asks for a log-in, and does not turn a customer into a guest', async () => {
  const browser = await openBrowser();
  browser.token = await tokenFor('ann', { exp: 1 });
  await expect(browser.load().startRun('runner')).rejects.toMatchObject({ reason: 'log-in' });
});

test("a server without the shop's key is played as a guest", async () => {
  const browser = await openBrowser(undefined, { shopKey: undefined });
  browser.token = 'demo-shopper';
  const rewards = browser.load();
  expect((await rewards.finishRun(await browser.play(rewards))).voucher.code).toBe('G1');
});

test('a guest whom the server no longer knows gets a new token', async () => {
  const browser = await openBrowser();
  await browser.load().startRun('runner');
  for (const [key, value] of browser.stored)
    browser.stored.set(key, value.replace(/\..{4}/, '.AAAA'));
  expect((await browser.load().status()).playsLeft).toBe(3);
});
