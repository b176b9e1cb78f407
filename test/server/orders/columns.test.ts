import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currencyIn } from '../../../src/shop-files/amounts.ts';
import { refuseLongText } from '../../../src/server/orders/exports/row-limit.ts';
import { fileOf } from '../codes/read.ts';
import { asked, centsOf, read } from './read.ts';
import { SHOPIFY_WHOLE } from './sample-exports.ts';

/** A file with these further columns. Each row is an order of 100.00 EUR with a voucher. */
const fileWith = (headings, ...rows) =>
  [
    `Order,Date,Total (EUR),Coupon,${headings}`,
    ...rows.map((cells, index) => `${index + 1},2026-11-20,100.00,SHARED,${cells}`),
  ].join('\n');

test.each([
  [
    'Payment Status,Order Status',
    ['Paid,Cancelled', 'Paid,Refunded', 'Pending,Shipped', 'Paid,Complete'],
    100,
  ],
  [
    'Estado del pedido,Estado del pago,Estado del envío',
    ['Abierta,Confirmado,Pendiente', 'Abierta,Rechazado,', 'Cancelado,Confirmado,'],
    100,
  ],
  ['Bestellstatus,Zahlungsstatus', ['Offen,Bezahlt', 'Offen,Offen'], 100],
  ['Status,Estado', ['paid,SP', 'paid,RJ'], 200],
  ['Amount Refunded', ['0.00', '25.00'], 175],
  ['Valor do reembolso,Refunded', ['0.00,No', '25.00,Yes'], 175],
  ['Status,Order Net,Adjusted Order Total', [',96.00,0.00', ',96.00,70.00'], 170],
  ['Storniert am', ['', '21.11.2026'], 100],
  ['Canceled', ['false', 'true', '0'], 200],
  ['Status,Balance due', ['completed,0.00', 'completed,40.00'], 160],
  ['Status,Refund,Order Total Amount (- Refund),Quantity (- Refund)', ['paid,10.00,90.00,2'], 90],
])('the columns %s are used with no question', async (headings, rows, revenue) => {
  expect(centsOf(await read(fileWith(headings, ...rows)))).toBe(100 * revenue);
});

test.each([
  ['Tags', 'vip, chargeback'],
  ['Order Notes', 'Refunded 20 by bank transfer after the parcel came back damaged'],
])(
  '%s that speak of money going back are asked about, and others are not',
  async (heading, text) => {
    await expect(read(fileWith(`Status,${heading}`, 'paid,', `paid,"${text}"`))).rejects.toThrow(
      heading,
    );
    expect(centsOf(await read(fileWith(`Status,${heading}`, 'paid,', 'paid,Ring twice')))).toBe(
      20_000,
    );
  },
);

test("Shopify's whole export needs no answer, and counts what was paid, without tests", async () => {
  const result = await read(SHOPIFY_WHOLE);
  expect(result.orders.map(({ state, spent }) => spent && state)).toEqual([
    'paid',
    'paid',
    'unpaid',
    'test',
  ]);
  expect(centsOf(result)).toBe(7000);
});

test("the usual columns of WooCommerce's export plugins need no answer", async () => {
  const headings = `Customer Note,First Name (Billing),Address 1&2 (Shipping),State Code (Billing),Payment Method Title,Order Subtotal Amount,Shipping Method Title,Order Shipping Amount,Order Total Tax Amount,SKU,Item #,Item Name,Item Cost,Discount Amount Tax,paid_date,shipping_tax_total,fee_total,order_discount,order_key,transaction_id,customer_ip_address,customer_user_agent,customer_user,wt_import_key,tax_items,fee_items,order_notes,download_permissions,meta:_wc_order_attribution_device_type,line_item_1,Product Item 1 Total`;
  const row = (cell) => `completed,${headings.replace(/[^,]+/g, cell)}`;
  expect(centsOf(await read(fileWith(`Status,${headings}`, row('4.00'), row(''))))).toBe(20000);
});

test.each([
  ['Hyvitetty', ['0.00', '25.00'], 'refunded', 175],
  ['Peruutettu', ['', '2026-11-21'], 'cancelled', 100],
  ['Avoinna', ['100.00', '0.00'], 'outstanding', 100],
  ['Total Paid', ['100.00', '60.00'], 'total', 160],
  ['Vaihe', ['Completed', 'Cancelled'], 'status', 100],
  ['Fulfillment Status', ['Shipped', 'Cancelled'], 'status', 100],
  ['State', ['Klar', 'Makulerad'], 'unused', 200],
  ['Net Sales', ['100.00', '60.00'], 'total', 160],
  ['Shipping refund', ['', '5.00'], 'refunded', 195],
  ['Väri', ['sininen', 'punainen'], 'unused', 200],
  ['Koodi', ['', 'GOLD-1'], 'code', 200],
  ['Loppusumma', ['1250.00', '900.00'], 'total', 2150],
])(
  'the column %s is asked about, and then read as the answer says',
  async (heading, cells, meaning, revenue) => {
    const file = fileWith(`Status,${heading}`, ...cells.map((cell) => `paid,${cell}`));
    const { ask } = await read(file).catch((error) => error);
    expect(ask.table.columns.filter(({ question }) => question)).toMatchObject([{ heading }]);
    expect(ask.choices.map(({ value }) => value)).toContain(`${heading}=${meaning}`);
    const result = await read(file, { column: [`${heading}=${meaning}`], in: 'EUR' });
    expect(centsOf(result)).toBe(100 * revenue);
  },
);

/** So many paid orders with a column's usual values, and then one with another. */
const longFile = (heading, usual, last) =>
  fileWith(
    `Status,${heading}`,
    ...Array.from({ length: 1200 }, (_, index) => `paid,${usual(index)}`),
    `paid,${last}`,
  );
const lettersOf = (index) => String(index).replace(/\d/g, (digit) => 'bdfghjklmn'[digit]);

test.each([
  ['Hyvitetty', '30.00', () => '0.00'],
  ['Peruutettu', '2026-11-21', () => ''],
  ['Vaihe', 'Peruttu', (index) => `Vaihe ${lettersOf(index % 7)}`],
  ['Kuvaus', 'Cancelled by the buyer', lettersOf],
  ['Order Type', 'Return', () => 'Sale'],
  ['Tags', 'test', () => 'vip'],
  ['Fulfillment', 'Returned', () => 'Done'],
  ['Delivery Status', 'RTO', () => 'In transit'],
])(
  'the question about %s shows "%s", from the end of a long file',
  async (heading, last, usual) => {
    const { message, ask } = await read(longFile(heading, usual, last)).catch((error) => error);
    expect(message).toContain(`"${last}"`);
    expect(ask.table.columns.at(-1).samples).toContain(last);
  },
);

test('a column that was left unused for its zeros is asked about once it has amounts', async () => {
  const fileOfRefunds = (...cells) =>
    fileWith('Status,Hyvitetty', ...cells.map((it) => `paid,${it}`));
  const answers = { column: ['Hyvitetty=unused'] };
  const [, zeros] = (await read(fileOfRefunds(0, 0), answers)).memory;
  await expect(read(fileOfRefunds(0, 25), {}, zeros)).rejects.toThrow('"25"');
  const [, amounts] = (await read(fileOfRefunds(0, 25), answers, zeros)).memory;
  expect(centsOf(await read(fileOfRefunds(7, 0), {}, amounts))).toBe(20000);
});

test('a column that another has replaced is not asked about the next time', async () => {
  const file = fileWith('Status,Maksettu', 'paid,60.00');
  const [, memory] = (await read(file, { total: 'Maksettu', in: 'EUR' })).memory;
  expect(centsOf(await read(file, {}, memory))).toBe(6000);
});

test('a credit note with a voucher and a number of its own is warned of', async () => {
  const { warnings } = await read(
    `${fileWith('Status', 'paid')}\nC1,2026-11-21,-40.00,SHARED,paid`,
  );
  expect(warnings[0]).toContain('may be too high');
});

test('the column of codes is found by the vouchers in it', async () => {
  expect(centsOf(await read('Order,Date,Total,Alennus\n1,2026-11-20,5 €,GOLD-1'))).toBe(500);
});

test('a word may mean one thing in one column, and another in the next', async () => {
  const file = fileWith('Maksettu,Peruttu', 'Kyllä,Ei', 'Ei,Ei', 'Kyllä,Kyllä');
  const column = ['Maksettu=status', 'Peruttu=status'];
  expect(await asked(file, { column })).toEqual(['means', 'Maksettu:Kyllä=paid']);
  const means = [
    'Maksettu:Kyllä=paid',
    'Maksettu:Ei=unpaid',
    'Peruttu:Ei=paid',
    'Peruttu:Kyllä=cancelled',
  ];
  expect((await read(file, { column, means })).orders.map(({ state }) => state)).toEqual([
    'paid',
    'unpaid',
    'cancelled',
  ]);
  expect(await asked(fileWith('Status', 'paid', ''))).toEqual(['means', '(empty)=paid']);
});

test('an earlier answer covers no word that it has not seen', async () => {
  const first = fileWith('Tila,Vaihe', 'Valmis,Pakattu');
  const answers = { means: ['Valmis=paid'], column: ['Vaihe=unused'] };
  const [, memory] = (await read(first, answers)).memory;
  expect(JSON.stringify(memory)).not.toMatch(/pakattu/i);
  expect(centsOf(await read(first, {}, memory))).toBe(10000);
  const optionFor = (file, given = {}) => read(file, given, memory).catch(({ ask }) => ask.option);
  expect(await optionFor(fileWith('Tila,Vaihe', 'Peruttu,Pakattu'))).toBe('means');
  expect(await optionFor(fileWith('Tila,Vaihe', 'Valmis,Palautettu'))).toBe('column');
  expect(await optionFor(first, { fresh: true })).toBe('means');
});

test.each([
  ['Coupon,Total', 'SHARED,2,499.00'],
  ['Total,Coupon', '2,499.00,SHARED'],
  ['Coupon,Total,Note', 'SHARED,2,499.00,'],
])('under %s, a row with a cell too many is left out and listed', async (headings, cells) => {
  const { orders, leftOut, warnings } = await read(
    `Order,Date,${headings}\n7,2026-11-20,${cells}`,
    { in: 'EUR' },
  );
  expect([orders, leftOut]).toMatchObject([
    [],
    [{ reason: 'A row with more cells than the heading' }],
  ]);
  expect(warnings[0]).toContain('may be too low');
});

test.each([
  ['Status', 'Partially refunded', 100, 'the amount of the refund is unknown'],
  ['Status,Refunded', 'paid,Yes', 0, 'the amount of the refund is unknown'],
  ['Status', 'partially_paid', 0, 'the amount paid is unknown'],
  ['Discount,Refunded', '15 %,no', 100, 'The discount is no amount'],
  ['Fulfillment Status', 'fulfilled', 100, 'No column says which orders are paid'],
])('what %s leaves unknown with "%s" is said', async (headings, cells, revenue, warning) => {
  const result = await read(fileWith(headings, cells));
  expect(centsOf(result)).toBe(100 * revenue);
  expect(result.warnings.join()).toContain(warning);
});

test('a total on each row is taken once, and the other sum is offered', async () => {
  const file = `${fileWith('Product', 'Cup', 'Tin')}\n1,2026-11-20,100.00,SHARED,Pot`;
  const [once, added] = [await read(file), await read(file, { totals: 'added' })];
  expect([centsOf(once), once.totals]).toEqual([
    20000,
    { read: 'once', otherwise: { EUR: '300.00' } },
  ]);
  expect([centsOf(added), added.totals.otherwise]).toEqual([30000, { EUR: '200.00' }]);
});

test('a sign with a letter is another currency, and a count of days keeps its time', async () => {
  const signs = ['E£ 5', '£E5', '£5', 'S£5', 'R$ 5', 'AR$ 5'];
  expect(signs.map(currencyIn)).toEqual(['EGP', 'EGP', 'GBP', undefined, 'BRL', undefined]);
  const { orders } = await read('Order,Date,Total,Coupon\n1.001E+03,46337.25,5 €,SHARED');
  expect(orders).toMatchObject([{ number: '1001', at: Date.parse('2026-11-11T06:00+08:00') }]);
});

test('an amount with an exponent is read if it has its cents, and an order number has no .0', async () => {
  const { orders, leftOut } = await read(
    'Order,Date,Total (EUR),Coupon\n1.0,2026-11-20,1.25050E+03,SHARED\n2.0,2026-11-20,1.25E+03,SHARED',
  );
  expect([orders, leftOut]).toMatchObject([[{ number: '1', total: '1250.5' }], [{ count: 1 }]]);
});

test('too many rows are refused without parsing, and the lines of a note are no rows', async () => {
  const lines = '1\r\n'.repeat(500_001);
  await expect(refuseLongText(fileOf(Buffer.from(lines, 'utf16le')))).rejects.toThrow(
    '500,000 rows',
  );
  await expect(refuseLongText(fileOf(`7,"${lines}"`))).resolves.toBeUndefined();
});

const word = fc.stringMatching(/^[qxz][aeiou][b-df-hj-np-tv-z][aeiou]{2}[kmz]$|^[ა-ჰ]{4,8}$/);
const order = fc.record({
  cents: fc.integer({ min: 200, max: 99_999 }),
  fate: fc.constantFrom('paid', 'paid', 'paid', 'unpaid', 'cancelled', 'part', 'whole'),
  isOurs: fc.constantFrom(true, true, false),
  rows: fc.integer({ min: 1, max: 2 }),
});
const layout = fc.record({
  words: fc.uniqueArray(word, { minLength: 12, maxLength: 12 }),
  unpaid: fc.constantFrom('word', 'english', 'flag', 'date', 'owed', 'number'),
  cancelled: fc.constantFrom('word', 'english', 'flag', 'date', 'reason'),
  refund: fc.constantFrom('amount', 'sparse', 'negative', 'rest'),
  hasStatus: fc.boolean(),
  mark: fc.constantFrom('.', ','),
  turn: fc.nat(7),
});

test('under headings that nobody has seen, the sum is right or there is a question', async () => {
  let [sums, questions] = [0, 0];
  await fc.assert(
    fc.asyncProperty(
      fc.array(order, { minLength: 1, maxLength: 30, size: 'max' }),
      layout,
      async (orders, way) => {
        // With no date of payment at all, nothing in the file tells of payments.
        fc.pre(way.unpaid !== 'date' || orders.some(({ fate }) => fate !== 'unpaid'));
        const [a, b, c, yes, no, gone, here] = way.words;
        const money = (cents) => (cents / 100).toFixed(2).replace('.', way.mark);
        const backOf = ({ fate, cents }) => ({ part: cents >> 1, whole: cents })[fate] ?? 0;
        const rows = orders.flatMap((it, index) => {
          const [isUnpaid, isCancelled, back] = [
            it.fate === 'unpaid',
            it.fate === 'cancelled',
            backOf(it),
          ];
          const day = `2026-11-${10 + (index % 19)}`;
          const unpaid = {
            word: [yes, no],
            english: ['Paid', 'Pending'],
            flag: ['1', '0'],
            date: [day, ''],
            owed: [money(0), money(it.cents)],
            number: ['2', '5'],
          };
          const cancelled = {
            word: [here, gone],
            english: ['', 'Cancelled'],
            flag: ['FALSE', 'TRUE'],
            date: ['', day],
            reason: ['', `${gone} ${index}`],
          };
          const refund = {
            amount: money(back),
            sparse: back ? money(back) : '',
            negative: money(-back),
            rest: money(it.cents - back),
          };
          const own = [
            unpaid[way.unpaid][+isUnpaid],
            cancelled[way.cancelled][+isCancelled],
            refund[way.refund],
          ];
          const usual = [
            index + 1,
            day,
            money(it.cents),
            it.isOurs ? 'SHARED' : '',
            way.hasStatus ? 'completed' : '',
          ];
          return Array(it.rows).fill([...usual, ...own]);
        });
        const table = [['Order', 'Date', 'Total (EUR)', 'Coupon', 'Status', a, b, c], ...rows];
        const file = table
          .map((cells) => [...cells.slice(way.turn), ...cells.slice(0, way.turn)].join(';'))
          .join('\n');
        const revenue = orders
          .filter(({ isOurs, fate }) => isOurs && fate !== 'unpaid' && fate !== 'cancelled')
          .reduce((sum, it) => sum + it.cents - backOf(it), 0);

        // The operator answers each question truly, until there is a sum.
        const truth = {
          [a]: way.unpaid === 'owed' ? 'outstanding' : 'status',
          [b]: way.cancelled === 'date' ? 'cancelled' : 'status',
          [c]: way.refund === 'rest' ? 'total' : 'refunded',
        };
        const stateOf = (column, said) =>
          column === a
            ? [no, 'Pending', '0', '(empty)', '5'].includes(said)
              ? 'unpaid'
              : 'paid'
            : [here, 'FALSE', '(empty)'].includes(said)
              ? 'paid'
              : 'cancelled';
        const answers = { column: [], means: [], in: 'EUR' };
        for (let turn = 0; turn < 8; turn++) {
          const result = await read(file, answers).catch(
            (error) => error.ask ?? Promise.reject(error),
          );
          if (result.orders) {
            sums++;
            return void expect(centsOf(result)).toBe(revenue);
          }
          questions++;
          for (const { heading, question } of result.table.columns)
            if (question) answers.column.push(`${heading}=${truth[heading] ?? 'unused'}`);
          for (const { column, word, state } of result.table.statuses)
            if (!state) answers.means.push(`${column}:${word}=${stateOf(column, word)}`);
        }
        throw new Error('The questions have no end.');
      },
    ),
    { numRuns: 100 },
  );
  expect(Math.min(sums, questions)).toBeGreaterThan(50);
}, 120_000);
