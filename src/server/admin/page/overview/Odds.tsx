import type { ReactNode } from 'react';
import type { Figures } from '../../../reports/figures.ts';
import { count, gameName, percentage, plural } from '../formats.ts';
import { useSession } from '../session.ts';

export function Odds({ game, odds }: { game: string; odds: Figures['odds'][string] }): ReactNode {
  const { figures } = useSession();
  const { prizes } = figures;
  const { spins, earlierSpins, outcomes } = odds;
  const share = (part: number): ReactNode => (
    <td>
      {spins > 0 ? percentage(Number(((100 * part) / spins).toPrecision(3))) : '–'}
      <small className="quiet">{count(part)}</small>
    </td>
  );
  return (
    <section className="card odds" data-testid={`odds-${game}`}>
      <h3 dir="auto">{gameName(figures, game)}</h3>
      <p className="quiet">
        {plural(spins, 'draw')}
        {earlierSpins > 0 && ` at these odds, without the ${count(earlierSpins)} at earlier ones`}
      </p>
      <table>
        <thead>
          <tr className="quiet">
            {['Prize', 'Stated', 'Drawn', 'Issued'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {outcomes.map(({ prize, percent, drawn, paid }) => (
            <tr key={prize ?? ''}>
              <th scope="row">
                <bdi>{prize === null ? 'No prize' : (prizes[prize]?.name ?? prize)}</bdi>
              </th>
              <td>
                <b>{percent > 0 || prize === null ? percentage(percent) : '–'}</b>
              </td>
              {share(drawn)}
              {share(paid)}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="quiet">
        Drawn nears Stated as draws add up. Issued differs where stock, a player&apos;s limit or a
        missing log-in kept a prize back, and counts consolation prizes.
      </p>
    </section>
  );
}
