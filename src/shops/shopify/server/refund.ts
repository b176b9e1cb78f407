import { z } from 'zod';
import { amount, currency, maybe, orderId } from '../../../server/orders/fields.ts';
import { addUp } from '../../../server/orders/money.ts';
import type { Money } from '../../../server/orders/order.ts';

const money = z.object({ amount, currency_code: maybe(currency) });

/** An amount in the shop's currency, and in the one that the customer paid in. */
export const moneySet = z.object({ shop_money: maybe(money), presentment_money: maybe(money) });

const transaction = z.object({
  kind: maybe(z.string()),
  status: maybe(z.string()),
  amount: maybe(amount),
  currency: maybe(currency),
});
const line = z.object({
  subtotal: maybe(amount),
  total_tax: maybe(amount),
  subtotal_set: maybe(moneySet),
  total_tax_set: maybe(moneySet),
});

export const refund = z.object({
  id: maybe(orderId),
  transactions: maybe(z.array(transaction)),
  refund_line_items: maybe(z.array(line)),
});

/** What a refund gave back. Its transactions say so, but in the customer's currency. */
export function moneyOf(given: z.infer<typeof refund>): Money {
  const { transactions, refund_line_items: lines = [] } = given;
  if (!transactions) return { amount: addUp(lines.flatMap((it) => [it.subtotal, it.total_tax])) };
  // A refund by card is pending for days.
  const sent = transactions.filter(
    ({ kind = 'refund', status }) =>
      kind === 'refund' && status !== 'failure' && status !== 'error',
  );
  const paid = addUp(sent.map((it) => it.amount));
  // If just some lines were refunded, they have the amount in the shop's currency too.
  const goods = lines.map((it) => it.subtotal_set);
  for (const sets of [goods, [...goods, ...lines.map((it) => it.total_tax_set)]]) {
    if (addUp(sets.map((set) => set?.presentment_money?.amount)) === paid)
      return { amount: addUp(sets.map((set) => set?.shop_money?.amount)) };
  }
  return { amount: paid, currency: sent[0]?.currency };
}
