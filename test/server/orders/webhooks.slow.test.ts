import '@shopify/shopify-api/adapters/web-api';
import { ApiVersion, LogSeverity, shopifyApi } from '@shopify/shopify-api';
import { describe, expect, test } from 'vitest';
import { readEnvironment } from '../../../src/server/environment.ts';
import {
  CUSTOMER,
  ORDER_WEBHOOKS,
  SHOP_SECRETS,
  shopifyOrder,
  shopifyRefund,
  shopifyWebhook,
  WOO_PING,
  wooOrder,
  wooWebhook,
} from '../../support/shops/order-webhooks.ts';
import { campaignWith, DATABASES, HOUR_MS, NOON, SECRET, useDatabase } from '../support.ts';
import { NOTHING, oneOrder, openShop } from './support.ts';

const ORDER = { codes: { 'gold-a1': '9.00' } };
const ONE = oneOrder('59.90', '9.00');

// On one database, since the funnel's tests take orders on both.
describe.each(DATABASES.slice(-1))('on %s', (_, url) => {
  const shared = useDatabase(url);
  const stored = async () =>
    JSON.stringify([
      await shared.database.query('SELECT content FROM orders'),
      await shared.database.query('SELECT to_json(redemptions) FROM redemptions'),
    ]);

  test.each(Object.entries(ORDER_WEBHOOKS))(
    'an order from %s counts once while it is paid, whatever comes late or twice',
    async (platform, webhook) => {
      const { hear, post, sold, isUsed, admin } = await openShop(shared.database);
      const unpaid = webhook({ ...ORDER, state: 'unpaid' });
      await hear(unpaid);
      expect([await sold(), await isUsed('ann')]).toEqual([NOTHING, true]);
      await Promise.all([webhook(ORDER), webhook(ORDER), unpaid].map(post));
      expect([await sold(), await isUsed('ann'), await isUsed('bob')]).toEqual([ONE, true, false]);
      expect((await admin('stats')).prizes.gold).toMatchObject({ paid: 2, left: 1, redeemed: 1 });

      await hear(webhook({ ...ORDER, refunds: ['10.00', '0.10'] }), webhook(ORDER));
      expect(await sold()).toEqual(oneOrder('49.80', '9.00'));
      await hear(webhook({ ...ORDER, state: 'refunded' }), webhook(ORDER));
      expect([await sold(), await isUsed('ann')]).toEqual([NOTHING, true]);

      const bobs = { id: 2, codes: { 'GOLD-B2': '9.00', 'STAFF-ONLY': '1.00' } };
      await hear(webhook(bobs));
      expect([await sold(), await isUsed('bob')]).toEqual([ONE, true]);
      await hear(webhook({ ...bobs, state: 'cancelled' }), webhook(bobs));
      expect([await sold(), await isUsed('bob')]).toEqual([NOTHING, platform === 'shopify']);

      // A coupon is taken off an order, and the first report comes last.
      const edited = webhook({ id: 3, total: '77.77', updatedAt: NOON + 2 * HOUR_MS });
      await hear(edited, webhook({ ...bobs, id: 3 }));
      await hear(webhook({ id: 4, total: '77.77', codes: { 'GOLD-C3': '9.00' } }));
      expect(await sold()).toEqual(NOTHING);
      const secrets = [...Object.values(CUSTOMER), 'Teapot', 'staff-only', '77.77'];
      expect(await stored()).not.toMatch(new RegExp(secrets.join('|'), 'i'));
    },
  );

  test('ids past 2^53, shops, currencies and shares of an order are kept apart, and exact', async () => {
    const { hear, sold, admin } = await openShop(shared.database);
    const { shopify, woocommerce } = ORDER_WEBHOOKS;
    const codes = { shared: '1' };
    await hear(
      shopify({ id: 2n ** 53n, total: '0.10', codes }),
      shopify({ id: 2n ** 53n + 1n, total: '0.20', codes }),
      woocommerce({ id: 2n ** 53n, total: '9999999999999.01', currency: 'VND', codes }),
      woocommerce({ id: 5, total: '1.005', currency: 'KWD', codes }),
      woocommerce({ id: 6, total: '1001', currency: 'JPY', codes: { 'GOLD-A1': '900', ...codes } }),
      woocommerce({ id: 7, total: '50', currency: 'JPY', codes: { 'GOLD-A1': '900' } }),
    );
    expect(await sold()).toEqual({
      orders: 6,
      redeemed: 6,
      revenue: { JPY: '1051', KWD: '1.005', USD: '0.30', VND: '9999999999999.01' },
      discount: { JPY: '1801', KWD: '1.000', USD: '2.00', VND: '1' },
    });
    expect((await admin('stats')).funnel.prizes).toMatchObject([
      { name: 'bronze', redeemed: 5, revenue: { JPY: '500' } },
      { name: 'gold', redeemed: 1, revenue: { JPY: '551' } },
    ]);
    await hear(woocommerce({ id: 6, codes, state: 'cancelled' }));
    expect((await admin('stats')).prizes.gold.redeemed).toBe(1);
  });

  test("Shopify's refunds may come first, and in the customer's currency", async () => {
    const { hear, sold } = await openShop(shared.database);
    const order = shopifyOrder({ ...ORDER, total: '100.00' });
    order.presentment_currency = 'JPY';
    order.total_price_set.presentment_money = { amount: '15000', currency_code: 'JPY' };
    order.discount_codes[0].amount = '1350';
    const refund = (amount, serial) =>
      shopifyWebhook(shopifyRefund({ currency: 'JPY' }, amount, serial), 'refunds/create');
    await hear(refund('3000', 1), shopifyWebhook(order, 'orders/paid'), refund('3000', 1));
    expect(await sold()).toEqual(oneOrder('80.00', '9.00'));
    await hear(refund('12000', 2));
    expect(await sold()).toEqual(NOTHING);
  });

  test('a large order counts. A test order, a deleted one and other topics do not', async () => {
    const { hear, sold, post, clock } = await openShop(shared.database);
    const large = shopifyOrder({ ...ORDER, id: 1 });
    const line = { title: 'x'.repeat(4000), discount_allocations: [] };
    large.line_items.push(...Array(500).fill(line));
    await hear(
      shopifyWebhook(large),
      shopifyWebhook({ ...shopifyOrder({ id: 2, codes: { SHARED: '1' } }), test: true }),
      shopifyWebhook(shopifyOrder({ id: 3, codes: { SHARED: '1' } }), 'checkouts/update'),
      wooWebhook(wooOrder({ id: 4, codes: { SHARED: '1' } }), 'coupon.updated'),
    );
    expect(await sold()).toEqual(ONE);
    clock.now += 2 * HOUR_MS;
    await hear(shopifyWebhook({ id: 1 }, 'orders/delete'), shopifyWebhook(large));
    expect(await sold()).toEqual(NOTHING);

    for (const [webhook, expected] of [
      [wooWebhook(wooOrder(ORDER)), ONE],
      [wooWebhook({ id: 1001 }, 'order.deleted'), NOTHING],
      [wooWebhook(wooOrder(ORDER), 'order.restored'), ONE],
      [wooWebhook({ id: 1001 }, 'order.deleted'), NOTHING],
    ]) {
      clock.now += 1000;
      await hear(webhook);
      expect(await sold()).toEqual(expected);
    }
    const unreadable = await post(wooWebhook(wooOrder({ ...ORDER, total: 'lots' })));
    expect([unreadable.statusCode, unreadable.json().message]).toEqual([
      400,
      'total: send an amount such as "59.90"',
    ]);
    const huge = await post({ ...WOO_PING, body: Buffer.alloc(16 * 2 ** 20 + 1) });
    expect([huge.statusCode, huge.json().message]).toEqual([
      413,
      'The body is larger than 16384 KiB.',
    ]);
  });

  test("a webhook is taken just when Shopify's own library takes it, and a refusal changes nothing", async () => {
    const { post, sold } = await openShop(shared.database);
    const { webhooks } = shopifyApi({
      apiKey: 'key',
      apiSecretKey: SHOP_SECRETS.shopify,
      hostName: 'app.example',
      apiVersion: ApiVersion.January26,
      isEmbeddedApp: false,
      logger: { level: LogSeverity.Error },
    });
    const good = shopifyWebhook(shopifyOrder(ORDER));
    const signed = (signature) => ({
      ...good,
      headers: { ...good.headers, 'x-shopify-hmac-sha256': signature },
    });
    const signature = good.headers['x-shopify-hmac-sha256'];
    const verdicts = [];
    for (const webhook of [
      shopifyWebhook(shopifyOrder(ORDER), 'orders/paid', 'another secret'),
      { ...good, body: good.body.replace('59.90', '99.90') },
      { ...good, body: JSON.stringify(JSON.parse(good.body)) },
      { ...good, body: '' },
      signed(''),
      signed(signature.slice(0, -4)),
      signed(Buffer.from(signature, 'base64').toString('hex')),
      good,
    ]) {
      expect([await sold(), await stored()]).toEqual([NOTHING, '[[],[]]']);
      const { headers, body } = webhook;
      const rawRequest = new Request('https://app.example/', { method: 'POST', headers });
      const { valid } = await webhooks.validate({ rawBody: body, rawRequest });
      verdicts.push([valid, (await post(webhook)).statusCode]);
    }
    expect(verdicts).toEqual([...Array(7).fill([false, 401]), [true, 200]]);
    expect(await sold()).toEqual(ONE);
  });

  test("a route exists only with its secret, and WooCommerce's ping needs no signature", async () => {
    const env = { JWT_KEY: SECRET, WOOCOMMERCE_WEBHOOK_SECRET: 'a&amp;b\n' };
    const { shopSecrets } = await readEnvironment(env, campaignWith());
    const { app, post, sold } = await openShop(shared.database, undefined, { shopSecrets });
    const statuses = [];
    for (const webhook of [
      shopifyWebhook(shopifyOrder(ORDER), 'orders/paid', ''),
      WOO_PING,
      { ...WOO_PING, body: JSON.stringify({ id: 1 }) },
      wooWebhook(wooOrder(ORDER)),
      wooWebhook(wooOrder(ORDER), 'order.created', 'a&b'),
    ])
      statuses.push((await post(webhook)).statusCode);
    expect([statuses, await sold()]).toEqual([[404, 200, 401, 401, 200], ONE]);
    const { paths } = (await app.inject('/api/openapi.json')).json();
    expect(paths['/api/orders/shopify']).toBeUndefined();
    expect(paths['/api/orders/woocommerce'].post).toMatchObject({
      parameters: [{ name: 'x-wc-webhook-signature', in: 'header' }],
      responses: { 401: {} },
    });
  });
});
