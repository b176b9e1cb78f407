import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExactly } from '../../../src/server/orders/fields.ts';
import { partOf } from '../../../src/server/orders/money.ts';
import { saleOf, withReport } from '../../../src/server/orders/reports.ts';

const FACTS = { id: '1', at: 0, currency: 'USD', total: '100', codes: [{ code: 'A' }] };
const heard = (reports) =>
  reports.reduce((kept, report, index) => withReport(kept, { ...report, seenAt: 1e6 + index }), []);
/** Each at least once, in any order. */
const delivered = (items) =>
  fc.shuffledSubarray([...items, ...items], { minLength: 2 * items.length });

test('in whatever order and however often changes are told, the last one made stands', () => {
  const change = fc.record({
    state: fc.constantFrom('unpaid', 'paid', 'cancelled'),
    refunded: fc.nat(99).map(String),
  });
  const story = fc
    .array(change, { minLength: 1, maxLength: 6 })
    .map((changes) => changes.map((one, index) => ({ ...FACTS, ...one, updatedAt: index })))
    .chain((told) => fc.tuple(fc.constant(told.at(-1)), delivered(told)));
  fc.assert(
    fc.property(story, ([last, deliveries]) => {
      const reports = heard(deliveries);
      expect(reports).toHaveLength(1);
      expect(saleOf(reports)).toMatchObject({
        state: last.state,
        revenue: BigInt(100 - last.refunded) * 1_000_000n,
      });
    }),
  );
});

test.each([
  ['in one second', { updatedAt: 5 }],
  ['with no time', {}],
])('of changes %s, the furthest stands', (_, time) => {
  const told = [
    { state: 'unpaid', refunded: '0' },
    { state: 'paid', refunded: '0' },
    { state: 'paid', refunded: '30' },
  ].map((change) => ({ ...FACTS, ...time, ...change }));
  fc.assert(
    fc.property(delivered(told), (deliveries) => {
      expect(saleOf(heard(deliveries))).toMatchObject({ state: 'paid', revenue: 70_000_000n });
    }),
  );
});

test('the parts of an amount add up to it, and differ by at most a coin', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n), fc.integer({ min: 1, max: 9 }), (cents, count) => {
      const parts = Array.from({ length: count }, (_, at) =>
        partOf(cents * 10_000n, at, count, 'USD'),
      );
      expect(parts.reduce((sum, part) => sum + part)).toBe(cents * 10_000n);
      for (const part of parts)
        expect([0n, 10_000n]).toContain(part - (cents / BigInt(count)) * 10_000n);
    }),
  );
});

test('JSON is read as JSON.parse reads it, but with every number as its text', () => {
  const asText = (_, value) => (typeof value === 'number' ? String(value) : value);
  fc.assert(
    fc.property(fc.json(), (json) => {
      expect(parseExactly(json)).toEqual(JSON.parse(json, asText));
    }),
  );
  expect(parseExactly('{"id":820982911946154508}')).toEqual({ id: '820982911946154508' });
});
