import jsQR from 'jsqr';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/player.ts';
import { DURING_SALE, SALE } from '../support/shop-sites.ts';
import { addApp, expectToast, heardByApp, loseRun } from '../support/shopper.ts';
import { paste, setDate, winVoucher } from '../support/shopper.ts';

const browser = useBrowser();

/** The sale, on a phone in London. `prepare` runs before the page opens. */
async function openSale({ time = DURING_SALE, query = '', prepare = undefined } = {}) {
  const site = await browser.site(SALE);
  const phone = await browser.phone({
    timezoneId: 'Europe/London',
    reducedMotion: 'reduce',
    size: [667, 375],
  });
  const visitAt = async (when) => {
    await setDate(phone, when);
    await phone.open(site.url + query);
  };
  await prepare?.(phone, site);
  await visitAt(time);
  const read = async (selector) =>
    (await phone.page.locator(selector).first().innerText()).replace(/\s+/g, ' ');
  return { ...phone, site, visitAt, read };
}

test('before the start it says when, opens by itself, and after the end keeps the wallet', async () => {
  const phone = await openSale({ time: '2030-11-01T09:59:59+09:00' });
  expect(await phone.read('.notice')).toBe('Coming soon The game opens on Nov 1, 1:00 AM.');
  expect(await phone.read('.best-prize')).toBe('Top prize 20% off');
  expect(await phone.find('start').count()).toBe(0);
  await phone.page.evaluate(() => (window.now += 1000));
  await winVoucher(phone);
  const ticket = 'Free delivery On any order Valid until Nov 15, 2030 LANE-SHIP Copy';
  expect(await phone.read('.ticket')).toBe(ticket);

  await phone.visitAt('2030-11-12T00:00+09:00');
  expect(await phone.read('.notice h2')).toBe('This campaign has ended');
  expect(await phone.find('start').count()).toBe(0);
  await phone.tap('wallet');
  expect(await phone.read('.ticket')).toBe(`${ticket} Use now`);

  await phone.visitAt('2030-11-16T00:00+09:00');
  await phone.tap('wallet');
  expect(await phone.read('.ticket')).toContain('Expired');
  expect(await phone.find('use').isDisabled()).toBe(true);
});

test("plays run out, sharing earns one and no more, and the campaign's midnight resets them", async () => {
  const phone = await openSale({ prepare: (phone) => addApp(phone, { types: ['share'] }) });
  expect(await phone.read('.plays-left')).toBe('Plays left today: 1');
  await phone.start();
  expect(await phone.read('.hud .tier')).toBe('300 more for Free delivery');
  await phone.finish();
  expect(await phone.read('.miss')).toMatch(/^Keep going! .* 300 more for Free delivery$/);
  expect(await phone.read('.plays-left')).toBe('No plays left. More on Nov 5, 3:00 PM.');

  await phone.tap('share-for-play');
  await expectToast(phone, 'You earned an extra play');
  await loseRun(phone, 'replay');
  await phone.tap('share');
  await expect.poll(() => heardByApp(phone, 'share')).toHaveLength(2);

  await phone.visitAt('2030-11-05T23:59+09:00');
  expect(await phone.find('start').isDisabled()).toBe(true);
  await phone.visitAt('2030-11-06T00:00+09:00');
  expect(await phone.read('.plays-left')).toBe('Plays left today: 1');
  await phone.tap('rules');
  expect(await phone.read('.panel-body')).toMatch(/20% off .* up to 1 a day.* exchanged for cash/);
});

test('the second of two taps on "Share for +1 play" does not reach the Play button in its place', async () => {
  const phone = await openSale({ prepare: (phone) => addApp(phone, { types: ['share'] }) });
  await loseRun(phone);
  const under = await phone.find('share-for-play').evaluate(async (button) => {
    const { x, y, width, height } = button.getBoundingClientRect();
    const changed = new Promise((resolve) =>
      new MutationObserver(resolve).observe(button, { attributeFilter: ['data-testid'] }),
    );
    button.click();
    await changed;
    return [
      button.dataset.testid,
      button.contains(document.elementFromPoint(x + width / 2, y + height / 2)),
    ];
  });
  expect(under).toEqual(['replay', false]);
});

test('a player is not urged towards a prize that is in the wallet already', async () => {
  const phone = await openSale();
  await winVoucher(phone);
  await phone.visitAt('2030-11-06T12:00+09:00');
  await loseRun(phone);
  expect(await phone.read('.miss')).toMatch(/4,000 more for \$5 off$/);
});

test('a tier that is reached again names its prize, and says when that has expired', async () => {
  const phone = await openSale();
  await winVoucher(phone);
  await phone.page.evaluate(() => {
    const key = Object.keys(localStorage).find((name) => name.endsWith(':rewards'));
    const stored = JSON.parse(localStorage[key]);
    stored.value.wallet[0].expiresAt = Date.parse('2030-11-06T00:00+09:00');
    localStorage[key] = JSON.stringify(stored);
  });
  await phone.visitAt('2030-11-06T12:00+09:00');
  await winVoucher(phone);
  expect(await phone.read('.held')).toBe('Free delivery Expired');
  expect(await phone.find('locked').count()).toBe(0);
});

test('Copy works with no Clipboard API, and where all copying is blocked shows the code', async () => {
  const phone = await openSale({
    prepare: ({ page }) => page.addInitScript(() => delete Navigator.prototype.clipboard),
  });
  await winVoucher(phone);
  await phone.tap('copy');
  await expectToast(phone, 'Code copied');
  expect(await paste(phone)).toBe('LANE-SHIP');

  await phone.page.evaluate(() => (document.execCommand = () => false));
  await phone.tap('copy');
  await expectToast(phone, 'Copying is blocked here. Press and hold to select: LANE-SHIP');
});

test('products show yen without decimals, keep their shape with no picture, and can sell out', async () => {
  const phone = await openSale({
    async prepare(phone) {
      await phone.page.route('**/products/headphones*', (route) => route.abort());
      await addApp(phone, { types: ['addToCart'], status: 'failed' });
    },
  });
  await loseRun(phone);
  expect(await phone.read('.product')).toBe('Halo headphones ¥5,900 Was ¥7,900');
  await phone.page.locator('.product-image .icon').waitFor();
  const [broken, sound] = await phone
    .find('product')
    .evaluateAll((cards) => cards.map((card) => [card.offsetHeight, card.lastChild.offsetTop]));
  expect(broken).toEqual(sound);
  await phone.tap('add-to-cart');
  await expectToast(phone, 'The shop could not do that just now.');
});

test("Web Share and the poster's QR code get one link, with the campaign's parameters and no token", async () => {
  const phone = await openSale({
    query: '?utm_source=mail&store=42&token=secret&user=7&lang=zh-CN#token=secret',
    prepare: ({ page }) =>
      page.addInitScript(() => (navigator.share = async (shared) => (window.shared = shared))),
  });
  const link = 'https://play.example.com/?utm_source=mail&store=42&game=runner&lang=zh-CN';
  expect(phone.page.url()).not.toContain('secret');
  await loseRun(phone);
  await phone.tap('share');
  expect(await phone.page.evaluate(() => window.shared.url)).toBe(link);

  const isPosterLoaded = () => phone.site.requests.some(({ path }) => /poster/i.test(path));
  expect(isPosterLoaded()).toBe(false);
  await phone.tap('poster');
  const image = phone.find('poster-image');
  const file = Buffer.from((await image.getAttribute('src')).split(',')[1], 'base64');
  expect(isPosterLoaded()).toBe(true);
  // Also at half its size, as a chat app passes it on.
  for (const width of [750, 375]) {
    const pixels = sharp(file).resize(width).ensureAlpha().raw();
    const { data, info } = await pixels.toBuffer({ resolveWithObject: true });
    expect(jsQR(new Uint8ClampedArray(data), info.width, info.height)?.data).toBe(link);
  }
  const opensMenu = (element) =>
    element.dispatchEvent(new Event('contextmenu', { bubbles: true, cancelable: true }));
  expect(await image.evaluate(opensMenu)).toBe(true);
  expect(await phone.find('close').evaluate(opensMenu)).toBe(false);
});

test('the same funnel reaches the host, dataLayer and the beacon, with no token or code', async () => {
  const beacons = [];
  const phone = await openSale({
    query: '?utm_campaign=1111',
    async prepare(phone, site) {
      const state = { token: { token: 'secret' } };
      await addApp(phone, { types: ['analytics', 'addToCart', 'share'], state });
      site.intercept(async ({ request, send }) => {
        if (request.method !== 'POST') return false;
        beacons.push(JSON.parse(Buffer.concat(await request.toArray())));
        send(200);
        return true;
      });
    },
  });
  await winVoucher(phone);
  await phone.tap('add-to-cart');
  await phone.tap('share');
  await expect.poll(() => beacons.length).toBe(7);
  const funnel = await phone.page.evaluate(() => window.dataLayer);
  expect(funnel).toMatchObject(
    ['view', 'load', 'start', 'end', 'reward', 'product_click', 'share'].map((step) => ({
      event: `arcade_${step}`,
      utm_campaign: '1111',
    })),
  );
  expect(await heardByApp(phone, 'analytics')).toEqual(funnel);
  expect(beacons).toEqual(expect.arrayContaining(funnel));
  expect(JSON.stringify(funnel)).not.toMatch(/secret|LANE-/);
});

test.each([
  ['an override', { locale: 'fr-FR' }, 'Win now', 'en'],
  ['the browser', { locale: 'zh-CN' }, '开始游戏', 'zh-CN'],
  ['the host, which added German', { locale: 'zh-CN', host: 'de-AT' }, 'Spielen', 'de'],
  ['the URL', { locale: 'de', host: 'en', query: '?lang=zh-CN' }, '开始游戏', 'zh-CN'],
])('the wording follows %s', async (_, { locale, host, query = '' }, label, language) => {
  const phone = await browser.phone({ locale });
  await setDate(phone, DURING_SALE);
  if (host) await addApp(phone, { state: { language: { language: host } } });
  await phone.open((await browser.site(SALE)).url + query);
  await expect.poll(() => phone.find('start').innerText()).toBe(label);
  expect(await phone.page.locator('html').getAttribute('lang')).toBe(language);
});
