import { percentile, report } from '../report.ts';
import { benchCampaign } from './bench-campaign.ts';
import { time, type Timing } from './load.ts';
import { benchReplays, sampleRuns } from './replays.ts';
import { openTarget, type Calls } from './target.ts';

const ROUNDS = 7;
const BUSY = { clients: 32, count: 1500 };
const FIGURES_MS = 300;
const QUIET = { clients: 1, count: 150 };

/** Times each kind of call in turn, round after round, so that noise falls on all alike. */
async function interleave(kinds: Calls[], { clients, count }: typeof BUSY): Promise<Timing[]> {
  const rounds = kinds.map((): Timing[] => []);
  // Round 0 warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, prepare] of kinds.entries()) {
      const timing = await time(await prepare(count), clients);
      if (round > 0) rounds[index]?.push(timing);
    }
  }
  return rounds.map((timings) => ({
    perSecond: Math.round(
      percentile(
        timings.map(({ perSecond }) => perSecond),
        0.5,
      ),
    ),
    latenciesMs: timings.flatMap(({ latenciesMs }) => latenciesMs),
  }));
}

async function benchDatabase(url: string, undo: (() => unknown)[]): Promise<void> {
  const campaign = benchCampaign('bench');
  const small = await openTarget(url, 100_000, undo);
  const large = await openTarget(url, 1_000_000, undo);
  const fullRuns = sampleRuns(campaign, 'runner', 'strong');
  const finishes = {
    'full runner': fullRuns,
    'weak runner': sampleRuns(campaign, 'runner', 'weak'),
    'full duck hunt': sampleRuns(campaign, 'duck-hunt', 'strong'),
  };

  const [bare, ...timings] = await interleave(
    [large.bare, ...Object.values(finishes).map(large.finish)],
    BUSY,
  );
  console.log(`  Clients: ${BUSY.clients}. The bare route: ${bare?.perSecond} a second`);
  for (const [index, name] of Object.keys(finishes).entries()) {
    const { perSecond } = timings[index] as Timing;
    report(
      `bare commits for each finish, ${name}`,
      (bare as Timing).perSecond / perSecond,
      2,
      `${perSecond} a second`,
    );
  }

  const pairs = {
    finish: [small.finish(fullRuns), large.finish(fullRuns)],
    leaderboard: [small.leaderboard, large.leaderboard],
    figures: [small.figures, large.figures],
    'latest orders': [small.orders, large.orders],
  };
  for (const [name, pair] of Object.entries(pairs)) {
    const [few = NaN, many = NaN] = (await interleave(pair, QUIET)).map(({ latenciesMs }) =>
      percentile(latenciesMs, 0.5),
    );
    report(
      `${name} latency, 1,000,000 to 100,000 runs`,
      many / few,
      2,
      `${many.toFixed(2)} and ${few.toFixed(2)} ms`,
    );
    if (name === 'figures')
      report("ms for the dashboard's figures, 1,000,000 runs and 100,000 orders", many, FIGURES_MS);
  }

  const others = await interleave([large.status, large.start, large.leaderboard], BUSY);
  const [status, start, leaderboard] = others.map(({ perSecond }) => perSecond);
  console.log(
    `  A second, with ${BUSY.clients} clients: ${status} status, ${start} starts, ${leaderboard} leaderboards`,
  );
  console.log(
    `  Stored for a player with one run and one voucher: ${Math.round(large.bytesPerRun)} bytes`,
  );
  console.log(`  Orders recorded in bulk: ${Math.round(large.ordersPerSecond)} a second`);
}

/** Replay speed, then throughput and latency on the PostgreSQL at TEST_DATABASE_URL. */
export async function benchServer(): Promise<void> {
  benchReplays(benchCampaign('bench'));
  const url = process.env.TEST_DATABASE_URL;
  if (!url) {
    console.log('  The rest needs PostgreSQL: export TEST_DATABASE_URL=$(.ci/postgres)');
    return;
  }
  const undo: (() => unknown)[] = [];
  try {
    await benchDatabase(url, undo);
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
