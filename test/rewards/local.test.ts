import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLocalRewards } from '../../src/rewards/local.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { demoCampaign } from '../support/demo-campaign.ts';

const at = Date.parse;
const DAY_MS = 86_400_000;
const base = demoCampaign((json) => {
  json.schedule = { timeZone: 'Asia/Shanghai', start: '2026-11-01', end: '2027-11-11' };
  json.plays = { perDay: 2, shareBonus: 1 };
  json.games.runner.tiers = [
    { score: 10, prize: 'free-shipping' },
    { score: 20, prize: 'five-off' },
  ];
});

/** A browser whose storage outlasts each `visit`, and whose clock the test sets. */
function browser(campaign = base) {
  const items = new Map();
  const storage = { getItem: (key) => items.get(key), setItem: (...item) => items.set(...item) };
  const clock = { now: at('2026-11-05T23:59:59+08:00') };
  const open = () => openStorage('test', () => storage);
  return { items, clock, visit: () => createLocalRewards(campaign, open(), () => clock.now) };
}

const finish = (rewards, score, runId = crypto.randomUUID()) =>
  rewards.finishRun({ runId, game: 'runner', score, log: [] });
const refusal = (rewards) =>
  rewards.startRun('runner').then(
    () => null,
    ({ reason }) => reason,
  );

test.each([
  ['2026-10-31T23:59:59+08:00', 'not-started'],
  ['2026-11-01T00:00:00+08:00', null],
  ['2027-11-11T23:59:59+08:00', null],
  ['2027-11-12T00:00:00+08:00', 'ended'],
])('at %s the refusal of a run is %s', async (time, reason) => {
  const { clock, visit } = browser();
  clock.now = at(time);
  expect(await refusal(visit())).toBe(reason);
});

test("plays run out across visits, and return at the campaign's midnight", async () => {
  const { clock, visit } = browser();
  await visit().startRun('runner');
  const { status } = await visit().startRun('runner');
  expect(status).toMatchObject({ playsLeft: 0, resetsAt: at('2026-11-06T00:00+08:00') });
  expect(await refusal(visit())).toBe('no-plays');
  clock.now += 1000;
  expect((await visit().status()).playsLeft).toBe(2);
});

test('in any order of playing, sharing and waiting, a day gives its plays and its bonus', async () => {
  const steps = fc.array(fc.constantFrom('play', 'play', 'share', 'sleep'), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(steps, async (list) => {
      const { clock, visit } = browser();
      let [left, hasShared] = [2, false];
      for (const step of list) {
        if (step === 'play') {
          expect(await refusal(visit())).toBe(left ? null : 'no-plays');
          left = Math.max(0, left - 1);
        } else if (step === 'share') {
          await visit().claimShareBonus();
          [left, hasShared] = [hasShared ? left : left + 1, true];
        } else [clock.now, left, hasShared] = [clock.now + DAY_MS, 2, false];
        const expected = { playsLeft: left, shareBonusLeft: hasShared ? 0 : 1 };
        expect(await visit().status()).toMatchObject(expected);
      }
    }),
  );
});

test('with no daily limit there is nothing to count or to earn', async () => {
  const rewards = browser({ ...base, plays: { shareBonus: 3 } }).visit();
  expect(await rewards.claimShareBonus()).toMatchObject({ playsLeft: null, shareBonusLeft: 0 });
});

test('a score wins the best prize not yet held, and the wallet outlasts the day', async () => {
  const { clock, visit } = browser();
  const results = [];
  for (const score of [9, 20, 20, 20]) results.push(await finish(visit(), score));
  expect(results.map(({ voucher, missed }) => voucher?.code ?? missed)).toEqual([
    'score',
    'LANE-FIVE',
    'LANE-SHIP',
    'cap',
  ]);
  clock.now += DAY_MS;
  expect((await visit().status()).wallet).toEqual([results[2].voucher, results[1].voucher]);
});

test('a run that is sent twice pays once, and an expired prize is passed over', async () => {
  const { visit, clock } = browser({
    ...base,
    prizes: {
      ...base.prizes,
      'five-off': { ...base.prizes['five-off'], perPlayer: 9, expires: at('2026-11-06T12:00Z') },
    },
  });
  const first = await finish(visit(), 20, 'run');
  expect(await finish(visit(), 20, 'run')).toEqual(first);
  clock.now += DAY_MS;
  expect((await finish(visit(), 20)).voucher.code).toBe('LANE-SHIP');
});

test('a run that began before the end still wins after it', async () => {
  const { clock, visit } = browser();
  clock.now = at('2027-11-12T00:00:30+08:00');
  const won = { voucher: { code: 'LANE-SHIP' }, status: { period: 'ended' } };
  expect(await finish(visit(), 10)).toMatchObject(won);
});

test('whatever the storage holds, the sound vouchers are kept and the game can be played', async () => {
  const voucher = { id: '1', prize: 'old', code: 'OLD', value: '$1', wonAt: 0 };
  await fc.assert(
    fc.asyncProperty(fc.jsonValue(), async (junk) => {
      const { items, visit } = browser();
      const value = { day: junk, plays: junk, shares: junk, wallet: [junk, voucher] };
      items.set('arcade:test:rewards', JSON.stringify({ version: 1, value }));
      const { status } = await visit().startRun('runner');
      expect(status).toMatchObject({ playsLeft: 1, wallet: [voucher] });
    }),
  );
});

function wheel(chances, edit = undefined) {
  const campaign = demoCampaign((json) => {
    json.games.wheel = { chances };
    json.plays = {};
    json.prizes.gift = { value: 'A gift', code: 'GIFT', perPlayer: 1000 };
    edit?.(json);
  });
  const { visit } = browser(campaign);
  const finishSpin = ({ runId }) => visit().finishRun({ runId, game: 'wheel', score: 0, log: [] });
  const spin = async () => finishSpin(await visit().startRun('wheel'));
  return { visit, finishSpin, spin };
}
const outcome = ({ voucher, missed }) => voucher?.prize ?? missed;

test('a spin draws once, whatever is reloaded or sent again', async () => {
  const { visit, finishSpin } = wheel([{ prize: 'gift', percent: 50 }]);
  const outcomes = [];
  for (let count = 0; count < 60; count++) {
    const ticket = await visit().startRun('wheel');
    const first = await finishSpin(ticket);
    expect(await finishSpin(ticket)).toEqual(first);
    outcomes.push(outcome(first));
  }
  expect(new Set(outcomes)).toEqual(new Set(['gift', 'score']));
  expect((await visit().status()).wallet).toHaveLength(
    outcomes.filter((it) => it === 'gift').length,
  );
  await expect(finishSpin({ runId: 'never started' })).rejects.toMatchObject({
    reason: 'rejected',
  });
});

test.each([
  [undefined, undefined, ['five-off', 'cap']],
  ['gift', undefined, ['five-off', 'gift']],
  [undefined, '2026-11-04', ['no-prizes', 'no-prizes']],
  ['gift', '2026-11-04', ['gift', 'gift']],
])(
  'with the consolation %s and the expiry %s, two spins give %j',
  async (consolation, expires, outcomes) => {
    const { spin } = wheel([{ prize: 'five-off', percent: 100 }], (json) => {
      json.games.wheel.consolation = consolation;
      Object.assign(json.prizes['five-off'], { expires, perPlayer: 1 });
    });
    const next = () => spin().then(outcome, ({ reason }) => reason);
    expect([await next(), await next()]).toEqual(outcomes);
  },
);

test('an expired prize is unavailable, and a spin with nothing left to win costs no play', async () => {
  const campaign = demoCampaign((json) => {
    json.plays = { perDay: 2 };
    json.games.wheel = { chances: [{ prize: 'five-off', percent: 100 }] };
    json.prizes['five-off'].expires = '2026-11-06';
  });
  const { clock, visit } = browser(campaign);
  expect((await visit().status()).unavailable).toBeUndefined();
  clock.now += 3 * DAY_MS;
  await expect(visit().startRun('wheel')).rejects.toMatchObject({ reason: 'no-prizes' });
  expect(await visit().status()).toMatchObject({ unavailable: ['five-off'], playsLeft: 2 });
});
