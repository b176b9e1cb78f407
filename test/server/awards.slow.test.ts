// Prizes for causes that are no run.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { voucherFor } from '../../src/rewards/awards.ts';
import { setWithdrawn } from '../../src/server/codes/batches.ts';
import { queryValue } from '../../src/server/database/database.ts';
import { erasePlayer } from '../../src/server/operator/player-data.ts';
import { setBlocked, setPaused, setPrizeOff } from '../../src/server/operator/switches.ts';
import { openEditions } from '../../src/server/play/editions.ts';
import { createAwards } from '../../src/server/prizes/awards.ts';
import { openOffers } from '../../src/server/prizes/offers.ts';
import { exportWinners } from '../../src/server/reports/export-winners.ts';
import { readFigures } from '../../src/server/reports/statistics.ts';
import { keepListening } from '../../src/server/webhooks/listeners.ts';
import { addCodes, DATABASES, entryOf, NOON, openServer, useDatabase } from './support.ts';

const ACTOR = { by: 'test', at: NOON };

describe.each(DATABASES)('awards on %s', (_, url) => {
  const shared = useDatabase(url);
  const rows = (text) => shared.database.query(text);

  async function open(gold = {}, edit = undefined) {
    const server = await openServer(shared.database, (json) => {
      Object.assign(json.prizes.gold, gold);
      edit?.(json);
    });
    const parts = {
      campaign: server.campaign,
      database: shared.database,
      now: () => server.clock.now,
    };
    const awards = createAwards(parts, await openEditions(parts), await openOffers(parts));
    const give = (who, cause, prizes = ['gold', 'bronze']) =>
      awards.give(
        { id: who.id ?? `shop:${who}`, name: '' },
        { cause, prizes, game: 'tree', source: 'mail' },
      );
    const outcome = (...award) =>
      give(...award).then(
        ({ voucher, missed }) => voucher?.code ?? missed,
        ({ refused }) => refused,
      );
    return { ...server, give, outcome };
  }

  test('a cause pays once, however often it is sent, and counts as any win does', async () => {
    await addCodes(shared.database, ['G1', 'G2']);
    await keepListening(shared.database);
    const { give, call, campaign } = await open({ perPlayer: 5 });
    const results = await Promise.all(Array.from({ length: 8 }, () => give('ann', 'door:1')));
    const { wallet } = await call('ann', 'status');
    expect(wallet).toMatchObject([{ id: 'door:1', code: 'G1' }]);
    expect(results.map(({ voucher }) => voucher)).toEqual(Array(8).fill(wallet[0]));
    expect(await rows("SELECT type, data->'voucher'->>'id' AS id FROM outbox")).toEqual([
      { type: 'prize.won', id: 'door:1' },
    ]);
    const { prizes, funnel } = await readFigures(shared.database, campaign, NOON);
    expect(prizes.gold).toMatchObject({ paid: 1, left: 1 });
    expect(
      [...funnel.games, ...funnel.sources].filter(({ wins }) => wins).map(({ name }) => name),
    ).toEqual(['tree', 'mail']);
    const lines = [];
    await exportWinners(shared.database, ACTOR, async (text) => lines.push(text));
    expect(lines[1]).toContain('"shop:ann","tree",,"gold","G1"');
    await erasePlayer(shared.database, ACTOR, 'ann');
    expect(await rows('SELECT * FROM awards')).toEqual([]);
  });

  test('runs and other causes draw on one stock and one perPlayer', async () => {
    await addCodes(shared.database, ['G1', 'G2', 'G3', 'G4', 'G5']);
    const { outcome, play } = await open({ stock: 3 });
    expect((await play('ann')).voucher.code).toBe('G1');
    expect([await outcome('ann', 'door:1'), await outcome('ann', 'door:2')]).toEqual([
      'SHARED',
      'cap',
    ]);
    const crowd = await Promise.all([...'abcdef'].map((who) => outcome(who, 'door:1', ['gold'])));
    expect(crowd.sort()).toEqual(['G2', 'G3', 'stock', 'stock', 'stock', 'stock']);
    expect((await play('bob')).voucher.code).toBe('SHARED');
  });

  test('a pause or a block puts an award off, and loses nothing', async () => {
    const { outcome } = await open();
    await setPaused(shared.database, ACTOR, true);
    expect(await outcome('ann', 'door:1')).toBe('paused');
    await setPaused(shared.database, ACTOR, false);
    await setBlocked(shared.database, ACTOR, 'ann', true);
    expect(await outcome('ann', 'door:1')).toBe('blocked');
    await setBlocked(shared.database, ACTOR, 'ann', false);
    expect(await outcome('ann', 'door:1')).toBe('SHARED');
  });

  test("a guest's award waits for the log-in, and then pays neither of the two again", async () => {
    await addCodes(shared.database, ['G1', 'G2']);
    const { outcome, give, newGuest } = await open({ loginRequired: true, perPlayer: 5 });
    const guest = await newGuest();
    expect([await outcome(guest, 'stage:1'), await outcome(guest, 'stage:1')]).toEqual([
      'log-in',
      'log-in',
    ]);
    expect((await guest.logIn('ann')).wallet).toMatchObject([{ id: 'stage:1', code: 'G1' }]);
    expect(await outcome('ann', 'stage:1')).toBe('G1');
    expect(await give(guest, 'stage:1')).toMatchObject({
      voucher: { code: 'G1' },
      status: { wallet: [] },
    });
    expect(await rows('SELECT player, state FROM awards')).toEqual([
      { player: 'shop:ann', state: 'issued' },
    ]);
  });

  test('a cause that has paid the account is not brought along by a guest', async () => {
    await addCodes(shared.database, ['G1', 'G2']);
    const { give, newGuest } = await open(
      { loginRequired: true, perPlayer: 5 },
      (json) => (json.prizes.bronze.perPlayer = 5),
    );
    const guest = await newGuest();
    for (const who of ['ann', guest]) {
      await give(who, 'door:1', ['bronze']);
      await give(who, 'door:2', ['gold']);
    }
    await give(guest, 'door:3', ['bronze']);
    const { wallet, claims } = await guest.logIn('ann');
    expect([wallet.map(({ id }) => id), claims]).toEqual([
      ['door:3', 'door:2', 'door:1'],
      undefined,
    ]);
  });

  test("players with one address share perPlayer, but an award uses none of the day's plays", async () => {
    const { outcome, call, play } = await open({}, (json) => {
      Object.assign(json, { signUp: { before: 'prize' }, plays: { perDay: 1 } });
      json.prizes.bronze.perPlayer = 2;
    });
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await play('ann');
    expect(await outcome('bob', 'door:1')).toBe('');
    expect((await call('bob', 'sign-ups', entryOf('Ann+2@example.com'))).wallet).toMatchObject([
      { code: 'SHARED' },
    ]);
    expect(await outcome('bob', 'door:2', ['bronze'])).toBe('cap');
  });

  test('a cause that a player could choose as the key of a run is refused', async () => {
    const { give, start } = await open();
    await expect(give('ann', 'door-1')).rejects.toThrow('<kind>:<name>');
    expect((await start('ann', 'door:1')).refused).toBe('bad-request');
  });

  test('the browser gives the same results as the server', async () => {
    const { give, campaign } = await open({}, (json) => {
      json.prizes.gold = { value: 'Gold', code: 'GOLD', perPlayer: 2 };
      json.prizes.old = { value: 'Old', code: 'OLD', expires: '2026-11-10' };
    });
    const award = fc.record({
      cause: fc.constantFrom('a:1', 'a:2', 'a:3', 'b:1', 'b:2'),
      prizes: fc.shuffledSubarray(['gold', 'bronze', 'old']),
    });
    let serial = 0;
    const agree = fc.asyncProperty(fc.array(award, { maxLength: 8 }), async (awards) => {
      const [who, wallet] = [`p${serial++}`, []];
      for (const each of awards) {
        const local = voucherFor(campaign, wallet, each, NOON);
        if (local.voucher && !wallet.includes(local.voucher)) wallet.unshift(local.voucher);
        const { status, ...result } = await give(who, each.cause, each.prizes);
        expect([result, status.wallet]).toEqual([local, wallet]);
      }
    });
    await fc.assert(agree, { numRuns: 25 });
  });

  test.each([
    ['off', {}, (campaign) => setPrizeOff(shared.database, ACTOR, campaign, 'gold', true)],
    ['withdrawn', {}, () => setWithdrawn(shared.database, ACTOR, 'codes', true)],
    ['no-codes', {}, () => rows('DELETE FROM codes')],
    ['expired', { expires: '2026-11-10' }],
    ['stock', { stock: 1 }, (_, play) => play('bob')],
    ['daily-stock', { dailyStock: 1 }, (_, play) => play('bob')],
    ['pace', { dailyStock: 2, pace: 'day' }, (_, play) => play('bob')],
    ['cap', {}, (_, play) => play('ann')],
  ])('a run that falls to a lesser prize keeps the reason: %s', async (reason, terms, before) => {
    await addCodes(shared.database, ['G1', 'G2']);
    const { campaign, clock, ...server } = await open(terms);
    // Each ends at noon sharp, when the first of two paced units is out and the second is not.
    const play = (who) => ((clock.now = NOON - 10_000), server.play(who));
    await before?.(campaign, play);
    expect((await play('ann')).voucher.code).toBe('SHARED');
    const text =
      "SELECT passed_over FROM runs WHERE player = 'shop:ann' AND passed_over IS NOT NULL";
    expect(await queryValue(shared.database, text)).toEqual({ gold: reason });
  });
});
