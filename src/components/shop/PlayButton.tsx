import { useState, type ReactNode } from 'react';
import { formatMoment } from '../../campaign/format.ts';
import { prizesOf } from '../../rewards/prizes.ts';
import { isOpen, mayPlay } from '../../store/store.ts';
import { Fit } from '../../text/Fit.tsx';
import { Icon } from '../parts/Icon.tsx';
import {
  useArcade,
  useCanWin,
  useKind,
  useNothingToWin,
  useServices,
  useWording,
} from '../services.ts';

const SECOND_TAP_MS = 500;

export interface PlayButtonProps {
  label: 'start' | 'replay';
  /** Another button is the main one. */
  second?: boolean;
}

/** Starts a run. With no plays left it offers the extra play for sharing, while there is one. */
export function PlayButton({ label, second }: PlayButtonProps): ReactNode {
  const { session, shop } = useServices();
  const { t } = useWording();
  const status = useArcade((state) => state.status);
  const starting = useArcade((state) => state.starting || state.phase === 'playing');
  const canPlay = useArcade(mayPlay);
  // A game of skill is still worth a score.
  const isPointless = [useNothingToWin(), useKind().drawsPrize].every(Boolean);
  // A copied link earns its play so fast that a double tap would spend it.
  const [hasJustShared, setJustShared] = useState(false);
  function share(): void {
    setJustShared(true);
    setTimeout(() => setJustShared(false), SECOND_TAP_MS);
    void shop.share();
  }
  const className = second ? 'button second' : 'button primary large';
  if (
    !canPlay &&
    !isPointless &&
    status &&
    isOpen(status) &&
    !starting &&
    status.shareBonusLeft > 0
  ) {
    return (
      <button className={className} data-testid="share-for-play" onClick={share}>
        <Fit lines={second ? 2 : 1.5}>{t('shareForPlay')}</Fit>
      </button>
    );
  }
  return (
    <button
      className={className}
      data-testid={label}
      disabled={!canPlay || isPointless}
      aria-busy={starting}
      style={hasJustShared ? { pointerEvents: 'none' } : undefined}
      onClick={() => void session.play()}
    >
      <Icon name={label === 'start' ? 'play' : 'replay'} />
      <Fit lines={second ? 2 : 1.5}>{t(label)}</Fit>
    </button>
  );
}

/** How many plays are left today, or when there will be more, or that they can win nothing. */
export function PlaysLeft(): ReactNode {
  const { games, schedule } = useServices().campaign;
  const { end = Infinity } = schedule;
  const { t, language } = useWording();
  const status = useArcade((state) => state.status);
  const savedTurn = useArcade(({ savedTurns, game }) =>
    savedTurns.includes(game) ? game : savedTurns[0],
  );
  const entry = useArcade((state) => games[state.game]);
  const isOver = useArcade((state) => state.phase === 'over');
  const [isEmpty, canWin] = [useNothingToWin(), useCanWin()];
  // Before a game of skill, `BestPrize` says this. Before a spin, the player's own limits count too.
  const isVain = isOver ? isEmpty : !!entry?.draw && !prizesOf(entry).some(canWin);
  if (!status) return null;
  const { period, playsLeft, resetsAt } = status;
  let message;
  if (period === 'ended') message = t('ended');
  else if (import.meta.env.VITE_API_URL && status.paused) message = t('onBreak');
  else if (isVain && playsLeft !== 0) message = t('nothingToWin');
  else if (playsLeft === null) return null;
  else if (import.meta.env.VITE_API_URL && savedTurn)
    message = t('turnSaved', { game: t(`${savedTurn}.name`) });
  else if (playsLeft > 0 || resetsAt >= end) message = t('playsLeft', { count: playsLeft });
  else message = t('noPlays', { date: formatMoment(resetsAt, language) });
  return (
    <p className="plays-left" data-vain={isVain} data-testid="plays-left">
      {message}
    </p>
  );
}
