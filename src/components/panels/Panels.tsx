import type { ComponentType, ReactNode } from 'react';
import type { Panel } from '../../store/state.ts';
import { Fit } from '../../text/Fit.tsx';
import { Dialog } from '../parts/Dialog.tsx';
import { IconButton } from '../parts/IconButton.tsx';
import { Scroller } from '../parts/Scroller.tsx';
import { useArcade, useServices, useWording } from '../services.ts';
import { lazyPanel } from './lazy-panel.tsx';
import { Rules } from './Rules.tsx';
import { Wallet } from './Wallet.tsx';

const CONTENTS: Record<Exclude<Panel, 'signUp'>, ComponentType> = {
  wallet: Wallet,
  rules: Rules,
  // Only the server ranks players.
  leaderboard: import.meta.env.VITE_API_URL
    ? lazyPanel(async () => (await import('./Leaderboard.tsx')).Leaderboard, 'offline')
    : () => null,
  poster: lazyPanel(async () => (await import('./Poster.tsx')).Poster, 'crashed'),
};

/** The open panel, if any, in the frame that they all share. */
export function Panels(): ReactNode {
  const { store } = useServices();
  const { t } = useWording();
  const panel = useArcade((state) => state.panel);
  if (!panel || panel === 'signUp') return null;
  const Content = CONTENTS[panel];
  const close = (): void => store.setState({ panel: null });
  return (
    <Dialog className="panel" label={t(panel)} onClose={close}>
      <div className="card panel-card" data-panel={panel}>
        <header className="panel-head">
          <h1>
            <Fit>{t(panel)}</Fit>
          </h1>
          <IconButton icon="close" label={t('close')} testId="close" onClick={close} />
        </header>
        <Scroller className="panel-body" label={t(panel)}>
          <Content />
        </Scroller>
      </div>
    </Dialog>
  );
}
