import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listBatches, setWithdrawn } from '../../src/server/codes/batches.ts';
import { importCodes } from '../../src/server/codes/import-codes.ts';
import { readCodes } from '../../src/server/codes/read-codes.ts';
import { migrate } from '../../src/server/database/migrate.ts';
import { schemaOf } from '../../src/server/database/open-database.ts';
import { listActions } from '../../src/server/operator/actions.ts';
import { exportWinners } from '../../src/server/reports/export-winners.ts';
import { figures } from '../../src/server/reports/figures.ts';
import { lookUp } from '../../src/server/operator/look-up.ts';
import { erasePlayer } from '../../src/server/operator/player-data.ts';
import { readFigures } from '../../src/server/reports/statistics.ts';
import { CALENDAR, fileOf } from './codes/read.ts';
import {
  addCodes,
  campaignWith,
  DATABASES,
  HOUR_MS,
  migrateByNumber,
  NOON,
  openServer,
  useDatabase,
} from './support.ts';

const actor = { by: 'test', at: NOON };
const counts = (tallies) => Object.fromEntries(tallies.map(({ reason, count }) => [reason, count]));

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);
  const load = (content, options = {}) =>
    importCodes(shared.database, readCodes(fileOf(content), CALENDAR), {
      prize: 'gold',
      batch: 'list',
      actor,
      ...options,
    });
  const stored = async () =>
    (await shared.database.query('SELECT code FROM codes ORDER BY id')).map(({ code }) => code);
  const withdraw = (name, withdrawn = true) =>
    setWithdrawn(shared.database, actor, name, withdrawn);
  const many = Array.from({ length: 10_001 }, (_, index) => `C${index}\n`).join('');
  const duplicates = (...examples) => ({
    reason: 'Duplicates left out',
    count: examples.length,
    examples,
  });

  /** Runs statements on the tables as they were before a migration, then brings them up to date. */
  async function storeBefore(migration, statements) {
    const schema = schemaOf(campaignWith());
    await migrateByNumber(shared.database, migration - 1);
    await shared.database.exec(statements);
    await migrate(shared.database, schema);
  }

  test('an import reports duplicates by row, and a repeat brings no paid code back', async () => {
    const content = "code\n007\nA'1\\\n007\n";
    const first = await load(content);
    expect(first).toMatchObject({ added: 2, batch: 'list' });
    expect(first.leftOut).toContainEqual(duplicates('row 4: 007'));
    const { play } = await openServer(shared.database);
    expect((await play('ann')).voucher.code).toBe('007');
    expect(await load(content)).toMatchObject({ added: 0, batch: null });
    const third = await load(`${content}NEW1`);
    expect(third).toMatchObject({ added: 1, batch: 'list (2)' });
    expect(counts(third.leftOut)['Imported before']).toBe(2);
    expect(await stored()).toEqual(['007', "A'1\\", 'NEW1']);
    expect((await play('bob')).voucher.code).toBe("A'1\\");
  });

  test('a dry run changes nothing, and reports what the import then does, also of a far duplicate', async () => {
    await load('C7');
    const preview = await load(`${many}c0`, { dryRun: true });
    expect(await stored()).toEqual(['C7']);
    expect(await listActions(shared.database)).toHaveLength(1);
    const progress = [];
    const report = await load(`${many}c0`, { onProgress: (count) => progress.push(count) });
    expect(report).toMatchObject({ added: 10_000, samples: ['C0', 'C1', 'C2', 'C3', 'C4'] });
    expect(report.leftOut).toContainEqual(duplicates('row 10002: c0'));
    expect(preview).toEqual({ ...report, dryRun: true });
    expect(progress).toEqual([2000, 4000, 6000, 8000, 10_000]);
  });

  test("one bad row, or another prize's code, and nothing is imported", async () => {
    await load('B1', { prize: 'bronze' });
    await expect(load(`${many}1.2E+15`)).rejects.toThrow('row 10002');
    await expect(load('A1\nb1')).rejects.toThrow('row 2: b1 already belongs to the prize bronze');
    await expect(load('code\n')).rejects.toThrow('no codes');
    await expect(load('code,used\nA1,yes')).rejects.toThrow('Used, says column "used": 1');
    expect(await stored()).toEqual(['B1']);
  });

  test('case and spaces make no new code, and a winner sees it as it was written', async () => {
    await load('code\na1b2 c3d4 e5f6\nCASE-7K2M\ncase-7k2m');
    expect((await load('code\nA1B2C3D4E5F6\nCase-7k2m')).added).toBe(0);
    expect(await stored()).toEqual(['a1b2 c3d4 e5f6', 'CASE-7K2M']);
    const { play } = await openServer(shared.database);
    expect((await play('ann')).voucher.code).toBe('a1b2 c3d4 e5f6');
  });

  test('a card is paid with its PIN, which others may share, and cannot have two', async () => {
    await load('Card number,PIN\n70010011,0420\n70010029,0420');
    await expect(load('Card number,PIN\n70010011,9999')).rejects.toThrow('not its PIN');
    const { play } = await openServer(shared.database);
    expect((await play('ann')).voucher.code).toBe('70010011 PIN 0420');
    expect((await play('bob')).voucher.code).toBe('70010029 PIN 0420');
  });

  test('withdrawing a batch spares its winners and the other batches, and can be undone', async () => {
    await load('A1\nA2\nA3', { batch: '春季' });
    await load('B1');
    const { play, call } = await openServer(shared.database);
    await play('ann');
    expect([await withdraw('春季'), await withdraw('春季')]).toEqual([2, 0]);
    expect((await play('bob')).voucher.code).toBe('B1');
    expect((await play('cy')).voucher.prize).toBe('bronze');
    expect((await call('ann', 'status')).wallet[0].code).toBe('A1');
    expect(counts((await load('A2\nA3')).leftOut)).toEqual({
      'Withdrawn before. Reinstate their batch to use them': 2,
    });
    expect(await listBatches(shared.database)).toMatchObject([
      { name: 'list', left: 0, paid: 1, withdrawn: 0, isWithdrawn: false },
      { name: '春季', left: 0, paid: 1, withdrawn: 2, isWithdrawn: true },
    ]);

    for (const options of [{}, { dryRun: true }, { from: 'silver' }]) {
      await expect(load('C1\na3', { prize: 'bronze', ...options })).rejects.toMatchObject({
        message: expect.stringContaining('A3 is in the withdrawn batch "春季" of the prize gold'),
        ask: { option: 'from', choices: [{ value: 'gold' }] },
      });
    }
    expect(await stored()).not.toContain('C1');
    expect((await load('A3', { prize: 'bronze', from: 'gold' })).added).toBe(1);
    expect(await withdraw('春季', false)).toBe(1);
    expect((await play('di')).voucher.code).toBe('A2');
    expect((await listActions(shared.database)).map(({ action }) => action).reverse()).toEqual([
      'import',
      'import',
      'withdraw',
      'import',
      'reinstate',
    ]);
    await expect(withdraw('other')).rejects.toThrow('no batch "other"');
  });

  test('codes and plays from before batches are counted, with their twins, and can be withdrawn', async () => {
    await storeBefore(
      4,
      `INSERT INTO codes (code, prize, paid) VALUES ('ab-1', 'gold', true), ('AB-1', 'gold', false), ('Ab-1', 'gold', false);
       INSERT INTO player_days VALUES ('a', '2026-11-10', 1, 0), ('a', '2026-11-11', 2, 0), ('b', '2026-11-11', 0, 1);
       INSERT INTO runs VALUES ('a', '1', '', 0, ${NOON}), ('a', '2', '', 0, ${NOON + 1});
       INSERT INTO vouchers (player, run, prize, day, content) VALUES ('a', '1', 'gold', '2026-11-11', '{"wonAt": ${NOON}}');
       INSERT INTO paid_counts VALUES ('gold', '2026-11-11', 1, 1)`,
    );
    const { totals, prizes, days, hours } = await readFigures(
      shared.database,
      campaignWith(),
      NOON,
    );
    expect(totals).toEqual({ players: 1, plays: 3, wins: 1 });
    expect(prizes.gold).toMatchObject({ paid: 1, left: 2 });
    expect(days.map(({ plays }) => plays)).toEqual([1, 2]);
    expect(hours.at(-1)).toEqual({ at: NOON, players: 1, plays: 2, wins: 1 });
    expect((await load('aB-1')).added).toBe(0);
    expect(await withdraw('earlier-gold')).toBe(2);
  });

  test('a code is known again in any spelling, whichever spellings are stored', async () => {
    const { database } = shared;
    const code = fc.string({ unit: fc.constantFrom(...'aA1 '), minLength: 2, maxLength: 3 });
    const lists = fc.array(fc.array(code, { minLength: 1, maxLength: 3 }), {
      minLength: 2,
      maxLength: 4,
    });
    const property = fc.asyncProperty(lists, async (imports) => {
      await database.exec('TRUNCATE codes, spellings');
      const firsts = new Map();
      for (const codes of imports.map((list) => list.map((it) => `${it}7`.trim()))) {
        await addCodes(database, codes);
        for (const it of codes) {
          const key = it.replaceAll(' ', '').toLowerCase();
          if (!firsts.has(key)) firsts.set(key, it);
        }
      }
      expect(await stored()).toEqual([...firsts.values()]);
      for (const [key, first] of firsts) {
        expect((await lookUp(database, campaignWith(), key)).codes.map((it) => it.code)).toEqual([
          first,
        ]);
      }
    });
    await fc.assert(property, { numRuns: 25 });
  });

  test('exported winners hold no formula, and no code that a spreadsheet would alter', async () => {
    await addCodes(shared.database, ['007', '=1+1', 'PLAIN']);
    const { play } = await openServer(shared.database);
    for (const who of ['=cmd|"x",1', '张伟', 'cy']) await play(who);
    let text = '';
    expect(await exportWinners(shared.database, actor, async (part) => (text += part))).toBe(3);
    expect(parse(text).map((row) => row.slice(0, 7))).toEqual([
      ['\uFEFFday', 'won_at_utc', 'player', 'game', 'score', 'prize', 'code'],
      [
        '2026-11-11',
        '2026-11-11T04:00:10.000Z',
        'shop:=cmd|"x",1',
        'runner',
        '1100',
        'gold',
        "'007",
      ],
      ['2026-11-11', '2026-11-11T04:00:20.000Z', 'shop:张伟', 'runner', '1100', 'gold', "'=1+1"],
      ['2026-11-11', '2026-11-11T04:00:30.000Z', 'shop:cy', 'runner', '1100', 'gold', 'PLAIN'],
    ]);
  });

  test('the figures give the stock and its pace, the days, the hours and the scores', async () => {
    await addCodes(shared.database, ['G1', 'G2', 'G3', 'G4', 'G5']);
    const { play, call, clock, campaign } = await openServer(
      shared.database,
      (json) => (json.prizes.gold.dailyStock = 2),
    );
    for (const who of ['ann', 'ann', 'ann', 'bob']) await play(who);
    await call('sharer', 'shares', {});
    clock.now += 12 * HOUR_MS;
    for (const who of ['cy', 'ann']) await play(who);
    const read = () => readFigures(shared.database, campaign, clock.now);
    const all = figures.parse(await read());
    expect(all.totals).toEqual({ players: 3, plays: 6, wins: 4 });
    expect(all.days).toEqual([
      { day: '2026-11-11', players: 2, plays: 4, wins: 3, paid: { gold: 2, bronze: 1 } },
      { day: '2026-11-12', players: 2, plays: 2, wins: 1, paid: { gold: 1 } },
    ]);
    expect(all.hours.filter(({ plays }) => plays > 0)).toEqual([
      { at: NOON, players: 2, plays: 4, wins: 3 },
      { at: NOON + 12 * HOUR_MS, players: 2, plays: 2, wins: 1 },
    ]);
    expect(all.prizes).toMatchObject({
      bronze: { paid: 1, paidToday: 0, left: null, leftToday: null, runsOutAt: null },
      // Three in twelve hours would be six a day, but the daily stock allows two.
      gold: {
        paid: 3,
        paidToday: 1,
        left: 2,
        leftToday: 1,
        perDay: 2,
        runsOutAt: clock.now + 24 * HOUR_MS,
      },
    });
    const { tiers, bands, step } = all.games.runner;
    expect(tiers.map(({ players }) => players)).toEqual([3, 3]);
    expect(bands[Math.floor(1100 / step)]).toBe(3);

    // Rows of a thousand connections that have gone are summed, and the totals stay as they were.
    await shared.database.exec(
      "INSERT INTO tallies SELECT 'players', 0, '', -n, 0 FROM generate_series(1, 1000) AS n",
    );
    expect(await read()).toEqual(all);
    expect(await shared.database.query('SELECT FROM tallies WHERE shard <> 0')).toEqual([]);
  });

  test('a look-up goes from a code, however it is typed, to its winner, and from a player to their runs', async () => {
    await load('code\nab12 cd34 ef56\nLEFT-1');
    const { play, start, campaign } = await openServer(shared.database);
    await play('ann');
    await start('ann');
    const find = (text) => lookUp(shared.database, campaign, text);
    const byCode = await find(' AB12CD34EF56 ');
    expect(byCode.codes).toEqual([
      {
        code: 'ab12 cd34 ef56',
        prize: 'gold',
        state: 'paid',
        batch: 'list',
        player: 'shop:ann',
        orders: [],
      },
    ]);
    expect(byCode.players[0].runs.map(({ outcome }) => outcome)).toEqual(['unfinished', 'won']);
    expect(await find('ann')).toEqual({ codes: [], players: byCode.players });
    expect((await find('left-1')).codes[0].state).toBe('left');
    expect((await find('shared')).codes[0]).toMatchObject({ prize: 'bronze', state: 'shared' });
    expect(await find("%' OR true")).toEqual({ codes: [], players: [] });
    await erasePlayer(shared.database, actor, 'ann');
    expect(await find('ab12cd34ef56')).toMatchObject({
      codes: [{ state: 'paid', player: null }],
      players: [],
    });
  });
});
