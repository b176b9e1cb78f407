import type { ReactNode } from 'react';
import { Slot, startSlots } from 'virtual:slots';
import { formatMoment } from '../campaign/format.ts';
import { Fit } from '../text/Fit.tsx';
import { markBreaks } from '../text/word-breaks.ts';
import { Brand } from './Brand.tsx';
import { OtherGames } from './OtherGames.tsx';
import { useArcade, useKindName, useServices, useWording } from './services.ts';
import { PlayButton, PlaysLeft } from './shop/PlayButton.tsx';

function Closed({ period }: { period: 'not-started' | 'ended' | 'onBreak' }): ReactNode {
  const { start = 0 } = useServices().campaign.schedule;
  const { t, language } = useWording();
  const isEarly = period === 'not-started';
  return (
    <div className="card notice">
      <h2>{t(isEarly ? 'notStarted' : period)}</h2>
      <p>{isEarly ? t('startsAt', { date: formatMoment(start, language) }) : t(`${period}Note`)}</p>
    </div>
  );
}

/** What a kind of game adds to the start screen. */
export interface StartProps {
  /** Under the name, unless the game has an `Intro` of its own. */
  intro?: ReactNode;
  /** Between the name and the button. */
  board?: ReactNode;
  /** Over the button. */
  offer?: ReactNode;
}

/** The start screen: the game's name, and one button. */
export function Start({ intro, board, offer }: StartProps): ReactNode {
  const { campaign } = useServices();
  const { t, text } = useWording();
  const game = useArcade((state) => state.game);
  const period = useArcade(({ status }) =>
    import.meta.env.VITE_API_URL && status?.paused && status.period === 'open'
      ? 'onBreak'
      : (status?.period ?? 'open'),
  );
  const isUpright = useArcade((state) => state.layout?.upright);
  const isBeside = !isUpright && campaign.games[game]?.shape === 'portrait';
  const isAside = useArcade((state) => state.view?.focusX !== undefined);
  const Intro = useArcade((state) => state.view?.Intro);
  const best = useArcade((state) => state.best);
  const kind = useKindName();
  return (
    <div
      className={`start safe ${kind}`}
      data-slots={startSlots}
      data-beside={isBeside}
      data-aside={isAside}
      data-others={period === 'open' && Object.keys(campaign.games).length > 1}
    >
      <Brand named />
      <div className="start-middle">
        <div className="start-head">
          <Slot name="startTop" />
          <p className="start-campaign">
            <Fit lines={isBeside ? 2 : 1}>{text(campaign.title)}</Fit>
          </p>
          <h1 className="start-title display glossy">
            <Fit lines={isBeside ? 2.2 : 1.3}>{markBreaks(t(`${game}.name`))}</Fit>
          </h1>
          {period === 'open' && (Intro ? <Intro best={best} t={t} /> : intro)}
        </div>
        {board}
        <div className="start-sheet">
          {period !== 'ended' && offer}
          {period === 'open' ? (
            <>
              <PlayButton label="start" />
              <PlaysLeft />
            </>
          ) : (
            <Closed period={period} />
          )}
          <Slot name="startBottom" />
        </div>
      </div>
      {period === 'open' && <OtherGames />}
    </div>
  );
}
