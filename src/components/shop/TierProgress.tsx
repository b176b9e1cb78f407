import type { ReactNode } from 'react';
import { nextTier } from '../../rewards/prizes.ts';
import { useLive } from '../parts/Live.tsx';
import {
  useArcade,
  useOpenTiers,
  useServices,
  useTiers,
  useUnavailable,
  useWording,
} from '../services.ts';

/** A bar and a line on the way from a score, by default the running one, to the next prize. */
export function TierProgress({ score: final }: { score?: number }): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text } = useWording();
  const [open, unavailable] = [useOpenTiers(), useUnavailable()];
  const tiers = useTiers().filter(({ prize }) => !unavailable.includes(prize));
  // Below a top prize that the player has already, there is nothing to aim for.
  const shown = useArcade((state) => {
    const score = final ?? state.score;
    return !!nextTier(open, score) || (tiers.length > 0 && !nextTier(tiers, score));
  });
  const ref = useLive(
    (state) => final ?? state.score,
    (element, score) => {
      const next = nextTier(open, score);
      const bar = element.firstChild?.firstChild as HTMLElement;
      bar.style.transform = `scaleX(${next ? score / next.score : 1})`;
      (element.lastChild as HTMLElement).textContent = next
        ? t('toNext', { points: next.score - score, prize: text(prizes[next.prize]?.value) })
        : t('topPrize');
    },
  );
  if (!shown) return null;
  return (
    <div className="tier" data-testid="next-prize" ref={ref}>
      <div className="tier-bar">
        <div />
      </div>
      <p />
    </div>
  );
}
