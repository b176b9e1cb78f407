import type { ReactNode } from 'react';
import type { Deliveries } from '../../../webhooks/deliveries.ts';
import { count } from '../formats.ts';
import { useLive, useSession } from '../session.ts';

const EVENTS: Partial<Record<string, string>> = {
  'prize.won': 'Win',
  'player.signed_up': 'Sign-up',
};

/** On the overview, so that nobody has to look for trouble. */
export function WebhookNotice(): ReactNode {
  const failing = useLive<Deliveries>(useSession(), 'webhooks').data?.failing;
  if (!failing) return null;
  return (
    <p className="notice warn">
      Webhooks that have not reached your shop: {count(failing)}. <a href="#sign-ups">See why</a>
    </p>
  );
}

export function Webhooks(): ReactNode {
  const session = useSession();
  const { data } = useLive<Deliveries>(session, 'webhooks');
  if (!data || (!data.on && data.waiting === 0)) return null;
  const { on, waiting, failing, failures } = data;
  const { formats, act } = session;
  const resend = (id: string) => () => act('resend', { id }, 'Sending again.');
  return (
    <section className="card">
      <div className="heading wrapping">
        <div>
          <h2>
            Webhooks {failing > 0 && <span className="pill bad">{count(failing)} failed</span>}
          </h2>
          <p className="quiet">
            {waiting === 0 ? 'No event is waiting.' : `Not yet delivered: ${count(waiting)}.`}
            {!on && ' Nothing is sent until the server has a WEBHOOK_URL.'}
            {failing > failures.length && ` These are the oldest ${failures.length}.`}
          </p>
        </div>
        {on && failing > 0 && (
          <button className="button" onClick={resend('all')}>
            Send all again
          </button>
        )}
      </div>
      <ul className="rows">
        {failures.map(({ id, type, at, attempts, failure, dueAt }) => (
          <li key={id} className="wrapping">
            <div className="grow">
              <span className="strong">{EVENTS[type] ?? type}</span> of {formats.moment(at)}:{' '}
              {failure}
              <p className="quiet">
                Attempts: {attempts} ·{' '}
                {dueAt === null ? 'given up' : `next ${formats.moment(dueAt)}`} · {id}
              </p>
            </div>
            {on && (
              <button className="button" onClick={resend(id)}>
                Send again
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
