import { dayOf } from '../../campaign/calendar.ts';
import type { Campaign, Prize } from '../../campaign/campaign.ts';
import { PACED_LIMIT, type Limits } from '../../campaign/pace.ts';
import { periodAt } from '../../rewards/prizes.ts';
import type { Sql } from '../database/database.ts';
import { readFunnel } from './funnel/read-funnel.ts';
import { openReleases } from '../prizes/releases.ts';
import type { Figures } from './figures.ts';
import { gameNames, inEnglish } from './names.ts';
import { readOdds } from './observed-odds.ts';
import { readScoreSpread } from './score-spread.ts';
import { readSwitches } from '../operator/switches.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const HOURS_SHOWN = 48;

/** A running total, as docs/reference/database.md describes it, or the `day-wins` of a prize. */
interface Tally {
  kind: string;
  number: number;
  prize: string;
  count: number;
}

const sum = (
  tallies: Tally[],
  kind: string,
  test: (tally: Tally) => boolean = () => true,
): number =>
  tallies.reduce((total, it) => total + (it.kind === kind && test(it) ? it.count : 0), 0);
const orNull = (value: number): number | null =>
  Number.isFinite(value) ? Math.round(value) : null;

async function readTallies(sql: Sql, firstHour: number): Promise<Tally[]> {
  await sql.query('SELECT fold_tallies()');
  return sql.query(
    `SELECT kind, number, prize, sum(count)::float8 AS count FROM tallies
     WHERE kind NOT LIKE 'by %' AND (kind NOT LIKE 'hour-%' OR number >= $1) GROUP BY 1, 2, 3
     UNION ALL
     SELECT 'day-wins', day::date - date '1970-01-01', prize, sum(paid) FROM paid_counts GROUP BY 2, 3`,
    [firstHour],
  );
}

type Stock = Omit<Figures['prizes'][string], 'off' | 'redeemed'>;

function stockOf(
  tallies: Tally[],
  terms: Prize,
  today: number,
  paceSince: number,
  now: number,
): Stock {
  const {
    uniqueCodes = false,
    stock = Infinity,
    dailyStock = Infinity,
    expires = Infinity,
  } = terms;
  const paid = sum(tallies, 'day-wins');
  const paidToday = sum(tallies, 'day-wins', ({ number }) => number === today);
  const left =
    now < expires
      ? Math.max(0, Math.min(stock - paid, uniqueCodes ? sum(tallies, 'left') : Infinity))
      : 0;
  const recent = sum(tallies, 'hour-wins', ({ number }) => number * HOUR_MS >= paceSince);
  const perDay = Math.min(dailyStock, (recent * DAY_MS) / Math.max(HOUR_MS, now - paceSince));
  return {
    name: inEnglish(terms.value),
    uniqueCodes,
    paid,
    left: orNull(left),
    paidToday,
    leftToday: orNull(Math.max(0, Math.min(left, dailyStock - paidToday))),
    perDay: Math.round(perDay * 10) / 10,
    runsOutAt: left > 0 ? orNull(now + (left / perDay) * DAY_MS) : null,
  };
}

/** What pacing adds to a prize's figures. It tells nothing of the moments to come. */
function pacingOf(
  stock: Stock,
  { pace, ...terms }: Prize,
  limits: Limits,
  end = Infinity,
): Partial<Stock> {
  if (!pace) return {};
  const { paid, paidToday, left, leftToday, runsOutAt } = stock;
  const released = limits[PACED_LIMIT[pace]] ?? 0;
  const unwon = released - (pace === 'day' ? paidToday : paid);
  const waiting = Math.max(0, Math.min(unwon, leftToday ?? Infinity));
  // However fast it goes, its last unit comes at the end, unless its codes run out before.
  const lasts = pace === 'schedule' && runsOutAt !== null && paid + (left ?? 0) === terms.stock;
  return {
    paced: { over: pace, released, waiting },
    runsOutAt: lasts ? Math.max(runsOutAt, Math.min(end, terms.expires ?? Infinity)) : runsOutAt,
  };
}

function daysOf(tallies: Tally[]): Figures['days'] {
  const days = new Map<number, Figures['days'][number]>();
  for (const { kind, number, prize, count } of tallies.filter((it) => it.kind.startsWith('day-'))) {
    const day = new Date(number * DAY_MS).toISOString().slice(0, 10);
    const totals = days.get(number) ?? { day, players: 0, plays: 0, wins: 0, paid: {} };
    totals[kind.slice('day-'.length) as 'players' | 'plays' | 'wins'] += count;
    if (prize) totals.paid[prize] = count;
    days.set(number, totals);
  }
  return [...days].sort(([a], [b]) => a - b).map(([, totals]) => totals);
}

/** All of a campaign's figures. They come from running totals, so more runs make them no slower. */
export async function readFigures(sql: Sql, campaign: Campaign, now: number): Promise<Figures> {
  const { id, demo, schedule } = campaign;
  const firstHour = Math.floor(now / HOUR_MS) - HOURS_SHOWN + 1;
  const tallies = await readTallies(sql, firstHour);
  const { pausedAt, off } = await readSwitches(sql);
  const hours = Array.from({ length: HOURS_SHOWN }, (_, index) => {
    const of = (kind: string): number =>
      sum(tallies, `hour-${kind}`, ({ number }) => number === firstHour + index);
    return {
      at: (firstHour + index) * HOUR_MS,
      players: of('players'),
      plays: of('plays'),
      wins: of('wins'),
    };
  });
  // A campaign that began this morning has its pace measured from then.
  const paceSince = Math.max(
    hours.at(-24)?.at ?? 0,
    hours.find(({ plays, wins }) => plays + wins > 0)?.at ?? 0,
  );
  const today = Date.parse(dayOf(now, schedule.timeZone)) / DAY_MS;
  const releases = await openReleases(sql, campaign);
  const days = daysOf(tallies);
  const players = sum(tallies, 'players');
  const funnel = await readFunnel(sql, campaign, { players, days });
  const prizes = Object.entries(campaign.prizes).map(([prize, terms]) => {
    const own = tallies.filter((it) => it.prize === prize);
    const stock = stockOf(own, terms, today, paceSince, now);
    const pacing = pacingOf(stock, terms, releases(prize, terms, now), schedule.end);
    const redeemed = funnel.prizes.find(({ name }) => name === prize)?.redeemed;
    return [prize, { ...stock, ...pacing, redeemed, off: off.includes(prize) }];
  });
  const games: Figures['games'] = {};
  for (const [game, { tiers, draw }] of Object.entries(campaign.games))
    if (!draw) games[game] = await readScoreSpread(sql, game, tiers);

  return {
    version: 1,
    at: now,
    campaign: {
      id,
      title: inEnglish(campaign.title),
      demo,
      timeZone: schedule.timeZone,
      period: periodAt(schedule, now),
      end: schedule.end ?? null,
    },
    paused: pausedAt !== null,
    totals: {
      players,
      plays: sum(tallies, 'day-plays'),
      wins: sum(tallies, 'day-wins'),
    },
    prizes: Object.fromEntries(prizes),
    days,
    funnel,
    hours,
    odds: await readOdds(sql, campaign),
    games,
    gameNames: gameNames(campaign),
  };
}
