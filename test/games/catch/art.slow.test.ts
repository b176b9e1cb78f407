import sharp from 'sharp';
import { expect, test } from 'vitest';
import { checked, figure, pixelAt } from '../../support/material.ts';

const SHEETS = ['scenery', 'basket', 'goods', 'coin', 'hazard', 'effects'].map(
  (name) => `resources/catch/${name}`,
);

async function prepared(entry, theme = undefined) {
  const result = await checked({
    edit: (json) =>
      Object.assign(
        json,
        { games: { catch: { ...entry, tiers: json.games.runner.tiers } }, defaultGame: undefined },
        theme && { theme },
      ),
    files: entry.art && { 'resources/own.svg': figure() },
  });
  expect(result.report).toBe('');
  return result;
}

test.each([
  [
    'a dusk',
    { background: '#0b2e1f' },
    ([red, green, blue]) => green > Math.max(red, blue) && green < 90,
  ],
  [
    'a morning',
    { style: 'soft', primary: '#a03050' },
    ([red, green]) => red > green && green > 190,
  ],
])('the drawings are published with %s in the theme’s hue', async (_, theme, suits) => {
  const { bytes } = await prepared({}, theme);
  for (const sheet of SHEETS)
    expect(String(bytes(`${sheet}.svg`))).not.toMatch(/var\(|undefined|NaN/);
  const sky = await sharp(bytes(`${SHEETS[0]}.svg`))
    .png()
    .toBuffer();
  expect(await pixelAt(sky, 30, 30)).toSatisfy(suits);
});

test('art turns only its own sheet into pixels, and a basket is replaced whole', async () => {
  const {
    bytes,
    prepared: { files },
  } = await prepared({ art: { basket: 'resources/own.svg' } });
  expect(files.catch.filter((name) => name.endsWith('.png'))).toEqual([
    'resources/catch/basket.png',
  ]);
  const { frames } = JSON.parse(bytes('resources/catch/basket.json'));
  expect(Object.keys(frames).filter((name) => name.startsWith('basket'))).toEqual(['basket-0']);
});
