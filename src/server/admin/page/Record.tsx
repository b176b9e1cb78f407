import type { ReactNode } from 'react';
import type { Action } from '../../operator/actions.ts';
import { useLive, useSession } from './session.ts';

const WORDING: Partial<{ [action: string]: string }> = {
  pause: 'Paused the campaign',
  resume: 'Resumed the campaign',
  'prize-off': 'Switched off the prize',
  'prize-on': 'Switched on the prize',
  block: 'Blocked',
  unblock: 'Unblocked',
  hide: 'Hid from the leaderboards',
  unhide: 'Put back on the leaderboards',
  import: 'Imported',
  'make-codes': 'Began to make codes in the shop for',
  withdraw: 'Withdrew',
  reinstate: 'Put back',
  'import-orders': 'Uploaded the orders in',
  'undo-orders': 'Took back the orders in',
  export: 'Exported the winners',
  'export-sign-ups': 'Exported the sign-ups',
  resend: 'Sent webhooks again',
  erase: 'Erased a player',
  prune: 'Deleted old games',
  restore: 'Restored a backup',
};

export function Record(): ReactNode {
  const session = useSession();
  const { data: actions } = useLive<Action[]>(session, 'actions');
  return (
    <section className="card">
      <h2>Record of actions</h2>
      <p className="quiet">The latest changes made here or by a command, newest first.</p>
      {actions?.length === 0 && <p className="empty">Nothing has been changed yet.</p>}
      <ol className="rows record">
        {actions?.map(({ id, at, by, action, target, note }) => (
          <li key={id}>
            <span className="when quiet">{session.formats.moment(at)}</span>
            <div className="grow">
              {WORDING[action] ?? action} {target && <bdi className="strong">{target}</bdi>}
              {note && <p className="quiet">{note}</p>}
            </div>
            <span className="pill">{by}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
