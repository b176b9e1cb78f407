import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChrome } from '../../tools/browser/launch.ts';
import { WOO_ANALYTICS } from '../server/orders/sample-exports.ts';
import { openShop } from '../server/orders/support.ts';
import { openWheel } from '../server/spins.ts';
import { entryOf, openServer, useDatabase } from '../server/support.ts';
import { ORDER_WEBHOOKS } from '../support/shops/order-webhooks.ts';

const KEY = 'a-key-that-only-these-tests-use';
const MARKUP = '<img src=x onerror=alert(1)>';
const shared = useDatabase();
let browser;
beforeAll(async () => void (browser = await launchChrome()));
afterAll(() => browser?.close());

async function openDashboard(width, address = `/admin/#key=${KEY}`, open = openServer) {
  const server = await open(shared.database, undefined, { adminKey: KEY });
  const url = await server.app.listen({ host: '127.0.0.1', port: 0 });
  const page = await browser.newPage({ viewport: { width, height: 700 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on(
    'console',
    (line) => /Content Security|Trusted/i.test(line.text()) && errors.push(line.text()),
  );
  await page.goto(url + address);

  const press = (name, role = 'button') =>
    page.getByRole(role, { name, exact: true }).press('Enter');
  const see = (text) => page.getByText(text).first().waitFor();
  const upload = (name, text) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  /** Nothing on the page is too wide, made from a user's markup, or found at fault by axe. */
  async function expectSound() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    expect([await page.locator('img[src=x]').count(), errors]).toEqual([0, []]);
  }
  return { ...server, page, press, see, upload, expectSound };
}

test('on a phone, a marketer uploads codes, sees a win appear, pauses and resumes', async () => {
  const { page, press, see, upload, expectSound, play, start, finish, clock } =
    await openDashboard(320);
  await see('Add its codes under Codes');
  expect(page.url()).not.toContain(KEY);

  await press('Codes', 'link');
  await upload(`${MARKUP}.csv`, 'Code,Status\nGOLD-7K2M,unused\nGOLD-8H3N,used\nGOLD-1D9P,unused');
  await see('2 new codes in column "Code"');
  await see('Used, says column "Status"');
  await expectSound();
  expect(await shared.database.query('SELECT FROM codes')).toEqual([]);
  await press('Import 2 codes');
  await page.getByRole('heading', { name: `${MARKUP}.csv` }).waitFor();

  await press('Overview', 'link');
  await see('2 left');
  expect((await play(MARKUP)).voucher.code).toBe('GOLD-7K2M');
  await expect.poll(() => page.getByTestId('wins').innerText()).toBe('1');
  await see('1 left');
  const chart = page.getByRole('slider', { name: 'Wins by hour' });
  expect(await chart.getAttribute('aria-valuetext')).toBe('Wed 12:00: 1');
  await chart.press('ArrowLeft');
  expect(await chart.getAttribute('aria-valuetext')).toBe('Wed 11:00: 0');

  const ticket = await start('bob');
  clock.now += 10_000;
  await press('Pause');
  await see('The campaign is paused.');
  await expectSound();
  expect([(await start('cy')).refused, (await finish('bob', ticket)).refused]).toEqual([
    'paused',
    'paused',
  ]);
  await press('Resume');
  await see('Running');
  expect((await finish('bob', ticket)).voucher.code).toBe('GOLD-1D9P');

  const download = page.waitForEvent('download');
  await press('Export winners');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('GOLD-1D9P');

  await press('Look up', 'link');
  await page.getByLabel('A code,').fill('gold-7k2m');
  await press('Look up');
  await page.getByRole('heading', { name: `shop:${MARKUP}` }).waitFor();
  await press('Block');
  await see('Blocked and hidden players');
  await expectSound();

  await see('Won $9 off.');
  await press('Erase…');
  await expectSound();
  await press('Erase for good');
  await see("Its winner's data was erased.");

  await press('Record', 'link');
  await page.reload();
  await see('Resumed the campaign');
  await expectSound();
});

test('the page asks for the key, asks about a doubtful file, and withdraws a batch', async () => {
  const { page, press, see, upload, expectSound, play } = await openDashboard(1280, '/admin');
  await page.getByLabel('Admin key').fill('wrong');
  await press('Sign in');
  await see('That is not the admin key.');
  await expectSound();
  await page.getByLabel('Admin key').fill(KEY);
  await press('Sign in');

  await press('Codes', 'link');
  await upload('a.csv', 'Email\nann@example.com');
  await see('is an e-mail address');
  await upload('b.csv', 'Tunnus,Sarja\nK7MXQ2PA,SN000011\nH3NZB8RT,SN000012');
  await press('Use column "Tunnus", such as "K7MXQ2PA"');
  await press('Import 2 codes');
  await page.getByRole('button', { name: 'Withdraw b.csv' }).dblclick({ delay: 100 });
  await see('2 withdrawn');
  await expectSound();
  expect((await play('ann')).voucher.prize).toBe('bronze');
  await press('Put back b.csv');
  await see('2 left');
  expect((await play('ann')).voucher.code).toBe('K7MXQ2PA');
});

test('observed odds stand beside the stated ones, and a paced prize shows what is released', async () => {
  async function open(database, _, options) {
    const edit = (json) => {
      json.games.wheel.consolation = 'bronze';
      Object.assign(json.prizes.gold, { value: MARKUP, dailyStock: 2, pace: 'day' });
    };
    const server = await openWheel(database, { gold: 100 }, edit, options);
    for (const who of ['a', 'b', 'c', 'd']) await server.spin(who);
    return server;
  }
  const { page, see, expectSound } = await openDashboard(320, undefined, open);
  await see('1 released today, 0 waiting to be won');
  const rows = await page.getByTestId('odds-wheel').locator('tbody tr').allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, ' '))).toEqual([
    `${MARKUP} 100% 100% 4 25% 1`,
    '$1 off – 0% 0 75% 3',
    'No prize 0% 0% 0 0% 0',
  ]);
  await expectSound();
});

test('a marketer sees and exports the sign-ups, and sends a failed webhook again', async () => {
  // The receiver is a path that this server does not have.
  const webhook = { url: new URL('about:blank'), key: Buffer.alloc(32) };
  const open = (database, _, options) =>
    openServer(database, (json) => (json.signUp = { name: 'optional' }), { ...options, webhook });
  const { page, call, press, see, expectSound } = await openDashboard(320, undefined, open);
  webhook.url = new URL('/nowhere', page.url());
  const entry = entryOf(`${'a'.repeat(50)}@example.com`);
  await call('ann', 'sign-ups', { ...entry, name: MARKUP, consent: true });
  await press('Sign-ups', 'link');
  await see('HTTP 404');
  await see(MARKUP);
  await expectSound();
  await press('Send again');
  await see('Sending again.');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export sign-ups')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(entry.email);
});

test('a marketer sees what the campaign sold, uploads an export of orders, and takes it back', async () => {
  const { page, press, see, upload, expectSound, hear, send } = await openDashboard(
    320,
    undefined,
    openShop,
  );
  const revenue = () => page.getByTestId('revenue').innerText();
  await send('', 'visits', { game: 'runner', source: MARKUP });
  await hear(ORDER_WEBHOOKS.shopify({ total: '1234.50', codes: { 'GOLD-B2': '9.00' } }));
  await press('Sales', 'link');
  await see('Shopify last sent an order');
  await see(MARKUP);
  await expect.poll(revenue).toBe('$1,234.50');

  await upload(`${MARKUP}.csv`, WOO_ANALYTICS);
  await press('Go on');
  await press('Answer again');
  await page.getByLabel('Your answer').selectOption('EUR');
  await expectSound();
  await press('Go on');
  const sum = async () => (await page.getByTestId('sum').innerText()).match(/€.*|–/g);
  await expect.poll(sum).toEqual(['€74.90', '€20.00', '–', '€10.00', '€44.90']);
  await page.getByLabel('Meaning of Status: on-hold').selectOption('Counts');
  await expect.poll(sum).toEqual(['€74.90', '–', '–', '€10.00', '€64.90']);
  await page.getByLabel('Meaning of Status: on-hold').selectOption('Cancelled');
  await expect.poll(sum).toEqual(['€74.90', '–', '€20.00', '€10.00', '€44.90']);
  await expectSound();
  await page.getByRole('button', { name: 'Record 2 orders' }).dblclick();
  await see('2 orders, 2 new');
  expect(await shared.database.query('SELECT FROM order_imports')).toHaveLength(1);
  await expect.poll(revenue).toBe('$1,234.50\n€44.90');
  await press('Prize');
  await page.getByRole('row', { name: /^\$9 off.*€44.90/ }).waitFor();
  await expectSound();
  await press(`Undo ${MARKUP}.csv`);
  await expect.poll(revenue).toBe('$1,234.50');
});

test('a double click is one action, and one that did nothing or hangs says so', async () => {
  const { page, press, see, app } = await openDashboard(1280);
  const actions = async () =>
    (await shared.database.query('SELECT action FROM actions ORDER BY id')).map((it) => it.action);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('button', { name: 'Resume' }).waitFor();
  // The second half of a slow double click, on the button that has flipped.
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  const gold = page.getByRole('switch', { name: 'Issue $9 off' });
  await gold.evaluate((button) => (button.click(), button.click()));
  await see('$9 off is switched off.');
  expect(await actions()).toEqual(['pause', 'prize-off']);

  // A colleague resumes while this request hangs.
  await page.clock.install();
  let route;
  await page.route('**/resume', (held) => void (route = held));
  await press('Resume');
  await expect.poll(() => !!route).toBe(true);
  expect(await page.getByRole('button', { name: 'Wait…' }).getAttribute('aria-busy')).toBe('true');
  await page.clock.fastForward(10_000);
  await see('The server has not answered.');
  const headers = { authorization: `Bearer ${KEY}` };
  await app.inject({ method: 'POST', url: '/api/admin/resume', headers });
  await route.continue();
  await see('Nothing has changed. The campaign was not paused.');
});
