import { expect, test } from 'vitest';
import { rules } from '../../src/games/runner/rules.ts';
import { replay, startRun } from '../../src/simulation/run.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { startDevServer } from '../support/dev-server.ts';
import { botRun, LANDSCAPE, PORTRAIT, useBrowser } from '../support/player.ts';

const browser = useBrowser();
const { settings } = demoCampaign().games.runner;
/** The first monster and the first obstacle, and then nothing. */
const opening = botRun().log.slice(0, 2);
const openingScore = replay(rules, settings, 1, opening).state.score;

async function openRunner(options = {}, site = {}) {
  const phone = await browser.phone(options);
  await phone.open((await browser.site(site)).url);
  return phone;
}

test.each([[PORTRAIT], [LANDSCAPE]])(
  'at %j, touches play a kill, a jump, GameOver and a replay',
  async (size) => {
    const phone = await openRunner({ size });
    await phone.page.evaluate(() => (window.sameVisit = true));
    expect(opening.map(([, action]) => action)).toEqual(['attack', 'jump']);

    await phone.start();
    await phone.play(opening.slice(0, 1));
    await phone.frames(30);
    expect(await phone.score()).toBe(100);
    await phone.play(opening.slice(1));
    expect(await phone.finish()).toBe(openingScore);
    // Coins hang only over obstacles.
    expect(openingScore).toBeGreaterThan(100);

    await phone.start('replay');
    expect(await phone.score()).toBe(0);
    expect(await phone.finish()).toBe(0);
    expect(await phone.find('best').innerText()).toBe(`Best ${openingScore}`);
    expect(await phone.page.evaluate(() => window.sameVisit)).toBe(true);
    expect(phone.errors).toEqual([]);
  },
);

test('a whole run by keys ends with the score that its log replays to', async () => {
  const phone = await openRunner({ desktop: true });
  const run = botRun();
  await phone.start();
  await phone.play(run.log, ([, action]) =>
    phone.page.keyboard.press(action === 'jump' ? 'Space' : 'x'),
  );
  expect(await phone.finish()).toBe(run.state.score);
  expect(await phone.page.getByRole('heading', { level: 1 }).innerText()).toBe('You made it!');
  expect(phone.errors).toEqual([]);
});

test('Attack acts as a second finger lands, while the first still holds Jump', async () => {
  const phone = await openRunner({ size: PORTRAIT });
  const input = await phone.page.context().newCDPSession(phone.page);
  const finger = async (testId, id) => {
    const { x, y, width, height } = await phone.find(testId).boundingBox();
    return { x: x + width / 2, y: y + height / 2, id };
  };
  await phone.start();
  const [jump, attack] = [await finger('jump', 0), await finger('attack', 1)];
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [jump] });
  await phone.play(opening.slice(0, 1), () =>
    input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [jump, attack] }),
  );
  await phone.frames(30);
  expect(await phone.score()).toBe(100);
});

test('the first monster and the first obstacle each bring a hint', async () => {
  const phone = await openRunner();
  const hints = [];
  await phone.start();
  expect(await phone.find('gesture').count()).toBe(0);
  await phone.play(opening, async ([, action]) => {
    hints.push(await phone.find('gesture').locator('svg').getAttribute('aria-label'));
    await phone.tap(action);
  });
  expect(hints).toEqual(['Attack when it is close!', 'Jump over it!']);
});

test('a pause, a hidden page and a rotation in mid-run change nothing of the run', async () => {
  const phone = await openRunner({ size: PORTRAIT });
  const setHidden = (hidden) =>
    phone.page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  await phone.start();
  await phone.frames(50);
  await phone.tap('pause');
  expect(await phone.frames(100)).toBeLessThanOrEqual(1);
  await phone.start('resume');
  await phone.play(opening.slice(0, 1));
  await phone.frames(40);

  await setHidden(true);
  expect(await phone.phase()).toBe('paused');
  await setHidden(false);
  await phone.start('resume');
  await phone.page.setViewportSize({ width: 844, height: 390 });
  await phone.page.locator('[data-turned="false"]').waitFor();
  await phone.play(opening.slice(1));
  expect(await phone.finish()).toBe(openingScore);
  expect(await phone.page.locator('canvas').boundingBox()).toMatchObject({
    x: 0,
    y: 0,
    width: expect.closeTo(844, 0),
    height: expect.closeTo(390, 0),
  });
});

test('the best score and the sound switch outlast the page', async () => {
  const phone = await openRunner();
  await phone.tap('sound');
  await phone.start();
  await phone.play(opening);
  await phone.finish();
  await phone.open(phone.page.url());
  expect(await phone.find('sound').getAttribute('aria-pressed')).toBe('false');
  expect(await phone.page.getByText(`Best ${openingScore}`).count()).toBe(1);
});

test('with autoStart and the real clock, it counts down and plays untouched', async () => {
  const phone = await browser.phone({ realClock: true, size: [400, 225] });
  await phone.page.addInitScript(() => {
    window.seen = new Set();
    new MutationObserver(() => {
      window.seen.add(document.querySelector('.countdown')?.textContent);
      window.seen.add(document.querySelector('[data-testid="start"]') ? 'start screen' : undefined);
    }).observe(document, { subtree: true, childList: true });
  });
  await phone.open((await browser.site({ edit: (json) => (json.autoStart = true) })).url);
  await phone.waitFor('over');
  expect(await phone.page.evaluate(() => [...window.seen].filter(Boolean))).toEqual([
    '3',
    '2',
    '1',
    'Go!',
  ]);
  expect(phone.errors).toEqual([]);
});

test('the brand, the title and the best prize paint with no script at all', async () => {
  const { page } = await browser.phone({ javaScriptEnabled: false });
  await page.goto((await browser.site()).url);
  expect(await page.getByRole('heading').innerText()).toBe('Night Market Arcade');
  expect(await page.locator('.loading-offer').innerText()).toBe('Top prize 20% off');
  expect(await page.getByRole('progressbar').isVisible()).toBe(true);
  expect(
    await page.locator('.loading-logo').evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);
});

test('the dev server plays too, under StrictMode, on one canvas', async () => {
  const server = browser.keep(await startDevServer());
  const phone = await browser.phone();
  await phone.open(server.url);
  await phone.start();
  await phone.play(opening);
  expect(await phone.finish()).toBe(openingScore);
  expect(await phone.page.locator('canvas').count()).toBe(1);
  expect(phone.errors).toEqual([]);
});

test('a later enemy comes after ready, and the first stands in while it has not', async () => {
  const { url } = await browser.site();
  const { log } = botRun();
  // The tick at which the first of the later enemies is well on the stage.
  const run = startRun(rules, settings, 1);
  while (!run.state.things.some(({ active, variant, x }) => active && variant > 0 && x < 400)) {
    for (const [tick, action] of log) if (tick === run.ticks) run.input({ action });
    run.step();
  }
  const isLater = (address) => /\/(bat|racer)_/.test(String(address));
  const phone = await browser.phone();
  await phone.page.route(isLater, (route) => route.abort());
  const gaveUp = phone.page.waitForEvent('console', (line) => /bat|racer/.test(line.text()));
  await phone.open(url);
  await phone.start();
  await phone.play(log.filter(([tick]) => tick < run.ticks));
  await phone.frames(run.ticks - phone.tick());
  expect([await phone.phase(), await phone.score()]).toEqual(['playing', run.state.score]);
  await phone.finish();
  expect(phone.errors.filter((text) => !text.includes('Failed to load resource'))).toEqual([]);

  // The next run asks again, once the loader has given up.
  await gaveUp;
  await phone.page.unroute(isLater);
  const arrived = phone.page.waitForResponse(/\/bat_tex\w*\.webp/);
  await phone.start('replay');
  expect((await arrived).ok()).toBe(true);
});
