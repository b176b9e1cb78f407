import { expect, test } from 'vitest';
import { readAmount } from '../../src/shop-files/amounts.ts';
import { createPriceReader } from '../../src/shop-files/products/prices.ts';

test.each([
  ['12,-', '12'],
  ['12.–', '12'],
  ['12,-- €', '12'],
  ['€ 1.250,-', '1250'],
  ["Fr. 1'250.—", '1250'],
  ['kr 1 250,-', '1250'],
  ['Rs.50', '50'],
  ['Rs. 50', '50'],
  ['$.50', '0.50'],
  ['$ .50', '0.50'],
  ['１２．５０', '12.50'],
  ['1,23,456.50', '123456.50'],
])('%s is %s in an order and as a price', (cell, amount) => {
  expect(readAmount(cell, 'EUR')).toEqual([amount]);
  expect(createPriceReader([cell], 'EUR')(cell, 'row 2').amount).toBe(Number(amount));
});

test('a dash for the cents is read in a file with either mark, and is no minus', () => {
  expect(readAmount('1.250,-', 'EUR', 'point')).toEqual(['1250']);
  expect(readAmount('-12,-', 'EUR', 'comma')).toEqual(['-12']);
  expect(readAmount('12,50-', 'EUR', 'comma')).toEqual(['-12.50']);
});
