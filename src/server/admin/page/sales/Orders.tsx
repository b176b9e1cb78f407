import type { ReactNode } from 'react';
import type { OrderSummary, Redemption } from '../../../orders/summary.ts';
import { money } from '../formats.ts';
import { useSession } from '../session.ts';

const NOT_COUNTED = {
  unpaid: 'Not paid',
  refunded: 'Refunded',
  cancelled: 'Cancelled',
  test: 'Test order',
  early: 'Too early',
};
const REFUSALS = {
  signature:
    "Its signature was wrong. Give each webhook the server's secret, of letters and digits only.",
  body: 'The server could not read it.',
};

const FLAGS = [
  {
    state: 'paid',
    title: 'A unique code used again',
    note: "These count. Check the code's usage limit in the shop.",
  },
  {
    state: 'early',
    title: 'Left out',
    note: 'Placed before the campaign began, or before the voucher was won.',
  },
];

export function OrderRows({ orders }: { orders: Redemption[] }): ReactNode {
  const { formats } = useSession();
  return (
    <ul className="rows">
      {orders.map(({ order, at, state, code, currency, revenue }, index) => (
        <li key={index}>
          <div className="grow">
            Order <bdi>{order}</bdi>
            <p className="quiet">
              <code>{code}</code> · {formats.moment(at)}
            </p>
          </div>
          {state === 'paid' ? (
            <b>{money(revenue, currency)}</b>
          ) : (
            <span className="pill">{NOT_COUNTED[state]}</span>
          )}
        </li>
      ))}
    </ul>
  );
}

/** Whether each shop's webhook works, and the latest orders. */
export function Orders({
  summary: { shops, latest, flagged },
}: {
  summary: OrderSummary;
}): ReactNode {
  const { formats } = useSession();
  const connected = shops.filter(({ on }) => on);
  return (
    <section className="card">
      <h3>Latest with a voucher</h3>
      {connected.map(({ id, name, heardAt }) => (
        <p key={id} className="quiet">
          {heardAt === null
            ? `${name} has sent no order yet.`
            : `${name} last sent an order on ${formats.moment(heardAt)}.`}
        </p>
      ))}
      {connected.map(
        ({ id, name, heardAt, refused }) =>
          refused && (
            <p key={id} className={`notice ${refused.at >= (heardAt ?? 0) ? 'bad' : 'warn'}`}>
              <strong>
                A delivery from {name} was refused on {formats.moment(refused.at)}.
              </strong>{' '}
              {REFUSALS[refused.reason]} Upload an export for the orders that were missed.
            </p>
          ),
      )}
      {connected.length === 0 && (
        <p className="quiet">
          No shop sends its orders by itself. To connect{' '}
          {shops.map(({ name }) => name).join(' or ')}, see docs/guides/orders.md.
        </p>
      )}
      {latest.length === 0 && <p className="empty">No order has used a voucher yet.</p>}
      <OrderRows orders={latest} />
      {FLAGS.map(({ state, title, note }) => {
        const orders = flagged.filter((order) => order.state === state);
        return (
          orders.length > 0 && (
            <div key={state} className="flagged">
              <h3>{title}</h3>
              <p className="quiet">{note}</p>
              <OrderRows orders={orders} />
            </div>
          )
        );
      })}
    </section>
  );
}
