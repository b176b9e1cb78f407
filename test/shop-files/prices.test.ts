import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPriceReader } from '../../src/shop-files/products/prices.ts';

const read = (cells, currency = 'EUR') => createPriceReader(cells, currency)(cells[0], 'row 2');

test('a price reads back from the way that any country writes it', () => {
  const reader = createPriceReader([], 'EUR');
  const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'nl', 'pl', 'sv');
  const displays = fc.constantFrom('code', 'symbol');
  fc.assert(
    fc.property(fc.nat(1e9), locales, displays, (cents, locale, currencyDisplay) => {
      const cell = (cents / 100).toLocaleString(locale, {
        style: 'currency',
        currency: 'EUR',
        currencyDisplay,
      });
      expect(reader(cell, '')).toMatchObject({
        amount: cents / 100,
        currency: { isCampaigns: true },
      });
    }),
  );
});

test('1.234 is judged by the other prices or the currency, or else refused', () => {
  expect(read(['1.234', '9,50']).amount).toBe(1234);
  expect(read(['1,234', '9.50']).amount).toBe(1234);
  expect(read(['1,234'], 'JPY').amount).toBe(1234);
  expect(read(['1.234'], 'KWD').amount).toBe(1.234);
  expect(() => read(['1.234', '15'])).toThrow(/"1.234" in row 2 may mean 1.234 or 1234/);
  expect(() => read(['1.234', '1,50', '1.50'])).toThrow(/may mean/);
});

test.each(['-5', '12.05.2027', 'Dez 90', '12. Mai', '10-20', '1.2E+12', 'ask us', '5%', '(5)'])(
  '%s is no price',
  (cell) => expect(read([cell])).toBeUndefined(),
);

test('a sign counts for each currency that uses it, and for no other', () => {
  expect(read(['$5'], 'CAD').currency.isCampaigns).toBe(true);
  expect(read(['$5'], 'EUR').currency.isCampaigns).toBe(false);
  expect(read(['$5 USD'], 'CAD').currency.isCampaigns).toBe(false);
});
