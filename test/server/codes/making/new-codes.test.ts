import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOf, keyOf } from '../../../../src/server/codes/values.ts';
import { dateWarnings } from '../../../../src/server/codes/making/date-warnings.ts';
import { newCodes, readPrefix } from '../../../../src/server/codes/making/new-codes.ts';
import { amountsDiffer } from '../../../../src/server/codes/making/same-amount.ts';

test('codes have 59 bits, no characters that look alike, and pass an import', () => {
  const codes = newCodes(5000, '');
  const choices = [...codes[0]].map((_, at) => new Set(codes.map((code) => code[at])).size);
  expect(choices.reduce((bits, count) => bits + Math.log2(count), 0)).toBeGreaterThan(59);
  const used = new Set(codes.join(''));
  for (const alike of ['0ODQ', '1IL', '2Z', '5S', '6G', '8B', 'UV']) {
    expect([...alike].filter((it) => used.has(it)).length).toBeLessThan(2);
  }
  expect(codes.filter((code) => faultOf(code) || keyOf(code) !== code || /^\d/.test(code))).toEqual(
    [],
  );
});

test('a prefix is put in capitals, and holds nothing that a checkout or spreadsheet would change', () => {
  expect(['', 'tea', 'Tea11-'].map(readPrefix)).toEqual(['', 'TEA-', 'TEA11-']);
  for (const typed of ['=A1', '11', 'a b', '茶', 'ſale', 'thirteenchars']) {
    expect(() => readPrefix(typed)).toThrow('The prefix is');
  }
});

test('a discount that would refuse a valid voucher is warned of', () => {
  const at = (day) => Date.parse(`2026-11-${day}T00:00Z`);
  const schedule = { timeZone: 'UTC', start: at(10), end: at(12) };
  const warn = (dates, prize, within = schedule) =>
    dateWarnings(dates, within, prize, at('01')).join();
  expect(warn({ startsAt: at(10) }, {})).toBe('');
  expect(warn({ startsAt: at(11) }, {})).toContain('starts on 2026-11-11');
  // Won on the 11th, it is valid through the 14th.
  expect(warn({ endsAt: at(15) - 1000 }, { validDays: 3 })).toBe('');
  expect(warn({ endsAt: at(14) }, { validDays: 3 })).toContain('ends on 2026-11-14');
  expect(warn({ endsAt: at(20) }, { validDays: 3 }, { timeZone: 'UTC' })).toContain('ends on');
  expect(warn({ endsAt: at(20) }, { expires: at(20) }, { timeZone: 'UTC' })).toBe('');
});

test.each([
  ['20% off', '12.5% off, spend 20.00 or more', true],
  ['$20 off', '20% off entire order', true],
  ['$20 off', '5.00 off the cart, spend 20.00 or more', true],
  ['%20 indirim', '20% off', false],
  ['１０％オフ', '10% off', false],
  [{ 'zh-CN': '8折', en: '20% off' }, '20% off', false],
  ['满100减20', '20.00 off the cart, spend 100.00 or more', false],
  ['Free shipping', '0.00 off the cart, free shipping, spend 30.00 or more', false],
])('the prize %j and the discount %j differ: %s', (value, terms, differ) => {
  expect(amountsDiffer(value, terms)).toBe(differ);
});

test('an amount is the same however a language writes it, and no other is', () => {
  const cents = fc.integer({ min: 1, max: 1e9 });
  const language = fc.constantFrom('en', 'de', 'fr', 'pt-BR', 'ru', 'vi', 'ja');
  fc.assert(
    fc.property(cents, cents, language, (one, other, tag) => {
      const differs = (given) =>
        amountsDiffer(`${(one / 100).toLocaleString(tag)} €`, `${(given / 100).toFixed(2)} off`);
      expect([differs(one), differs(other)]).toEqual([false, one !== other]);
    }),
  );
});
