import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatProblems } from '../../../src/check/problem.ts';
import { inspectCampaign } from '../../../src/check/settings/inspect-campaign.ts';
import { fitLabel, LINE_HEIGHT } from '../../../src/games/wheel/labels.ts';
import { createFade, createSpin } from '../../../src/games/wheel/motion.ts';
import { RADIUS } from '../../../src/games/wheel/shapes.ts';
import { restingDegrees, sliceAt, slicesOf } from '../../../src/games/wheel/slices.ts';
import { demoCampaignJson } from '../../support/demo-campaign.ts';

const drawOf = (prizes, consolation = undefined) => ({
  chances: [...prizes].map((prize) => ({ prize, percent: 100 / prizes.length })),
  consolation,
});
const share = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });

test('every outcome has a slice, and each has as many as the others', () => {
  expect(slicesOf(drawOf('a'), 1)).toEqual(['a', null]);
  expect(slicesOf(drawOf('a', 'c'))).toEqual(['a', 'c', null, 'a', 'c', null]);
  expect(slicesOf(drawOf('abcd', 'b'))).toEqual(['a', 'b', 'c', 'd', null]);
});

test('whatever the frames and the wait, it comes to rest well inside the paid slice', () => {
  const frames = fc.array(fc.integer({ min: 4, max: 250 }), { minLength: 1 });
  const prizes = fc.integer({ min: 1, max: 13 });
  fc.assert(
    fc.property(
      prizes,
      fc.nat(),
      share,
      frames,
      fc.nat(9000),
      fc.boolean(),
      (count, pick, variety, deltas, waitMs, calm) => {
        const slices = slicesOf(drawOf('abcdefghijklm'.slice(0, count)), pick % 2 ? 1 : undefined);
        const paid = slices[pick % slices.length];
        const move = calm ? createFade() : createSpin();
        let [pose, ms, frame] = [move(0, undefined), 0, 0];
        while (pose.restMs < 0) {
          const [before, deltaMs] = [pose.degrees, deltas[frame++ % deltas.length]];
          ms += deltaMs;
          pose = move(deltaMs, ms > waitMs ? restingDegrees(slices, paid, variety) : undefined);
          // After the wind-up it never turns back, and never jumps.
          if (!calm && ms > 700)
            expect((pose.degrees - before) / deltaMs).toSatisfy(
              (speed) => speed >= 0 && speed < 0.851,
            );
        }
        expect(ms).toSatisfy((all) => all > waitMs && all < waitMs + 6000);
        const margin = (0.199 * 360) / slices.length;
        for (const off of [-margin, 0, margin])
          expect(slices[sliceAt(pose.degrees + off, slices.length)]).toBe(paid);
      },
    ),
  );
});

test('it rests evenly over the middle of its slices, and so leans to no neighbour', () => {
  const slices = slicesOf(drawOf('abc'));
  const bins = {};
  for (let at = 0.5; at < 600; at++) {
    const tenth = Math.floor(-restingDegrees(slices, null, at / 600) / 4.5);
    bins[tenth] = (bins[tenth] ?? 0) + 1;
  }
  const middles = [32, 33, 34, 35, 36, 37, 72, 73, 74, 75, 76, 77];
  expect(bins).toEqual(Object.fromEntries(middles.map((tenth) => [tenth, 50])));
  expect(restingDegrees(slices, 'gone', 0.5)).toBeUndefined();
});

const measure = (text) => [...text].length * 0.6;

test('any label is set whole, inside its slice', () => {
  const word = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 14 }),
    fc.constantFrom('Versand\u00adkostenfrei', '满 30 减 5 元券', 'شحن مجاني', '15 %', '-'),
  );
  fc.assert(
    fc.property(
      fc.array(word, { maxLength: 5 }),
      fc.integer({ min: 2, max: 14 }),
      fc.boolean(),
      (words, count, radial) => {
        const text = words.join(' ');
        const { size, lines } = fitLabel(
          text,
          { radial, count, inner: radial ? 42 : 84, outer: 146 },
          measure,
        );
        const letters = (some) => some.replace(/[\s\u00ad\u200b-]/g, '');
        expect(letters(lines.map((line) => line.text).join(''))).toBe(letters(text));
        for (const { text: line, x, y } of lines.filter((each) => each.text)) {
          for (const [across, down] of [
            [-1, -1],
            [-1, 1],
            [1, -1],
            [1, 1],
          ]) {
            const corner = [
              x + (across * measure(line) * size) / 2,
              y + (down * size * LINE_HEIGHT) / 2,
            ];
            const [out, aside] = radial ? corner : [-corner[1], corner[0]];
            expect(Math.hypot(out, aside)).toBeLessThan(RADIUS);
            expect(Math.abs(Math.atan2(aside, out))).toBeLessThan(Math.PI / count);
          }
        }
      },
    ),
  );
});

test.each([
  ['Free delivery', ['Free', 'delivery']],
  ['Versand\u00adkosten', ['Versand-', 'kosten']],
  ['15 % Rabatt', ['15 %', 'Rabatt']],
])('%s breaks between its words', (text, lines) => {
  const label = fitLabel(text, { radial: false, count: 8, inner: 84, outer: 146 }, measure);
  expect(label.lines.map((line) => line.text)).toEqual(lines);
});

// A bar shows where a line may end.
test.each([
  '10%|オフ',
  '送料無料',
  '送料無料|クーポン',
  '1,000円分|ギフト券',
  '全品|20%OFF',
  '满100减20',
  'Giảm |1 000 000 ₫',
  'R$ 1.000 |de |desconto',
  'Diskon |Rp 50.000',
  '1 500 Kč |sleva',
  'CHF 20 |Gutschein',
  '10-20 % |off',
  'Free |T-shirt',
  'Gratis-|Versand',
  'Willkommensgutschein',
])('%s is broken nowhere else, on any wheel', (marked) => {
  const words = marked.split('|');
  const allowed = words.flatMap((_, from) =>
    words.map((_, to) =>
      words
        .slice(from, to + 1)
        .join('')
        .trim(),
    ),
  );
  const widthOf = (text) => measure(text) + 0.4 * (text.match(/[ぁ-鿿]/g)?.length ?? 0);
  for (let count = 2; count <= 14; count++) {
    const [label] = [false, true]
      .map((radial) =>
        fitLabel(words.join(''), { radial, count, inner: radial ? 42 : 84, outer: 146 }, widthOf),
      )
      .sort((a, b) => b.size - a.size);
    for (const { text } of label.lines) expect(allowed).toContain(text);
  }
});

test.each([
  [{ repeat: 6 }, /error: games.wheel.repeat: 6 makes 18 slices/],
  [
    { pictures: { fiveoff: 'resources/a.png' } },
    /error: games.wheel.pictures.fiveoff: .*not on the wheel/,
  ],
  [{ repeat: 4, pictures: { 'five-off': 'resources/a.png' } }, /^$/],
])('the settings %j are reported as %s', (settings, report) => {
  const wheel = { ...drawOf(['five-off', 'free-shipping']), ...settings };
  const json = demoCampaignJson((each) => (each.games.wheel = wheel));
  expect(formatProblems('c', inspectCampaign(json).problems)).toMatch(report);
});
