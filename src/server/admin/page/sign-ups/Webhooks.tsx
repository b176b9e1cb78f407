import type { ReactNode } from 'react';
import type { Deliveries } from '../../../webhooks/deliveries.ts';
import { ActionButton } from '../ActionButton.tsx';
import { count } from '../formats.ts';
import { useLive, useSession } from '../session.ts';
import { unchanged } from '../use-action.ts';

const EVENTS: Partial<Record<string, string>> = {
  'prize.won': 'Win',
  'player.signed_up': 'Sign-up',
};

function Resend({ id, children }: { id: string; children: string }): ReactNode {
  return (
    <ActionButton<{ events: number }>
      path="resend"
      body={{ id }}
      pending="Sending…"
      report={({ events }) =>
        events > 0
          ? `Sending again. Events: ${count(events)}.`
          : unchanged('It has been delivered, or is being sent now.')
      }
    >
      {children}
    </ActionButton>
  );
}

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
  const { formats } = session;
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
        {on && failing > 0 && <Resend id="all">Send all again</Resend>}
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
            {on && <Resend id={id}>Send again</Resend>}
          </li>
        ))}
      </ul>
    </section>
  );
}
