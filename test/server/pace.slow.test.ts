import { expect, test } from 'vitest';
import { readFigures } from '../../src/server/reports/statistics.ts';
import { openReleases } from '../../src/server/prizes/releases.ts';
import { openWheel } from './spins.ts';
import {
  addCodes,
  campaignWith,
  HOUR_MS,
  openServer,
  POSTGRES_URL,
  useDatabase,
} from './support.ts';

const START = Date.parse('2026-11-09T00:00+08:00');
const DAY_MS = 24 * HOUR_MS;
const shared = useDatabase(POSTGRES_URL);

const pacedWeek = (terms) => (json) => {
  json.schedule = { timeZone: 'Asia/Shanghai', start: '2026-11-09', end: '2026-11-15' };
  Object.assign(json.prizes.gold, terms);
};

test('over a week, two instances pay a paced prize evenly, roll it over and keep to its stock', async () => {
  const clock = { now: START + HOUR_MS };
  const edit = pacedWeek({ stock: 35, pace: 'schedule' });
  const open = () => openWheel(shared.database, { gold: 100 }, edit, { clock });
  const both = [await open(), await open()];
  let player = 0;
  async function crowd(size) {
    const spins = Array.from({ length: size }, () => both[player % 2].spin(`p${player++}`));
    return (await Promise.all(spins)).filter(({ voucher }) => voucher).length;
  }

  const rush = await crowd(40);
  expect(rush).toBeLessThanOrEqual(1);
  const byDay = [rush, 0, 0, 0, 0, 0, 0];
  // Nobody comes on the fourth day.
  for (const day of [0, 1, 2, 4, 5, 6]) {
    for (const hour of [6, 12, 18, 24]) {
      clock.now = START + day * DAY_MS + hour * HOUR_MS - 1;
      byDay[day] += await crowd(8);
    }
  }
  expect(byDay).toEqual([5, 5, 5, 0, 10, 5, 5]);
});

test('a game of skill falls to the next tier until the day releases its prize', async () => {
  const clock = { now: START };
  await addCodes(shared.database, ['G1', 'G2', 'G3', 'G4', 'G5']);
  const edit = pacedWeek({ dailyStock: 4, pace: 'day' });
  const { start, finish, play, campaign } = await openServer(shared.database, edit, { clock });
  const paced = async () =>
    (await readFigures(shared.database, campaign, clock.now)).prizes.gold.paced;

  clock.now = START + 12 * HOUR_MS - 10_000;
  const tickets = [await start('a'), await start('b'), await start('c')];
  clock.now += 10_000;
  expect(await paced()).toEqual({ over: 'day', released: 2, waiting: 2 });
  const prizes = [];
  for (const [at, ticket] of tickets.entries())
    prizes.push((await finish('abc'[at], ticket)).voucher.prize);
  expect(prizes).toEqual(['gold', 'gold', 'bronze']);
  expect(await paced()).toEqual({ over: 'day', released: 2, waiting: 0 });
  clock.now = START + DAY_MS - 10_000;
  expect((await play('d')).voucher.prize).toBe('bronze');
});

test('all instances agree on the moments, which differ by prize, day and database', async () => {
  const campaign = campaignWith(pacedWeek({ dailyStock: 24, pace: 'day' }));
  async function halfHours(id, day) {
    const releases = await openReleases(shared.database, campaign);
    const released = (hour) =>
      releases(id, campaign.prizes.gold, START + day * DAY_MS + (hour + 0.5) * HOUR_MS);
    return Array.from({ length: 48 }, (_, hour) => released(hour).dailyStock).join();
  }
  const first = await halfHours('gold', 0);
  expect(await halfHours('gold', 0)).toBe(first);
  const others = [await halfHours('silver', 0), await halfHours('gold', 2)];
  await shared.database.exec('DELETE FROM secrets');
  expect([...others, await halfHours('gold', 0)]).not.toContain(first);
});
