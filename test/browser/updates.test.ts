import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';
import {
  expectNewPage,
  failureShown,
  holdTimeouts,
  manifestOf,
  setHidden,
  SMALL,
} from '../support/webview.ts';

const browser = useBrowser();
const SKY = 'resources/runner/scenery/sky.svg';

/** A later build, in which the code and one image have new names. */
const nextBuild = () =>
  buildSite({
    edit: (json) => (json.title = 'Patched'),
    files: { [SKY]: '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>' },
  });

async function setUp() {
  const [site, phone] = [await browser.site(), await browser.phone({ size: SMALL })];
  const pages = [];
  phone.page.on('request', (request) => request.isNavigationRequest() && pages.push(request.url()));
  const fire = await holdTimeouts(phone);
  const checks = () =>
    site.requests.filter(({ path, status }) => path.endsWith('/version.json') && status).length;
  /** Comes back from another app, which makes the page read version.json. */
  async function comeBack() {
    const before = checks();
    await setHidden(phone, true);
    await setHidden(phone, false);
    await expect.poll(checks).toBeGreaterThan(before);
  }
  return { site, phone, pages, fire, checks, comeBack };
}

test('a stale page finishes its run, and moves at the next Play with its parameters', async () => {
  const { site, phone, pages, checks, comeBack } = await setUp();
  const next = await nextBuild();
  await phone.open(`${site.url}?sign=a%20b~#top`);
  await expect.poll(checks).toBe(1);
  await phone.start();
  site.setDir(next);
  const noticed = phone.page.waitForResponse((response) => response.url().includes('/?sign='));
  await comeBack();
  await noticed;
  await phone.start('resume');
  await phone.finish();
  expect(pages).toHaveLength(1);

  await expectNewPage(phone, () => phone.tap('replay'));
  expect(await phone.page.title()).toBe('Patched');
  expect(phone.page.url()).toMatch(/\?sign=a%20b~&arcade-build=[\w.]+#top$/);
});

test('a page that a cache keeps stale moves once, then plays, and so does one with a bad version.json', async () => {
  const { site, phone, pages, checks, comeBack } = await setUp();
  const answerWith = (answer) =>
    site.intercept(({ path, send }) => path.endsWith('/version.json') && (answer(send), true));
  answerWith((send) => send(404));
  await phone.open(site.url);
  await expect.poll(checks).toBe(1);
  for (const body of ['', '<html>Sign in</html>', '{"version":', 'null', '{"version":7}']) {
    answerWith((send) => send(200, body));
    await comeBack();
  }
  expect(pages).toHaveLength(1);

  // The host has no session storage either, so only the URL can remember the move.
  await phone.page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', { value: null }),
  );
  answerWith((send) => send(200, '{"version":"unreachable"}'));
  await expectNewPage(phone, comeBack);
  await comeBack();
  await phone.start();
  expect([await phone.phase(), pages.length]).toEqual(['playing', 2]);
});

test.each([
  ['image', (asked) => /\/(sky|runner\.pack)_/.test(asked)],
  [
    'code',
    (asked, html) =>
      asked.endsWith('.js') && !html.includes(`src="./assets/${path.basename(asked)}`),
  ],
])('a page whose %s a deploy has removed moves to the new build', async (_, isGone) => {
  const { site, phone, pages } = await setUp();
  const [old, next] = [await buildSite(), await nextBuild()];
  const html = readFileSync(path.join(old, 'index.html'), 'utf8');
  site.intercept(({ path: asked, send, body }) => {
    if (pages.length > 1) return false;
    if (asked.endsWith('/version.json')) {
      site.setDir(next);
      send(200, JSON.stringify(manifestOf(next)));
    } else send(body && !isGone(asked, html) ? 200 : 404, body);
    return true;
  });
  await phone.page.goto(site.url, { waitUntil: 'commit' });
  await phone.waitFor('ready');
  expect([await phone.page.title(), pages.length]).toEqual(['Patched', 2]);
});

test('a page that cannot load, and whose move is refused, ends in Retry', async () => {
  const { site, phone, pages, fire } = await setUp();
  site.intercept(({ path, request, send }) => {
    // An answer with no content leaves the page in place, as a host app's veto does.
    if (request.url.includes('arcade-build')) send(204);
    else if (path.endsWith('/version.json')) send(200, '{"version":"newer"}');
    else if (/\/app-.*\.js$/.test(path)) send(404);
    else return false;
    return true;
  });
  await phone.page.goto(site.url, { waitUntil: 'commit' });
  await expect.poll(() => pages.length).toBe(2);
  await expect.poll(() => fire(8000).then(phone.phase)).toBe('error');
  expect(await failureShown(phone)).toMatch(/could not be loaded/);
});
