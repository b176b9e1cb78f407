// The fixture is what version 0.1.0 wrote: its database as pg_dump gave it, a guest's localStorage
// with a run still to send, and the answers that its server gave. Never write it anew.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fingerprintOf } from '../../../src/rewards/fingerprint.ts';
import { adoptOldRuns } from '../../../src/rewards/old-runs.ts';
import { createRemoteRewards } from '../../../src/rewards/remote.ts';
import { migrate } from '../../../src/server/database/migrate.ts';
import { schemaOf } from '../../../src/server/database/open-database.ts';
import { readBackup, writeBackup } from '../../../src/server/database/backup-file.ts';
import { restore } from '../../../src/server/database/backup.ts';
import { readFigures } from '../../../src/server/reports/statistics.ts';
import { openStorage } from '../../../src/storage/saved.ts';
import { openSteps } from '../../../src/storage/steps.ts';
import {
  campaignWith,
  DATABASES,
  openServer,
  tempFolder,
  tokenFor,
  useDatabase,
} from '../support.ts';

const read = (name) =>
  readFileSync(new URL(`../../fixtures/release-0.1.0/${name}`, import.meta.url), 'utf8');
const visit = JSON.parse(read('visit.json'));
const schema = schemaOf(campaignWith());
afterEach(() => void vi.unstubAllGlobals());

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);
  const drop = () => shared.database.exec(`DROP SCHEMA "${schema}" CASCADE`);

  async function throughBackup() {
    const file = join(tempFolder(), 'backup');
    await writeBackup(shared.database, visit.now, file);
    await drop();
    await migrate(shared.database, schema);
    await restore(shared.database, { by: 'test', at: visit.now }, readBackup(file));
  }

  test.each([
    ['migrations', () => migrate(shared.database, schema)],
    ['a backup from before them', throughBackup],
  ])("0.1.0's database, guest and open run carry over through %s", async (_, upgrade) => {
    await drop();
    await shared.database.exec(read('database.sql').replaceAll('live_released', `"${schema}"`));
    await shared.database.exec('RESET check_function_bodies');
    await upgrade();
    const { app, call, start, finish, clock, campaign } = await openServer(
      shared.database,
      (json) => Object.assign(json, visit.campaign, { id: json.id }),
      { clock: { now: visit.now } },
    );
    vi.stubGlobal('fetch', async (url, { method, headers, body }) => {
      const response = await app.inject({ url, method, headers, payload: body });
      return new Response(response.body, { status: response.statusCode });
    });
    const stored = { ...visit.localStorage };
    const storage = { getItem: (key) => stored[key], setItem: (key, text) => (stored[key] = text) };
    const page = { token: undefined };
    const openSaved = openStorage('released', () => storage);
    const rewards = createRemoteRewards({
      apiUrl: 'https://rewards.example',
      campaign,
      openSaved,
      getToken: () => page.token,
    });

    expect(fingerprintOf(campaign.games.runner)).toBe(visit.fingerprint);
    expect(await call('ann', 'status')).toEqual({ http: 200, ...visit.seen.customer });
    expect(await call('ann', 'leaderboards/runner')).toMatchObject(visit.seen.leaderboard);
    expect(await rewards.status()).toEqual(visit.seen.guest);
    expect(await readFigures(shared.database, campaign, visit.now)).toMatchObject({
      totals: { players: 2, plays: 3, wins: 2 },
      prizes: { 'five-off': { paid: 2, left: 1 } },
    });

    const steps = openSteps(openSaved);
    adoptOldRuns(openSaved, steps);
    const [{ body: run }] = steps.list('finish');
    const result = await rewards.finishRun(run);
    expect(result).toMatchObject({ score: run.score, voucher: { code: 'LANE-SHIP' } });
    page.token = await tokenFor('bob');
    expect(await rewards.status()).toEqual(result.status);
    expect((await call('bob', 'status')).wallet).toHaveLength(2);

    // Of a stock of 3, two were paid before.
    const codes = [];
    for (const who of ['cy', 'di']) {
      const ticket = await start(who);
      clock.now += 30_000;
      codes.push((await finish(who, ticket)).voucher.code);
    }
    expect(codes).toEqual(['0073', 'LANE-SHIP']);
  });
});
