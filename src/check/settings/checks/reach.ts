import type { Campaign } from '../../../campaign/campaign.ts';
import { definitions } from '../../../games/definitions.ts';
import { advise, warning, type Problem } from '../../problem.ts';
import { botScores } from '../../../games/bot-scores.ts';

const RUNS = 50;

/** A strong bot can reach each game's top tier. */
export function* checkReach({ games }: Campaign): Iterable<Problem> {
  for (const game of definitions) {
    const { tiers = [], settings } = games[game.id] ?? {};
    const top = tiers.at(-1);
    if (!top || !game.createBot || !game.settings.safeParse(settings).success) continue;
    let best = 0;
    for (const score of botScores(game, settings, 'strong', RUNS)) {
      if ((best = Math.max(best, score)) >= top.score) break;
    }
    if (best >= top.score) continue;
    const path = ['games', game.id, 'tiers', tiers.length - 1, 'score'];
    const cause = `The best of ${RUNS} runs by a strong bot scored ${best}, so ${top.score} may be out of reach.`;
    const fix = 'Lower it or ease the game';
    yield advise(warning(path, `${cause} ${fix}, with the help of "npm run simulate".`), {
      message: `${cause} ${fix}.`,
    });
  }
}
