import type { ReactNode } from 'react';
import { count, plural } from '../formats.ts';
import { Money } from '../Money.tsx';
import { useSession } from '../session.ts';
import { lacksVisits, STEP_NAMES, stepsOf, type Step } from './steps.ts';

/** What each step is a share of. A player can win several times, so wins are a share of nothing. */
const BASES: Partial<Record<Step, Step>> = {
  players: 'visits',
  signUps: 'players',
  redeemed: 'wins',
};

export function Funnel(): ReactNode {
  const { funnel } = useSession().figures;
  const { total, days } = funnel;
  const steps = stepsOf(funnel);
  const most = Math.max(1, ...steps.map((step) => total[step]));
  const isPartial = days.some(lacksVisits);

  function noteOn(step: Step): string {
    const base = BASES[step];
    if (step === 'visits' && isPartial) return 'not counted on every day';
    if (!base || !total[base] || total[step] > total[base] || (base === 'visits' && isPartial))
      return '';
    const share = (total[step] / total[base]).toLocaleString('en', {
      style: 'percent',
      maximumSignificantDigits: 2,
    });
    return `${share} of ${base}`;
  }

  return (
    <div className="answer">
      <section className="card takings">
        <div>
          <h2 className="quiet">Revenue of orders that used a voucher</h2>
          <p className="figure">
            <strong data-testid="revenue">
              <Money amounts={total.revenue} />
            </strong>
          </p>
          <p className="quiet">
            {total.orders > 0
              ? `${plural(total.orders, 'paid order')}, less refunds`
              : 'No paid order yet'}
          </p>
        </div>
        <div>
          <h2 className="quiet">Discount given</h2>
          <p className="figure lesser">
            <strong data-testid="discount">
              <Money amounts={total.discount} />
            </strong>
          </p>
        </div>
        <p className="quiet">
          This is not uplift: some of these shoppers would have bought anyway.
        </p>
      </section>
      <section className="card">
        <h2>From visit to order</h2>
        <ol className="funnel">
          {steps.map((step) => (
            <li key={step} className={step}>
              <p>
                <span className="grow">
                  {STEP_NAMES[step]} <span className="quiet">{noteOn(step)}</span>
                </span>
                <b data-testid={step}>{count(total[step])}</b>
              </p>
              <div className="meter">
                {total[step] > 0 && <i style={{ width: `${(100 * total[step]) / most}%` }} />}
              </div>
            </li>
          ))}
        </ol>
      </section>
    </div>
  );
}
