import { expect, test } from 'vitest';
import { checkStaleWords } from '../../src/check/leftovers/stale-words.ts';

const found = (prize, currency, ...languages) =>
  [...checkStaleWords({ prizes: { prize }, currency, languages })].map(
    ({ path, studio }) => `${path.at(-1)}: ${studio.message}`,
  );

test('a prize in dollars is pointed out where the products have another sign', () => {
  const prize = { value: '10%', condition: 'On orders over $60' };
  expect(found(prize, 'EUR', 'en')).toEqual([
    'condition: This is in dollars, and the products are in EUR.',
  ]);
  for (const currency of ['USD', 'AUD', 'MXN']) expect(found(prize, currency, 'en')).toEqual([]);
});

test('words that a new language has only copied are pointed out, and figures are not', () => {
  const value = { en: 'Free delivery', de: 'Free delivery', fr: 'Livraison offerte' };
  expect(found({ value }, 'EUR', 'en', 'de', 'fr')).toEqual([
    'value: This is not translated into de.',
  ]);
  expect(found({ value: '5 EUR' }, 'EUR', 'en', 'de')).toEqual([]);
  expect(found({ value: 'Free delivery' }, 'EUR', 'en', 'en-GB')).toEqual([]);
});
