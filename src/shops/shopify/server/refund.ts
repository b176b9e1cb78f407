import { z } from 'zod';
import { amount, currency, maybe, orderId } from '../../../server/orders/fields.ts';
import { addUp, toAmount, toUnits } from '../../../server/orders/money.ts';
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
  order_adjustments: maybe(z.array(z.object({ kind: maybe(z.string()), amount: maybe(amount) }))),
});
type Refund = z.infer<typeof refund>;

/** What a refund gave back. Its transactions say so, but in the customer's currency. */
export function moneyOf(given: Refund): Money {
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

interface Refunded {
  currency?: string;
  taxes_included?: boolean;
  total_outstanding?: string;
  line_items?: { price?: string }[];
  refunds?: Refund[];
}

/**
 * How much of an order's total the shop has not kept. An exchange adds its new goods to the total, and
 * `removed` is the worth of the goods that came back. Money that went back for no goods comes on top.
 */
export function takenOff(order: Refunded, removed: bigint): string {
  let [money, swapped, loose] = [0n, 0n, 0n];
  for (const given of order.refunds ?? []) {
    const { amount, currency = order.currency } = moneyOf(given);
    if (currency !== order.currency) return toAmount(removed);
    const lines = given.refund_line_items ?? [];
    const goods = addUp(
      lines.flatMap((it) => [it.subtotal, order.taxes_included ? '0' : it.total_tax]),
    );
    const beyond = toUnits(amount) - toUnits(goods);
    const gaps = (given.order_adjustments ?? []).filter(
      ({ kind }) => kind === 'refund_discrepancy',
    );
    money += toUnits(amount);
    if (beyond < 0n) swapped -= beyond;
    else if (toUnits(addUp(gaps.map((it) => it.amount))) >= 0n) loose += beyond;
  }
  if (swapped > removed) swapped = removed;
  // Money that Shopify does not mark as a discrepancy may be for goods that an earlier refund took back.
  const isOwed =
    toUnits(order.total_outstanding) < 0n ||
    order.line_items?.some(({ price }) => toUnits(price) === swapped - loose);
  const paidBack = loose >= swapped ? swapped : isOwed ? loose : 0n;
  const taken = money + swapped - paidBack;
  return toAmount(taken > removed && swapped > 0n ? taken : removed);
}
