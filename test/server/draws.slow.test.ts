import { expect, onTestFinished, test, vi } from 'vitest';
import { backUp, restore } from '../../src/server/database/backup.ts';
import { lookUp } from '../../src/server/operator/look-up.ts';
import { pruneRuns } from '../../src/server/play/prune-runs.ts';
import { readFigures } from '../../src/server/reports/statistics.ts';
import { setBlocked, setPaused, setPrizeOff } from '../../src/server/operator/switches.ts';
import { openWheel } from './spins.ts';
import { entryOf, HOUR_MS, NOON, POSTGRES_URL, useDatabase } from './support.ts';

const ACTOR = { by: 'test', at: NOON };
const outcome = ({ voucher, missed, refused }) => voucher?.prize ?? missed ?? refused;
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, at) => make(at)));

/** Makes the random source give the first lot, or one 90% of the way along. */
function rigDraws() {
  const spy = vi.spyOn(crypto, 'getRandomValues');
  onTestFinished(() => spy.mockRestore());
  const give = (high) => () => spy.mockImplementation(() => Uint32Array.of(high << 24, 0));
  return { first: give(0), late: give(210) };
}

const shared = useDatabase(POSTGRES_URL);
const open = (...rest) => openWheel(shared.database, ...rest);
const oddsOf = async (campaign) => (await readFigures(shared.database, campaign, NOON)).odds.wheel;
const consoled = (edit) => (json) => {
  json.games.wheel.consolation = 'bronze';
  edit?.(json);
};

test('a spin takes no time and no inputs, uses a play, and has no rank', async () => {
  const { start, finish, call, clock } = await open({ gold: 100 }, (json) => {
    json.plays.perDay = 1;
  });
  const ticket = await start('ann');
  // As on an instance whose clock is behind.
  clock.now -= 60_000;
  expect(outcome(await finish('ann', ticket, [[0, 'spin']]))).toBe('bad-log');
  expect(outcome(await finish('bob', ticket))).toBe('unknown-run');
  expect(await finish('ann', ticket)).toMatchObject({ score: 0, voucher: { code: 'GOLD' } });
  expect(outcome(await start('ann'))).toBe('no-plays');
  expect(await call('ann', 'leaderboards/wheel')).toEqual({ http: 200, top: [], you: null });
});

test('the random source decides at the finish, and the first result stands', async () => {
  const { start, finish } = await open({ gold: 50 });
  const rig = rigDraws();
  rig.first();
  const [lost, won] = [await start('ann', 'one'), await start('ann', 'two')];
  rig.late();
  expect(outcome(await finish('ann', lost))).toBe('score');
  rig.first();
  expect(outcome(await finish('ann', await start('ann', 'one')))).toBe('score');
  expect(outcome(await finish('ann', won))).toBe('gold');
  rig.late();
  expect(outcome(await finish('ann', won))).toBe('gold');
});

test('two instances that finish a spin at once give one result, and keep to the stock', async () => {
  const limit = (json) => (json.prizes.gold.stock = 3);
  const both = await times(2, () => open({ gold: 60, silver: 20 }, limit));
  const answers = await times(40, async (player) => {
    const ticket = await both[0].start(`p${player}`);
    return (await times(4, (at) => both[at % 2].finish(`p${player}`, ticket))).map(outcome);
  });
  expect(answers.filter((each) => new Set(each).size > 1)).toEqual([]);
  const got = (result) => answers.filter(([first]) => first === result).length;
  expect(got('gold')).toBe(3);
  expect(await oddsOf(both[0].campaign)).toEqual({
    spins: 40,
    earlierSpins: 0,
    outcomes: [
      { prize: 'gold', percent: 60, drawn: 3 + got('stock'), paid: 3 },
      { prize: 'silver', percent: 20, drawn: got('silver'), paid: got('silver') },
      { prize: null, percent: 20, drawn: got('score'), paid: got('score') + got('stock') },
    ],
  });
});

test('a prize that cannot be paid becomes the consolation, and no other', async () => {
  rigDraws().first();
  const limits = [
    { stock: 0 },
    { dailyStock: 0 },
    { uniqueCodes: true },
    { expires: '2026-11-10' },
  ];
  for (const [at, terms] of limits.entries()) {
    const edit = (json) => Object.assign(json.prizes.gold, terms);
    const [chances, who] = [{ gold: 50, silver: 40 }, `p${at}`];
    const [bare, kind] = [await open(chances, edit), await open(chances, consoled(edit))];
    const spins = [await bare.spin(who), await kind.spin(who), await kind.spin(who)];
    expect(spins.map(outcome), JSON.stringify(terms)).toEqual(['stock', 'bronze', 'stock']);
  }
});

test('so does one that is off or already won, but "no prize" stays so', async () => {
  const { spin, campaign } = await open({ gold: 50 }, consoled());
  const rig = rigDraws();
  rig.late();
  expect(outcome(await spin('ann'))).toBe('score');
  rig.first();
  const spins = [await spin('ann'), await spin('ann'), await spin('ann')];
  expect(spins.map(outcome)).toEqual(['gold', 'bronze', 'cap']);
  await setPrizeOff(shared.database, ACTOR, campaign, 'gold', true);
  expect(outcome(await spin('bob'))).toBe('bronze');
  const { players } = await lookUp(shared.database, campaign, 'shop:bob');
  expect(players[0].runs).toMatchObject([{ drawn: 'gold', prize: 'bronze' }]);
});

test("guests with one address share a player's limits, and each of their spins counts once", async () => {
  const edit = consoled((json) => (json.signUp = {}));
  const { spin, newGuest, campaign } = await open({ gold: 100 }, edit);
  const guests = await times(3, newGuest);
  for (const guest of guests) await guest.call('sign-ups', entryOf('ann@example.com'));
  expect((await Promise.all(guests.map(spin))).map(outcome).sort()).toEqual([
    'bronze',
    'cap',
    'gold',
  ]);
  expect((await oddsOf(campaign)).outcomes[0]).toMatchObject({ drawn: 3, paid: 1 });
});

test.each([
  ['paused', (on) => setPaused(shared.database, ACTOR, on)],
  ['blocked', (on) => setBlocked(shared.database, ACTOR, 'ann', on)],
])('while %s a spin tells nothing, and afterwards it draws once', async (refusal, set) => {
  const { start, finish } = await open({ gold: 50 });
  const ticket = await start('ann');
  const rig = rigDraws();
  await set(true);
  rig.first();
  const lucky = await finish('ann', ticket);
  rig.late();
  expect([outcome(lucky), await finish('ann', ticket)]).toEqual([refusal, lucky]);
  await set(false);
  expect(outcome(await finish('ann', ticket))).toBe('score');
  rig.first();
  expect(outcome(await finish('ann', ticket))).toBe('score');
});

test("a guest's claim is paid as it was drawn, or as the consolation", async () => {
  const edit = consoled((json) =>
    Object.assign(json.prizes.gold, { loginRequired: true, stock: 1 }),
  );
  const { spin, newGuest, campaign } = await open({ gold: 50, silver: 50 }, edit);
  const guests = await times(2, newGuest);
  const rig = rigDraws();
  rig.first();
  for (const guest of guests) {
    expect(await spin(guest)).toMatchObject({
      missed: 'log-in',
      status: { claims: [{ prize: 'gold' }] },
    });
  }
  rig.late();
  expect((await guests[0].logIn('ann')).wallet).toMatchObject([{ prize: 'gold' }]);
  expect((await guests[1].logIn('bob')).wallet).toMatchObject([{ prize: 'bronze' }]);
  const counts = (await oddsOf(campaign)).outcomes.map(
    ({ prize, drawn, paid }) => `${prize} ${drawn} ${paid}`,
  );
  expect(counts).toEqual(['gold 2 1', 'silver 0 0', 'bronze 0 1', 'null 0 0']);
});

test('a spin keeps the odds that it started with, and a page with others cannot start one', async () => {
  const [before, after] = [await open({ gold: 100 }), await open({ silver: 100 })];
  expect(outcome(await after.finish('ann', await before.start('ann')))).toBe('gold');
  const body = { game: 'wheel', key: 'old', fingerprint: before.fingerprint };
  expect(outcome(await after.call('ann', 'runs', body))).toBe('stale');
  await after.spin('bob');
  const restocked = await open({ silver: 100 }, (json) => (json.prizes.silver.stock = 9));
  await restocked.spin('cy');
  expect(await oddsOf(after.campaign)).toMatchObject({ spins: 2, earlierSpins: 1 });
});

test('a lost spin cannot draw again after a restore, or once it is pruned', async () => {
  const { database } = shared;
  const { start, finish, campaign } = await open({ gold: 50 });
  const ticket = await start('ann');
  const rig = rigDraws();
  rig.late();
  await finish('ann', ticket);
  rig.first();
  const lines = [];
  await backUp(database, NOON, async (line) => lines.push(line.trimEnd()));
  await database.exec('TRUNCATE player_days, runs');
  await restore(
    database,
    ACTOR,
    (async function* () {
      yield* lines;
    })(),
  );
  expect(outcome(await finish('ann', ticket))).toBe('score');
  expect(await pruneRuns(database, { ...ACTOR, at: NOON + 72 * HOUR_MS }, 2)).toBe(1);
  expect(outcome(await finish('ann', ticket))).toBe('unknown-run');
  expect((await oddsOf(campaign)).spins).toBe(1);
});
