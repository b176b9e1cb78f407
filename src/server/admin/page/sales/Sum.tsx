import type { ReactNode } from 'react';
import type { OrdersReport } from '../../../orders/import-report.ts';
import { count, money, plural } from '../formats.ts';
import { Money } from '../Money.tsx';

/** How an export's revenue comes about. */
export function Sum({ report }: { report: OrdersReport }): ReactNode {
  const { listed, matched, known, paid, sum, revenue, discount } = report;
  const lines = [
    ['Orders', sum.orders],
    ['Less unpaid', sum.unpaid],
    ['Less cancelled or test', sum.cancelled],
    ['Less refunds', sum.refunds],
    [`Revenue of ${plural(paid, 'paid order')}`, revenue],
  ] as const;
  const hasDiscount = Object.values(discount).some((amount) => Number(amount) > 0);
  return (
    <div className={`notice ${matched > 0 ? 'good' : ''}`}>
      <strong>
        {count(matched)} of {plural(listed, 'order')} used a voucher
      </strong>
      {matched > 0 && (
        <dl className="sum" data-testid="sum">
          {lines.map(([name, amounts]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <Money amounts={amounts} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      {hasDiscount && <p>The vouchers gave discounts of {inWords(discount)}.</p>}
      {known > 0 && <p>{count(known)} here already. No order counts twice.</p>}
    </div>
  );
}

export const inWords = (amounts: Record<string, string>): string =>
  Object.entries(amounts)
    .map(([currency, amount]) => money(amount, currency))
    .join(' and ') || 'nothing';
