import type { ReactNode } from 'react';
import type { Batch } from '../../../codes/batches.ts';
import type { WithdrawalReport } from '../../../codes/withdrawal.ts';
import { ActionButton } from '../ActionButton.tsx';
import { count } from '../formats.ts';
import { Icon } from '../Icon.tsx';
import { useLive, useSession, type Message } from '../session.ts';
import { unchanged } from '../use-action.ts';
import { Upload } from './Upload.tsx';

/** Tells what a withdrawal or its reverse did in the pool, and how things stand in the shop. */
const reportOf =
  (moved: string, already: string) =>
  ({ codes, note }: WithdrawalReport): Message => {
    const inShop = note?.split('\n')[0];
    if (codes > 0) return { text: `${moved}: ${count(codes)}. ${inShop ?? ''}` };
    return inShop ? { text: inShop, tone: 'warn' } : unchanged(already);
  };
const WITHDRAW = {
  path: 'withdraw',
  pending: 'Withdrawing…',
  report: reportOf('Codes taken out of the pool', 'None of its codes was in the pool.'),
};
const REINSTATE = {
  path: 'reinstate',
  pending: 'Putting back…',
  report: reportOf('Codes put back in the pool', 'None of its codes was withdrawn.'),
};

/** The note's first line says what is so, and the others why, and what to do. */
function StillInShop({ batch: { name, note = '', inShop } }: { batch: Batch }): ReactNode {
  const [state, ...advice] = note.split('\n');
  return (
    <div className="notice warn">
      <strong>{state}</strong>
      {advice.length > 0 && (
        <details>
          <summary>
            Why, and what to do <Icon name="down" />
          </summary>
          <p className="lines">{advice.join('\n\n')}</p>
        </details>
      )}
      {inShop !== 'restoring' && (
        <ActionButton {...WITHDRAW} body={{ batch: name }} pending="Deleting…">
          Delete them in the shop
        </ActionButton>
      )}
    </div>
  );
}

function BatchRow({ batch }: { batch: Batch }): ReactNode {
  const { figures, formats } = useSession();
  const { name, prize, importedAt, isWithdrawn, left, paid, withdrawn, inShop, note } = batch;
  const verb = isWithdrawn ? 'Put back' : 'Withdraw';
  return (
    <li className="batch">
      <div className="grow">
        <h3>
          <bdi>{name}</bdi> {isWithdrawn && <span className="pill warn">Withdrawn</span>}
        </h3>
        <p className="quiet">
          <bdi>{figures.prizes[prize]?.name ?? prize}</bdi>
          {importedAt !== null && ` · ${formats.moment(importedAt)}`}
        </p>
        <p>
          <b>{count(isWithdrawn ? withdrawn : left)}</b> {isWithdrawn ? 'withdrawn' : 'left'}{' '}
          <span className="quiet">· {count(paid)} issued</span>
        </p>
        {inShop === 'deleted' && <p className="quiet">{note}</p>}
      </div>
      {left + withdrawn > 0 && (
        <ActionButton
          {...(isWithdrawn ? REINSTATE : WITHDRAW)}
          body={{ batch: name }}
          name={`${verb} ${name}`}
        >
          {verb}
        </ActionButton>
      )}
      {note && inShop !== 'deleted' && <StillInShop batch={batch} />}
    </li>
  );
}

export function Codes(): ReactNode {
  const { data: batches } = useLive<Batch[]>(useSession(), 'batches');
  return (
    <div className="columns top-aligned">
      <Upload />
      <section className="card">
        <h2>Batches</h2>
        <p className="quiet">Withdrawing one takes its unissued codes out of the pool.</p>
        {batches?.length === 0 && <p className="empty">No codes have been imported yet.</p>}
        <ul className="rows">
          {batches?.map((batch) => (
            <BatchRow key={batch.name} batch={batch} />
          ))}
        </ul>
      </section>
    </div>
  );
}
