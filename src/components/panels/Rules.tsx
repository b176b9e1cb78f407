import type { ReactNode } from 'react';
import { formatEnd, formatMoment } from '../../campaign/format.ts';
import { LinkedText } from '../parts/LinkedText.tsx';
import { useArcade, useServices, useTiers, useWording } from '../services.ts';
import { Odds } from './Odds.tsx';
import { PrizeWords } from './PrizeWords.tsx';

/** How to play, what each score wins or each prize's chance, and the campaign's limits and terms. */
export function Rules(): ReactNode {
  const { games, plays, schedule, terms } = useServices().campaign;
  const { t, text, language } = useWording();
  const game = useArcade((state) => state.game);
  const resetsAt = useArcade((state) => state.status?.resetsAt);
  const tiers = useTiers();
  const draw = games[game]?.draw;
  const date = (moment: number): string => formatMoment(moment, language, schedule.timeZone);
  const lines = [
    schedule.start && t('runsFrom', { date: date(schedule.start) }),
    schedule.end && t('runsUntil', { date: formatEnd(schedule.end, language, schedule.timeZone) }),
    plays.perDay && resetsAt && t('playsRule', { count: plays.perDay, date: date(resetsAt) }),
    plays.perDay && plays.shareBonus && t('shareRule', { count: plays.shareBonus }),
    ...terms.map(text),
  ].filter(Boolean);
  return (
    <>
      <h2>{t('howToPlay')}</h2>
      <p>{t(`${game}.howTo`)}</p>
      {draw && <Odds draw={draw} />}
      {tiers.length > 0 && <h2>{t('prizes')}</h2>}
      <ul className="rows">
        {tiers.map(({ score, prize }) => (
          <li key={score}>
            <span>
              <PrizeWords id={prize} />
            </span>
            <b>{t('points', { score })}</b>
          </li>
        ))}
      </ul>
      {lines.length > 0 && <h2>{t('terms')}</h2>}
      {lines.map((line, index) => (
        <LinkedText key={`${index} ${line}`} paragraph={String(line)} />
      ))}
    </>
  );
}
