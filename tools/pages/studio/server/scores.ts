import { setImmediate } from 'node:timers/promises';
import type { Campaign } from '../../../../src/campaign/campaign.ts';
import { rankPrizes } from '../../../../src/check/settings/rank-prizes.ts';
import { botScores } from '../../../../src/games/bot-scores.ts';
import { kindNameOf } from '../../../../src/games/definitions.ts';
import type { GameDefinition } from '../../../../src/games/game.ts';
import type { Scores } from '../protocol.ts';

const RUNS = 200;
/** A starting game's lowest tier is reached by this share of runs, and its highest by that. */
const [EASIEST_SHARE, HARDEST_SHARE] = [0.9, 0.1];

/** What each bot scores. The dev server goes on answering between the runs. */
export async function playBots(game: GameDefinition, settings: unknown): Promise<Scores> {
  const scores: Scores = { weak: [], average: [], strong: [] };
  for (const skill of ['weak', 'average', 'strong'] as const) {
    for (const score of botScores(game, settings, skill, RUNS)) {
      scores[skill].push(score);
      await setImmediate();
    }
  }
  return scores;
}

/** The prizes that have a code, with the best last. Where nothing else tells, they stay in their order. */
export function payablePrizes(campaign: Campaign): string[] {
  const ids = Object.entries(campaign.prizes).flatMap(([id, { code, uniqueCodes }]) =>
    code || uniqueCodes ? id : [],
  );
  const games = Object.values(campaign.games);
  const hasTiers = games.some(({ tiers }) => tiers.length > 0);
  const draw = hasTiers ? undefined : games.find((game) => game.draw)?.draw;
  return rankPrizes(ids.reverse(), campaign, draw).reverse();
}

/** A game's first entry under `games`, with a tier for each prize, spread over its bots' scores. */
export async function startingEntry(game: GameDefinition, prizes: string[]): Promise<object> {
  const entry = game.starter?.(prizes) ?? {};
  const settings = game.settings.safeParse(entry).data;
  if (kindNameOf(game) !== 'skill' || !game.createBot || !settings || prizes.length === 0)
    return entry;
  const scores = Object.values(await playBots(game, settings))
    .flat()
    .sort((a, b) => b - a);
  let last = 0;
  const tiers = prizes.map((prize, at) => {
    const share = EASIEST_SHARE - ((EASIEST_SHARE - HARDEST_SHARE) * at) / (prizes.length - 1 || 1);
    const score = Number((scores[Math.floor(scores.length * share)] ?? 0).toPrecision(2));
    return { score: (last = Math.max(score, last + 1)), prize };
  });
  return { tiers, ...entry };
}
