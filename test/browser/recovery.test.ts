import { readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';
import {
  expectNewPage,
  failureShown,
  holdTimeouts,
  manifestOf,
  resourcesAsked,
  SMALL,
  storedFiles,
} from '../support/webview.ts';

const browser = useBrowser();
const NOT_LOADED = 'The game could not be loaded. Check your connection and try again.';
const CRASHED = /^Something went wrong/;
/** Sounds, and the enemies that join a run later. */
const AFTER_READY = /\/(sounds|shell|bat|racer)\//;
const STALL_MS = 8000;
const NO_PROGRESS_MS = 20_000;

async function setUp() {
  const [site, phone] = [await browser.site(), await browser.phone({ size: SMALL })];
  const { files } = manifestOf(await buildSite());
  const urlOf = (name) => files[`resources/runner/${name}`].url;
  const pack = files['resources/runner.pack.txt'].url;
  const timesAsked = (url) => resourcesAsked(site).filter((asked) => asked === url).length;
  const goTo = () => phone.page.goto(site.url, { waitUntil: 'commit' });
  return { site, phone, urlOf, pack, timesAsked, goTo, fire: await holdTimeouts(phone) };
}

/** What one ordinary visit needs before it is ready: its code, and the runner's art. */
async function needs() {
  const dist = await buildSite();
  const html = readFileSync(path.join(dist, 'index.html'), 'utf8');
  const scripts: Record<string, number> = JSON.parse(
    /id="arcade-scripts">(.*?)</.exec(html)[1],
  ).runner;
  const art = Object.values(manifestOf(dist).files).filter(
    ({ url }) => url.startsWith('resources/runner/') && !AFTER_READY.test(url),
  );
  const entry = /<script type="module"[^>]* src="\.\/(.*?)"/.exec(html)[1];
  const largest = Object.keys(scripts).sort((a, b) => scripts[b] - scripts[a])[0];
  return { scripts, art, entry, largest };
}

test('bad answers are fetched again and never stored, and a recompressed image is only used', async () => {
  const { site, phone, urlOf, pack, timesAsked } = await setUp();
  const portal = '<!doctype html><title>Sign in to the Wi-Fi</title>';
  const half = (body) => body.subarray(0, body.length >> 1);
  const cut = ({ send, body }) => send(200, half(body));
  const signIn = ({ send }) => send(200, portal, { 'Content-Type': 'text/html' });
  const dropped = ({ response, body }) =>
    response
      .writeHead(200, { 'Content-Length': body.length })
      .write(half(body), () => response.destroy());
  const faults = {
    [pack]: [cut, signIn],
    [urlOf('hero/hero_tex.png')]: [cut, dropped],
    [urlOf('gremlin/gremlin_tex.png')]: [({ send }) => send(503), signIn],
  };
  const recompressed = urlOf('props.png');
  site.intercept(async (exchange) => {
    const url = /resources\/.*/.exec(exchange.path)?.[0];
    if (url === recompressed)
      exchange.send(200, await sharp(exchange.body).webp({ quality: 30 }).toBuffer());
    else if (faults[url] && timesAsked(url) <= 2) faults[url][timesAsked(url) - 1](exchange);
    else return false;
    return true;
  });
  await phone.open(site.url);

  expect(Object.keys(faults).map(timesAsked)).toEqual(Object.keys(faults).map(() => 3));
  expect(timesAsked(recompressed)).toBe(1);
  expect(await storedFiles(phone)).not.toContain(recompressed);
  expect(await storedFiles(phone)).toEqual(
    expect.arrayContaining(
      ['hero/hero_tex.png', 'gremlin/gremlin_tex.png', 'props.json'].map(urlOf),
    ),
  );
  for (const url of await storedFiles(phone)) {
    const stored = await phone.page.evaluate(
      async (name) => (await (await caches.match(name)).arrayBuffer()).byteLength,
      url,
    );
    expect(stored).toBe(readFileSync(path.join(await buildSite(), url)).length);
  }
});

test('a file that fails, then stalls, brings Retry each time, and the network returning ends it', async () => {
  const { site, phone, urlOf, timesAsked, goTo, fire } = await setUp();
  const { art, scripts } = await needs();
  const atlas = urlOf('hero/hero_tex.png');
  site.intercept(({ path, send }) => path.endsWith(atlas) && (send(500), true));
  await goTo();
  expect(await failureShown(phone)).toBe(NOT_LOADED);
  expect([await phone.phase(), timesAsked(atlas)]).toEqual(['error', 4]);
  await expect.poll(() => storedFiles(phone)).toHaveLength(art.length - 1);
  await phone.page.evaluate(() => (window.sameVisit = true));

  // The bar stands at the bytes that have come, half of this file among them.
  site.requests.length = 0;
  site.intercept(({ path, response, body }) => {
    if (path.endsWith(atlas)) response.writeHead(200).write(body.subarray(0, body.length >> 1));
    return path.endsWith(atlas);
  });
  await phone.tap('retry');
  const total = [...art.map(({ bytes }) => bytes), ...Object.values(scripts)].reduce(
    (a, b) => a + b,
  );
  const missing = art.find(({ url }) => url === atlas).bytes / 2;
  const bar = () =>
    phone.page.locator('.loading-fill').evaluate(({ style }) => new DOMMatrix(style.transform).a);
  await expect.poll(bar).toBeCloseTo(1 - missing / total, 4);

  await fire(STALL_MS);
  await expect.poll(() => timesAsked(atlas)).toBe(2);
  await fire(STALL_MS);
  expect(await failureShown(phone)).toBe(NOT_LOADED);

  await phone.page.context().setOffline(true);
  site.intercept();
  await phone.page.context().setOffline(false);
  await phone.waitFor('ready');
  expect(resourcesAsked(site).filter((url) => !AFTER_READY.test(url))).toEqual([
    atlas,
    atlas,
    atlas,
  ]);
  expect(await phone.page.evaluate(() => window.sameVisit)).toBe(true);
});

test('whichever script fails to load, Retry is offered and works', async () => {
  const { site, phone, goTo } = await setUp();
  const { scripts, entry } = await needs();
  // Without its entry the page has only a CSS animation to keep time by.
  await phone.page.addInitScript(() =>
    setInterval(() => document.getAnimations().forEach((animation) => animation.finish()), 200),
  );
  expect(Object.keys(scripts)).toContain(entry);
  for (const file of Object.keys(scripts)) {
    site.requests.length = 0;
    site.intercept(({ path, send, body }) => {
      send(body && !path.endsWith(file) ? 200 : 503, body, { 'Cache-Control': 'no-store' });
      return true;
    });
    await goTo();
    await expect.poll(() => phone.errors.splice(0).join(), { message: file }).toContain('503');
    await phone.page.waitForLoadState();
    if (await phone.page.locator('[data-game]').count()) await phone.waitFor('error');
    expect(await failureShown(phone), file).toBe(NOT_LOADED);
  }

  site.intercept(({ path, send }) => path.endsWith(entry) && (send(503), true));
  await expectFailureAfterRetry();
  site.intercept();
  await expectNewPage(phone, () => phone.tap('retry'));

  async function expectFailureAfterRetry() {
    await Promise.all([phone.page.waitForEvent('load'), phone.tap('retry')]);
    expect(await failureShown(phone)).toBe(NOT_LOADED);
    expect(await phone.page.locator('[data-game]').count()).toBe(0);
  }
});

test('a script that stalls brings Retry, which goes away if the script arrives after all', async () => {
  const { site, phone, goTo, fire } = await setUp();
  const { largest, art } = await needs();
  const held = new Promise<() => void>((resolve) =>
    site.intercept(
      ({ path, send, body }) => path.endsWith(largest) && (resolve(() => send(200, body)), true),
    ),
  );
  await goTo();
  await expect.poll(() => storedFiles(phone)).toHaveLength(art.length);
  await expect.poll(() => fire(NO_PROGRESS_MS).then(phone.phase)).toBe('error');
  expect(await failureShown(phone)).toBe(NOT_LOADED);
  (await held)();
  await phone.waitFor('ready');
});

test('a script that fails behind the message for a file is not forgotten', async () => {
  const { site, phone, pack, goTo } = await setUp();
  const { largest } = await needs();
  const held = new Promise<() => void>((resolve) =>
    site.intercept(({ path, send }) => {
      if (path.endsWith(largest)) resolve(() => send(503));
      else if (path.endsWith(pack)) send(503);
      else return false;
      return true;
    }),
  );
  await goTo();
  await failureShown(phone);
  (await held)();
  await expect.poll(() => phone.errors.join()).toContain('dynamically imported module');
  site.intercept();
  await expectNewPage(phone, () => phone.tap('retry'));
});

test('an exception in all of React, in one screen or in the frame loop ends in Retry', async () => {
  const { phone, goTo } = await setUp();
  await phone.page.addInitScript(() => {
    window.sabotage = (owner, name) =>
      (owner[name] = function () {
        throw new Error(`${name} is broken`);
      });
    if (!sessionStorage.visited) window.sabotage(Intl, 'NumberFormat');
    sessionStorage.visited = true;
  });
  await goTo();
  expect(await failureShown(phone)).toMatch(CRASHED);

  await expectNewPage(phone, () => phone.tap('retry'));
  await phone.page.evaluate(() => window.sabotage(document, 'createElementNS'));
  await phone.tap('start');
  expect(await failureShown(phone)).toMatch(CRASHED);

  await expectNewPage(phone, () => phone.tap('retry'));
  await phone.start();
  await phone.page.evaluate(() =>
    window.sabotage(WebGL2RenderingContext.prototype, 'drawElements'),
  );
  expect(await phone.frames(10)).toBe(1);
  expect(await failureShown(phone)).toMatch(CRASHED);
  expect(await phone.phase()).toBe('error');
  for (const name of ['NumberFormat', 'createElementNS', 'drawElements'])
    expect(phone.errors.join()).toContain(`${name} is broken`);
});

test('whichever script throws as it starts, the page blames no connection and stays', async () => {
  const { site, phone, goTo } = await setUp();
  const { scripts, entry } = await needs();
  for (const file of Object.keys(scripts).filter((name) => /\.js$/.test(name) && name !== entry)) {
    site.intercept(({ path, send, body }) => {
      const code = path.endsWith(file) ? `throw new TypeError('${file} is broken');${body}` : body;
      send(body ? 200 : 404, code, { 'Cache-Control': 'no-store' });
      return true;
    });
    await goTo();
    await expect.poll(() => phone.errors.join(), { message: file }).toContain(`${file} is broken`);
    await phone.waitFor('error');
    expect(await failureShown(phone), file).toMatch(CRASHED);
    const leaves = await phone.page.evaluate(() => {
      let leaves = false;
      navigation.addEventListener('navigate', () => (leaves = true));
      dispatchEvent(new Event('online'));
      return leaves;
    });
    expect(leaves, file).toBe(false);
  }
});

test('pictures leave the link to the scripts until most of those have come', async () => {
  const { site, phone, urlOf, pack, timesAsked, goTo } = await setUp();
  const held = [];
  site.intercept(
    ({ path, send, body }) =>
      /\/(react|scene|webgl|view)-/.test(path) && held.push(() => send(200, body)) > 0,
  );
  await goTo();
  await expect.poll(() => storedFiles(phone)).toContain(urlOf('props.json'));
  expect([timesAsked(pack), timesAsked(urlOf('props.png'))]).toEqual([1, 0]);
  site.intercept();
  for (const release of held) release();
  await phone.waitFor('ready');
});
