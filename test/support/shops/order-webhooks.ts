// Order webhooks in the shape that each platform sends, with the customer's data that they carry.
// Each builder gives `{ path, headers, body }`, for `fetch` or for Fastify's `inject`.
import { createHmac, randomUUID } from 'node:crypto';

/** As `createServer` takes them in `shopSecrets`. */
export const SHOP_SECRETS = { shopify: 'a Shopify secret', woocommerce: 'a WooCommerce secret' };
export const SHOP_SECRETS_ENV = {
  SHOPIFY_WEBHOOK_SECRET: SHOP_SECRETS.shopify,
  WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRETS.woocommerce,
};
export const CUSTOMER = { email: 'zoe@example.com', name: 'Zoë Åberg', street: '12/3 Elm Row' };

const PLACED_AT = Date.parse('2026-11-11T05:00Z');
const sign = (body, secret) => createHmac('sha256', secret).update(body).digest('base64');
const subtract = (a, b) => (a - b).toFixed(2);

/** JSON as Rails and PHP write it: with escaped slashes and letters, and ids of any length. */
const toJson = (payload) =>
  JSON.stringify(payload, (_, value) => (typeof value === 'bigint' ? `bigint:${value}` : value))
    .replace(/"bigint:(\d+)"/g, '$1')
    .replaceAll('/', '\\/')
    .replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * What both builders take. `codes` has what each code took off, and `refunds` each amount that
 * went back. `state` is paid, unpaid, cancelled or refunded, or a status of the platform's own.
 */
function withDefaults(order) {
  const { id = 1001n, total = '59.90', state = 'paid', at = PLACED_AT } = order;
  const refunds = state === 'refunded' ? [total] : [];
  const updatedAt = at + (['unpaid', 'paid'].includes(state) && !order.refunds ? 0 : 60_000);
  const usual = { number: String(id), currency: 'USD', codes: {}, refunds, updatedAt };
  return { ...usual, ...order, id: BigInt(id), total, state, at };
}
const discountOf = (codes) =>
  Object.values(codes)
    .reduce((sum, amount) => sum + Number(amount), 0)
    .toFixed(2);

const inNewYork = (ms) => `${new Date(ms - 5 * 3_600_000).toISOString().slice(0, 19)}-05:00`;

/** The payload of refunds/create, which an order's `refunds` also hold. */
export function shopifyRefund(order, amount, serial = 0) {
  const { id, currency, updatedAt } = withDefaults(order);
  return {
    id: id * 10n + BigInt(serial),
    order_id: id,
    created_at: inNewYork(updatedAt),
    note: 'Too small',
    refund_line_items: [],
    transactions: [{ order_id: id, kind: 'refund', status: 'success', amount, currency }],
    // Money that goes back for no goods.
    order_adjustments: [{ kind: 'refund_discrepancy', amount: `-${amount}` }],
  };
}

/** The payload of Shopify's orders/* topics. */
export function shopifyOrder(order = {}) {
  const { id, number, total, currency, codes, refunds, state, at, updatedAt } = withDefaults(order);
  const money = (amount) => ({ amount, currency_code: currency });
  const set = (amount) => ({ shop_money: money(amount), presentment_money: money(amount) });
  const paid = refunds.length > 0 ? 'partially_refunded' : 'paid';
  return {
    id,
    admin_graphql_api_id: `gid://shopify/Order/${id}`,
    name: `#${number}`,
    test: false,
    email: CUSTOMER.email,
    created_at: inNewYork(at),
    updated_at: inNewYork(updatedAt),
    cancelled_at: state === 'cancelled' ? inNewYork(updatedAt) : null,
    financial_status:
      { paid, unpaid: 'pending', cancelled: 'voided', refunded: 'refunded' }[state] ?? state,
    total_outstanding: order.outstanding ?? '0.00',
    currency,
    presentment_currency: currency,
    total_price: total,
    total_price_set: set(total),
    current_total_price: total,
    current_total_price_set: set(total),
    total_discounts: discountOf(codes),
    total_discounts_set: set(discountOf(codes)),
    discount_codes: Object.entries(codes).map(([code, amount]) => ({
      code,
      amount,
      type: 'fixed_amount',
    })),
    discount_applications: Object.entries(codes).map(([code, value]) => ({
      target_type: 'line_item',
      type: 'discount_code',
      value,
      value_type: 'fixed_amount',
      code,
    })),
    billing_address: { name: CUSTOMER.name, address1: CUSTOMER.street, latitude: 40.7128 },
    line_items: [
      {
        id: id * 100n,
        title: 'Teapot, 6" "Classic"',
        quantity: 1,
        price: subtract(total, -discountOf(codes)),
        discount_allocations: Object.values(codes).map((amount, index) => ({
          amount,
          amount_set: set(amount),
          discount_application_index: index,
        })),
      },
    ],
    shipping_lines: [],
    refunds: refunds.map((amount, serial) => shopifyRefund(order, amount, serial)),
  };
}

/** An order after goods worth `back` were exchanged for others worth `given`. Shopify adds those to its total. */
export function withExchange(order, back, given) {
  const set = (amount) => ({ shop_money: { amount, currency_code: order.currency } });
  const total = subtract(order.total_price, -given);
  const current = subtract(total, back);
  const goods = { id: 7, transactions: [], refund_line_items: [{ subtotal: back, total_tax: 0 }] };
  return {
    ...order,
    ...{ total_price: total, total_price_set: set(total) },
    ...{ current_total_price: current, current_total_price_set: set(current) },
    line_items: [...order.line_items, { quantity: 1, price: given, discount_allocations: [] }],
    refunds: [goods, ...order.refunds],
  };
}

export function shopifyWebhook(payload, topic = 'orders/updated', secret = SHOP_SECRETS.shopify) {
  const body = toJson(payload);
  const headers = {
    'content-type': 'application/json',
    'x-shopify-topic': topic,
    'x-shopify-hmac-sha256': sign(body, secret),
    'x-shopify-shop-domain': 'example.myshopify.com',
    'x-shopify-api-version': '2026-01',
    'x-shopify-webhook-id': randomUUID(),
  };
  return { path: '/api/orders/shopify', headers, body };
}

/** The payload of WooCommerce's order.* topics. It has each code in lower case. */
export function wooOrder(order = {}) {
  const { id, number, total, currency, codes, refunds, state, at, updatedAt } = withDefaults(order);
  const date = (name, ms) => ({
    [name]: ms && inNewYork(ms).slice(0, 19),
    [`${name}_gmt`]: ms && new Date(ms).toISOString().slice(0, 19),
  });
  return {
    id,
    parent_id: 0,
    number,
    status: { paid: 'processing', unpaid: 'pending' }[state] ?? state,
    currency,
    prices_include_tax: false,
    ...date('date_created', at),
    ...date('date_modified', updatedAt),
    ...date('date_paid', state === 'unpaid' ? null : at),
    discount_total: discountOf(codes),
    discount_tax: '0.00',
    total,
    billing: { first_name: CUSTOMER.name, address_1: CUSTOMER.street, email: CUSTOMER.email },
    line_items: [{ id: 1, name: 'Teapot', quantity: 1, total, price: Number(total) }],
    coupon_lines: Object.entries(codes).map(([code, discount], index) => ({
      id: 2 + index,
      code: code.toLowerCase(),
      discount,
      discount_tax: '0',
      meta_data: [],
    })),
    refunds: refunds.map((amount, index) => ({ id: 9 + index, reason: '', total: `-${amount}` })),
    _links: { self: [{ href: `https://shop.example/wp-json/wc/v3/orders/${id}` }] },
  };
}

export function wooWebhook(payload, topic = 'order.updated', secret = SHOP_SECRETS.woocommerce) {
  const body = toJson(payload);
  const headers = {
    'content-type': 'application/json',
    'x-wc-webhook-source': 'https://shop.example/',
    'x-wc-webhook-topic': topic,
    'x-wc-webhook-signature': sign(body, secret),
    'x-wc-webhook-id': '7',
    'x-wc-webhook-delivery-id': randomUUID(),
  };
  return { path: '/api/orders/woocommerce', headers, body };
}

/** A secret as WooCommerce's form saves it, without what looks like a tag or an escaped byte. */
export const wooSecretAsSaved = (typed) => typed.replace(/<[^>]*>|%[\da-f]{2}/gi, '');

/** What WooCommerce sends, unsigned, when a webhook is saved. */
export const WOO_PING = {
  path: '/api/orders/woocommerce',
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
  body: 'webhook_id=7',
};

/** An order as each platform would send it, by the platform's id. */
export const ORDER_WEBHOOKS = {
  shopify: (order) => shopifyWebhook(shopifyOrder(order)),
  woocommerce: (order) => wooWebhook(wooOrder(order)),
};

/** Posts a webhook to a server that listens at `url`. */
export const deliver = (url, { path, headers, body }) =>
  fetch(url + path, { method: 'POST', headers, body });
