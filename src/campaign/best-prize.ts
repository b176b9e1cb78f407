import type { Campaign } from './campaign.ts';
import { KINDS } from './kinds.ts';
import { localize } from './language.ts';

/** The best prize of a game, in words. Empty if it has none. */
export function bestPrizeOf({ games, prizes }: Campaign, game: string, language: string): string {
  const entry = games[game];
  const best = entry && KINDS[entry.kind].bestPrize(entry);
  return localize(best && prizes[best]?.value, language);
}
