import { useState, type ReactNode } from 'react';
import type { Funnel, FunnelRow } from '../../../reports/funnel/funnel.ts';
import { count, gameName } from '../formats.ts';
import { Money } from '../Money.tsx';
import { useSession } from '../session.ts';
import { lacksVisits, STEP_NAMES, stepsOf } from './steps.ts';

const FIRST_ROWS = 10;
const CUTS = { sources: 'Source', days: 'Day', games: 'Game', prizes: 'Prize' };
const SOURCES = new Map([
  ['(none)', 'No utm_source'],
  ['(other)', 'Other sources'],
]);

type Cut = keyof typeof CUTS;
type Row = Funnel['prizes'][number] & Partial<FunnelRow>;

export function Breakdown(): ReactNode {
  const { figures } = useSession();
  const { funnel, prizes } = figures;
  const [cut, setCut] = useState<Cut>('sources');
  const [isWhole, setWhole] = useState(false);
  const rows: Row[] = cut === 'days' ? [...funnel.days].reverse() : funnel[cut];
  const shown = isWhole ? rows : rows.slice(0, FIRST_ROWS);
  const steps = stepsOf(funnel).slice(cut === 'prizes' ? -2 : 0);
  const labelOf = {
    sources: (source: string): string => SOURCES.get(source) ?? source,
    days: (day: string): string =>
      new Date(day).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' }),
    games: (game: string): string => gameName(figures, game),
    prizes: (prize: string): string => prizes[prize]?.name ?? prize,
  }[cut];

  return (
    <>
      <div className="heading wrapping">
        <h2>Breakdown</h2>
        <div className="segments" role="group" aria-label="Break down by">
          {(Object.keys(CUTS) as Cut[]).map((each) => (
            <button key={each} aria-pressed={cut === each} onClick={() => setCut(each)}>
              {CUTS[each]}
            </button>
          ))}
        </div>
      </div>
      <div className="card breakdown">
        {rows.length === 0 && <p className="empty">Nobody has come yet.</p>}
        <table hidden={rows.length === 0} aria-label={`The funnel by ${CUTS[cut].toLowerCase()}`}>
          <thead className="quiet">
            <tr>
              {[CUTS[cut], ...steps.map((step) => STEP_NAMES[step]), 'Revenue', 'Discount'].map(
                (name) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.name ?? ''}>
                <th scope="row">
                  <bdi>{row.name === null ? 'Not known' : labelOf(row.name)}</bdi>
                </th>
                {steps.map((step) => (
                  <td key={step} data-name={STEP_NAMES[step]}>
                    {(step === 'visits' && lacksVisits(row)) || (row.name === null && !row[step])
                      ? '–'
                      : count(row[step] ?? 0)}
                  </td>
                ))}
                <td data-name="Revenue" className="amounts strong">
                  <Money amounts={row.revenue} />
                </td>
                <td data-name="Discount" className="amounts">
                  <Money amounts={row.discount} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length > FIRST_ROWS && (
          <button className="link" onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Show fewer' : `Show all ${count(rows.length)}`}
          </button>
        )}
        {shown.some(({ name }) => name === null) && (
          <p className="quiet">
            Not known: orders with a shared code, which anybody may have won, and play from before
            the server counted this.
          </p>
        )}
      </div>
    </>
  );
}
