import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useFork } from '../support/fork.ts';
import { galleryFiles } from '../support/gallery-files.ts';
import { useBrowser } from '../support/player.ts';
import { serve } from '../support/static-server.ts';

const browser = useBrowser();
const fork = useFork();

/** Each way of importing gives `libraries`: a promise of the three, or of what it took from them. */
const WAYS = {
  'a namespace': `
    import * as PIXI from 'pixi.js';
    import * as PixiReact from '@pixi/react';
    import * as Bones from 'dragonbones-pixi';
    const libraries = [
      { Graphics: PIXI.Graphics, Point: PIXI.Point },
      { extend: PixiReact.extend },
      { dragonBones: Bones.dragonBones },
    ];`,
  'a namespace that escapes': `
    import * as PIXI from 'pixi.js';
    import * as PixiReact from '@pixi/react';
    import * as Bones from 'dragonbones-pixi';
    const libraries = (window.all = [PIXI, PixiReact, Bones]);`,
  'import()': `
    const libraries = Promise.all([
      import('pixi.js'),
      import('@pixi/react'),
      import('dragonbones-pixi'),
    ]);`,
  'export *': `
    import * as all from './again.ts';
    const libraries = [all, all, all.Bones];`,
  'side effects': `
    import 'pixi.js';
    import '@pixi/react';
    import 'dragonbones-pixi';
    ${'accessibility advanced-blend-modes app basis browser dds dom gif graphics ktx ktx2 math-extras mesh particle-container prepare sprite-nine-slice sprite-tiling text text-bitmap text-html unsafe-eval'
      .split(' ')
      .map((part) => `import 'pixi.js/${part}';`)
      .join('')}
    import { Graphics, Point } from 'pixi.js';
    import { extend } from '@pixi/react';
    import { dragonBones } from 'dragonbones-pixi';
    if (new Point(3, 4).magnitude() !== 5) throw new Error('math-extras has had no effect.');
    const libraries = [{ Graphics, Point }, { extend }, { dragonBones }];`,
};
const AGAIN = `export * from 'pixi.js'; export * from '@pixi/react'; export * as Bones from 'dragonbones-pixi';`;
const USE = `
  export async function use() {
    const [{ Graphics }, { extend }, { dragonBones }] = await libraries;
    extend({ Graphics });
    const square = new Graphics().rect(0, 0, 40, 30).fill('red');
    window.used = [square.width, new dragonBones.Point(7, 0).x];
    return square;
  }`;
const VIEW = `
  import { Container } from 'pixi.js';
  import { use } from './Gesture.tsx';
  import { rules } from './rules.ts';
  function createScene() {
    const view = new Container();
    return { view, load: async () => view.addChild(await use()), update() {} };
  }
  export const view = { rules, createScene };`;

/** The library's user is named like a file of the shell, which must not move it to the shell's chunk. */
const PLACES = {
  'a game': (code) => ({
    'src/games/gallery/view.tsx': VIEW,
    'src/games/gallery/Gesture.tsx': code + USE,
    'src/games/gallery/again.ts': AGAIN,
  }),
  'the hooks': (code) => ({
    'src/hooks.ts': `${code + USE} export const addHooks = () => void use();`,
  }),
};

/** The scripts that import themselves by way of others. Which of them runs first is left to chance. */
function inCircles(dist) {
  const folder = path.join(dist, 'assets');
  const imports = Object.fromEntries(
    readdirSync(folder).map((name) => {
      const code = readFileSync(path.join(folder, name), 'utf8');
      return [name, [...code.matchAll(/(?:from|import)"\.\/([^"]+)"/g)].map(([, file]) => file)];
    }),
  );
  expect(Object.values(imports).flat().length).toBeGreaterThan(10);
  return Object.keys(imports).filter((name) => {
    const reached = new Set(imports[name]);
    for (const file of reached) imports[file].forEach((next) => reached.add(next));
    return reached.has(name);
  });
}

test.each([
  ...Object.keys(WAYS).map((way) => ['a game', way]),
  ['the hooks', 'a namespace that escapes'],
  ['the hooks', 'import()'],
])('%s can import the libraries by %s, and the built-in games still play', async (place, way) => {
  const isGame = place === 'a game';
  const dist = await fork.build({
    games: isGame ? ['gallery'] : [],
    sources: PLACES[place](WAYS[way]),
    files: await galleryFiles(),
    edit: (json) => (json.games = { runner: json.games.runner, ...(isGame && { gallery: {} }) }),
  });
  expect(inCircles(dist)).toEqual([]);
  const [site, phone] = [browser.keep(await serve(dist)), await browser.phone()];
  await phone.open(isGame ? `${site.url}?game=gallery` : site.url);
  await expect.poll(() => phone.page.evaluate('window.used')).toEqual([40, 7]);
  if (isGame) {
    await phone.tap('next-game');
    await phone.page.locator('[data-game=runner][data-phase=ready]').waitFor();
  }
  await phone.start();
  expect([await phone.frames(5), phone.errors]).toEqual([5, []]);
});

test('a scene that throws, and a view that does not fit its kind, blame no connection', async () => {
  const dist = await fork.build({
    games: ['gallery', 'card'],
    sources: {
      ...PLACES['a game'](`const libraries = Promise.reject(new TypeError('The scene is broken.'));
        libraries.catch(() => {});`),
      'src/games/card/view.tsx': 'export const view = {};',
    },
    files: await galleryFiles(),
    edit: (json) => (json.games = { runner: json.games.runner, gallery: {}, card: {} }),
  });
  const [site, phone] = [browser.keep(await serve(dist)), await browser.phone()];
  const causes = { gallery: 'The scene is broken.', card: 'of chance, so its view needs Board.' };
  for (const [game, cause] of Object.entries(causes)) {
    await expect(phone.open(`${site.url}?game=${game}`)).rejects.toThrow(cause);
    expect(await phone.page.locator('.loading-message').innerText()).toMatch(/^Something went/);
  }
});

test('an entry script that throws blames no connection', async () => {
  const [site, { page }] = [await browser.site(), await browser.phone()];
  await page.route(/assets\/index-[\w-]+\.js/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken")' }),
  );
  await page.goto(site.url);
  await page.locator('[data-state="failed"]').getByText('Something went wrong').waitFor();
});
