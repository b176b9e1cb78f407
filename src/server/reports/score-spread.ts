import type { Tier } from '../../campaign/campaign.ts';
import { queryValue, type Sql } from '../database/database.ts';
import type { Figures } from './figures.ts';

const MAX_BANDS = 30;

/** The least of 1, 2, 5, 10, 20 and so on that cuts the scores into few enough bands. */
function stepFor(top: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, top / MAX_BANDS)));
  return power * ([1, 2, 5].find((times) => top / (times * power) < MAX_BANDS) ?? 10);
}

/** How the players' best scores in a game lie against its tiers. */
export async function readScoreSpread(
  sql: Sql,
  game: string,
  tiers: Tier[],
): Promise<Figures['games'][string]> {
  const counts = await queryValue<[score: number, players: number][]>(
    sql,
    "SELECT coalesce(json_agg(ARRAY[score, players]), '[]') FROM score_counts WHERE game = $1 AND players > 0",
    [game],
  );
  const reaching = (least: number): number =>
    counts.reduce((sum, [score, players]) => sum + (score >= least ? players : 0), 0);
  const top = counts.reduce((most, [score]) => Math.max(most, score), tiers.at(-1)?.score ?? 0);
  const step = stepFor(top);
  const bands = Array.from(
    { length: Math.floor(top / step) + 1 },
    (_, band) => reaching(band * step) - reaching((band + 1) * step),
  );
  return {
    players: reaching(0),
    tiers: tiers.map(({ score, prize }) => ({ score, prize, players: reaching(score) })),
    step,
    bands,
  };
}
