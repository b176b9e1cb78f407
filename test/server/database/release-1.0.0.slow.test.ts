// The fixture is what version 1.0.0 wrote: its rows as pg_dump gave them, its backup, and the answers
// that its server gave. Never write it anew.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listBatches } from '../../../src/server/codes/batches.ts';
import { restore } from '../../../src/server/database/backup.ts';
import { queryValue } from '../../../src/server/database/database.ts';
import { migrate } from '../../../src/server/database/migrate.ts';
import { schemaOf } from '../../../src/server/database/open-database.ts';
import { setPaused } from '../../../src/server/operator/switches.ts';
import { exportWinners } from '../../../src/server/reports/export-winners.ts';
import { readFigures } from '../../../src/server/reports/statistics.ts';
import {
  campaignWith,
  DATABASES,
  HOUR_MS,
  migrateByNumber,
  openServer,
  useDatabase,
} from '../support.ts';

const read = (name) =>
  readFileSync(new URL(`../../fixtures/release-1.0.0/${name}`, import.meta.url), 'utf8');
const seen = JSON.parse(read('seen.json'));
const schema = schemaOf(campaignWith());
const actor = { by: 'test', at: seen.now };
const edit = (json) => {
  Object.assign(json, seen.changes);
  json.games.wheel = seen.wheel;
};

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);

  async function throughMigrations() {
    await migrateByNumber(shared.database, 10);
    const tables = await shared.database.query(
      "SELECT tablename::text FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'migrations'",
    );
    await shared.database.exec(`
      BEGIN; SET LOCAL session_replication_role = replica;
      TRUNCATE ${tables.map(({ tablename }) => tablename)};
      ${read('rows.sql')}
      SELECT set_posting(true); COMMIT`);
    await migrate(shared.database, schema);
    expect(await queryValue(shared.database, "SELECT is_heard('webhook')")).toBe(true);
  }

  async function* backupLines() {
    yield* read('backup.txt').replace('live_released', schema).trim().split(/\r?\n/);
  }

  test.each([
    ['migrations', throughMigrations],
    ['its backup', () => restore(shared.database, actor, backupLines())],
  ])("1.0.0's wallets, claims, held run and batches carry over through %s", async (_, upgrade) => {
    await upgrade();
    const { database } = shared;
    const { call, send, clock, campaign } = await openServer(database, edit, {
      clock: { now: seen.now },
    });
    for (const [who, status] of Object.entries(seen.statuses))
      expect(await call(who, 'status')).toEqual(status);
    for (const { token, status } of Object.values(seen.guests))
      expect(await send(token, 'status')).toEqual(status);
    expect(await listBatches(database)).toMatchObject(seen.batches);
    expect(await readFigures(database, campaign, seen.now)).toMatchObject(seen.figures);
    const lines = [];
    await exportWinners(database, actor, async (text) => lines.push(...text.trim().split('\r\n')));
    const released = seen.winners.trim().split('\r\n');
    expect(lines.map((line, index) => line.slice(0, released[index].length))).toEqual(released);
    expect(await queryValue(database, 'SELECT count(*)::integer FROM outbox')).toBe(2);

    // Of a stock of 4, three were paid before. The spin's claim takes the last, and the run's falls to its next tier.
    await setPaused(database, actor, false);
    clock.now += 48 * HOUR_MS;
    const logIn = (who) => call(who, 'logins', { guest: seen.guests[who].token });
    for (const [who, code] of Object.entries({ spinner: 'W-4', runner: 'SHARED' })) {
      const { wallet, claims } = await logIn(who);
      const [{ id }] = seen.guests[who].status.claims;
      expect({ wallet, claims }).toMatchObject({ wallet: [{ id, code }], claims: undefined });
    }
    const { runId, log } = seen.held;
    expect((await call('di', `runs/${runId}`, { log })).voucher).toMatchObject({
      id: runId,
      code: 'SHARED',
    });
    const { funnel, odds } = await readFigures(database, campaign, clock.now);
    expect(funnel.sources.find(({ name }) => name === 'poster').wins).toBe(1);
    expect(odds.wheel.outcomes[0]).toMatchObject({ prize: 'gold', drawn: 1, paid: 1 });
  });

  test('an instance of 1.0.0 that is still running keeps to the stock, and changes no function', async () => {
    await migrateByNumber(shared.database, 10);
    const { database } = shared;
    const value = (text, ...values) => queryValue(database, text, values);
    /** Its own statements, with what it sent. */
    async function playAsReleased(player, finishRuns) {
      await value(
        "SELECT start_run($1, '2026-11-11', 'k', 'e', 1, 0, true, null, 0, null)",
        player,
      );
      const voucher = { id: 'e.1.k', prize: 'gold', code: 'GOLD', wonAt: 5 };
      const offers = [{ prize: 'gold', terms: { perPlayer: 1, stock: 3 }, voucher }];
      const run = { player, key: 'k', edition: 'e', seed: 1, name: '', game: 'runner', score: 9 };
      const times = { day: '2026-11-11', at: 5, earliest_start: 0, latest_start: 0 };
      const sent = JSON.stringify([{ ...run, ...times, drawn: null, offers }]);
      const [{ missed, standing }] = await value(`SELECT ${finishRuns}($1::text::jsonb)`, sent);
      return [missed, standing.wallet.length];
    }
    expect(await playAsReleased('shop:a', 'finish_runs')).toEqual([null, 1]);
    await migrate(database, schema);
    expect([
      await playAsReleased('shop:a', 'finish_runs'),
      await playAsReleased('shop:b', 'finish_runs'),
      await playAsReleased('shop:c', 'finish_runs_by_address'),
      await playAsReleased('shop:d', 'finish_runs'),
    ]).toEqual([
      [null, 1],
      [null, 1],
      [null, 1],
      ['stock', 0],
    ]);
    // With this it made and dropped a trigger, and by this it decides whether to start.
    await expect(value('SELECT set_posting(true)')).rejects.toThrow('does not exist');
    expect(await value('SELECT max(number) FROM migrations')).toBeGreaterThan(999);
  });
});
