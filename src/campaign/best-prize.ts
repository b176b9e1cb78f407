import type { Campaign } from './campaign.ts';
import { KINDS } from './kinds.ts';
import { localize } from './language.ts';

/** The best prize of a game, in words. Empty if it has none, or that cannot be won now. */
export function bestPrizeOf(
  { games, prizes }: Campaign,
  game: string,
  language: string,
  unavailable: string[] = [],
): string {
  const entry = games[game];
  const best = (entry && KINDS[entry.kind].bestPrize(entry)) ?? '';
  const { value, expires = Infinity } = prizes[best] ?? {};
  return Date.now() < expires && !unavailable.includes(best) ? localize(value, language) : '';
}
