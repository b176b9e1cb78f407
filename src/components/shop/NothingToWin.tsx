import type { ReactNode } from 'react';
import { prizesOf } from '../../rewards/prizes.ts';
import { Fit } from '../../text/Fit.tsx';
import { useArcade, useCanWin, useServices, useWording } from '../services.ts';

/** Says so before a play is spent, if the game has prizes but none that this player can win now. */
export function NothingToWin(): ReactNode {
  const { games } = useServices().campaign;
  const { t } = useWording();
  const prizes = prizesOf(games[useArcade((state) => state.game)]);
  const canWin = useCanWin();
  if (prizes.length === 0 || prizes.some(canWin)) return null;
  return (
    <p className="card nothing-to-win" data-testid="nothing-to-win" role="status">
      <Fit lines={2}>{t('nothingToWin')}</Fit>
    </p>
  );
}
