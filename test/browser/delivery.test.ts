import { readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/player.ts';
import { buildSite, demoPublic } from '../support/site.ts';
import { serve } from '../support/static-server.ts';
import {
  documentedServer,
  holdTimeouts,
  manifestOf,
  resourcesAsked,
  resourcesReceived,
  runnerSounds,
  SMALL,
  storedFiles,
} from '../support/webview.ts';

const browser = useBrowser();
const ATLAS = 'resources/runner/hero/hero_tex.png';
const source = async (name) => readFileSync(path.join(await demoPublic(), name));

async function newPhone() {
  const phone = await browser.phone({ size: SMALL });
  await holdTimeouts(phone);
  await phone.page.addInitScript(() => {
    window.soundsDecoded = 0;
    AudioContext.prototype.decodeAudioData = () => void window.soundsDecoded++;
    window.sheetsDecoded = 0;
    const decode = createImageBitmap;
    window.createImageBitmap = (blob, ...rest) => {
      if (!blob.type.includes('svg')) window.sheetsDecoded++;
      return decode(blob, ...rest);
    };
  });
  return phone;
}

/** Opens the runner, and waits for the sounds and enemies that follow. */
async function visit(phone, url) {
  await phone.open(url);
  await phone.page.keyboard.press('a');
  const sounds = runnerSounds(manifestOf(await buildSite()));
  await expect.poll(() => phone.page.evaluate(() => window.soundsDecoded)).toBe(sounds.length);
  // The props, the hero and three enemies.
  await expect.poll(() => phone.page.evaluate(() => window.sheetsDecoded)).toBe(5);
}

/** Loses a run, and waits until GameOver shows every product's picture. */
async function seeProducts(phone) {
  await phone.start();
  await phone.finish();
  const shown = () =>
    phone.page
      .locator('.product img')
      .evaluateAll((all) => all.filter((image) => image.naturalWidth).length);
  await expect.poll(shown).toBe(6);
}

async function clearHttpCache({ page }) {
  await page.goto('about:blank');
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

test('a second visit downloads no resource, even with the HTTP cache cleared', async () => {
  const [site, phone] = [await browser.site(), await newPhone()];
  await visit(phone, site.url);
  await seeProducts(phone);
  const first = resourcesReceived(site, manifestOf(await buildSite()));
  expect(first).toEqual([...new Set(first)]);
  expect(await storedFiles(phone)).toEqual(first);

  await clearHttpCache(phone);
  site.requests.length = 0;
  await visit(phone, site.url);
  expect(await phone.page.locator('.brand img').evaluate((logo) => logo.naturalWidth)).not.toBe(0);
  await seeProducts(phone);
  expect(resourcesAsked(site)).toEqual([]);
  expect(site.requests.some(({ path }) => path.endsWith('.js'))).toBe(true);
  expect(phone.errors).toEqual([]);
});

test('with no Cache Storage, a second visit asks only for the page and version.json', async () => {
  const site = browser.keep(await serve(await buildSite()));
  const phone = await newPhone();
  await phone.page.addInitScript(() => delete window.caches);
  await visit(phone, site.url);
  await seeProducts(phone);
  await phone.page.goto('about:blank');
  site.requests.length = 0;
  await visit(phone, site.url);
  await seeProducts(phone);
  expect(await phone.page.evaluate(() => 'caches' in window)).toBe(false);
  expect(new Set(site.requests.map(({ path }) => path))).toEqual(new Set(['/', '/version.json']));
});

test('a changed image is the one file fetched, and a new resourceVersion fetches all', async () => {
  const [site, phone] = [await browser.site(), await newPhone()];
  await visit(phone, site.url);
  const before = await storedFiles(phone);

  const files = {
    [ATLAS]: await sharp(await source(ATLAS))
      .negate({ alpha: false })
      .toBuffer(),
  };
  const patched = await buildSite({ files });
  const [stale, fresh] = [await buildSite(), patched].map(
    (dist) => manifestOf(dist).files[ATLAS].url,
  );
  const after = before.map((url) => (url === stale ? fresh : url));
  expect(before).toContain(stale);
  site.setDir(patched);
  await clearHttpCache(phone);
  site.requests.length = 0;
  await visit(phone, site.url);
  expect(resourcesAsked(site)).toEqual([fresh]);
  expect(await storedFiles(phone)).toEqual(after);

  site.setDir(await buildSite({ files, edit: (json) => (json.resourceVersion = 2) }));
  site.requests.length = 0;
  await visit(phone, site.url);
  expect(resourcesReceived(site, manifestOf(patched))).toEqual(after);
  expect(await storedFiles(phone)).toEqual(after);
});

test('another campaign on the origin, in a fixed folder and with odd file names, disturbs nothing', async () => {
  const [hero, picture, logo] = ['勇者 #1 100%', '耳机 50% #2.SVG', 'Our Logo.PNG'].map(
    (name) => `resources/秋 季/${name}`,
  );
  const other = await buildSite({
    env: { VITE_BASE: '/shop/autumn' },
    edit(json) {
      Object.assign(json, { id: 'autumn', resourceVersion: 7 });
      json.games.runner.hero.skeleton = hero;
      json.products[0].image = picture;
      json.brand.logo = logo;
    },
    files: {
      [`${hero}_ske.json`]: await source('resources/runner/hero/hero_ske.json'),
      [`${hero}_tex.json`]: await source('resources/runner/hero/hero_tex.json'),
      [`${hero}_tex.PNG`]: await source(ATLAS),
      [picture]: await source('resources/products/headphones.svg'),
      [logo]: await source('resources/brand/share.png'),
    },
  });
  const [site, phone] = [await browser.site(), await newPhone()];
  site.intercept(({ path: asked, send }) => {
    if (!asked.startsWith('/shop/autumn/')) return false;
    send(200, readFileSync(path.join(other, asked.slice('/shop/autumn/'.length) || 'index.html')));
    return true;
  });
  await visit(phone, site.url);
  const stored = await storedFiles(phone);

  await visit(phone, new URL('/shop/autumn/', site.url).href);
  await seeProducts(phone);
  const urlOf = (name) => manifestOf(other).files[name].url;
  expect(await storedFiles(phone)).toEqual(
    expect.arrayContaining([urlOf(`${hero}_tex.PNG`), urlOf(picture)]),
  );
  // Too large to be part of the page.
  expect(resourcesAsked(site).filter((url) => url === urlOf(logo))).toHaveLength(1);
  expect(phone.errors).toEqual([]);

  await phone.page.goto(`${site.url}version.json`);
  expect(await storedFiles(phone)).toEqual(stored);
});

test.each([
  {
    layout: 'resources on a //host CDN',
    env: (cdn) => ({ VITE_BASE: '/', VITE_RES_PATH: cdn.replace(/^http:|\/$/g, '') }),
    directives: ['connect-src', 'img-src', 'font-src'],
    onCdn: ['resources'],
  },
  {
    layout: 'code and resources on a CDN',
    env: (cdn) => ({ VITE_BASE: cdn }),
    directives: ['connect-src', 'img-src', 'font-src', 'script-src', 'style-src'],
    onCdn: ['assets', 'resources'],
  },
])('it plays with $layout, under the policy that the docs give', async (setup) => {
  const cdn = browser.keep(await serve('.', { subPath: 'static/promo' }));
  const dist = await buildSite({ env: setup.env(cdn.url) });
  cdn.setDir(dist);
  let { policy } = documentedServer();
  for (const name of setup.directives) {
    if (!policy.includes(name)) policy += `; ${name} 'self'`;
    policy = policy.replace(name, `${name} ${new URL(cdn.url).origin}`);
  }
  const site = browser.keep(await serve(dist, { headers: { 'Content-Security-Policy': policy } }));
  const phone = await newPhone();
  await visit(phone, site.url);
  await seeProducts(phone);

  const folders = ({ requests }) =>
    [
      ...new Set(requests.flatMap(({ path }) => /(assets|resources)\//.exec(path)?.[1] ?? [])),
    ].sort();
  expect(folders(cdn)).toEqual(setup.onCdn);
  expect(folders(site)).toEqual(setup.onCdn.includes('assets') ? [] : ['assets']);
  expect(site.requests).toContainEqual(
    expect.objectContaining({ path: '/version.json', status: 200 }),
  );
  expect(await storedFiles(phone)).toEqual(resourcesReceived(cdn, manifestOf(dist)));
  expect(phone.errors).toEqual([]);
});
