import { useState, type ReactNode } from 'react';
import type { Figures } from '../../../reports/figures.ts';
import { count } from '../formats.ts';
import { useSession } from '../session.ts';
import { Bars } from './Bars.tsx';

const DAY_MS = 86_400_000;
const FEWEST_DAYS = 7;
const MOST_DAYS = 90;
const MEASURES = [
  ['players', 'Players'],
  ['plays', 'Plays'],
  ['wins', 'Wins'],
] as const;

type Point = Figures['totals'] & { label: string };

/** Every day up to `end`, with those on which nobody played. */
function fillDays(days: Figures['days'], end: string): Point[] {
  const span = 1 + (Date.parse(end) - Date.parse(days[0]?.day ?? end)) / DAY_MS;
  const length = Math.min(MOST_DAYS, Math.max(FEWEST_DAYS, span));
  return Array.from({ length }, (_, index) => {
    const date = new Date(Date.parse(end) - (length - 1 - index) * DAY_MS);
    const label = date.toLocaleDateString('en-GB', {
      day: 'numeric',
      month: 'short',
      timeZone: 'UTC',
    });
    return {
      label,
      players: 0,
      plays: 0,
      wins: 0,
      ...days.find(({ day }) => date.toISOString().startsWith(day)),
    };
  });
}

export function Activity(): ReactNode {
  const { figures, formats } = useSession();
  const { at, campaign, totals, days, hours } = figures;
  const hasEnded = campaign.period === 'ended';
  const [by, setBy] = useState(hasEnded ? 'day' : 'hour');
  const today = formats.day(at);
  const points: Point[] =
    by === 'day'
      ? fillDays(days, (hasEnded && days.at(-1)?.day) || today)
      : hours.map((hour) => ({ ...hour, label: formats.hour(hour.at) }));
  return (
    <>
      <div className="heading">
        <h2>Activity</h2>
        <div className="segments" role="group" aria-label="Period">
          {['hour', 'day'].map((period) => (
            <button key={period} aria-pressed={by === period} onClick={() => setBy(period)}>
              By {period}
            </button>
          ))}
        </div>
      </div>
      <div className="columns three">
        {MEASURES.map(([measure, name]) => (
          <section key={measure} className={`card ${measure}`}>
            <h3 className="quiet">{name}</h3>
            <p className="figure">
              <strong data-testid={measure}>{count(totals[measure])}</strong>
              <span className="quiet">
                {count(days.find(({ day }) => day === today)?.[measure] ?? 0)} today
              </span>
            </p>
            <Bars
              name={`${name} by ${by}`}
              bars={points.map((point) => ({ label: point.label, value: point[measure] }))}
              ends={[points[0]?.label ?? '', points.at(-1)?.label ?? '']}
            />
          </section>
        ))}
      </div>
    </>
  );
}
