import type { Draw } from '../campaign/campaign.ts';
import { ALL_LOTS, lotsOf, NO_PRIZE, percentOf } from '../campaign/odds.ts';

/** Any lot is as likely as any other: 40 random bits, taken again if they are past the last. */
function drawLot(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  const lot = (high >>> 24) * 2 ** 32 + low;
  return lot < ALL_LOTS ? lot : drawLot();
}

/** A prize's id, or `NO_PRIZE`. It knows nothing of stock or the player, so neither bends the odds. */
export function drawPrize({ chances }: Draw, lot = drawLot()): string {
  let end = 0;
  return chances.find(({ percent }) => lot < (end += lotsOf(percent)))?.prize ?? NO_PRIZE;
}

/** What drawing a prize gives while some are unavailable: itself, the consolation or `NO_PRIZE`. */
export function prizeGiven(draw: Draw, drawn: string, unavailable: string[] = []): string {
  return prizesDrawn(draw, drawn).find((prize) => !unavailable.includes(prize)) ?? NO_PRIZE;
}

/** The chance of getting each prize while some are unavailable. The draw itself never changes. */
export function drawNow(draw: Draw, unavailable: string[]): Draw {
  const lots = new Map(draw.chances.map(({ prize }) => [prize, 0]));
  for (const { prize, percent } of draw.chances) {
    const given = prizeGiven(draw, prize, unavailable);
    if (given) lots.set(given, (lots.get(given) ?? 0) + lotsOf(percent));
  }
  return {
    ...draw,
    chances: [...lots].map(([prize, all]) => ({ prize, percent: percentOf(all) })),
  };
}

/** The prizes to try for what a spin drew, in order. */
export function prizesDrawn({ consolation }: Draw, drawn: string): string[] {
  if (drawn === NO_PRIZE) return [];
  return consolation && consolation !== drawn ? [drawn, consolation] : [drawn];
}
