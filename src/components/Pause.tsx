import type { ReactNode } from 'react';
import { isInOverlay } from '../host/frame-name.ts';
import { Fit } from '../text/Fit.tsx';
import { Dialog } from './parts/Dialog.tsx';
import { Icon } from './parts/Icon.tsx';
import { useArcade, useWording } from './services.ts';

export function Pause(): ReactNode {
  const { t } = useWording();
  const resume = useArcade((state) => state.resume);
  const game = useArcade((state) => state.game);
  const score = useArcade((state) => state.score);
  const savedTurns = useArcade((state) => state.savedTurns);
  const closeNote =
    import.meta.env.VITE_API_URL && savedTurns.includes(game)
      ? t('turnSaved', { game: t(`${game}.name`) })
      : t('closeNote');
  return (
    <Dialog className="pause" label={`${t('paused')}. ${t('scoreAnnouncement', { score })}`}>
      <div className="card pause-card">
        <header className="panel-head">
          <h1>
            <Fit>{t('paused')}</Fit>
          </h1>
        </header>
        <p>
          <Fit lines={5}>{t(`${game}.howTo`)}</Fit>
        </p>
        {isInOverlay(window) && (
          <p>
            <Fit lines={3}>{closeNote}</Fit>
          </p>
        )}
        <button
          className="button primary large"
          data-testid="resume"
          data-autofocus
          onClick={resume}
        >
          <Icon name="play" />
          <Fit>{t('resume')}</Fit>
        </button>
      </div>
    </Dialog>
  );
}
