import { useCallback, type ReactNode } from 'react';
import { prizeGiven } from '../../rewards/draw.ts';
import type { ArcadeState } from '../../store/state.ts';
import { mayPlay } from '../../store/store.ts';
import { useArcade, useNothingToWin, useServices, useWording } from '../services.ts';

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
  const isEmpty = useNothingToWin();
  const canPlay = useArcade(takesTouch) && !isEmpty;
  // A board stays as it was when its play began, and always has a place for what was won.
  const status = useArcade((state) => (state.drawing ? state.ticket?.status : state.status));
  const won = typeof drawing?.answer === 'object' && drawing.answer.prize;
  const unavailable = status?.unavailable?.filter((prize) => prize !== won);
  const onPlay = useCallback(async () => {
    if (!takesTouch(store.getState())) return false;
    await session.play();
    return !!store.getState().drawing;
  }, [store, session]);
  const draw = entry?.draw;
  if (!View || !draw) return null;
  return (
    <div className="board">
      <View
        settings={entry.settings}
        draw={draw}
        givenFor={(prize) => prizeGiven(draw, prize, unavailable) || null}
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
