import type { ReactNode } from 'react';
import { Panel as SignUpPanel } from 'virtual:sign-up';
import { bestPrizeOf } from '../campaign/best-prize.ts';
import { SCREENS } from './kinds/screens.ts';
import { Loading } from './Loading.tsx';
import { Panels } from './panels/Panels.tsx';
import { ErrorBoundary } from './parts/ErrorBoundary.tsx';
import {
  ServicesContext,
  useArcade,
  useKind,
  useKindName,
  useServices,
  useWording,
  type Services,
} from './services.ts';
import { Toast } from './Toast.tsx';
import { Toolbar } from './Toolbar.tsx';
import { GameFrame, Viewport } from './Viewport.tsx';

export interface AppProps {
  services: Services;

  onError(error: unknown): void;
}

function Screens(): ReactNode {
  const phase = useArcade((state) => state.phase);
  const panel = useArcade((state) => state.panel);
  const { autoStart } = useServices().campaign;
  const { hasCountdown } = useKind();
  const Screen = SCREENS[useKindName()];
  const skipped = useArcade(
    ({ starting }) => autoStart && hasCountdown && starting && phase === 'ready',
  );
  if (phase === 'loading' || phase === 'error' || skipped) return null;
  return (
    <>
      {/* Hiding, unlike `inert`, keeps focus out of what lies behind a panel in every browser. */}
      <div className="layer" style={panel ? { visibility: 'hidden' } : undefined}>
        <Screen />
        {phase !== 'over' && <Toolbar />}
      </div>
      <Panels />
      <Toast />
    </>
  );
}

function Curtain(): ReactNode {
  const { campaign, logoUrl } = useServices();
  const { t, text, language } = useWording();
  const shown = useArcade(({ phase }) => phase === 'loading' || phase === 'error');
  const game = useArcade((state) => state.game);
  const progress = useArcade((state) => state.progress);
  const failure = useArcade((state) => state.failure);
  const unavailable = useArcade((state) => state.status?.unavailable);
  if (!shown) return null;
  return (
    <Loading
      state={failure ? 'failed' : 'loading'}
      logoUrl={logoUrl}
      brand={campaign.brand}
      language={language}
      title={text(campaign.title)}
      prize={bestPrizeOf(campaign, game, language, unavailable)}
      progress={progress}
      failure={failure}
      t={t}
    />
  );
}

/** It stays, unseen, while a game with no stage is shown. */
function Stage(): ReactNode {
  const Canvas = useArcade((state) => state.Canvas);
  const { hasStage } = useKind();
  return <GameFrame hidden={!hasStage}>{Canvas && <Canvas />}</GameFrame>;
}

export function App({ services, onError }: AppProps): ReactNode {
  return (
    <ServicesContext value={services}>
      <Viewport>
        <ErrorBoundary onError={onError}>
          <Stage />
        </ErrorBoundary>
        <ErrorBoundary onError={onError}>
          <Screens />
        </ErrorBoundary>
      </Viewport>
      {SignUpPanel && <SignUpPanel />}
      <Curtain />
    </ServicesContext>
  );
}
