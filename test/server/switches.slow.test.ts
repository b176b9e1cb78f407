import { describe, expect, test } from 'vitest';
import { listActions } from '../../src/server/operator/actions.ts';
import { listLeaders } from '../../src/server/reports/leaders.ts';
import {
  readSwitches,
  setBlocked,
  setHidden,
  setPaused,
  setPrizeOff,
} from '../../src/server/operator/switches.ts';
import { addCodes, DATABASES, HOUR_MS, NOON, openServer, useDatabase } from './support.ts';

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);
  const outcome = ({ voucher, missed, refused }) => voucher?.code ?? missed ?? refused;

  async function open() {
    const { database } = shared;
    await addCodes(database, ['G1', 'G2', 'G3']);
    const server = await openServer(database);
    const actor = () => ({ by: 'test', at: server.clock.now });
    return {
      ...server,
      pause: (on) => setPaused(database, actor(), on),
      off: (prize, on) => setPrizeOff(database, actor(), server.campaign, prize, on),
      block: (who, on) => setBlocked(database, actor(), who, on),
      hide: (who, on) => setHidden(database, actor(), who, on),
    };
  }

  test('while paused no run starts and nothing is paid, also after a restart', async () => {
    const { start, finish, pause, clock } = await open();
    const [paid, held] = [await start('ann'), await start('bob')];
    clock.now += 10_000;
    await finish('ann', paid);
    await pause(true);

    const again = await openServer(shared.database, undefined, { clock });
    expect(await again.start('bob')).toMatchObject({ http: 503, refused: 'paused' });
    expect(await again.finish('bob', held)).toMatchObject({ http: 503, refused: 'paused' });
    expect(await again.call('bob', 'status')).toMatchObject({
      period: 'open',
      paused: true,
      playsLeft: 2,
      wallet: [],
    });
    expect(outcome(await again.finish('ann', paid))).toBe('G1');
    expect((await again.send(undefined, 'health')).http).toBe(200);

    await pause(false);
    const answers = await Promise.all([finish('bob', held), again.finish('bob', held)]);
    expect(answers.map(outcome)).toEqual(['G2', 'G2']);
    expect(answers[0].status).not.toHaveProperty('paused');
  });

  test("a held run never expires, and a pause stops every other run's clock", async () => {
    const { start, finish, pause, clock } = await open();
    const stale = await start('old');
    clock.now += 25 * HOUR_MS;
    const [held, prompt, late] = [await start('ann'), await start('bob'), await start('cy')];
    clock.now += HOUR_MS;
    await pause(true);
    clock.now += 72 * HOUR_MS;
    expect(outcome(await finish('ann', held))).toBe('paused');
    expect(outcome(await finish('old', stale))).toBe('expired');
    expect(outcome(await finish('cy', late, [[1, 'fly']]))).toBe('bad-log');
    await pause(false);
    clock.now += 23 * HOUR_MS;
    expect(outcome(await finish('bob', prompt))).toBe('G1');
    clock.now += 1;
    expect(outcome(await finish('cy', late))).toBe('expired');
    clock.now += 1000 * HOUR_MS;
    expect(outcome(await finish('ann', held))).toBe('G2');
  });

  test('winners of a prize that is off fall to the next, until it is on again', async () => {
    const { play, off } = await open();
    await off('gold', true);
    expect([await play('ann'), await play('ann')].map(outcome)).toEqual(['SHARED', 'stock']);
    await off('gold', false);
    expect(outcome(await play('ann'))).toBe('G1');
    await expect(off('constructor', true)).rejects.toThrow('It has: bronze, gold');
  });

  test('a blocked player starts and wins nothing, and keeps the wallet', async () => {
    const { play, start, finish, call, block, clock } = await open();
    await play('ann');
    const ticket = await start('ann');
    clock.now += 10_000;
    await block('ann', true);
    expect(await start('ann')).toMatchObject({ http: 403, refused: 'blocked' });
    expect(outcome(await finish('ann', ticket))).toBe('blocked');
    expect(await call('ann', 'status')).toMatchObject({ playsLeft: 1, wallet: [{ code: 'G1' }] });
    expect(outcome(await play('bob'))).toBe('G2');
    await block('shop:ann', false);
    expect(outcome(await finish('ann', ticket))).toBe('SHARED');
    for (const id of ['', 'guest:short', 'a\0b', 'a'.repeat(201)])
      await expect(block(id, true)).rejects.toThrow("is no player's id");
  });

  test('a hidden player is in no list or rank, even with a later score', async () => {
    const { play, call, hide } = await open();
    await hide('Rude', true);
    for (const who of ['Rude', 'Ann']) await play(who);
    await shared.database.exec(`
      UPDATE best_scores SET score = 5 WHERE player = 'shop:Ann';
      UPDATE score_counts SET players = 1`);
    const board = (who) => call(who, 'leaderboards/runner');
    expect(await board('Ann')).toMatchObject({
      top: [{ rank: 1, name: 'A***n' }],
      you: { rank: 1 },
    });
    expect((await board('Rude')).you).toBeNull();
    expect(await listLeaders(shared.database, 'runner')).toEqual([
      { player: 'shop:Rude', name: 'R***e', score: 1100, hidden: true },
      { player: 'shop:Ann', name: 'A***n', score: 5, hidden: false },
    ]);
    await hide('Rude', false);
    expect(await board('Ann')).toMatchObject({ top: [{ name: 'R***e' }, {}], you: { rank: 2 } });
  });

  test('each change is recorded once, and a repeat changes nothing', async () => {
    const { pause, off, block, hide } = await open();
    const all = async (on) => [
      await pause(on),
      await off('gold', on),
      (await block('ann', on)).changed,
      (await hide("b'ob", on)).changed,
    ];
    expect(await all(true)).not.toContain(false);
    expect(await all(true)).not.toContain(true);
    expect(await readSwitches(shared.database)).toEqual({
      pausedAt: NOON,
      off: ['gold'],
      blocked: ['shop:ann'],
      hidden: ["shop:b'ob"],
    });
    expect(await all(false)).not.toContain(false);
    expect(await all(false)).not.toContain(true);
    const actions = (await listActions(shared.database, 8)).reverse();
    expect(actions[2]).toMatchObject({ at: NOON, by: 'test', target: 'shop:ann' });
    expect(actions.map(({ action }) => action).join(' ')).toBe(
      'pause prize-off block hide resume prize-on unblock unhide',
    );
  });
});
