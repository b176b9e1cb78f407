import { useCallback, type ReactNode } from 'react';
import type { ArcadeState } from '../../store/state.ts';
import { mayPlay } from '../../store/store.ts';
import { useArcade, useServices, useWording } from '../services.ts';

/** Never on the result screen, where a finger that is still moving would use up the next play. */
function takesTouch(state: ArcadeState): boolean {
  const { phase, starting, panel } = state;
  return phase === 'ready' && !starting && !panel && mayPlay(state);
}

/** A game of chance, with all that it needs of the shell. */
export function Board(): ReactNode {
  const { campaign, store, session, assets, emit } = useServices();
  const { t, text } = useWording();
  const View = useArcade((state) => state.view?.Board);
  const entry = useArcade((state) => campaign.games[state.game]);
  const drawing = useArcade((state) => state.drawing);
  const playing = useArcade((state) => state.phase === 'playing');
  const canPlay = useArcade(takesTouch);
  const onPlay = useCallback(async () => {
    if (!takesTouch(store.getState())) return false;
    await session.play();
    return !!store.getState().drawing;
  }, [store, session]);
  if (!View || !entry?.draw) return null;
  return (
    <div className="board">
      <View
        settings={entry.settings}
        draw={entry.draw}
        drawing={drawing}
        playing={playing}
        canPlay={canPlay}
        onPlay={onPlay}
        onShown={store.getState().showResult}
        nameOf={(prize) => text(campaign.prizes[prize]?.value)}
        urlOf={assets.getVirtualUrl}
        emit={emit}
        t={t}
      />
    </div>
  );
}
