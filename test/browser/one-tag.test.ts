import { expect, test } from 'vitest';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { entriesBehind, GAME, openShopPage, SHOP, UNLISTED_SHOP } from '../support/shop-page.ts';
import { expectToast, paste, winVoucher } from '../support/shopper.ts';

const browser = useBrowser();
const onPhone = (options) => browser.phone({ size: PORTRAIT, reducedMotion: 'reduce', ...options });
const onDesktop = () => onPhone({ desktop: true, size: [1000, 640] });
const FULL_SCREEN = { x: 0, y: 0, width: 390, height: 844 };

/** For tests of the shop's page alone: the frame gets a page that costs nothing to draw. */
const skipGame = ({ page }) =>
  page.route(`${GAME}?*`, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
const goBack = ({ page }) => page.evaluate(() => void setTimeout(() => history.back()));

/** Waits until the overlay has gone, and shows that one Back then leaves the shop's page. */
async function expectClosedWithoutTrace(shop) {
  await shop.overlay.waitFor({ state: 'detached' });
  await goBack(shop);
  await shop.page.waitForURL('about:blank#before');
}

test('a shopper opens the game from a shop’s page, wins, and keeps the voucher for the cart', async () => {
  const phone = await onPhone();
  // The frame forgets everything, as Safari's does when it quits.
  await phone.page.addInitScript(
    () => window !== top && Object.defineProperty(window, 'localStorage', { value: null }),
  );
  const url = `${SHOP}/?utm_source=mail&user=7`;
  const shop = await openShopPage(phone, { url, attributes: 'data-token="secret"' });
  await shop.launcher.waitFor();
  expect(shop.requests).toEqual(['embed.js']);

  const game = await shop.launch();
  expect(game.frame.url()).toBe(
    `${GAME}?utm_source=mail&game=runner&lang=en&orientation=play#upright`,
  );
  expect(await shop.frameElement.boundingBox()).toEqual(FULL_SCREEN);
  const [close, sound] = [
    await shop.closeButton.boundingBox(),
    await game.find('sound').boundingBox(),
  ];
  expect(sound.y).toBeGreaterThanOrEqual(close.y + close.height);

  const score = await winVoucher(game);
  expect(await shop.heard('gameEnd')).toMatchObject([{ game: 'runner', score }]);
  await expect.poll(() => shop.heard('reward')).toMatchObject([{ code: 'LANE-SHIP' }]);
  await game.tap('copy');
  await expectToast({ page: game.frame }, 'Code copied');

  await phone.page.evaluate(() =>
    addEventListener('arcade:addToCart', (event) => event.respondWith(window.answer)),
  );
  for (const [answer, toast] of [
    ['failed', 'The shop could not do that just now.'],
    ['done', 'Added to cart'],
  ]) {
    await phone.page.evaluate((answer) => void (window.answer = Promise.resolve(answer)), answer);
    await game.tap('add-to-cart');
    await expectToast({ page: game.frame }, toast);
  }

  await shop.closeButton.tap();
  await shop.overlay.waitFor({ state: 'detached' });
  expect(await paste(phone)).toBe('LANE-SHIP');
  const again = await shop.launch();
  await again.tap('wallet');
  expect(await again.find('code').innerText()).toBe('LANE-SHIP');
  expect(phone.errors).toEqual([]);

  await again.tap('use');
  await phone.page.waitForURL(`${GAME}shop/?voucher=LANE-SHIP`);
  await goBack(shop);
  await phone.page.waitForURL(url);
  await expectClosedWithoutTrace(shop);
});

test('a panel is closed and a run is paused before the dialog goes, and focus returns', async () => {
  const shop = await openShopPage(await onDesktop());
  const { keyboard } = shop.page;
  const game = await shop.launch();
  const { width, height } = await shop.frameElement.boundingBox();
  expect(width / height).toBeGreaterThan(1.5);

  for (const dismiss of [() => keyboard.press('Escape'), () => goBack(shop)]) {
    await game.tap('rules');
    await game.find('close').waitFor();
    await dismiss();
    await game.find('start').waitFor();
  }
  await game.start();
  for (const dismiss of [() => goBack(shop), () => shop.closeButton.dblclick()]) {
    await dismiss();
    await game.frame.getByText('If you close the game now, you lose this play.').waitFor();
    await game.start('resume');
  }
  await shop.closeButton.press('Escape');
  await game.waitFor('paused');
  await game.start('resume');
  await keyboard.press('Escape');
  await game.waitFor('paused');
  await goBack(shop);
  await shop.overlay.waitFor({ state: 'detached' });

  // The launcher has the focus again, and then the game has it.
  await keyboard.press('Enter');
  expect(await (await shop.game()).frame.evaluate(() => document.hasFocus())).toBe(true);
  await keyboard.press('Escape');
  await shop.overlay.waitFor({ state: 'detached' });
  expect(await shop.launcher.evaluate((button) => button.matches(':focus'))).toBe(true);
  expect(await shop.heard('close')).toHaveLength(2);
  await expectClosedWithoutTrace(shop);
});

test('an unlisted shop gets a game that closes, is told the key, and hands over no token', async () => {
  const desktop = await onDesktop();
  const warnings = [];
  desktop.page.on('console', (message) => warnings.push(message.text()));
  await desktop.page.addInitScript(() => {
    window.messages = [];
    addEventListener('message', ({ data }) => window.messages.push(data));
  });
  const shop = await openShopPage(desktop, {
    url: UNLISTED_SHOP,
    attributes: 'data-token="secret" data-game="runer"',
  });
  const game = await shop.launch();
  expect(warnings.join()).toContain(`Add "${UNLISTED_SHOP}" to host.origins in campaign.json`);
  expect(warnings.join()).toContain('data-game: "runer" is not under games');
  expect(await game.frame.evaluate(() => window.messages)).toEqual([]);
  await shop.page.keyboard.press('Escape');
  await shop.overlay.waitFor({ state: 'detached' });
  expect(await shop.page.evaluate(() => window.messages)).toEqual([
    { arcadeTag: 'loaded' },
    { arcade: 1, type: 'close', payload: {} },
  ]);
});

test('the token goes to the game’s frame alone, also after a login, and other windows are ignored', async () => {
  const shop = await openShopPage(await onPhone(), { attributes: 'data-token="first"' });
  await skipGame(shop);
  await shop.launcher.tap();
  const frame = await (await shop.frameElement.elementHandle()).contentFrame();
  await frame.waitForURL(`${GAME}?*`);
  await frame.evaluate(() => {
    window.got = [];
    addEventListener('message', ({ data }) =>
      window.got.push(data.payload?.token ?? data.payload?.status),
    );
  });
  const say = (type, id) =>
    frame.evaluate((message) => parent.postMessage(message, '*'), {
      arcade: 1,
      type,
      id,
      payload: {},
    });
  const got = () => frame.evaluate(() => window.got.filter(Boolean));
  await expect.poll(async () => (await say('hello'), got())).toContain('first');

  await shop.page.evaluate(() => {
    postMessage({ arcade: 1, type: 'close', payload: {} });
    const logIn = async () =>
      void (document.querySelector('[data-token]').dataset.token = 'second');
    addEventListener('arcade:logIn', (event) => event.respondWith(logIn()), { once: true });
  });
  await say('logIn', '1');
  await expect.poll(async () => (await got()).slice(-2)).toEqual(['second', 'done']);
  await say('logIn', '2');
  await expect.poll(async () => (await got()).at(-1)).toBe('failed');

  // A single-page shop shows the product itself, and its move is not undone.
  await shop.page.evaluate(() =>
    addEventListener(
      'arcade:openProduct',
      (event) => (event.preventDefault(), history.pushState(history.state, '', '/lamp')),
    ),
  );
  await frame.evaluate(
    () =>
      void setTimeout(() =>
        parent.postMessage({ arcade: 1, type: 'openProduct', id: '3', payload: {} }, '*'),
      ),
  );
  await shop.overlay.waitFor({ state: 'detached' });
  expect(shop.page.url()).toBe(`${SHOP}/lamp`);
});

test('a hostile page with a strict policy and two tags gets one sound launcher, and is unchanged', async () => {
  const css = `* { all: revert !important; font-size: 60px !important; color: lime !important; --primary: lime !important }
    :root > :not(body), :empty { display: none !important; opacity: 0 !important }
    *::before { content: 'x' !important }
    body { transform: scale(0.9) !important; height: 3000px !important }
    h1 { position: fixed !important; inset: 0 !important; z-index: 2147483647 !important }`;
  const phone = await onPhone();
  const shop = await openShopPage(phone, {
    lang: 'zh-Hans',
    html: () => `<style nonce="n">${css}</style><button class="launcher">Buy</button>`,
    headers: {
      'Content-Security-Policy': `default-src 'none'; style-src 'nonce-n'; script-src 'nonce-n'; frame-src ${GAME}`,
    },
  });
  await skipGame(shop);
  const describePage = () =>
    phone.page.evaluate(() => [
      Object.keys(window).filter((name) => name !== 'heard' && !name.startsWith('__playwright')),
      document.documentElement.scrollHeight,
      JSON.stringify(document.querySelector('button').getBoundingClientRect()),
    ]);
  const before = await describePage();
  // Late, as a tag manager adds it.
  for (let count = 0; count < 2; count++) {
    await phone.page.evaluate(
      (src) =>
        new Promise((onload) =>
          document.head.append(
            Object.assign(document.createElement('script'), { src, nonce: 'n', onload }),
          ),
        ).then(() => null),
      `${GAME}embed.js`,
    );
  }
  expect(await describePage()).toEqual(before);
  expect(await shop.launcher.allInnerTexts()).toEqual(['开始游戏']);
  const look = (button) =>
    ['backgroundColor', 'color', 'fontSize'].map((name) => getComputedStyle(button)[name]);
  expect(await shop.launcher.evaluate(look)).toEqual([
    'rgb(212, 42, 64)',
    'rgb(255, 255, 255)',
    '17px',
  ]);
  const { x, y, width, height } = await shop.launcher.boundingBox();
  expect([Math.round(x + width), Math.round(y + height)]).toEqual([370, 824]);

  await shop.launcher.tap();
  expect(await shop.frameElement.boundingBox()).toEqual(FULL_SCREEN);
  await expect.poll(() => shop.requests).toContain('embed-host.js');
  await phone.page.getByRole('button', { name: '关闭' }).tap();
  expect(phone.errors).toEqual([]);
  await expectClosedWithoutTrace(shop);
});

test('without <dialog> or constructed sheets, as on iOS 14, it still covers the page and closes', async () => {
  const phone = await onPhone();
  await phone.page.addInitScript(() => {
    delete HTMLDialogElement.prototype.showModal;
    delete CSSStyleSheet.prototype.replaceSync;
  });
  const attributes =
    'data-label="<b>Win" data-corner="top-left" data-game="duck-hunt" data-orientation="never"';
  const shop = await openShopPage(phone, { attributes });
  await skipGame(shop);
  expect(await shop.launcher.innerText()).toBe('<b>Win');
  expect(await shop.launcher.boundingBox()).toMatchObject({ x: 20, y: 20 });
  await shop.launcher.tap();
  expect(await shop.frameElement.boundingBox()).toEqual(FULL_SCREEN);
  expect(await shop.frameElement.getAttribute('src')).toMatch(/game=duck-hunt.*orientation=never/);
  await shop.closeButton.tap();
  await expectClosedWithoutTrace(shop);
});

test('an element of the shop’s own opens it, and a reload while open leaves no dead entry', async () => {
  const shop = await openShopPage(await onDesktop(), {
    attributes: 'data-launcher=".win"',
    html: (tag) => `<a class="win" href="/else"><b>Win</b></a>${tag}`,
  });
  await skipGame(shop);
  await shop.page.getByText('Win').click();
  await shop.closeButton.press('Escape');
  await shop.overlay.waitFor({ state: 'detached' });
  expect(await shop.page.evaluate(() => document.activeElement.className)).toBe('win');
  expect(await shop.launcher.count()).toBe(0);
  const behind = await entriesBehind(shop.page);
  const entries = () => expect.poll(() => entriesBehind(shop.page), { timeout: 20_000 });
  await shop.page.getByText('Win').click();
  await entries().toBe(behind + 1);
  await shop.page.reload();
  await entries().toBe(behind);
  await expectClosedWithoutTrace(shop);
});

test.each([
  ['where the tag stands', 'data-inline', (tag) => `<main>${tag}</main>`],
  ['in the element that it names', 'data-inline="main"', (tag) => `${tag}<main></main>`],
])('an inline game shows %s, within the page’s width', async (_, attributes, html) => {
  const phone = await onPhone();
  await skipGame(phone);
  const shop = await openShopPage(phone, { attributes, html });
  expect((await phone.page.locator('main iframe').boundingBox()).width).toBeLessThanOrEqual(
    390 - 16,
  );
  expect([await shop.launcher.count(), await shop.overlay.count()]).toEqual([0, 0]);
});

test.each([
  ['after a delay', 'data-delay="30"', (page) => page.clock.runFor(30_000)],
  [
    'on exit intent',
    'data-exit-intent',
    async (page) => (await page.mouse.move(200, 50), page.mouse.move(200, -5)),
  ],
])('it opens by itself %s, once a day', async (_, attributes, prompt) => {
  const desktop = await onPhone({ desktop: true, size: [1000, 640], realClock: true });
  const { page } = desktop;
  await skipGame(desktop);
  await page.clock.install({ time: '2030-11-05T12:00Z' });
  const shop = await openShopPage(desktop, { attributes });
  const opened = [];
  for (const time of ['05T12:00', '06T11:00', '06T13:00']) {
    await page.clock.setSystemTime(`2030-11-${time}Z`);
    await page.goto(`${SHOP}/${time}`);
    await shop.launcher.waitFor();
    expect(await shop.overlay.count()).toBe(0);
    await prompt(page);
    opened.push(await shop.overlay.count());
  }
  expect(opened).toEqual([1, 0, 1]);
});
