import { beforeAll, expect, test } from 'vitest';
import { addProbes } from '../../tools/browser/probes.ts';
import { useFork } from '../support/fork.ts';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { serve } from '../support/static-server.ts';

const browser = useBrowser();
const fork = useFork();
let dist;

beforeAll(async () => {
  dist = await fork.build({
    games: ['card'],
    edit(json) {
      Object.assign(json, { games: { card: {} }, defaultGame: 'card', autoStart: true });
      Object.assign(json, { plays: { perDay: 2 }, signUp: { before: 'play' } });
    },
  });
});

async function open({ signedUp = true } = {}) {
  const [site, phone] = [browser.keep(await serve(dist)), await browser.phone({ size: PORTRAIT })];
  const { page } = phone;
  await addProbes(page);
  await phone.open(site.url);
  if (signedUp) {
    const entry = { email: 'a@example.com', consent: false, consentText: '', language: 'en' };
    await page.evaluate((entry) => arcadeServices.rewards.signUp(entry), entry);
  }
  await phone.find('plays-left').waitFor();
  async function touch() {
    await phone.find('card').hover();
    await page.mouse.down();
  }
  /** How many of the board's calls since the last look have begun a play. */
  const begun = () =>
    page.evaluate(async () => {
      if (!window.asked?.length) throw new Error('No touch has reached the board.');
      return (await Promise.all(window.asked.splice(0))).filter(Boolean).length;
    });
  const canPlay = () => phone.find('card').getAttribute('data-can-play');
  return { site, phone, page, touch, begun, canPlay };
}

test('a touch starts one play on the same board, and none from the result or with no plays left', async () => {
  const { site, phone, page, touch, begun, canPlay } = await open();
  expect([await phone.phase(), await canPlay()]).toEqual(['ready', 'true']);
  const card = await phone.find('card').elementHandle();
  await touch();
  await page.mouse.move(200, 400, { steps: 5 });
  expect([await begun(), await phone.phase(), await canPlay()]).toEqual([1, 'playing', 'false']);
  expect(await card.isVisible()).toBe(true);
  await page.mouse.up();
  await phone.find('code').waitFor();

  await phone.tap('card');
  expect([await begun(), await phone.phase(), await canPlay()]).toEqual([0, 'over', 'false']);
  expect(await phone.find('plays-left').innerText()).toBe('Plays left today: 1');

  await phone.tap('home');
  await phone.tap('card');
  expect(await begun()).toBe(1);
  await phone.tap('home');
  await phone.tap('card');
  expect([await begun(), await phone.phase(), await canPlay()]).toEqual([0, 'ready', 'false']);
  expect(JSON.stringify(site.requests)).toContain('/view-');
  expect(JSON.stringify(site.requests)).not.toMatch(/pixi|webgl/);
  expect(phone.errors).toEqual([]);
});

test('a touch starts nothing while the campaign is paused or closed', async () => {
  const { phone, page, begun, canPlay } = await open();
  for (const change of [{ paused: true }, { paused: false, period: 'ended' }]) {
    await page.evaluate(
      (change) => arcadeStore.setState(({ status }) => ({ status: { ...status, ...change } })),
      change,
    );
    await phone.tap('card');
    expect([await begun(), await phone.phase(), await canPlay()]).toEqual([0, 'ready', 'false']);
  }
});

test('a touch asks for the sign-up first, and the play follows it', async () => {
  const { phone, page, touch, begun } = await open({ signedUp: false });
  await touch();
  await page.locator('[name=email]').waitFor();
  await page.mouse.up();
  expect([await begun(), await phone.phase()]).toEqual([0, 'ready']);
  await page.locator('[name=email]').fill('shopper@example.com');
  await page.keyboard.press('Enter');
  await page.getByText('Plays left today: 1').waitFor();
  expect(await phone.phase()).not.toBe('ready');
});
