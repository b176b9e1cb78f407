import type { ReactNode } from 'react';
import type { OrderSummary } from '../../../orders/summary.ts';
import { ActionButton } from '../ActionButton.tsx';
import { plural } from '../formats.ts';
import { useSession } from '../session.ts';
import { unchanged } from '../use-action.ts';

export function Imports({ imports }: Pick<OrderSummary, 'imports'>): ReactNode {
  const { formats } = useSession();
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
              <ActionButton<{ orders: number }>
                path="undo-orders"
                body={{ import: number }}
                name={`Undo ${name}`}
                pending="Undoing…"
                report={({ orders }) =>
                  orders > 0
                    ? 'The upload is taken back.'
                    : unchanged('None of its orders still counted.')
                }
              >
                Undo
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
