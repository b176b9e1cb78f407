import { readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { startDevServer } from '../support/dev-server.ts';
import { useFork } from '../support/fork.ts';
import { galleryFiles } from '../support/gallery-files.ts';
import { useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';
import { serve } from '../support/static-server.ts';
import { documentedServer } from '../support/webview.ts';

/** For each exhibit in turn, its colours at a quarter and at seven eighths of its width. */
const EXPECTED = {
  picture: 'green green',
  sheet: 'blue blue',
  rooted: 'blue blue',
  virtual: 'blue blue',
  reloaded: 'blue blue',
  dense: 'green green',
  svg: 'yellow yellow',
  text: 'red red',
  htmlText: 'blue blue',
  bitmapText: 'green green',
  fnt: 'blue blue',
  graphics: 'yellow yellow',
  graphicsMask: 'red black',
  spriteMask: 'red black',
  particles: 'blue blue',
  animated: 'blue blue',
  nineSlice: 'red red',
  mesh: 'green green',
  blur: 'red maroon',
  colourMatrix: 'cyan cyan',
  alpha: 'maroon maroon',
  noise: 'speckled',
  displacement: expect.stringMatching(/^blue /),
  custom: 'yellow yellow',
  jsxLayer: 'green green',
  nestedApplication: 'green green',
};
/** By the strength of red, green and blue: none, some or full. */
const NAMES = {
  '000': 'black',
  100: 'maroon',
  200: 'red',
  '020': 'green',
  '002': 'blue',
  220: 'yellow',
  '022': 'cyan',
};

const browser = useBrowser();
const fork = useFork();
let project;
let dist;

beforeAll(async () => {
  project = {
    files: await galleryFiles(),
    edit: (json) => (json.games = { runner: json.games.runner, gallery: {}, ...json.games }),
  };
  dist = await fork.build({ games: ['gallery'], ...project });
});

function describeExhibits(pixels) {
  const pixel = (x, y) => [...pixels.subarray((y * 667 + x) * 3).subarray(0, 3)];
  const name = (rgb) => NAMES[rgb.map((c) => (c < 8 ? 0 : c < 235 ? 1 : 2)).join('')] ?? `${rgb}`;
  const entries = Object.keys(EXPECTED).map((exhibit, n) => {
    const [x, y] = [30 + (n % 10) * 60, 120 + Math.floor(n / 10) * 60];
    const shades = new Set(Array.from({ length: 40 }, (_, dx) => pixel(x + dx, y)[1]));
    if (shades.size > 20) return [exhibit, 'speckled'];
    if (name(pixel(x + 50, y)) !== 'black') return [exhibit, 'too wide'];
    return [exhibit, `${name(pixel(x + 10, y))} ${name(pixel(x + 34, y))}`];
  });
  return Object.fromEntries(entries);
}

/** Plays the gallery until each exhibit is as expected, leaves it, and returns their pixels. */
async function visit(url, { byWayOfRunner }) {
  const phone = await browser.phone({ size: [667, 375] });
  await phone.open(byWayOfRunner ? url : `${url}?game=gallery`);
  if (byWayOfRunner) await phone.tap('next-game');
  await phone.page.getByRole('heading', { name: 'Gallery' }).waitFor();
  await phone.start();
  let pixels;
  const look = async () => {
    await phone.frames(3);
    const shot = await phone.page.screenshot();
    pixels = await sharp(shot).removeAlpha().raw().toBuffer();
    return { ...describeExhibits(pixels), errors: phone.errors };
  };
  await expect.poll(look).toEqual({ ...EXPECTED, errors: [] });
  // Dev bundles Pixi apart from the rest, and must make the same edits to it.
  expect(await phone.page.evaluate('window.hasWgsl')).toBe(false);
  await phone.finish();
  await phone.tap('home');
  await phone.tap('next-game');
  await phone.waitFor('ready');
  await phone.frames(3);
  expect(phone.errors).toEqual([]);
  return pixels.subarray(90 * 667 * 3, 270 * 667 * 3);
}

test('each part of Pixi draws, and the same in dev as in the build', async () => {
  const headers = { 'Content-Security-Policy': documentedServer().policy };
  const site = browser.keep(await serve(dist, { subPath: 'promo/11-11', headers }));
  const built = await visit(site.url, { byWayOfRunner: true });
  const dev = browser.keep(await startDevServer(project, fork.vite));
  const inDev = await visit(dev.url, { byWayOfRunner: false });
  // The build's WebP may move a colour a little.
  expect(inDev.filter((value, n) => Math.abs(value - built[n]) > 8).length).toBe(0);
});

test('the built-in games download none of those parts, though the campaign lists the gallery', async () => {
  /** The scripts that the page lists for a game. */
  const scriptsOf = (dist, game) => {
    const read = (name) => readFileSync(path.join(dist, name), 'utf8');
    const sizes = JSON.parse(/id="arcade-scripts">([^<]*)/.exec(read('index.html'))[1])[game];
    const kB = Object.values(sizes).reduce((sum, bytes) => sum + bytes) / 1000;
    return { kB, code: Object.keys(sizes).map(read).join() };
  };
  const signs = [
    'spritesheetLoader',
    'loadWebFont',
    'htmlText',
    'uMapTexture',
    'supportsMutation',
    'aRotation',
  ];
  const signsIn = ({ code }) => signs.filter((sign) => code.includes(sign));
  expect(signsIn(scriptsOf(dist, 'gallery'))).toEqual(signs);
  const alone = await buildSite();
  for (const game of ['runner', 'duck-hunt']) {
    const beside = scriptsOf(dist, game);
    expect(signsIn(beside)).toEqual([]);
    // What they share with the gallery is cut into more chunks, which compress less well.
    expect(beside.kB - scriptsOf(alone, game).kB).toBeLessThan(2);
  }
});
