import { describe, expect, test } from 'vitest';
import { ORDER_WEBHOOKS } from '../../support/shops/order-webhooks.ts';
import { fileOf } from '../codes/read.ts';
import { DATABASES, HOUR_MS, projectWith, spawnCommand, useDatabase } from '../support.ts';
import { SHOPIFY, WOO_ANALYTICS } from './sample-exports.ts';
import { NOTHING, oneOrder, openShop } from './support.ts';

const BOTH = { orders: 2, redeemed: 2, revenue: { USD: '1059.40' }, discount: { USD: '18.00' } };

// On one database, since the funnel's tests and the dashboard's take orders on the other too.
describe.each(DATABASES.slice(-1))('on %s', (_, url) => {
  const shared = useDatabase(url);

  test('an export is previewed, counts once however often it comes, and can be undone', async () => {
    const { admin, sold, isUsed } = await openShop(shared.database);
    const upload = (query) => admin(`import-orders?${query}`, SHOPIFY, 'text/csv');
    const preview = await upload('dryRun=true');
    expect(preview).toMatchObject({
      ...{ import: null, listed: 4, matched: 3, known: 0, paid: 2 },
      ...{ revenue: BOTH.revenue, discount: BOTH.discount },
      notCounted: [{ reason: 'Cancelled', examples: ['row 2: "1004"'] }],
    });
    expect([await sold(), (await admin('orders')).imports]).toEqual([NOTHING, []]);

    expect(await upload('name=a.csv')).toEqual({ ...preview, dryRun: false, import: 1 });
    expect(await upload('name=b.csv')).toMatchObject({ import: 2, known: 3 });
    const added = async () => (await admin('orders')).imports.map((it) => it.added);
    expect(await added()).toEqual([0, 3]);
    expect([await sold(), await isUsed('ann')]).toEqual([BOTH, true]);
    expect(JSON.stringify(await shared.database.query('SELECT * FROM orders'))).not.toMatch(
      /@|Zo|Tea/,
    );

    expect(await admin('undo-orders', { import: 1 })).toEqual({ http: 200, orders: 3, kept: 3 });
    expect([await sold(), (await added())[0]]).toEqual([BOTH, 3]);
    await admin('undo-orders', { import: 2 });
    expect([await sold(), await isUsed('ann')]).toEqual([NOTHING, false]);
    expect(await shared.database.query('SELECT FROM orders')).toEqual([]);
    expect((await admin('undo-orders', { import: 2 })).orders).toBe(0);
    expect((await admin('undo-orders', { import: 3e9 })).http).toBe(400);
    const actions = await shared.database.query(
      'SELECT action, target FROM actions ORDER BY id OFFSET 1',
    );
    expect(actions.map(Object.values).join(' ')).toBe(
      'import-orders,a.csv import-orders,b.csv undo-orders,a.csv undo-orders,b.csv',
    );
  });

  test.each(['before', 'after'])(
    'an export that comes %s the webhook adds no order, and its undo takes none away',
    async (when) => {
      const { admin, hear, sold, clock } = await openShop(shared.database);
      clock.now += 72 * HOUR_MS;
      const { woocommerce } = ORDER_WEBHOOKS;
      const steps = [
        () => admin('import-orders?in=USD', WOO_ANALYTICS, 'text/csv'),
        () =>
          hear(
            // Its id is the other's number.
            woocommerce({ id: 501, number: '88' }),
            woocommerce({ id: 9501, number: '501', codes: { 'GOLD-A1': '9.00' } }),
          ),
      ];
      for (const step of when === 'before' ? steps : steps.reverse()) await step();
      expect(await sold()).toEqual(oneOrder('49.90', '9.00'));
      await admin('undo-orders', { import: 1 });
      expect(await sold()).toEqual(oneOrder('59.90', '9.00'));
    },
  );

  test('a corrected answer says that the earlier upload still keeps its order out', async () => {
    const { admin } = await openShop(shared.database);
    const file = 'Order,Date,Total (USD),Coupon,Status\n1,2026-11-11,5.00,shared,Valmis';
    const upload = (state) => admin(`import-orders?means=Valmis=${state}`, file, 'text/csv');
    expect((await upload('cancelled')).notCounted).toMatchObject([{ reason: 'Cancelled' }]);
    expect((await upload('paid')).notCounted[0].reason).toContain('an earlier upload');
    await admin('undo-orders', { import: 1 });
    expect((await upload('paid')).revenue).toEqual({ USD: '5.00' });
  });

  test('an export of many pages is recorded and undone whole', async () => {
    const { admin, sold } = await openShop(shared.database);
    const rows = Array.from({ length: 1001 }, (_, index) => `${index},2026-11-11,0.10,shared,0.01`);
    await admin(
      'import-orders',
      ['Order,Date,Total (EUR),Coupon,Discount', ...rows].join('\n'),
      'text/csv',
    );
    expect(await sold()).toMatchObject({ orders: 1001, revenue: { EUR: '100.10' } });
    expect([(await admin('undo-orders', { import: 1 })).orders, await sold()]).toEqual([
      1001,
      NOTHING,
    ]);
  });

  test('another shop posts its orders and their changes, and a bad list changes nothing', async () => {
    const { admin, sold } = await openShop(shared.database);
    const order = {
      id: 'A-1',
      at: '2026-11-11T23:30:00Z',
      total: 59.9,
      currency: 'usd',
      discount: 18,
      codes: [' gold-a1', 'STAFF'],
    };
    for (const [fault, cause] of [
      [{ total: '59,90' }, 'Order 2 of the list: total'],
      [{ email: 'zoe@example.com' }, 'email'],
      [{ at: 'today' }, 'at: send a time'],
    ]) {
      const { http, message } = await admin('orders', [order, { ...order, ...fault }]);
      expect([http, message, await sold()]).toEqual([400, expect.stringContaining(cause), NOTHING]);
    }
    const other = { ...order, id: 2, codes: [] };
    expect(await admin('orders', [order, order, other])).toEqual({ http: 200, matched: 1 });
    expect(await sold()).toEqual(oneOrder('59.90', '9.00'));
    expect((await admin('stats')).funnel.days.at(-1)).toMatchObject({
      name: '2026-11-12',
      redeemed: 1,
    });
    await admin('orders', { ...order, state: 'cancelled' });
    await admin('orders', order);
    expect(await sold()).toEqual(NOTHING);
    await admin('orders', { ...order, refunded: '9.90', updatedAt: '2026-11-13T00:00Z' });
    expect(await sold()).toEqual(oneOrder('50.00', '9.00'));
  });

  test(
    'the command asks what it cannot tell, imports and undoes',
    { timeout: 300_000 },
    async () => {
      const root = projectWith();
      const run = (...args) => spawnCommand(root, args, url && { DATABASE_URL: url }).ended;
      const file = fileOf(WOO_ANALYTICS.replace('on-hold', 'completed'));
      expect((await run('import-orders', file)).stderr).toContain('--with "in=USD"');
      const { stdout } = await run('import-orders', file, '--with', 'in=USD');
      expect(stdout).toMatch(/revenue of 20.00 USD[^]*undo-orders 1/);
      expect((await run('undo-orders', '1')).stdout).toBe('Orders taken back: 1\n');
    },
  );
});
