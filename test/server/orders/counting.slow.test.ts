import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { holdOrders } from '../../../src/server/orders/stored-orders.ts';
import {
  ORDER_WEBHOOKS,
  shopifyOrder,
  shopifyRefund,
  shopifyWebhook,
  withExchange,
  wooOrder,
  wooSecretAsSaved,
  wooWebhook,
} from '../../support/shops/order-webhooks.ts';
import { fileOf } from '../codes/read.ts';
import { DATABASES, HOUR_MS, NOON, openServer, useDatabase } from '../support.ts';
import { NOTHING, oneOrder, openShop } from './support.ts';

const { shopify, woocommerce } = ORDER_WEBHOOKS;
const ORDER = { total: '100.00', codes: { 'GOLD-A1': '9.00' } };
const csv = (...rows) => ['Order,Date,Total (USD),Coupon', ...rows].join('\n');

describe.each(DATABASES.slice(-1))('on %s', (_, url) => {
  const shared = useDatabase(url);

  test('an order from before the campaign or the win is left out and listed, however it arrives', async () => {
    const start = (campaign) =>
      void (campaign.schedule = { ...campaign.schedule, start: '2026-11-10' });
    const { hear, admin, sold } = await openShop(shared.database, start);
    await hear(
      shopify({ id: 1, at: NOON - 72 * HOUR_MS, codes: { SHARED: '1' } }),
      woocommerce({ ...ORDER, id: 2, at: NOON - HOUR_MS }),
    );
    const post = { id: 3, at: '2026-11-11T02:00Z', total: 5, currency: 'USD', codes: ['gold-b2'] };
    expect((await admin('orders', post)).early).toEqual(['3']);
    const file = csv('4,2026-11-09,5.00,SHARED', '5,2026-11-10,5.00,GOLD-A1');
    expect((await admin('import-orders', file, 'text/csv')).leftOut).toMatchObject([
      { reason: 'Placed before the campaign began' },
      { reason: 'Placed before its voucher was won' },
    ]);
    expect(await sold()).toEqual(NOTHING);
    expect((await admin('orders')).flagged.map(({ order, state }) => order + state)).toEqual([
      '2early',
      '3early',
      '1early',
    ]);
    // The shop's clock is a minute behind.
    await hear(shopify({ ...ORDER, id: 6, at: NOON - 60_000 }));
    expect(await sold()).toEqual(oneOrder('100.00', '9.00'));
  });

  test("WooCommerce's bin is followed, though its queue is minutes late", async () => {
    const { hear, sold, clock } = await openShop(shared.database);
    clock.now += 2 * HOUR_MS;
    const deleted = wooWebhook({ id: 1001 }, 'order.deleted');
    const restored = wooWebhook(wooOrder(ORDER), 'order.restored');
    const counts = [];
    for (const webhook of [
      woocommerce(ORDER),
      deleted,
      restored,
      deleted,
      restored,
      woocommerce({ ...ORDER, state: 'cancelled' }),
    ]) {
      clock.now += 1000;
      await hear(webhook);
      counts.push((await sold()).orders);
    }
    expect(counts).toEqual([1, 0, 1, 0, 1, 0]);
  });

  test('the wallet says what the checkout will do', async () => {
    const { hear, isUsed, sold } = await openShop(shared.database);
    const seen = [];
    for (const [index, state] of [
      'checkout-draft',
      'on-hold',
      'failed',
      'unpaid',
      'cancelled',
    ].entries()) {
      await hear(woocommerce({ ...ORDER, state, updatedAt: NOON + index * 1000 }));
      seen.push(await isUsed('ann'));
    }
    expect(seen).toEqual([false, true, false, true, false]);
    await hear(shopify({ id: 2, state: 'authorized', codes: { 'GOLD-B2': '9' } }));
    expect([await isUsed('bob'), await sold()]).toEqual([true, NOTHING]);
  });

  const order = (more) => shopifyOrder({ ...ORDER, ...more });
  const difference = { ...shopifyRefund({}, '30.00'), order_adjustments: [] };
  test.each([
    ['a part payment', order({ state: 'partially_paid', outstanding: '30.00' })],
    [
      'an even exchange and a refund',
      withExchange(order({ refunds: ['30.00'] }), '50.00', '50.00'),
    ],
    ['the same, unmarked', withExchange({ ...order(), refunds: [difference] }, '50.00', '50.00')],
    ['a cheaper exchange', withExchange({ ...order(), refunds: [difference] }, '50.00', '20.00')],
  ])('after %s, a Shopify order counts with what the shop kept', async (_, payload) => {
    const { hear, sold } = await openShop(shared.database);
    await hear(shopifyWebhook(payload));
    expect(await sold()).toEqual(oneOrder('70.00', '9.00'));
  });

  test("two channels' orders with one number are two, and a unique code's second order is flagged", async () => {
    const { hear, admin, sold } = await openShop(shared.database);
    const upload = (...rows) => admin('import-orders', csv(...rows), 'text/csv');
    await hear(shopify({ ...ORDER, id: 77 }));
    await upload('77,2026-11-11,20.00,GOLD-B2');
    await admin('orders', {
      id: 77,
      at: '2026-11-12T00:00Z',
      total: 3,
      currency: 'USD',
      codes: ['SHARED'],
    });
    await hear(shopify({ ...ORDER, id: 77, refunds: ['50.00'] }));
    expect(await sold()).toMatchObject({ orders: 3, revenue: { USD: '73.00' } });

    const { noted, warnings } = await upload(
      '77,2026-11-11,25.00,GOLD-B2',
      '78,2026-11-12,1.00,GOLD-A1',
      '77x,2026-11-12,1.00,SHARED',
    );
    expect(noted.map(({ examples }) => examples[0])).toEqual([
      'row 2: "77", which had 20.00',
      'row 3: "78", like "77"',
    ]);
    expect(warnings.join()).toContain('no discounts');
    expect((await admin('orders')).flagged).toMatchObject([{ order: '78', state: 'paid' }]);
    const known = await upload('77,2026-11-11,100.00,GOLD-A1');
    expect([known.discount, known.warnings.join().includes('no discounts')]).toEqual([
      { USD: '9.00' },
      false,
    ]);
  });

  test('answers are remembered from an import, and not from a preview', async () => {
    const { admin } = await openShop(shared.database);
    const file = 'Order,Date,Total,Coupon,Hyvitys\n1,2026-11-12,50.00,SHARED,20.00';
    const upload = (query) => admin(`import-orders?${query}`, file, 'text/csv');
    const answers = 'in=EUR&column=Hyvitys%3Drefunded';
    expect((await upload(`dryRun=true&${answers}`)).sum).toEqual({
      orders: { EUR: '50.00' },
      unpaid: {},
      cancelled: {},
      refunds: { EUR: '20.00' },
    });
    expect((await upload('in=EUR')).ask.table.columns[4]).toMatchObject({
      samples: ['20.00'],
      question: expect.any(String),
    });
    await upload(answers);
    expect(await upload('dryRun=true')).toMatchObject({
      revenue: { EUR: '30.00' },
      remembered: 'in=EUR, column=Hyvitys=refunded',
    });
  });

  test('a secret that the form has stripped shows as a refused delivery', async () => {
    const typed = 'a<b>c%4fd';
    const { post, admin, clock } = await openShop(shared.database, undefined, {
      shopSecrets: { woocommerce: typed },
    });
    const { statusCode } = await post(
      wooWebhook(wooOrder(), 'order.created', wooSecretAsSaved(typed)),
    );
    expect([statusCode, (await admin('orders')).shops[1]]).toMatchObject([
      401,
      { heardAt: null, refused: { at: clock.now, reason: 'signature' } },
    ]);
  });

  // PGlite has one connection, so nothing there can hold the lock and wait.
  test.runIf(url)(
    'a webhook is answered while the orders are held, and counts afterwards',
    async () => {
      const { hear, sold } = await openShop(shared.database);
      await shared.database.transaction(async (sql) => {
        await holdOrders(sql);
        await hear(shopify(ORDER));
        expect(await sold()).toEqual(NOTHING);
      });
      await expect.poll(sold).toEqual(oneOrder('100.00', '9.00'));
    },
  );

  test('a webhook that a stopped server had answered counts after the next start', async () => {
    const { sold } = await openShop(shared.database);
    const codes = [{ code: 'SHARED', prize: 'bronze', shared: true, discount: '1' }];
    const report = {
      id: '1',
      shop: 'shopify',
      seenAt: NOON,
      state: 'paid',
      total: '5',
      currency: 'USD',
      codes,
    };
    await shared.database.query('INSERT INTO order_inbox (content) VALUES ($1::text::jsonb)', [
      JSON.stringify({ version: 1, report }),
    ]);
    await (await openServer(shared.database)).app.ready();
    await expect.poll(sold).toEqual(oneOrder('5.00', '1.00'));
  });
});

test.runIf(process.platform === 'linux')(
  'a server that is killed leaves no upload on the disk',
  async () => {
    const folder = dirname(fileOf(''));
    const before = readdirSync(folder);
    const script = `
    import { readFile, writeFile } from 'node:fs/promises';
    import { withTemporaryFile } from './src/server/admin/temporary-file.ts';
    await withTemporaryFile(async (file) => {
      await writeFile(file, 'GOLD-A1');
      if ((await readFile(file, 'utf8')) === 'GOLD-A1') process.kill(process.pid, 'SIGKILL');
    });`;
    const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], {
      env: { TMPDIR: folder, TSX_DISABLE_CACHE: '1' },
    });
    expect([await once(child, 'exit'), readdirSync(folder)]).toEqual([[null, 'SIGKILL'], before]);
  },
);
