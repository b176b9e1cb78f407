import { z } from 'zod';
import { amount, currency, maybe, moment, orderId } from '../../../server/orders/fields.ts';
import { addUp, toUnits } from '../../../server/orders/money.ts';
import type { CodeUse, OrderNews, OrderState } from '../../../server/orders/order.ts';
import { stateNamed } from '../../../server/orders/statuses.ts';
import { parse } from '../../../server/http/parse-input.ts';
import type { OrderWebhook } from '../../../server/shops/shop.ts';
import { moneyOf, moneySet, refund, takenOff } from './refund.ts';

const allocation = z.object({
  amount: maybe(amount),
  amount_set: maybe(moneySet),
  discount_application_index: maybe(z.string()),
});
const lines = maybe(
  z.array(z.object({ price: maybe(amount), discount_allocations: maybe(z.array(allocation)) })),
);

const order = z.object({
  id: orderId,
  name: maybe(orderId).catch(undefined),
  test: maybe(z.boolean()),
  created_at: maybe(moment),
  updated_at: maybe(moment),
  cancelled_at: maybe(z.string()),
  financial_status: maybe(z.string()),
  currency: maybe(currency),
  presentment_currency: maybe(currency),
  total_price: maybe(amount),
  total_price_set: maybe(moneySet),
  current_total_price: maybe(amount),
  current_total_price_set: maybe(moneySet),
  total_outstanding: maybe(amount),
  taxes_included: maybe(z.boolean()),
  total_discounts: maybe(amount),
  total_discounts_set: maybe(moneySet),
  discount_codes: maybe(z.array(z.object({ code: maybe(z.string()), amount: maybe(amount) }))),
  discount_applications: maybe(z.array(z.object({ code: maybe(z.string()) }))),
  line_items: lines,
  shipping_lines: lines,
  refunds: maybe(z.array(refund)),
});
type Order = z.infer<typeof order>;

const refundOfOrder = refund.extend({ id: orderId, order_id: orderId });

const isPartlyPaid = ({ financial_status: status, total_outstanding: owed }: Order): boolean =>
  status === 'partially_paid' && owed !== undefined;

function stateOf(given: Order, topic?: string): OrderState | undefined {
  if (given.test) return 'test';
  if (given.cancelled_at || topic === 'orders/cancelled') return 'cancelled';
  if (isPartlyPaid(given)) return 'paid';
  if (given.financial_status) return stateNamed(given.financial_status) ?? 'unpaid';
  return topic === 'orders/paid' ? 'paid' : undefined;
}

/** Each code with what it took off, which only its allocations surely have in the shop's currency. */
function codesOf(given: Order): CodeUse[] | undefined {
  const { discount_codes: listed, discount_applications: applied } = given;
  if (!listed && !applied) return undefined;
  const allocations = [...(given.line_items ?? []), ...(given.shipping_lines ?? [])].flatMap(
    (line) => line.discount_allocations ?? [],
  );
  const isForeign = (given.presentment_currency ?? given.currency) !== given.currency;
  const hasTotal = Boolean(given.total_discounts_set ?? given.total_discounts);
  const allocated = (applied ?? []).map(({ code = '' }, index) => {
    const own = allocations.filter((it) => it.discount_application_index === String(index));
    const amounts = own.map((it) => it.amount_set?.shop_money?.amount ?? it.amount);
    return { code, discount: own.length > 0 ? addUp(amounts) : undefined };
  });
  const stated = (listed ?? []).map(({ code = '', amount }) => ({
    code,
    discount: isForeign && hasTotal && listed?.length === 1 ? undefined : amount,
  }));
  return [...allocated, ...stated];
}

function readOrder(given: Order, topic?: string): OrderNews {
  const { shop_money: own, presentment_money: charged } = given.total_price_set ?? {};
  const total = own?.amount ?? given.total_price;
  // It reflects removed and returned lines, but not a refund of a plain amount.
  const current = given.current_total_price_set?.shop_money?.amount ?? given.current_total_price;
  return {
    id: given.id,
    number: given.name,
    at: given.created_at,
    updatedAt: given.updated_at,
    state: stateOf(given, topic),
    // Shopify counts a code as used once the order is placed, and never gives it back.
    spent: true,
    currency: own?.currency_code ?? given.currency,
    total: total ?? current,
    charged: charged && { amount: charged.amount, currency: charged.currency_code },
    outstanding:
      isPartlyPaid(given) && toUnits(given.total_outstanding) > 0n ? given.total_outstanding : '0',
    refunded: total && current && takenOff(given, toUnits(total) - toUnits(current)),
    refunds: Object.fromEntries((given.refunds ?? []).map((it, at) => [it.id ?? at, moneyOf(it)])),
    codes: codesOf(given),
    discount: given.total_discounts_set?.shop_money?.amount ?? given.total_discounts,
  };
}

export const orders: OrderWebhook = {
  secretName: 'SHOPIFY_WEBHOOK_SECRET',
  signatureHeader: 'x-shopify-hmac-sha256',
  topicHeader: 'x-shopify-topic',
  read(payload, topic) {
    if (topic && !/^(orders|refunds)\//.test(topic)) return undefined;
    // The topic is not signed, so the payload's own shape says what it is.
    if (payload.order_id) {
      if (!payload.transactions && !payload.refund_line_items) return undefined;
      const given = parse(refundOfOrder, payload);
      return { id: given.order_id, refunds: { [given.id]: moneyOf(given) } };
    }
    if (!payload.id) return undefined;
    const given = parse(order, payload);
    const isDeleted = topic === 'orders/delete' && !given.updated_at && !given.financial_status;
    return isDeleted ? { id: given.id, state: 'cancelled', spent: true } : readOrder(given, topic);
  },
};
