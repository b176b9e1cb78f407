import { fork } from 'node:child_process';
import { randomBytes, randomInt, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { SignJWT } from 'jose';
import type { GameEntry } from '../../../../src/campaign/campaign.ts';
import { fingerprintOf } from '../../../../src/rewards/fingerprint.ts';
import { openDatabase, schemaOf } from '../../../../src/server/database/open-database.ts';
import { openEditions } from '../../../../src/server/play/editions.ts';
import { writeRunId } from '../../../../src/server/play/run-id.ts';
import { benchCampaign } from './bench-campaign.ts';
import { pastCustomer, storeHistory, storeOrders } from './history.ts';
import { time, type Call } from './load.ts';
import type { Sample } from './replays.ts';

/** Prepares so many calls of one kind. */
export type Calls = (count: number) => Promise<Call[]>;

/** A server process with a schema of its own. Every call is by another logged-in player. */
export interface Target {
  bytesPerRun: number;
  ordersPerSecond: number;
  bare: Calls;
  status: Calls;
  start: Calls;
  leaderboard: Calls;
  figures: Calls;
  orders: Calls;
  finish(samples: Sample[]): Calls;
}

const each =
  (call: (index: number) => Promise<Call>): Calls =>
  async (count) => {
    const calls: Call[] = [];
    while (calls.length < count) calls.push(await call(calls.length));
    return calls;
  };

/** Starts a target with a history of runs, and an order for every tenth. What must be undone is added to `undo`. */
export async function openTarget(
  databaseUrl: string,
  storedRuns: number,
  undo: (() => unknown)[],
): Promise<Target> {
  const campaign = benchCampaign(`bench-${randomUUID()}`);
  const database = await openDatabase(campaign, { url: databaseUrl, folder: '' });
  undo.push(database.close, () => database.exec(`DROP SCHEMA "${schemaOf(campaign)}" CASCADE`));
  const editions = await openEditions({ campaign, database, now: Date.now });
  const bytesPerRun = await storeHistory(database, storedRuns);
  const storedOrders = storedRuns / 10;
  const ordersPerSecond = await storeOrders(database, campaign, storedOrders, storedRuns);

  const secret = randomBytes(32).toString('hex');
  const adminKey = randomUUID();
  const env = {
    BENCH_ID: campaign.id,
    DATABASE_URL: databaseUrl,
    JWT_KEY: secret,
    ADMIN_KEY: adminKey,
  };
  const child = fork(new URL('instance.ts', import.meta.url), { env });
  undo.push(() => child.kill());
  const [{ url, bareUrl }] = await once(child, 'message');

  const tokenOf = (sub: string): Promise<string> =>
    new SignJWT({ sub, aud: campaign.id, name: 'Shopper' })
      .setExpirationTime('1h')
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(secret));
  const pastPlayer = (): Promise<string> => tokenOf(pastCustomer(1 + randomInt(storedRuns)));
  const fingerprint = fingerprintOf(campaign.games.runner as GameEntry);

  return {
    bytesPerRun,
    ordersPerSecond,
    bare: each(async () => ({ url: bareUrl, body: '{}', expected: '"ok"' })),
    status: each(async () => ({
      url: `${url}/api/status`,
      token: await pastPlayer(),
      expected: '"padding"',
    })),
    leaderboard: each(async () => ({
      url: `${url}/api/leaderboards/runner`,
      token: await pastPlayer(),
      expected: '"you":{',
    })),
    figures: each(async () => ({
      url: `${url}/api/admin/stats`,
      token: adminKey,
      expected: `"orders":${storedOrders}}`,
    })),
    orders: each(async () => ({
      url: `${url}/api/admin/orders`,
      token: adminKey,
      expected: '"state":"paid"',
    })),
    start: each(async () => ({
      url: `${url}/api/runs`,
      token: await tokenOf(randomUUID()),
      body: JSON.stringify({ game: 'runner', key: 'key', fingerprint, source: 'source-1' }),
      expected: '"runId"',
    })),
    finish: (samples) =>
      each(async (index) => {
        const { game, seed, run } = samples[index % samples.length] as Sample;
        const { score } = run.state;
        const [player, edition = ''] = [randomUUID(), editions.current.get(game)?.id];
        // Started here, since the server would choose a seed and make the player wait.
        const values = [`shop:${player}`, edition, seed, Date.now() - 3_600_000];
        await database.query(
          "SELECT start_run($1, '2000-01-01', 'key', $2, $3, $4, true, null, 0)",
          values,
        );
        // As in a visit, the server has met the token before the run ends.
        const token = await tokenOf(player);
        await time([{ url: `${url}/api/status`, token, expected: '"wallet"' }], 1);
        const wins = campaign.games[game]?.tiers.some((tier) => score >= tier.score);
        return {
          url: `${url}/api/runs/${writeRunId({ edition, seed, key: 'key' })}`,
          token,
          body: JSON.stringify({ log: run.log }),
          expected: `"score":${score},"voucher":${wins ? '{' : 'null'}`,
        };
      }),
  };
}
