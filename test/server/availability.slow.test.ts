import { describe, expect, test, vi } from 'vitest';
import { setWithdrawn } from '../../src/server/codes/batches.ts';
import { setPrizeOff } from '../../src/server/operator/switches.ts';
import { openWheel } from './spins.ts';
import { addCodes, DATABASES, HOUR_MS, NOON, openServer, useDatabase } from './support.ts';

const ACTOR = { by: 'test', at: NOON };

describe.each(DATABASES)('what can be won, on %s', (_, url) => {
  const shared = useDatabase(url);
  const openGold = (gold) =>
    openWheel(shared.database, { gold: 100 }, (json) => {
      json.plays = { perDay: 2 };
      Object.assign(json.prizes.gold, gold);
    });
  const gone = async ({ call }) => (await call('zoe', 'status')).unavailable;

  test("an operator's switch, import or withdrawal shows in the very next status", async () => {
    const { database } = shared;
    const server = await openServer(database);
    expect(await gone(server)).toEqual(['gold']);
    await addCodes(database, ['G1']);
    expect(await gone(server)).toBeUndefined();
    await setPrizeOff(database, ACTOR, server.campaign, 'bronze', true);
    expect(await gone(server)).toEqual(['bronze']);
    await setWithdrawn(database, ACTOR, 'codes', true);
    expect(await gone(server)).toEqual(['bronze', 'gold']);
    // A game of skill can still be played for its score.
    expect(await server.play('ann')).toMatchObject({
      missed: 'stock',
      status: { unavailable: ['bronze', 'gold'] },
    });
  });

  test('a spin with nothing to win costs no play, and one that had begun is still given', async () => {
    const { start, call, campaign } = await openGold();
    const begun = await start('ann', 'first');
    await setPrizeOff(shared.database, ACTOR, campaign, 'gold', true);
    expect(await start('ann')).toMatchObject({ http: 403, refused: 'no-prizes' });
    expect((await start('ann', 'first')).runId).toBe(begun.runId);
    expect((await call('ann', 'status')).playsLeft).toBe(1);
    await setPrizeOff(shared.database, ACTOR, campaign, 'gold', false);
    expect((await start('ann')).http).toBe(200);
  });

  test("the day's last voucher shows at once here, soon elsewhere, and is back the next day", async () => {
    const gold = { dailyStock: 2, expires: '2026-11-12' };
    const [here, there] = [await openGold(gold), await openGold(gold)];
    expect(await gone(there)).toBeUndefined();
    expect((await here.spin('ann')).status.unavailable).toBeUndefined();
    expect((await here.spin('bob')).status.unavailable).toEqual(['gold']);
    there.clock.now += 2000;
    expect(await gone(there)).toEqual(['gold']);
    here.clock.now += 24 * HOUR_MS;
    expect(await gone(here)).toBeUndefined();
    here.clock.now += 24 * HOUR_MS;
    expect(await gone(here)).toEqual(['gold']);
  });

  test('a paced prize looks the same whether or not one is released', async () => {
    const server = await openGold({ dailyStock: 4, pace: 'day' });
    const results = [];
    for (const who of ['a', 'b', 'c', 'd']) results.push(await server.spin(who));
    expect(results.at(-1).missed).toBe('stock');
    expect(await gone(server)).toBeUndefined();
  });

  test('a status and a finish each stay one query', async () => {
    const { start, finish, call } = await openGold({ stock: 100 });
    const ticket = await start('ann');
    const query = vi.spyOn(shared.database, 'query');
    await call('ann', 'status');
    await finish('ann', ticket);
    const asked = [...query.mock.calls];
    query.mockRestore();
    expect(asked).toHaveLength(2);
  });
});
