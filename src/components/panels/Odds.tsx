import type { ReactNode } from 'react';
import type { Draw } from '../../campaign/campaign.ts';
import { formatPercent } from '../../campaign/format.ts';
import { NO_PRIZE, outcomesOf } from '../../campaign/odds.ts';
import { drawNow, prizeGiven } from '../../rewards/draw.ts';
import { useServices, useUnavailable, useWording } from '../services.ts';
import { PrizeWords } from './PrizeWords.tsx';

function Limits({ id }: { id: string }): ReactNode {
  const { perPlayer = 1, limited, pace } = useServices().campaign.prizes[id] ?? {};
  const { t } = useWording();
  return (
    <small>
      {t('chance.oddsCap', { count: perPlayer })}
      {limited && ` · ${t(pace ? 'chance.oddsPaced' : 'chance.oddsLimited')}`}
    </small>
  );
}

/** Each prize's chance, from the figures that the draw uses, and what can keep it from being paid. */
export function Odds({ draw }: { draw: Draw }): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text, language } = useWording();
  const unavailable = useUnavailable();
  const { consolation } = draw;
  function passedOn(id: string): ReactNode {
    const percent = draw.chances.find(({ prize }) => prize === id)?.percent;
    const prize = text(prizes[prizeGiven(draw, id, unavailable)]?.value) || t('chance.oddsNone');
    return (
      percent && (
        <small>
          {t('chance.oddsInstead', { percent: formatPercent(percent, language), prize })}
        </small>
      )
    );
  }
  const describe = (id: string): ReactNode => (
    <span>
      <PrizeWords id={id} />
      {unavailable.includes(id) ? passedOn(id) : <Limits id={id} />}
    </span>
  );
  return (
    <>
      <h2>{t('chance.odds')}</h2>
      <ul className="rows" data-testid="odds">
        {outcomesOf(drawNow(draw, unavailable)).map(({ prize, percent }) => (
          <li key={prize}>
            {prize === NO_PRIZE ? <span>{t('chance.oddsNone')}</span> : describe(prize)}
            <b>{formatPercent(percent, language)}</b>
          </li>
        ))}
      </ul>
      <p>{t(consolation ? 'chance.oddsConsolation' : 'chance.oddsRule')}</p>
      {consolation && (
        <ul className="rows">
          <li>{describe(consolation)}</li>
        </ul>
      )}
    </>
  );
}
