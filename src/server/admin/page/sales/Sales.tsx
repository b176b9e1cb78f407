import type { ReactNode } from 'react';
import type { OrderSummary } from '../../../orders/summary.ts';
import { useLive, useSession } from '../session.ts';
import { Breakdown } from './Breakdown.tsx';
import { Funnel } from './Funnel.tsx';
import { Imports } from './Imports.tsx';
import { Orders } from './Orders.tsx';
import { OrderUpload } from './OrderUpload.tsx';

export function Sales(): ReactNode {
  const { data: summary } = useLive<OrderSummary>(useSession(), 'orders');
  return (
    <>
      <Funnel />
      <Breakdown />
      <h2>Orders</h2>
      <OrderUpload />
      {summary && (
        <div className="columns top-aligned">
          <Orders summary={summary} />
          {summary.imports.length > 0 && <Imports imports={summary.imports} />}
        </div>
      )}
    </>
  );
}
