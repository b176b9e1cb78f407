import type { ReactNode } from 'react';
import type { Batch } from '../../../codes/batches.ts';
import { count } from '../formats.ts';
import { Icon } from '../Icon.tsx';
import { useLive, useSession } from '../session.ts';
import { Upload } from './Upload.tsx';

/** The note's first line says what is so, and the others why, and what to do. */
function StillInShop({ note, onDelete }: { note: string; onDelete?(): void }): ReactNode {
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
      {onDelete && (
        <button className="button" onClick={onDelete}>
          Delete them in the shop
        </button>
      )}
    </div>
  );
}

function BatchRow({ batch }: { batch: Batch }): ReactNode {
  const { figures, formats, act } = useSession();
  const { name, prize, importedAt, isWithdrawn, left, paid, withdrawn, inShop, note } = batch;
  const withdraw = (): Promise<void> =>
    act(
      'withdraw',
      { batch: name },
      'The unissued codes are out of the pool. Winners keep theirs.',
    );
  const reinstated =
    inShop && inShop !== 'live'
      ? 'The codes go back to the pool as soon as the shop has them again.'
      : 'The codes are back in the pool.';
  const toggle = (): Promise<void> =>
    isWithdrawn ? act('reinstate', { batch: name }, reinstated) : withdraw();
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
          <span className="quiet">· {count(paid)} paid</span>
        </p>
        {inShop === 'deleted' && <p className="quiet">{note}</p>}
      </div>
      {left + withdrawn > 0 && (
        <button className="button" aria-label={`${verb} ${name}`} onClick={toggle}>
          {verb}
        </button>
      )}
      {note && inShop !== 'deleted' && (
        <StillInShop note={note} onDelete={inShop === 'restoring' ? undefined : withdraw} />
      )}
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
        <p className="quiet">Withdrawing one takes its unpaid codes out of the pool.</p>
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
