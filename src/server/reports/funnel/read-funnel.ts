import { dayOf } from '../../../campaign/calendar.ts';
import type { Campaign } from '../../../campaign/campaign.ts';
import type { Sql } from '../../database/database.ts';
import { addMoney, toUnits } from '../../orders/money.ts';
import { countWins } from './count-wins.ts';
import type { Funnel, FunnelRow, Steps } from './funnel.ts';

const QUARTER_HOUR_MS = 900_000;

type Cut = 'day' | 'game' | 'prize' | 'source';
type Counted = 'visits' | 'players' | 'signUps' | 'wins';

/** A row of the table `sales`. */
interface Sales {
  by: Cut;
  name: string;
  currency: string;
  orders: number;
  redeemed: number;
  revenue: string;
  discount: string;
}

/** What the other figures know already. */
interface Activity {
  players: number;
  days: { day: string; players: number; paid: Record<string, number> }[];
}

const noSteps = (): Steps => ({
  visits: 0,
  players: 0,
  signUps: 0,
  wins: 0,
  redeemed: 0,
  revenue: {},
  discount: {},
});

function addSales(steps: Steps, { currency, redeemed, revenue, discount }: Sales): void {
  steps.redeemed += redeemed;
  addMoney(steps.revenue, currency, toUnits(revenue));
  addMoney(steps.discount, currency, toUnits(discount));
}

/** The funnel, from running totals, so that neither more runs nor more orders make it slower. */
export async function readFunnel(sql: Sql, campaign: Campaign, known: Activity): Promise<Funnel> {
  await countWins(sql);
  const tallies = await sql.query<{ kind: string; number: number; name: string; count: number }>(
    `SELECT kind, number, prize AS name, sum(count)::float8 AS count FROM tallies
     WHERE kind LIKE 'by %' GROUP BY 1, 2, 3`,
  );
  const sales = await sql.query<Sales>(
    `SELECT by, name, currency, orders::float8, redeemed::float8, revenue::text, discount::text
     FROM sales WHERE (orders, redeemed, revenue, discount) <> (0, 0, 0, 0)
     ORDER BY currency <> $1, currency`,
    [campaign.currency],
  );

  const total = { ...noSteps(), players: known.players, orders: 0 };
  const cuts: Record<Cut, Map<string, FunnelRow>> = {
    day: new Map(),
    game: new Map(),
    prize: new Map(),
    source: new Map(),
  };
  function rowOf(by: Cut, name: string): FunnelRow {
    if (!cuts[by].has(name)) cuts[by].set(name, { name: name || null, ...noSteps() });
    return cuts[by].get(name) as FunnelRow;
  }
  for (const game of Object.keys(campaign.games)) rowOf('game', game);
  for (const prize of Object.keys(campaign.prizes)) rowOf('prize', prize);

  for (const { day, players, paid } of known.days) {
    rowOf('day', day).players = players;
    for (const [prize, wins] of Object.entries(paid))
      for (const steps of [total, rowOf('day', day), rowOf('prize', prize)]) steps.wins += wins;
  }
  for (const { kind, number, name, count } of tallies) {
    const [, by, step] = kind.split(' ') as [string, Cut, Counted];
    // Only sign-ups from before migration 009 have a number.
    const day = number && dayOf(number * QUARTER_HOUR_MS, campaign.schedule.timeZone);
    rowOf(by, day || name)[step] += count;
    if (by === 'day') total[step] += count;
  }
  for (const sold of sales) {
    addSales(rowOf(sold.by, sold.name), sold);
    if (sold.by !== 'day') continue;
    addSales(total, sold);
    total.orders += sold.orders;
  }

  const byName = (a: FunnelRow, b: FunnelRow): number => ((a.name ?? '') < (b.name ?? '') ? -1 : 1);
  const unknownLast = (a: FunnelRow, b: FunnelRow): number => Number(!a.name) - Number(!b.name);
  return {
    total,
    days: [...cuts.day.values()].sort(byName),
    games: [...cuts.game.values()].sort(unknownLast),
    prizes: [...cuts.prize.values()].map(({ name, wins, redeemed, revenue, discount }) => ({
      name,
      wins,
      redeemed,
      revenue,
      discount,
    })),
    sources: [...cuts.source.values()].sort(
      (a, b) => unknownLast(a, b) || b.redeemed - a.redeemed || b.visits - a.visits || byName(a, b),
    ),
  };
}
