// The tag beside a shop's router, cookie banner and scrolling. The frame is a page that only signals.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildEmbed } from '../../tools/vite/embed.ts';
import { withoutNewerCss } from '../support/browser-floor.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { entriesBehind } from '../support/shop-page.ts';
import { inEveryLanguage } from '../support/shop-sites.ts';
import { GAME, html, serveStorefront, SHOP, tagWith } from '../support/shops/storefront.ts';

const browser = useBrowser();
const LIBRARIES = {
  turbo: ['@hotwired/turbo/dist/turbo.es2017-umd.js'],
  trap: ['tabbable/dist/index.umd.js', 'focus-trap/dist/focus-trap.umd.js'],
};
const sourceOf = (file) => readFileSync(new URL(`../../node_modules/${file}`, import.meta.url));
const FRAME = `<body style="margin:0;height:100vh"><h1>The game</h1><script>
  const signal = (arcadeTag) => parent.postMessage({ arcadeTag }, '*');
  signal('loaded');
  onclick = () => signal('idle');
  onmessage = ({ data }) => data.type === 'token' && (document.title = data.payload.token);
  parent.postMessage({ arcade: 1, type: 'hello', payload: {} }, '*');
  focus();
</script>`;

const files = { '': FRAME };
const campaign = demoCampaign(inEveryLanguage('arcade').edit);
beforeAll(async () => {
  for (const name of ['embed.js', 'embed-host.js']) files[name] = await buildEmbed(campaign, name);
});

/** Opens a long page with a field, and one to go back to. `faults` answers for the game's files by name. */
async function visit({
  library = '',
  markup = '',
  attributes = '',
  isPhone = false,
  isOld = false,
  hasClock = false,
  headers = {},
} = {}) {
  const faults = {};
  function game({ url }, response) {
    const name = url.slice(1).replace(/\?.*/, '');
    if (faults[name]) return faults[name](response);
    response.writeHead(200, { 'Content-Type': name ? 'text/javascript' : 'text/html' });
    response.end(isOld ? withoutNewerCss(files[name]) : files[name]);
  }
  function answer({ url: { pathname } }) {
    if (pathname === '/library.js')
      return { status: 200, headers: {}, body: LIBRARIES[library].map(sourceOf).join(';\n') };
    const page = html(
      200,
      `${library && '<script src="/library.js"></script>'}<body><h1>${pathname}</h1>
      <a href="/next">Next</a><input aria-label="Note"><main style="height:5000px"></main>
      ${markup}${tagWith(`${attributes} data-token="for${pathname}"`)}`,
    );
    return { ...page, headers: { ...page.headers, ...headers } };
  }
  const shop = await serveStorefront(answer, { game });
  const size = isPhone ? PORTRAIT : [1000, 640];
  const { page } = await browser.phone({
    proxy: shop.proxy,
    realClock: true,
    desktop: !isPhone,
    size,
  });
  page.setDefaultTimeout(20_000);
  if (hasClock) await page.clock.install();
  await page.goto('about:blank#before');
  await page.goto(SHOP);
  const press = (locator) => locator[isPhone ? 'tap' : 'click']();
  const overlay = page.locator('campaign-arcade dialog');
  const launcher = page.getByTestId('launcher');
  const title = page.frameLocator('campaign-arcade iframe').getByText('The game');
  const back = () => page.evaluate(() => void setTimeout(() => history.back()));
  const ways = {
    button: () => press(page.locator('campaign-arcade .close')),
    escape: () => page.locator('campaign-arcade .close').press('Escape'),
    back,
  };
  return {
    ...{ page, shop, faults, press, overlay, launcher, title, back },
    notice: page.getByRole('alert'),
    async open() {
      const behind = await entriesBehind(page);
      await press(launcher);
      await title.waitFor();
      await expect.poll(() => entriesBehind(page), { timeout: 20_000 }).toBe(behind + 1);
    },
    async close(way = 'button') {
      await ways[way]();
      await overlay.waitFor({ state: 'detached' });
    },
    async expectBackLeaves() {
      await back();
      await page.waitForURL('about:blank#before');
    },
  };
}

describe('beside a router', () => {
  const OWN_ROUTER = `<script>
    history.replaceState('home', '');
    const redraw = () => document.body.replaceChildren('Redrawn');
    addEventListener('popstate', redraw, true);
    navigation.addEventListener('navigate', redraw);
  </script>`;

  test.each([
    ['Turbo', { library: 'turbo' }],
    ['one that redraws at any move in the history', { markup: OWN_ROUTER }],
  ])(
    '%s keeps its page, its state and what was typed, however the game is closed',
    async (_, site) => {
      const { page, shop, open, close, expectBackLeaves } = await visit(site);
      await page.getByLabel('Note').fill('For Ann');
      const look = () =>
        page.evaluate(() => [history.state, scrollY, document.querySelector('input')?.value]);
      await page.evaluate(() => scrollTo(0, 700));
      const before = await look();
      for (const way of ['button', 'back', 'escape']) {
        await open();
        expect(await look()).toEqual(before);
        await close(way);
        expect(await look()).toEqual(before);
      }
      expect(shop.requests.filter((line) => line === 'GET /')).toHaveLength(1);
      await expectBackLeaves();
    },
  );

  test('Turbo’s next page has one launcher and its own token, and its move under the game stays', async () => {
    const { page, launcher, title, open, close } = await visit({ library: 'turbo' });
    await page.getByText('Next').click();
    await page.getByRole('heading', { name: '/next' }).waitFor();
    await open();
    await expect.poll(() => title.evaluate(() => document.title)).toBe('for/next');
    await page.evaluate(() => window.Turbo.visit('/third'));
    await page.getByText('/third').waitFor();
    await close();
    expect([page.url(), await launcher.count()]).toEqual([`${SHOP}/third`, 1]);
  });

  test('an inline game is there again on a page that Turbo brings back from its cache', async () => {
    const { page, title, back } = await visit({ library: 'turbo', attributes: 'data-inline="h1"' });
    await title.waitFor();
    await page.getByText('Next').click();
    await page.getByText('/next').waitFor();
    await back();
    await page.getByText('/next').waitFor({ state: 'detached' });
    await title.waitFor();
  });

  test('a game that opens by itself adds no entry before a tap, for which Chromium would skip the page', async () => {
    const { page, title, close, expectBackLeaves } = await visit({ attributes: 'data-delay="0"' });
    await title.waitFor();
    const length = () => page.evaluate(() => history.length);
    // A new tab's, the one before, and the shop's.
    expect(await length()).toBe(3);
    await title.click();
    await expect.poll(length).toBe(4);
    await close('back');
    await expectBackLeaves();
  });
});

describe('beside a cookie banner', () => {
  const banner = (tag, script) =>
    `<${tag} id="cookies" style="position:fixed;top:0">Cookies? <button>Agree</button></${tag}>
    <script>const cookies = document.getElementById('cookies'); ${script}</script>`;
  const TRAP = {
    library: 'trap',
    markup: banner('div', 'window.trap = focusTrap.createFocusTrap(cookies).activate()'),
  };

  test.each([false, true])(
    'focus-trap lets it open and close, and stays on (phone: %s)',
    async (isPhone) => {
      const { page, open, close } = await visit({ ...TRAP, isPhone });
      for (const way of ['button', 'escape']) {
        await open();
        await close(way);
      }
      expect(await page.evaluate(() => window.trap.active)).toBe(true);
    },
  );

  test.each([
    ['focus-trap', TRAP],
    ['a modal dialog', { markup: banner('dialog', 'cookies.showModal()') }],
    [
      'one that makes the rest inert and pulls the focus back',
      {
        markup: banner(
          'div',
          `for (const each of document.body.children) each.inert = each !== cookies;
          const hold = (event) => cookies.contains(event.target) || (event.stopPropagation(), cookies.lastChild.focus());
          for (const type of ['focusin', 'click']) document.addEventListener(type, hold, true);
          cookies.lastChild.focus()`,
        ),
      },
    ],
  ])('opened by itself above %s, it closes and gives the focus back', async (_, site) => {
    const { page, title, close } = await visit({ ...site, attributes: 'data-delay="0.1"' });
    await title.click();
    await close();
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Agree');
  });

  test('Escape belongs to a banner that opens above the game', async () => {
    const { page, open, close, overlay } = await visit({ markup: banner('dialog', '') });
    await open();
    await page.evaluate(() => document.querySelector('#cookies').showModal());
    await page.keyboard.press('Escape');
    await page.getByText('Agree').waitFor({ state: 'hidden' });
    expect(await overlay.count()).toBe(1);
    await close();
  });
});

describe.each([
  ['today’s browser', false],
  ['one without overscroll-behavior', true],
])('in %s the page holds still', (_, isOld) => {
  async function scrolled(options) {
    const site = await visit({ isOld, ...options });
    const { page } = site;
    await page.evaluate(() => scrollTo(0, 900));
    const look = () =>
      page.evaluate(async () => {
        for (let count = 0; count < 15; count++) await new Promise(requestAnimationFrame);
        return JSON.stringify([scrollY, document.querySelector('main').getBoundingClientRect()]);
      });
    const before = await look();
    await site.open();
    return { ...site, look, before };
  }

  test('under the wheel and the keys, and scrolls again afterwards', async () => {
    const { page, title, close, look, before } = await scrolled();
    await page.evaluate(() => addEventListener('scroll', () => (window.hasMoved = true)));
    for (const [x, y] of [
      [500, 320],
      [10, 320],
    ]) {
      await page.mouse.click(x, y);
      await page.mouse.wheel(0, 400);
      for (const key of ['PageDown', 'End']) await page.keyboard.press(key);
      await expect.poll(look, { timeout: 20_000 }).toBe(before);
    }
    // Only an older browser has to be put back.
    expect(await page.evaluate(() => !!window.hasMoved)).toBe(isOld);
    await title.click();
    await close();
    expect(await look()).toBe(before);
    await page.mouse.wheel(0, 400);
    await page.waitForFunction(() => scrollY > 900);
  });

  test('under a finger', async () => {
    const { page, close, look, before } = await scrolled({ isPhone: true });
    const cdp = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 200, y: 700 });
    for (const y of [600, 500, 400, 399, 399]) await touch('touchMove', { x: 200, y });
    if (!isOld) expect(await look()).toBe(before);
    await touch('touchCancel');
    await close('back');
    expect(await look()).toBe(before);
  });
});

test('a browser without path() or :focus-visible gets no square, and a ring only after a key', async () => {
  const { page, launcher, open, close } = await visit({ isOld: true });
  const icon = await launcher.evaluate((button) => {
    const ring = Object.assign(document.createElement('style'), {
      textContent: ':focus{outline:auto}',
    });
    button.after(ring);
    return getComputedStyle(button, '::before').content;
  });
  expect(icon).toBe('none');
  await open();
  await close();
  const ring = () => launcher.evaluate((button) => getComputedStyle(button).outlineStyle);
  expect(await ring()).toBe('none');
  await page.keyboard.press('Shift');
  expect(await ring()).toBe('auto');
});

describe('with the game out of reach', () => {
  const FAULTS = {
    cut: (response) => response.destroy(),
    404: (response) => response.writeHead(404, { 'Content-Type': 'text/html' }).end('Not found'),
    500: (response) => response.writeHead(500).end(),
    stalled: () => {},
  };

  test.each(['embed-host.js', ''])(
    'each failure of "/%s" gets a message, and Retry brings the game',
    async (name) => {
      const site = await visit({ hasClock: true });
      const { page, shop, faults, launcher, notice, title, close } = site;
      for (const [fault, answer] of Object.entries(FAULTS)) {
        faults[name] = answer;
        shop.gameFiles.length = 0;
        await launcher.click();
        await expect.poll(() => shop.gameFiles, { timeout: 20_000 }).toContain(name);
        if (fault === 'stalled') await page.clock.runFor(15_000);
        await notice.getByText('Loading failed').waitFor();
        faults[name] = undefined;
        await notice.getByRole('button', { name: 'Retry' }).click();
        await title.click();
        await page.clock.runFor(20_000);
        expect(await notice.count()).toBe(0);
        await close();
      }
      await site.expectBackLeaves();
    },
  );

  test('an inline game says so too, also when it has reloaded itself', async () => {
    const { faults, title, notice } = await visit({
      attributes: 'data-inline="h1"',
      hasClock: true,
    });
    await title.waitFor();
    await title.page().clock.runFor(1000);
    faults[''] = FAULTS[500];
    await title.evaluate(() => void setTimeout(() => location.reload()));
    await notice.waitFor();
  });

  test('offline, the message is in the page’s language, and closes', async () => {
    const { page, launcher, notice, close } = await visit();
    await page.route(`${GAME}embed-host.js`, (route) => route.abort());
    for (const [language, { notLoaded, retry }] of Object.entries(campaign.messages)) {
      await page.evaluate(
        ([lang, src]) => {
          document.querySelector('campaign-arcade').remove();
          document.documentElement.lang = lang;
          document.head.append(Object.assign(document.createElement('script'), { src }));
        },
        [language, `${GAME}embed.js`],
      );
      await launcher.click();
      expect(await notice.textContent()).toBe(notLoaded + retry);
      await close('escape');
    }
    expect(campaign.languages).toHaveLength(11);
  });

  test('a page whose Trusted Types refuse embed-host.js still gets the game', async () => {
    const headers = { 'Content-Security-Policy': "require-trusted-types-for 'script'" };
    const { launcher, title, close } = await visit({ headers });
    await launcher.click();
    await title.click();
    await close();
  });
});
