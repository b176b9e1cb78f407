import type { ReactNode } from 'react';
import type { OrderSummary } from '../../../orders/summary.ts';
import { plural } from '../formats.ts';
import { useSession } from '../session.ts';

export function Imports({ imports }: Pick<OrderSummary, 'imports'>): ReactNode {
  const { formats, act } = useSession();
  return (
    <section className="card">
      <h3>Uploads</h3>
      <ul className="rows">
        {imports.map(({ number, name, at, orders, state }) => (
          <li key={number}>
            <div className="grow">
              <bdi>{name}</bdi>{' '}
              {state === 'partial' && <span className="pill warn">Not finished</span>}
              <p className="quiet">
                {plural(orders, 'order')} · {formats.moment(at)}
              </p>
            </div>
            {state === 'undone' ? (
              <span className="pill">Undone</span>
            ) : (
              <button
                className="button"
                aria-label={`Undo ${name}`}
                onClick={() => act('undo-orders', { import: number }, 'The upload is taken back.')}
              >
                Undo
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
