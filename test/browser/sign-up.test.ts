import axe from 'axe-core';
import { expect, test } from 'vitest';
import { createPlayer } from '../../tools/browser/player.ts';
import { signUp } from '../../tools/browser/sign-up.ts';
import { createServer } from '../../src/server/server.ts';
import { addCodes, POSTGRES_URL, useDatabase } from '../server/support.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { marksIn } from '../support/marks.ts';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { openShopPage } from '../support/shop-page.ts';
import { addApp, heardByApp } from '../support/shopper.ts';
import { buildSite } from '../support/site.ts';
import { underPointer, untilAtRest } from '../support/wheel.ts';

const browser = useBrowser();
const shared = useDatabase(POSTGRES_URL);
const ADDRESS = 'Jürgen+Tee@Bücher.example';
const PRIZES = ['twenty-percent', 'free-shipping', 'five-off'];

const chances = PRIZES.map((prize, index) => ({ prize, percent: index === 1 ? 40 : 30 }));
/** The same campaign as one in wheel.test.ts, so it is built once. */
const WHEEL_ALONE = {
  edit: (json) =>
    Object.assign(json, {
      games: { wheel: { chances } },
      defaultGame: 'wheel',
      signUp: { before: 'play' },
    }),
};

function edit(json) {
  WHEEL_ALONE.edit(json);
  json.demo = false;
  json.signUp = { before: 'prize', name: 'optional' };
  json.analytics = { host: true };
  for (const id of PRIZES) json.prizes[id] = { value: json.prizes[id].value, uniqueCodes: true };
}

/** Whether a touch on the middle of an element would land on it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [y + 8, y + height - 8].every((down) =>
      element.contains(document.elementFromPoint(x + width / 2, down)),
    );
  });

test('with the server, a spin pays the prize under the pointer, and a sign-up shows its code', async () => {
  const { database } = shared;
  for (const prize of PRIZES) await addCodes(database, [`CODE-${prize}`], prize);
  const siteFolder = await buildSite({ edit, env: { VITE_API_URL: './' } });
  expect(marksIn(siteFolder)).toContain('signUp');
  const app = await createServer({
    campaign: demoCampaign(edit),
    database,
    siteFolder,
    now: Date.now,
  });
  const url = await browser.keep(app).listen({ host: '127.0.0.1', port: 0 });
  const phone = await browser.phone({ size: [320, 568], reducedMotion: 'reduce' });
  const { page } = phone;
  await addApp(phone, { types: ['reward', 'analytics'] });
  await phone.open(url);
  await phone.tap('start');
  await phone.waitFor('playing');
  await untilAtRest(phone);
  const shown = await underPointer(phone);
  await phone.finish();

  const email = phone.find('sign-up-email');
  await email.tap();
  await page.keyboard.type('p @');
  await page.keyboard.press('Enter');
  expect([await email.inputValue(), await email.getAttribute('aria-invalid')]).toEqual([
    'p @',
    'true',
  ]);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run('.sign-up-sheet'))).violations).toEqual([]);
  // What a keyboard leaves of a phone, on its side and upright.
  for (const [width, height] of [
    [568, 130],
    [320, 260],
  ]) {
    await page.setViewportSize({ width, height });
    await page.locator(`.sign-up-sheet[style*="height: ${height}px"]`).waitFor();
    expect([await isInSight(email), await isInSight(phone.find('sign-up-send'))]).toEqual([
      true,
      true,
    ]);
    expect(
      await email.evaluate((it) => [
        getComputedStyle(it).fontSize,
        it.getBoundingClientRect().height,
      ]),
    ).toEqual(['16px', 48]);
  }
  await page.setViewportSize({ width: 320, height: 568 });

  // A send that fails, and a reload, lose neither the entry, its tick nor the prize.
  await page.route('**/api/sign-ups', (route) => route.abort());
  await email.fill(` ${ADDRESS} `);
  await phone.tap('consent');
  await phone.tap('sign-up-send');
  await page.getByRole('alert').getByText('nothing is lost').waitFor();
  expect(await heardByApp(phone, 'reward')).toEqual([]);
  await phone.open(`${url}/?again`);
  await phone.tap('wallet');
  await phone.find('voucher').waitFor();
  expect(await page.content()).not.toContain('CODE-');
  await phone.tap('get-code');
  expect([await email.inputValue(), await phone.find('consent').isChecked()]).toEqual([
    ADDRESS,
    true,
  ]);
  await page.unrouteAll();
  await phone.tap('sign-up-send');

  expect(await phone.find('code').innerText()).toBe(`CODE-${shown}`);
  expect(await heardByApp(phone, 'reward')).toMatchObject([
    { prize: shown, code: `CODE-${shown}` },
  ]);
  const consentText = 'Send me news and offers from Lantern Lane. I can unsubscribe at any time.';
  expect(await database.query('SELECT entry FROM sign_ups')).toEqual([
    { entry: { email: ADDRESS, consent: true, consentText, language: 'en' } },
  ]);
  const left = await page.evaluate(() =>
    JSON.stringify([window.heard, localStorage, location.href]),
  );
  expect(left).toContain('arcade_reward');
  expect(left).not.toContain('Tee');
});

/** A shop's page with the tag, on the server's own origin. The frame has no storage. */
async function openUnderTag(change) {
  const { database } = shared;
  for (const prize of PRIZES) await addCodes(database, [`A-${prize}`, `B-${prize}`], prize);
  const siteFolder = await buildSite({ edit, env: { VITE_API_URL: './' } });
  const campaign = demoCampaign((json) => (edit(json), change(json)));
  const app = await createServer({ campaign, database, siteFolder, now: Date.now });
  const url = await browser.keep(app).listen({ host: '127.0.0.1', port: 0 });
  const { page } = await browser.phone({ size: PORTRAIT, reducedMotion: 'reduce' });
  await page.addInitScript(
    () => window !== top && Object.defineProperty(window, 'localStorage', { value: null }),
  );
  const body = `<meta name="viewport" content="width=device-width"><script src="embed.js"></script>`;
  await page.route(`${url}/shop`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${url}/shop`);
  const frameElement = page.locator('campaign-arcade iframe');
  const close = () => page.locator('campaign-arcade .close').dispatchEvent('click');
  /** Closes the game if it is open, and opens it. */
  async function reopen() {
    if (await frameElement.count()) await close();
    await frameElement.waitFor({ state: 'detached' });
    await page.getByTestId('launcher').tap();
    const frame = await (await frameElement.elementHandle()).contentFrame();
    const player = createPlayer(frame);
    await player.waitFor('ready');
    return { ...player, see: (text) => frame.getByText(text).waitFor() };
  }
  return { page, close, reopen };
}

test('under the tag, a cut start, a cut finish and a server that is down lose nothing', async () => {
  const { page, close, reopen } = await openUnderTag((json) => (json.plays = { perDay: 1 }));
  let game = await reopen();
  await page.route('**/api/runs', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await game.tap('start');
  await game.see('cannot be reached');
  game = await reopen();
  await game.see('Your turn in Lucky Wheel is saved.');

  await page.route('**/api/runs/*', (route) => route.abort());
  await game.start();
  // In a run, the first press only stops it.
  await close();
  await game.see('Your turn is saved');
  game = await reopen();
  await page.unroute('**/api/runs/*');
  // The form's own close button keeps clear of the tag's.
  const upright = page.viewportSize();
  await page.setViewportSize({ width: 667, height: 375 });
  const boxOf = (button) => button.boundingBox();
  await expect
    .poll(async () => {
      const { x, width } = await boxOf(game.find('close'));
      return (await boxOf(page.locator('campaign-arcade .close'))).x - x - width;
    })
    .toBeGreaterThanOrEqual(0);
  await page.setViewportSize(upright);
  await signUp(game);
  const code = await game.find('code').innerText();
  expect(await shared.database.query('SELECT code FROM codes WHERE paid')).toEqual([{ code }]);

  await page.route('**/api/**', (route) => route.abort());
  game = await reopen();
  await game.tap('wallet');
  expect(await game.find('code').innerText()).toBe(code);
  await game.tap('close');
  await page.unroute('**/api/**');
  await game.see('No plays left');
});

test('a prize that was won before is named, and one that its address has had is not shown as won', async () => {
  const { page, close, reopen } = await openUnderTag(() => {});
  const spin = async (game, button) => (await game.start(button), game.finish());
  let game = await reopen();
  await spin(game);
  await signUp(game);
  // Of four spins for three prizes, one is a repeat.
  while (!(await game.find('held').count())) await spin(game, 'replay');
  const [{ drawn }] = await shared.database.query("SELECT drawn FROM runs WHERE missed = 'cap'");
  expect(await game.find('held').innerText()).toBe(demoCampaign().prizes[drawn].value.en);

  // The address has used its plays.
  await shared.database.exec('UPDATE player_days SET plays = 100');
  await close();
  await page.locator('campaign-arcade iframe').waitFor({ state: 'detached' });
  await page.evaluate(() => localStorage.clear());
  game = await reopen();
  await spin(game);
  await signUp(game);
  expect(await game.find('reward').innerText()).toMatch(/^This e-mail address has already had/);
  expect(await game.find('wheel').getAttribute('data-state')).toBe('void');
});

test("with no server, the shop's page gets the entry as an event, and the form is asked once", async () => {
  const phone = await browser.phone({ size: PORTRAIT, reducedMotion: 'reduce' });
  await phone.page.addInitScript(() => {
    // The frame forgets everything, as Safari's does when it quits.
    if (window !== top) Object.defineProperty(window, 'localStorage', { value: null });
    addEventListener('arcade:signUp', (event) => {
      window.entry = event.detail;
      event.preventDefault();
    });
  });
  const shop = await openShopPage(phone, { site: WHEEL_ALONE, url: 'https://game.test/' });
  let game = await shop.launch();
  await game.tap('start');
  await signUp(game, ADDRESS);
  await game.waitFor('playing');
  await expect
    .poll(() => phone.page.evaluate(() => window.entry))
    .toMatchObject({ email: ADDRESS, consent: false });

  await phone.page.goto('https://game.test/later');
  game = await shop.launch();
  await game.tap('start');
  await game.waitFor('playing');
  expect(await game.find('sign-up').count()).toBe(0);
});
