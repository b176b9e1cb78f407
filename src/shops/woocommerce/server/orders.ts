import { z } from 'zod';
import { amount, currency, maybe, moment, orderId } from '../../../server/orders/fields.ts';
import { addUp } from '../../../server/orders/money.ts';
import type { OrderNews } from '../../../server/orders/order.ts';
import { stateNamed } from '../../../server/orders/statuses.ts';
import { parse } from '../../../server/http/parse-input.ts';
import type { OrderWebhook } from '../../../server/shops/shop.ts';

const ENTITIES: [RegExp, string][] = [
  [/&(lt|#0*60);/g, '<'],
  [/&(gt|#0*62);/g, '>'],
  [/&(quot|#0*34|#x0*22);/g, '"'],
  [/&(apos|#0*39|#x0*27);/g, "'"],
  [/&(amp|#0*38|#x0*26);/g, '&'],
];

/** In every other status, WooCommerce counts an order's coupons as used. */
const FREEING = ['cancelled', 'failed', 'trash', 'draft', 'auto-draft', 'checkout-draft'];

const coupon = z.object({
  code: maybe(z.string()),
  discount: maybe(amount),
  discount_tax: maybe(amount),
});

// No date has a zone. Those that do not end in _gmt are in the shop's, which is not sent.
const order = z.object({
  id: orderId,
  number: maybe(orderId).catch(undefined),
  status: maybe(z.string()),
  date_created: maybe(moment),
  date_created_gmt: maybe(moment),
  date_modified: maybe(moment),
  date_modified_gmt: maybe(moment),
  date_paid: maybe(z.string()),
  date_paid_gmt: maybe(z.string()),
  currency: maybe(currency),
  prices_include_tax: maybe(z.boolean()),
  total: maybe(amount),
  discount_total: maybe(amount),
  coupon_lines: maybe(z.array(coupon)),
  refunds: maybe(z.array(z.object({ total: maybe(amount) }))),
});

function readOrder(given: z.infer<typeof order>): OrderNews {
  const { status, refunds } = given;
  // Plugins add statuses of their own.
  const otherwise = (given.date_paid_gmt ?? given.date_paid) ? 'paid' : 'unpaid';
  return {
    id: given.id,
    number: given.number,
    at: given.date_created_gmt ?? given.date_created,
    updatedAt: given.date_modified_gmt ?? given.date_modified,
    state: status ? (stateNamed(status) ?? otherwise) : undefined,
    spent: status ? !FREEING.includes(status) : undefined,
    currency: given.currency,
    total: given.total,
    refunded: refunds && addUp(refunds.map(({ total }) => total?.replace('-', ''))),
    // Where prices include tax, a coupon's face value does too.
    codes: given.coupon_lines?.map(({ code = '', discount, discount_tax: tax }) => ({
      code,
      discount: discount && addUp([discount, given.prices_include_tax ? tax : '0']),
    })),
    discount: given.discount_total,
  };
}

export const orders: OrderWebhook = {
  secretName: 'WOOCOMMERCE_WEBHOOK_SECRET',
  signatureHeader: 'x-wc-webhook-signature',
  topicHeader: 'x-wc-webhook-topic',
  // As WordPress's wp_specialchars_decode does.
  keyOf: (secret) => ENTITIES.reduce((key, [entity, mark]) => key.replace(entity, mark), secret),
  ping: /^webhook_id=\d+$/,
  read(payload, topic) {
    if (!payload.id || (topic && !topic.startsWith('order.'))) return undefined;
    const given = parse(order, payload);
    // An order that is put in the bin is sent as only its id.
    if (Object.keys(payload).length === 1) return { id: given.id, state: 'cancelled' };
    return { ...readOrder(given), restored: topic === 'order.restored' || undefined };
  },
};
