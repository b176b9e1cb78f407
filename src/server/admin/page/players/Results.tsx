import type { ReactNode } from 'react';
import type { Found } from '../../../operator/look-up.ts';
import { count } from '../formats.ts';
import { OrderRows } from '../sales/Orders.tsx';
import { useSession } from '../session.ts';
import { SignUpRows } from '../sign-ups/SignUps.tsx';
import { PlayerActions } from './PlayerActions.tsx';

const STATES = {
  left: ['Not won yet', 'It is in the pool.', ''],
  paid: ['Won', 'Its winner is below.', 'good'],
  withdrawn: ['Withdrawn', 'Nobody won it.', 'warn'],
  shared: ['Shared', 'Every winner gets this code.', ''],
};

export function CodeCard({ found }: { found: Found['codes'][number] }): ReactNode {
  const { prizes } = useSession().figures;
  const { code, prize, state, batch, player, orders } = found;
  const [label, meaning, tone] = STATES[state];
  return (
    <section className="card">
      <h2>
        <code>{code}</code> <span className={`pill ${tone}`}>{label}</span>
      </h2>
      <p className="quiet">
        <bdi>{prizes[prize]?.name ?? prize}</bdi>
        {batch && (
          <>
            , from the batch <bdi>{batch}</bdi>
          </>
        )}
        . {state === 'paid' && !player ? "Its winner's data was erased." : meaning}
      </p>
      {orders.length > 0 && <OrderRows orders={orders} />}
    </section>
  );
}

export function PlayerCard({ player }: { player: Found['players'][number] }): ReactNode {
  const { figures, formats } = useSession();
  const { id, blocked, hidden, account, signUps, vouchers, runs } = player;
  const nameOf = (prize: string): string => figures.prizes[prize]?.name ?? prize;
  return (
    <section className="card stack">
      <div className="heading wrapping">
        <h2>
          <bdi>{id}</bdi> {blocked && <span className="pill bad">Blocked</span>}{' '}
          {hidden && <span className="pill warn">Hidden</span>}
        </h2>
        {!account && <PlayerActions player={player} />}
      </div>
      {account && (
        <p className="notice">
          This guest logged in as <bdi className="strong">{account}</bdi>.
        </p>
      )}
      {signUps.length > 0 && <SignUpRows entries={signUps} />}
      <div className="columns top-aligned spaced">
        <div>
          <h3>Vouchers</h3>
          {vouchers.length === 0 && <p className="quiet">None.</p>}
          <ul className="rows">
            {vouchers.map(({ prize, code, wonAt, expiresAt, withheld, used }, index) => (
              <li key={index} className="wrapping">
                <div className="grow">
                  <bdi>{nameOf(prize)}</bdi> {used && <span className="pill good">Used</span>}
                  <p className="quiet">
                    Won {formats.moment(wonAt)}
                    {withheld && ' · never shown, as the address was at its limit'}
                    {expiresAt !== null &&
                      ` · ${expiresAt > figures.at ? 'valid to' : 'expired'} ${formats.date(expiresAt - 1)}`}
                  </p>
                </div>
                <code>{code}</code>
              </li>
            ))}
          </ul>
        </div>
        <div>
          <h3>Latest games</h3>
          {runs.length === 0 && <p className="quiet">None.</p>}
          <ul className="rows">
            {runs.map(({ startedAt, gameName, source, score, drawn, prize, reason }, index) => (
              <li key={index}>
                <div className="grow">
                  {reason}
                  <p className="quiet">
                    <bdi>{gameName}</bdi> · {formats.moment(startedAt)}
                    {source && !source.startsWith('(') && (
                      <>
                        {' '}
                        · from <bdi>{source}</bdi>
                      </>
                    )}
                    {drawn && drawn !== prize && (
                      <>
                        {' '}
                        · drew <bdi>{nameOf(drawn)}</bdi>
                      </>
                    )}
                  </p>
                </div>
                {score !== null && drawn === null && <b>{count(score)}</b>}
              </li>
            ))}
          </ul>
        </div>
      </div>
    </section>
  );
}
