// The form, the picker and the rules on small screens, and in the oldest browsers that we support.
import { expect, test } from 'vitest';
import { NEWER_BUILT_INS, removeBuiltIns, withoutNewerCss } from '../support/browser-floor.ts';
import { LANDSCAPE, useBrowser } from '../support/player.ts';
import { DURING_SALE, inEveryLanguage } from '../support/shop-sites.ts';
import { setDate } from '../support/shopper.ts';

const browser = useBrowser();
const SMALLEST = [320, 568];

function edit(json) {
  inEveryLanguage('arcade').edit(json);
  json.games.catch = { tiers: json.games.runner.tiers };
  json.games.wheel = {
    chances: ['five-off', 'free-shipping', 'twenty-percent'].map((prize) => ({
      prize,
      percent: 20,
    })),
  };
  json.prizes['five-off'].value.ja = '1 000 000 ₫';
  json.prizes['free-shipping'].value.ja = '送料無料';
  json.prizes['twenty-percent'].value.ja = '10%オフ';
  json.defaultGame = 'wheel';
  json.demo = false;
  json.schedule = { timeZone: 'Asia/Tokyo', start: '2030-11-01 10:00', end: '2030-11-11' };
  json.signUp = { name: 'required', phone: 'optional' };
}

/** Opens the wheel in a browser that lacks what Chrome 80 or iOS 14.0 lacks. */
async function open(locale, size) {
  const site = await browser.site({ edit });
  const phone = await browser.phone({
    size,
    locale,
    timezoneId: 'America/Lima',
    reducedMotion: 'reduce',
  });
  await setDate(phone, DURING_SALE);
  await phone.page.addInitScript(removeBuiltIns, NEWER_BUILT_INS);
  await phone.page.route(/\.(css|js)$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: withoutNewerCss(await response.text()) });
  });
  await phone.open(site.url);
  return phone;
}

async function sendWrongForm(phone) {
  await phone.tap('start');
  await phone.find('sign-up-phone').fill('12');
  await phone.tap('sign-up-send');
  await phone.page.locator('#sign-up-phone-fault').waitFor();
}

/** Those of the elements that are scrolled away or covered, wholly or in part. */
const outOfSight = ({ page }, selector) =>
  page.locator(selector).evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        return [top + 2, bottom - 2].some(
          (y) => !element.contains(document.elementFromPoint(x + width / 2, y)),
        );
      })
      .map((element) => element.id || element.className),
  );
const WHOLE_FORM = '.sign-up-field input, .sign-up-fault, .sign-up-consent, [type=submit]';

test.each(['en', 'de'])(
  'at 320 px, the form in %s shows every fault and the consent box',
  async (locale) => {
    const phone = await open(locale, SMALLEST);
    await sendWrongForm(phone);
    expect.soft(await outOfSight(phone, WHOLE_FORM)).toEqual([]);
    // What a browser's own bars leave of that screen.
    await phone.page.setViewportSize({ width: 320, height: 454 });
    await phone.page.locator('[data-room=short]').waitFor();
    expect(await outOfSight(phone, '#sign-up-email, .sign-up-consent, [type=submit]')).toEqual([]);
  },
);

test('on a phone on its side, the boxes are level when a label wraps', async () => {
  const phone = await open('fr', LANDSCAPE);
  await sendWrongForm(phone);
  await phone.find('sign-up-name').fill('Anne');
  const boxes = (selector) =>
    phone.page
      .locator(selector)
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
  const [labels, inputs, faults] = await Promise.all(
    ['label', 'input', 'p'].map((tag) => boxes(`.sign-up-field ${tag}`)),
  );
  expect(labels[2].height).toBeGreaterThan(1.5 * labels[0].height);
  expect(new Set(inputs.map(({ top }) => top)).size).toBe(1);
  expect(faults.map(({ left }) => left)).toEqual([inputs[0].left, inputs[2].left]);
  expect(await outOfSight(phone, WHOLE_FORM)).toEqual([]);
});

test.each([[SMALLEST], [LANDSCAPE]])(
  'at %j, Japanese names break only between words',
  async (size) => {
    const phone = await open('ja', size);
    const lines = await phone.page.locator('.picker .fit').evaluateAll((names) =>
      names.flatMap((name) => {
        const byTop = {};
        const walker = document.createTreeWalker(name, NodeFilter.SHOW_TEXT);
        for (let node; (node = walker.nextNode());) {
          for (let at = 0; at < node.length; at++) {
            const range = new Range();
            range.setStart(node, at);
            range.setEnd(node, at + 1);
            const { top } = range.getBoundingClientRect();
            byTop[`at ${top}`] = (byTop[`at ${top}`] ?? '') + node.data[at];
          }
        }
        return Object.values(byTop);
      }),
    );
    expect(lines.join(' ')).toMatch(
      /^宅配 ?ダッシュ カモの ?池 ラッキー ?バスケット ラッキー ?ルーレット$/,
    );
  },
);

test('the rules give the shop’s dates, a tap leaves no ring, and a swipe stays in the panel', async () => {
  const phone = await open('en', [320, 400]);
  const { page } = phone;
  await phone.tap('rules');
  const body = page.locator('.panel-body');
  expect((await body.innerText()).replace(/\s+/g, ' ')).toContain(
    'Opens: Nov 1, 2030, 10:00 AM GMT+9 Closes: Nov 11, 2030, 11:59 PM GMT+9',
  );

  await page.evaluate(() =>
    addEventListener('touchmove', (event) => (window.isHeld ??= event.defaultPrevented)),
  );
  const cdp = await page.context().newCDPSession(page);
  async function isSwipeHeld(downPx) {
    await page.evaluate(() => delete window.isHeld);
    const touch = (type, ...touchPoints) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 160, y: 220 });
    await touch('touchMove', { x: 160, y: 220 + downPx });
    await page.waitForFunction(() => 'isHeld' in window, null, { polling: 50 });
    await touch('touchCancel');
    return page.evaluate(() => window.isHeld);
  }
  expect([await isSwipeHeld(60), await isSwipeHeld(-60)]).toEqual([true, false]);
  await body.evaluate((it) => (it.scrollTop = it.scrollHeight));
  expect([await isSwipeHeld(-60), await isSwipeHeld(60)]).toEqual([true, false]);

  await phone.tap('close');
  const ring = () =>
    page.locator('button:focus').evaluate((it) => getComputedStyle(it).outlineStyle);
  await phone.tap('sound');
  expect(await ring()).toBe('none');
  await page.keyboard.press('Shift');
  expect(await ring()).toBe('solid');
});
