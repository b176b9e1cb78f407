import type { ReactNode } from 'react';
import { isOpen } from '../../store/store.ts';
import { Fit } from '../../text/Fit.tsx';
import { useArcade, useOpenTiers, useServices, useTiers, useWording } from '../services.ts';
import { Gift } from './Gift.tsx';

/** The best prize that the player can win now, or that there is none. The rules panel lists them all. */
export function BestPrize(): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text } = useWording();
  const [tier] = useOpenTiers().slice(-1);
  const hasTiers = useTiers().length > 0;
  const isRunning = useArcade(({ status }) => isOpen(status));
  if (!tier) {
    return (
      hasTiers &&
      isRunning && (
        <p className="card nothing-to-win" data-testid="nothing-to-win">
          <Fit lines={2}>{t('nothingToWin')}</Fit>
        </p>
      )
    );
  }
  return (
    <div className="best-prize" data-testid="best-prize">
      <Gift />
      <p>
        <Fit>{t('bestPrize')}</Fit>
        <b>
          <Fit lines={1.3}>{text(prizes[tier.prize]?.value)}</Fit>
        </b>
      </p>
    </div>
  );
}
