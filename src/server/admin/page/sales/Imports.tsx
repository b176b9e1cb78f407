import type { ReactNode } from 'react';
import type { OrderSummary } from '../../../orders/summary.ts';
import type { Undone } from '../../../orders/undo-import.ts';
import { ActionButton } from '../ActionButton.tsx';
import { count, plural } from '../formats.ts';
import { useSession, type Message } from '../session.ts';
import { unchanged } from '../use-action.ts';

function describe({ orders, kept }: Undone): Message | string {
  if (orders === 0) return unchanged('The upload was taken back already.');
  const rest = `${count(kept)} of its ${plural(orders, 'order')} stay, since another upload or the shop has them too.`;
  return `The upload is taken back. ${kept > 0 ? rest : `${plural(orders, 'order')} removed.`}`;
}

export function Imports({ imports }: Pick<OrderSummary, 'imports'>): ReactNode {
  const { formats } = useSession();
  return (
    <section className="card">
      <h3>Uploads</h3>
      <ul className="rows">
        {imports.map(({ number, name, at, orders, added, state }) => (
          <li key={number}>
            <div className="grow">
              <bdi>{name}</bdi>{' '}
              {state === 'partial' && <span className="pill warn">Not finished</span>}
              <p className="quiet">
                {plural(orders, 'order')}
                {added !== null &&
                  state !== 'undone' &&
                  `, ${added > 0 ? count(added) : 'none'} new`}{' '}
                · {formats.moment(at)}
              </p>
            </div>
            {state === 'undone' ? (
              <span className="pill">Undone</span>
            ) : (
              <ActionButton<Undone>
                path="undo-orders"
                body={{ import: number }}
                name={`Undo ${name}`}
                pending="Undoing…"
                report={describe}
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
