import type { ReactNode } from 'react';
import type { Meaning } from '../../../orders/exports/options.ts';
import type { ExportTable } from '../../../orders/exports/table.ts';
import type { OrderState } from '../../../orders/order.ts';
import { Columns } from '../Columns.tsx';
import { plural } from '../formats.ts';

export const MEANINGS: Record<Meaning, string> = {
  unused: 'Not used',
  number: 'Order number',
  id: 'Order id',
  date: 'Order date',
  code: 'Discount code',
  total: 'Total',
  currency: 'Currency',
  status: 'Status',
  discount: 'Discount',
  refunded: 'Refund',
  cancelled: 'Cancelled on',
  outstanding: 'Still to pay',
  adjusted: 'New total, if not 0',
};
const STATES: Record<OrderState, string> = {
  paid: 'Counts',
  unpaid: 'Not paid',
  cancelled: 'Cancelled',
  refunded: 'Refunded',
  test: 'Test order',
};

interface Props {
  table: ExportTable;
  onAnswer(...answers: string[][]): void;
}

/** What each column and each status of an export is taken for. */
export function Meanings({ table: { columns, statuses }, onAnswer }: Props): ReactNode {
  const asked = columns.filter(({ question }) => question);
  return (
    <>
      {statuses.length > 0 && (
        <div>
          <h3>Statuses</h3>
          <p className="quiet">An order counts only if all its statuses do.</p>
          <Columns
            label="Statuses"
            columns={statuses.map(({ column, word, orders, state }) => ({
              heading: `${column}: ${word}`,
              samples: [plural(orders, 'order')],
              meaning: state,
              question: state ? undefined : 'Are these orders paid?',
            }))}
            meanings={STATES}
            onChange={(at, state) =>
              onAnswer(['means', `${statuses[at]?.column}:${statuses[at]?.word}=${state}`])
            }
          />
        </div>
      )}
      <div>
        <h3>Columns</h3>
        <p className="quiet">Your answers are kept for files with the same headings.</p>
        <Columns
          label="Columns"
          columns={columns}
          meanings={MEANINGS}
          unused="unused"
          onChange={(at, meaning) => onAnswer(['column', `${columns[at]?.heading}=${meaning}`])}
        />
        {asked.length > 1 && (
          <button
            className="button"
            onClick={() => onAnswer(...asked.map(({ heading }) => ['column', `${heading}=unused`]))}
          >
            Use none of the {asked.length} marked columns
          </button>
        )}
      </div>
    </>
  );
}
