import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_LOTS, NO_PRIZE, outcomesOf, percentLeft } from '../../src/campaign/odds.ts';
import { drawNow, drawPrize } from '../../src/rewards/draw.ts';

const DRAWS = 100_000;
/** With 6 degrees of freedom, a fair draw passes this once in over a billion times. */
const CHI_SQUARED_LIMIT = 54;
const drawOf = (...percents) => ({
  chances: percents.map((percent, at) => ({ prize: `p${at}`, percent })),
});

test('100,000 draws from the real random source fit the stated odds, and no others', () => {
  const draw = drawOf(0.1, 2.5, 7.4, 12.25, 20, 33.3);
  const counts = new Map();
  for (let count = 0; count < DRAWS; count++) {
    const prize = drawPrize(draw);
    counts.set(prize, (counts.get(prize) ?? 0) + 1);
  }
  const misfit = (stated) =>
    outcomesOf(stated).reduce((sum, { prize, percent }) => {
      const expected = (DRAWS * percent) / 100;
      return sum + (counts.get(prize) - expected) ** 2 / expected;
    }, 0);
  expect(misfit(draw)).toBeLessThan(CHI_SQUARED_LIMIT);
  expect(misfit(drawOf(0.1, 3.5, 7.4, 12.25, 19, 33.3))).toBeGreaterThan(CHI_SQUARED_LIMIT);
});

test('each prize has exactly its share of the lots, and "no prize" has the rest', () => {
  const thousandths = fc.array(fc.integer({ min: 1, max: 8333 }), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(thousandths, (shares) => {
      const draw = drawOf(...shares.map((share) => share / 1000));
      let first = 0;
      for (const [at, share] of shares.entries()) {
        const next = first + (share * ALL_LOTS) / 100_000;
        expect([drawPrize(draw, first), drawPrize(draw, next - 1)]).toEqual([`p${at}`, `p${at}`]);
        first = next;
      }
      expect([drawPrize(draw, first), drawPrize(draw, ALL_LOTS - 1)]).toEqual([NO_PRIZE, NO_PRIZE]);
      expect(percentLeft(draw.chances)).toBe(
        shares.reduce((left, it) => left - it, 100_000) / 1000,
      );
    }),
  );
});

test.each([[[0.2, 83.9, 15.9]], [[33.4, 33.3, 33.3]], [[99.9999999999, 0.0000000001]]])(
  '%j leaves nothing for "no prize"',
  (percents) => {
    const draw = drawOf(...percents);
    expect(outcomesOf(draw)).toEqual(draw.chances);
    expect(drawPrize(draw, ALL_LOTS - 1)).toBe(draw.chances.at(-1).prize);
  },
);

test("an unavailable prize's chance goes to the consolation or to nothing, and no other changes", () => {
  const chances = [
    { prize: 'gold', percent: 0.1 },
    { prize: 'silver', percent: 30 },
    { prize: 'bronze', percent: 0.2 },
  ];
  const now = (consolation, ...unavailable) =>
    drawNow({ chances, consolation }, unavailable).chances.map(({ percent }) => percent);
  expect(now(undefined, 'gold')).toEqual([0, 30, 0.2]);
  expect(now('bronze', 'gold')).toEqual([0, 30, 0.3]);
  expect(now('bronze', 'gold', 'bronze')).toEqual([0, 30, 0]);
  expect(now('tin', 'silver')).toEqual([0.1, 0, 0.2, 30]);
});

test('the chances shown while prizes are unavailable are those of what each lot gives', () => {
  const prize = fc.constantFrom('p0', 'p1', 'p2', 'other');
  const percents = fc.array(fc.integer({ min: 1, max: 33 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(percents, fc.option(prize), fc.array(prize), (each, consolation, unavailable) => {
      const draw = { ...drawOf(...each), consolation: consolation ?? undefined };
      const given = {};
      for (let percent = 0; percent < 100; percent++) {
        const drawn = drawPrize(draw, (percent * ALL_LOTS) / 100);
        const got = drawn && [drawn, consolation].find((it) => it && !unavailable.includes(it));
        given[got || NO_PRIZE] = (given[got || NO_PRIZE] ?? 0) + 1;
      }
      const shown = outcomesOf(drawNow(draw, unavailable)).filter(({ percent }) => percent > 0);
      expect(Object.fromEntries(shown.map((it) => [it.prize, it.percent]))).toEqual(given);
    }),
  );
});
