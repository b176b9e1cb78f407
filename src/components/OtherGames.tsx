import type { ReactNode } from 'react';
import { PICKER_FROM } from '../games/game.ts';
import { Fit } from '../text/Fit.tsx';
import { markBreaks } from '../text/word-breaks.ts';
import { Icon } from './parts/Icon.tsx';
import { Picture } from './parts/Picture.tsx';
import { useArcade, useServices, useWording } from './services.ts';

/** The way to the campaign's other game, or a picture of each of several. */
export function OtherGames(): ReactNode {
  const { games } = useServices().campaign;
  const { t } = useWording();
  const game = useArcade((state) => state.game);
  const switchTo = useArcade((state) => state.switchTo);
  const ids = Object.keys(games);
  const next = ids[(ids.indexOf(game) + 1) % ids.length];
  if (!next || next === game) return null;
  if (ids.length < PICKER_FROM) {
    return (
      <button
        className="button quiet next-game"
        data-testid="next-game"
        onClick={() => switchTo(next)}
      >
        <Fit lines={2}>{markBreaks(t('alsoPlay', { game: t(`${next}.name`) }))}</Fit>
        <Icon name="next" />
      </button>
    );
  }
  const blank = <Icon name="play" />;
  return (
    <nav className="picker" aria-label={t('moreGames')}>
      {Object.entries(games).map(([id, { picture }]) => (
        <button
          key={id}
          aria-current={id === game}
          data-testid={id === next ? 'next-game' : undefined}
          onClick={() => void (id !== game && switchTo(id))}
        >
          <span className="picker-picture">
            {picture ? <Picture name={picture} fallback={blank} /> : blank}
          </span>
          <Fit lines={1.8}>{markBreaks(t(`${id}.name`))}</Fit>
        </button>
      ))}
    </nav>
  );
}
