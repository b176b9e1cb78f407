import { describe, expect, test } from 'vitest';
import { addProbes } from '../../tools/browser/probes.ts';
import { layoutFaults } from '../support/layout-faults.ts';
import { useBrowser } from '../support/player.ts';
import { BUILT_IN, inEveryLanguage } from '../support/shop-sites.ts';
import { loseRun, winVoucher } from '../support/shopper.ts';
import { openBroken, tour } from '../support/tour.ts';

const browser = useBrowser();
const SMALLEST = [320, 568] as const;
const setState = ({ page }, state) =>
  page.evaluate((each) => window.arcadeStore.setState(each), state);
const getState = ({ page }, key) =>
  page.evaluate((name) => window.arcadeStore.getState()[name], key);

async function newPhone(options = {}) {
  const phone = await browser.phone({ size: SMALLEST, reducedMotion: 'reduce', ...options });
  await addProbes(phone.page);
  return phone;
}

const checkIn = (phone) => async (screen) => {
  // In one go, because there are hundreds of pairs of a screen and a language.
  const faults = await phone.page.evaluate(`(async () => {
    const faults = [];
    for (const language of ${JSON.stringify(BUILT_IN.toReversed())}) {
      const { wordingsLoaded, language: last } = arcadeStore.getState();
      arcadeStore.setState({ language });
      // Each but the first language has its wording in a file of its own.
      if (language !== 'en' && language !== last)
        while (arcadeStore.getState().wordingsLoaded === wordingsLoaded)
          await new Promise((later) => setTimeout(later));
      await new Promise((rendered) => setTimeout(rendered));
      if (document.documentElement.lang !== language) faults.push('not in ' + language);
      faults.push(...(${layoutFaults})({ mayShorten: false }).map((fault) => language + ': ' + fault));
    }
    return faults;
  })()`);
  expect.soft(faults, screen).toEqual([]);
};

describe.each([
  ['arcade', 'forced'],
  ['arcade', 'play'],
  ['soft', 'forced'],
  ['soft', 'play'],
])('at 320 px in the %s style under %s, no language is cut off', (style, orientation) => {
  test('on any screen of the runner', async () => {
    const [site, phone] = [await browser.site(inEveryLanguage(style)), await newPhone()];
    const check = checkIn(phone);
    const url = `${site.url}?orientation=${orientation}`;
    await phone.open(url);
    await tour(phone, async (screen) => {
      await check(screen);
      if (screen === 'playing') {
        const readouts = { ...(await getState(phone, 'readouts')), inCombo: 1, multiplier: 4 };
        await setState(phone, { counters: { seconds: 60, combo: 12 } });
        await setState(phone, { readouts: { ...readouts, attackHint: 1 } });
        await check('a combo and a hint');
        await setState(phone, { readouts: { ...readouts, jumpHint: 1 } });
        await check('the other hint');
      }
      if (screen !== 'no voucher') return;
      const reward = await getState(phone, 'reward');
      for (const other of [
        { missed: 'cap' },
        { missed: 'stock' },
        { kind: 'waiting' },
        { kind: 'rejected' },
      ]) {
        await setState(phone, { reward: { ...reward, ...other } });
        await check(JSON.stringify(other));
      }
    });
    const status = await getState(phone, 'status');
    const others = [
      { playsLeft: 0 },
      { playsLeft: 0, shareBonusLeft: 0 },
      { period: 'ended' },
      { period: 'not-started' },
    ];
    for (const other of others) {
      await setState(phone, { status: { ...status, ...other } });
      await check(JSON.stringify(other));
    }
    const offline = await newPhone();
    await openBroken(offline, url);
    await checkIn(offline)('error');
  });

  test('in the duck hunt', async () => {
    const [site, phone] = [await browser.site(inEveryLanguage(style)), await newPhone()];
    await phone.open(`${site.url}?game=duck-hunt&orientation=${orientation}`);
    await checkIn(phone)('start');
    await phone.start();
    await phone.frames(1);
    const readouts = await getState(phone, 'readouts');
    for (const banner of [0, 1, 2, 3, 4]) {
      await setState(phone, {
        readouts: { ...readouts, banner, points: banner === 4 ? 10_000 : 0 },
      });
      await checkIn(phone)(`banner ${banner}`);
    }
  });
});

test('Arabic runs right to left, while the code and the game keep their direction', async () => {
  const [site, phone] = [
    await browser.site(inEveryLanguage('arcade')),
    await newPhone({ size: [844, 390] }),
  ];
  const left = async (selector) => (await phone.page.locator(selector).first().boundingBox()).x;
  const direction = (selector) =>
    phone.page.locator(selector).evaluate((e) => getComputedStyle(e).direction);
  await phone.open(`${site.url}?lang=ar`);
  expect(await phone.page.locator('canvas').boundingBox()).toMatchObject({ x: 0, y: 0 });
  expect(await left('.toolbar')).toBeLessThan(await left('.brand'));
  await phone.start();
  expect(await left('.runner-jump')).toBeLessThan(await left('.runner-attack'));
  await phone.finish();
  await winVoucher(phone, 'replay');
  expect(await left('.over-prize')).toBeLessThan(await left('.tally'));
  expect([await direction('.ticket'), await direction('.ticket code')]).toEqual(['rtl', 'ltr']);
});

test.each(['runner', 'duck-hunt'])(
  'the clock of %s goes on when the browser translates the page',
  async (game) => {
    const [site, phone] = [await browser.site(), await newPhone()];
    const translate = () =>
      phone.page.evaluate(() => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const nodes = [];
        while (walker.nextNode()) nodes.push(walker.currentNode);
        for (const node of nodes)
          node.replaceWith(
            Object.assign(document.createElement('font'), { textContent: node.data }),
          );
      });
    await phone.open(`${site.url}?game=${game}`);
    await translate();
    await phone.start();
    await translate();
    const clock = phone.page.locator('.runner-time, .duck-time');
    const before = Number(await clock.innerText());
    await phone.frames(game === 'runner' ? 125 : 320);
    expect(Number(await clock.innerText())).toBe(before - 2);
    await phone.finish();
    await translate();
    await setState(phone, { language: 'zh-CN' });
    await loseRun(phone, 'replay');
    expect(phone.errors).toEqual([]);
  },
);
