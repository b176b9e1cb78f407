import { oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { openPicture } from '../../../../src/check/files/pictures/picture.ts';
import { checkContrast } from '../../../../src/check/settings/checks/contrast.ts';
import { themesFor, themesFrom } from '../../../../tools/pages/studio/server/themes.ts';

const colour = fc
  .integer({ min: 0, max: 0xffffff })
  .map((n) => `#${n.toString(16).padStart(6, '0')}`);
const drawing = (body) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200">${body}</svg>`);
const ring = (stroke, x = 100, width = 40) =>
  `<circle cx="${x}" cy="100" r="60" fill="none" stroke="${stroke}" stroke-width="${width}"/>`;

test('any colours give three different themes, each of which passes the contrast check', () => {
  fc.assert(
    fc.property(fc.array(colour, { maxLength: 2 }), (colours) => {
      const offers = themesFrom(colours);
      expect(new Set(offers.map(({ keys }) => keys.background)).size).toBe(3);
      for (const { whole } of offers) {
        expect([...checkContrast({ draft: { theme: whole } })]).toEqual([]);
        expect(wcagContrast(whole.onAccent, whole.accent)).toBeGreaterThanOrEqual(4.5);
        expect(wcagContrast(whole.primary, whole.background)).toBeGreaterThan(2.4);
      }
    }),
    { numRuns: 300 },
  );
});

test('a JPEG’s colours are its logo’s, and not its cream backdrop’s', async () => {
  const body = `<rect width="400" height="200" fill="#fdf3d8"/>${ring('#0a6fd0')}${ring('#f08a00', 300, 14)}`;
  const offers = await themesFor(
    await openPicture('a.jpg', await sharp(drawing(body)).jpeg().toBuffer()),
  );
  for (const { keys } of offers) {
    expect(Math.abs(oklch(keys.primary).h - oklch('#0a6fd0').h)).toBeLessThan(10);
    expect(Math.abs(oklch(keys.accent).h - oklch('#f08a00').h)).toBeLessThan(15);
  }
});

test.each(['#ffffff', '#f7d3dc'])('a logo in %s gets a plate on each light page', async (ink) => {
  const offers = await themesFor(await openPicture('a.svg', drawing(ring(ink))));
  for (const { keys, plate } of offers)
    expect(wcagContrast(ink, plate ?? keys.background)).toBeGreaterThan(3);
  expect(offers.map(({ plate }) => Boolean(plate))).toEqual([false, true, true]);
});
