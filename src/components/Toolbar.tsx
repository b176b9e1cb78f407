import type { ReactNode } from 'react';
import { directionOf } from '../campaign/language.ts';
import type { Panel } from '../store/state.ts';
import { IconButton } from './parts/IconButton.tsx';
import { useArcade, useHostSupport, useKind, useServices, useWording } from './services.ts';

/** The round buttons in the top corner. The sound switch is always the last. */
export function Toolbar(): ReactNode {
  const { store, rewards, shop, toggleSound } = useServices();
  const { t, language } = useWording();
  const phase = useArcade((state) => state.phase);
  const muted = useArcade((state) => state.muted);
  const vouchers = useArcade(
    ({ status, savedWallet }) =>
      (status?.wallet ?? savedWallet).length + (status?.claims?.length ?? 0),
  );
  const canExit = useHostSupport('close');
  const { hasScore, hasCountdown } = useKind();
  const { pause, home } = store.getState();
  const opener = (panel: Exclude<Panel, 'poster' | 'signUp'>, badge?: number): ReactNode => (
    <IconButton
      icon={panel}
      label={t(panel)}
      testId={panel}
      badge={badge}
      onClick={() => store.setState({ panel })}
    />
  );
  return (
    // During a run it keeps its side, as the HUD beside it does.
    <div
      className="toolbar"
      dir={phase === 'ready' || phase === 'over' || !hasCountdown ? directionOf(language) : 'ltr'}
    >
      {phase === 'ready' && canExit && (
        <IconButton icon="close" label={t('exit')} testId="exit" onClick={shop.exit} />
      )}
      {phase === 'ready' && opener('rules')}
      {phase === 'over' && (
        <IconButton icon="home" label={t('home')} testId="home" onClick={home} />
      )}
      {(phase === 'ready' || phase === 'over') && (
        <>
          {import.meta.env.VITE_API_URL && rewards.leaderboard && hasScore && opener('leaderboard')}
          {opener('wallet', vouchers)}
        </>
      )}
      {(phase === 'countdown' || phase === 'playing') && hasCountdown && (
        <IconButton icon="pause" label={t('pause')} testId="pause" onClick={pause} />
      )}
      <IconButton
        icon={muted ? 'muted' : 'sound'}
        label={t('sound')}
        testId="sound"
        pressed={!muted}
        onClick={toggleSound}
      />
    </div>
  );
}
