import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDecimalMark, readAmount } from '../../../src/shop-files/amounts.ts';
import { number, row, workbook } from '../codes/workbook.ts';
import { asked, read } from './read.ts';
import { SHOPIFY, WOO_ANALYTICS, WOO_PLUGIN } from './sample-exports.ts';

const at = Date.parse;

test("Shopify's export gives each order once, though it has a row for each product", async () => {
  const { listed, orders, warnings } = await read(SHOPIFY);
  expect([listed, warnings]).toEqual([4, []]);
  expect(orders).toMatchObject([
    { number: '1004', state: 'cancelled' },
    { number: '1002', state: 'paid', total: '1200.00', refunded: '200.5', discount: '9.00' },
    { id: '7410991464001', number: '1001', at: at('2026-11-11T05:00Z'), currency: 'USD' },
  ]);
  const resaved = await read(SHOPIFY.replace(/741099146400\d/g, '7.41099E+12'));
  expect(resaved.orders).toEqual(orders.map((order) => ({ ...order, id: undefined })));
});

test("WooCommerce's exports give their refunds and coupons, and say what they lack", async () => {
  expect(await asked(WOO_ANALYTICS)).toEqual(['in', 'SEK']);
  expect(await read(WOO_ANALYTICS, { in: 'CAD' })).toMatchObject({
    orders: [
      {
        number: '501',
        at: at('2026-11-11T05:00Z'),
        total: '54.9',
        refunded: '10',
        currency: 'CAD',
      },
      { number: '502', state: 'unpaid' },
    ],
    warnings: [expect.stringContaining('no discounts'), expect.stringContaining('Net sales')],
  });
  const codes = [
    { code: 'gold-a1', discount: '9.00' },
    { code: 'staff', discount: '2.00' },
  ];
  expect((await read(WOO_PLUGIN)).orders).toMatchObject([
    { id: '9501', number: '501', total: '59.90', refunded: '5', codes },
  ]);
  const rowForEachCoupon = `Order Number,Order Status,Order Date,Order Total Amount,Order Refund Amount,Coupon Code,Discount Amount
501,Pending payment,2026-11-11 13:00,59.9,0,gold-a1,9.00
501,Pending payment,2026-11-11 13:00,59.9,0,staff,2.00`;
  expect((await read(rowForEachCoupon, { in: 'EUR' })).orders).toMatchObject([
    { state: 'unpaid', total: '59.9', codes },
  ]);
});

test.each([
  [
    'German',
    Buffer.from(
      'Bestellungen November\r\n\r\nBestellnr.;Datum;Name;Währung;Gesamtbetrag;Gutscheincode;Status\r\n' +
        'A-7;11.11.2026 13:00;Zoë;EUR;1.259,90;GOLD-A1;Abgeschlossen\r\nSumme;;;;1.259,90',
      'latin1',
    ),
    { number: 'A-7', total: '1259.90', currency: 'EUR', at: at('2026-11-11T05:00Z') },
  ],
  [
    'Japanese',
    Buffer.from(
      '\uFEFF注文番号\t注文日\t合計 (JPY)\tクーポン\n7\t2026年11月11日\t¥1,250\tGOLD-A1',
      'utf16le',
    ),
    { total: '1250', currency: 'JPY', at: at('2026-11-11T15:59:59.999Z') },
  ],
  [
    'Magento-like',
    'ID,Purchase Date,Grand Total (Purchased),Status,Coupon Code\n000000007,"Nov 11, 2026 1:00:00 PM","£1,259.90",Complete,GOLD-A1',
    { id: '000000007', total: '1259.90', currency: 'GBP', at: at('2026-11-11T05:00Z') },
  ],
  [
    '.xlsx',
    workbook({
      Notes: row('Exported on Friday'),
      Orders:
        row('Order', 'Date', 'Total', 'Currency', 'Voucher') +
        row(number(7), number(46337.5, 3), number(59.9), 'usd', 'GOLD-A1'),
    }),
    { number: '7', total: '59.9', currency: 'USD', at: at('2026-11-11T04:00Z') },
  ],
])("another shop's %s export is read with no question", async (_, content, order) => {
  expect((await read(content)).orders).toMatchObject([{ ...order, state: 'paid' }]);
});

test('what can be read in two ways is asked, never guessed', async () => {
  const file = 'Order,Date,Summa,Currency,Coupon,Status\n7,03/04/2026,1.250,KWD,GOLD-A1,Klar';
  const answers = {};
  for (const [option, answer] of [
    ['total', 'Summa'],
    ['decimals', 'point'],
    ['dates', 'day-first'],
    ['means', 'Klar=paid'],
  ]) {
    expect(await asked(file, answers)).toEqual([option, answer]);
    answers[option] = option === 'means' ? [answer] : answer;
  }
  expect((await read(file, answers)).orders).toMatchObject([
    { total: '1.250', state: 'paid', at: at('2026-04-03T15:59:59.999Z') },
  ]);
  await expect(read('Code\nGOLD-A1')).rejects.toThrow('no export of orders');
  await expect(read('')).rejects.toThrow('empty');
  await expect(read(`Order,Date,Total,Coupon${'\n1,,,'.repeat(500_000)}`)).rejects.toThrow(
    '500,000 rows',
  );
});

test('an order that cannot be counted is left out by name, and the others are read', async () => {
  const { orders, leftOut } = await read(`Order,Date,Total (EUR),Coupon
１,2026-11-11,.50,GOLD-1
2,soon,5.00,GOLD-2
3,2026-11-11,five,GOLD-3
4,2026-11-11,5.00,GOLD-4
4,2026-11-11,6.00,GOLD-4
5,2025-11-11,5.00,SHARED
6,2026-11-11,5.00,STAFF
1.2E+17,2026-11-11,5.00,GOLD-7
8,2026-11-11,,GOLD-8
9,2026-11-11,-5.00,
10,2026-11-11,#DIV/0!,GOLD-10`);
  expect(orders).toMatchObject([{ number: '1', total: '0.50' }]);
  expect(leftOut.map(({ reason, examples }) => `${reason}, ${examples}`)).toEqual([
    'A date that cannot be read, row 3: "2", "soon"',
    'An amount that cannot be read, row 4: "3", "five",row 12: "10", "#DIV/0!"',
    'Its rows have different totals, row 5: "4", "5.00"',
    'Placed before the campaign began, row 7: "5"',
    'A code that nobody won here, row 8: "6", "STAFF"',
    'No order number, or one that a spreadsheet has rounded, row 9: ',
    'No total, row 10: "8"',
    'A refund whose order is not in the file, row 11: "9"',
  ]);
});

test('an amount is read back as any language writes it', () => {
  const languages = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'pt-BR', 'en-IN', 'sv', 'nl', 'ja');
  const currencies = fc.constantFrom('USD', 'EUR', 'BRL', 'DKK', 'PLN');
  fc.assert(
    fc.property(languages, currencies, fc.integer({ min: -1e9 }), (language, currency, cents) => {
      const cell = (cents / 100).toLocaleString(language, { style: 'currency', currency });
      expect(readAmount(cell, currency, findDecimalMark([cell]))).toEqual([
        (cents / 100).toFixed(2),
      ]);
    }),
  );
});
