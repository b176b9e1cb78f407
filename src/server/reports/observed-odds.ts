import type { Campaign, Draw } from '../../campaign/campaign.ts';
import { NO_PRIZE, outcomesOf } from '../../campaign/odds.ts';
import type { Sql } from '../database/database.ts';
import type { Edition } from '../play/editions.ts';
import type { Figures } from './figures.ts';

/** An edition's running totals, as tally_spin.sql describes them. */
interface Counted {
  content: string;
  totals: { kind: string; prize: string; count: number }[];
}

/** Equal for the same odds in any order. */
const oddsKey = (draw?: Draw): string | undefined =>
  draw?.chances
    .map(({ prize, percent }) => `${prize} ${percent}`)
    .sort()
    .join();

/** What each game of chance has drawn and paid. Spins at other odds would blur it, and count apart. */
export async function readOdds(sql: Sql, { games }: Campaign): Promise<Figures['odds']> {
  const odds: Figures['odds'] = {};
  if (!Object.values(games).some(({ draw }) => draw)) return odds;
  const counted = await sql.query<Counted>(
    `SELECT content, totals FROM editions JOIN (
       SELECT split_part(prize, ' ', 1) AS id,
         json_agg(json_build_object('kind', kind, 'prize', split_part(prize, ' ', 2), 'count', count)) AS totals
       FROM tallies WHERE kind IN ('spins-drawn', 'spins-paid') GROUP BY 1
     ) AS counted ON counted.id = editions.id COLLATE "C"`,
  );
  const editions = counted.map(({ content, totals }) => ({
    ...(JSON.parse(content) as Edition),
    totals,
  }));
  for (const [game, { draw }] of Object.entries(games)) {
    if (!draw) continue;
    const all = editions.filter((edition) => edition.game === game);
    const present = all.filter((edition) => oddsKey(edition.draw) === oddsKey(draw));
    const sum = (among: typeof all, kind: string, prize?: string): number =>
      among
        .flatMap(({ totals }) => totals)
        .filter((it) => it.kind === `spins-${kind}` && it.prize === (prize ?? it.prize))
        .reduce((total, { count }) => total + count, 0);
    const percents = new Map(outcomesOf(draw).map(({ prize, percent }) => [prize, percent]));
    const consolations = [draw, ...present.map((it) => it.draw)].flatMap(
      (it) => it?.consolation ?? [],
    );
    const prizes = new Set([...draw.chances.map(({ prize }) => prize), ...consolations]);
    const spins = sum(present, 'drawn');
    odds[game] = {
      spins,
      earlierSpins: sum(all, 'drawn') - spins,
      outcomes: [
        ...[...prizes].map((prize) => ({
          prize,
          percent: percents.get(prize) ?? 0,
          drawn: sum(present, 'drawn', prize),
          paid: sum(present, 'paid', prize),
        })),
        {
          prize: null,
          percent: percents.get(NO_PRIZE) ?? 0,
          drawn: sum(present, 'drawn', NO_PRIZE),
          paid: spins - sum(present, 'paid'),
        },
      ],
    };
  }
  return odds;
}
