import type { Campaign } from './campaign.ts';
import { localize } from './language.ts';

/** What a game's top tier pays, or its rarest chance. Empty if it pays nothing. */
export function bestPrizeOf({ games, prizes }: Campaign, game: string, language: string): string {
  const { tiers = [], draw } = games[game] ?? {};
  const [best] = draw ? [...draw.chances].sort((a, b) => a.percent - b.percent) : tiers.slice(-1);
  return localize(best && prizes[best.prize]?.value, language);
}
