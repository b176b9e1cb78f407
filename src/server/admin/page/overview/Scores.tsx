import type { ReactNode } from 'react';
import type { Figures } from '../../../reports/figures.ts';
import { count, gameName, plural } from '../formats.ts';
import { useSession } from '../session.ts';
import { Bars } from './Bars.tsx';

export function Scores({
  game,
  spread,
}: {
  game: string;
  spread: Figures['games'][string];
}): ReactNode {
  const { figures } = useSession();
  const { prizes } = figures;
  const { players, tiers, step, bands } = spread;
  const end = bands.length * step;
  const bars = bands.map((value, band) => ({
    label: `Players at ${count(band * step)} to ${count((band + 1) * step - 1)}`,
    value,
    className: tiers.some(({ score }) => (band + 0.5) * step >= score) ? undefined : 'below',
  }));
  return (
    <section className="card scores">
      <h3 dir="auto">{gameName(figures, game)}</h3>
      <p className="quiet">Best scores of {plural(players, 'player')}</p>
      <Bars
        name={`Best scores in ${gameName(figures, game)}`}
        bars={bars}
        ends={['0', `${count(end)} points`]}
      >
        {tiers.map(({ score }, index) => (
          <span key={index} className="tier-line" style={{ left: `${(100 * score) / end}%` }}>
            <span className="badge">{index + 1}</span>
          </span>
        ))}
      </Bars>
      <ol className="tiers">
        {tiers.map((tier, index) => (
          <li key={index}>
            <span className="badge">{index + 1}</span>
            <span className="grow">
              <bdi>{prizes[tier.prize]?.name ?? tier.prize}</bdi>{' '}
              <span className="quiet">from {count(tier.score)}</span>
            </span>
            <span>
              <b>{count((100 * tier.players) / Math.max(1, players))}%</b>{' '}
              <span className="quiet">reach it</span>
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
