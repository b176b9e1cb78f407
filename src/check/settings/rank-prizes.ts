import type { Campaign, GameEntry } from '../../campaign/campaign.ts';

interface Offers extends Pick<Campaign, 'games'> {
  prizes: Record<string, { cost?: number }>;
}

/**
 * Prizes with the best first. Their costs decide, if all have one. Then the smaller chance in `draw`,
 * then the higher tier in any game, and then the order that they came in.
 */
export function rankPrizes(
  ids: string[],
  { prizes, games }: Offers,
  draw?: GameEntry['draw'],
): string[] {
  const hasCosts = ids.every((id) => prizes[id]?.cost !== undefined);
  const cost = (id: string): number => (hasCosts ? (prizes[id]?.cost ?? 0) : 0);
  const chance = (id: string): number =>
    draw?.chances.find(({ prize }) => prize === id)?.percent ?? 100;
  const height = (id: string): number =>
    Math.max(
      ...Object.values(games).map(
        ({ tiers = [] }) =>
          (tiers.findLastIndex(({ prize }) => prize === id) + 1) / (tiers.length || 1),
      ),
    );
  return ids.toSorted(
    (a, b) => cost(b) - cost(a) || chance(a) - chance(b) || height(b) - height(a),
  );
}
