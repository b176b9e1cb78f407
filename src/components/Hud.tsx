import type { ReactNode } from 'react';
import { Counter, useLive } from './parts/Live.tsx';
import { useGameKeys } from './parts/use-game-keys.ts';
import { useArcade, useWording } from './services.ts';
import { TierProgress } from './shop/TierProgress.tsx';
import { GameFrame } from './Viewport.tsx';

function Score(): ReactNode {
  const { t, number } = useWording();
  const ref = useLive(
    (state) => state.score,
    (element, score) => {
      element.dataset.value = String(score);
      element.textContent = number(score);
    },
  );
  return (
    <div className="hud-score">
      <span className="unseen">{t('score')}</span>
      <b className="display" data-testid="score" ref={ref} />
      <TierProgress />
    </div>
  );
}

function GameControls(): ReactNode {
  const { t } = useWording();
  const Controls = useArcade((state) => state.view?.Controls);
  const readouts = useArcade((state) => state.readouts);
  const input = useArcade((state) => state.input);
  const firstRun = useArcade((state) => state.best === 0);
  return Controls && <Controls {...{ readouts, Counter, firstRun, input, t }} />;
}

/** What shows during a run: the score, the way to the next prize, and the game's own controls. */
export function Hud(): ReactNode {
  const idle = useArcade(({ phase, result }) => phase === 'paused' || !!result);
  useGameKeys();
  return (
    // A game's controls keep their sides in every language. A browser that translates the page
    // replaces its text nodes, and the numbers in them would stand still.
    <div className="hud layer" dir="ltr" translate="no" data-idle={idle}>
      <Score />
      <GameFrame>
        <div className="safe">
          <GameControls />
        </div>
      </GameFrame>
    </div>
  );
}
