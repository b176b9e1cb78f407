import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fingerprintOf } from '../../src/rewards/fingerprint.ts';
import { createServer } from '../../src/server/server.ts';
import { buildSite } from '../../src/server/commands/build-site.ts';
import { readFigures } from '../../src/server/reports/statistics.ts';
import { setPaused } from '../../src/server/operator/switches.ts';
import { readShopKey } from '../../src/server/players/shop-key.ts';
import { addCodes, HOUR_MS, SECRET, tokenFor, useDatabase, winningRun } from '../server/support.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { useBrowser } from '../support/player.ts';
import { deliver, ORDER_WEBHOOKS, SHOP_SECRETS } from '../support/shops/order-webhooks.ts';
import { writeProject } from '../support/site.ts';
import { setHidden } from '../support/webview.ts';

function edit(json) {
  json.demo = false;
  json.games.runner.tuning.seconds = 5;
  json.games['duck-hunt'].tuning = { rounds: 1, waves: 1, hitsToQualify: 1, introSeconds: 1 };
  for (const game of Object.values(json.games)) game.tiers = [{ score: 100, prize: 'five-off' }];
  json.prizes['five-off'].perPlayer = 5;
}

const campaign = demoCampaign(edit);
const browser = useBrowser();
const shared = useDatabase();
const root = mkdtempSync(join(tmpdir(), 'arcade-server-'));
let siteFolder;
beforeAll(async () => {
  await writeProject(root, { edit });
  siteFolder = await buildSite(root);
});
afterAll(() => rmSync(root, { recursive: true }));

/** On a screen of 844 by 390, a design pixel of the duck hunt is 1.04 px. */
const shoot =
  ({ page }) =>
  ([, , x, y]) =>
    page.touchscreen.tap(422 + (x - 300) * 1.04, (76 + y) * 1.04);

/** Opens a game on the server, and plays a bot's inputs for the seed that the server issues. */
async function playToTheEnd(game, options = {}) {
  let now = Date.now();
  await addCodes(shared.database, ['UNIQUE-1', 'UNIQUE-2'], 'five-off');
  const app = await createServer({
    campaign,
    database: shared.database,
    siteFolder,
    now: () => now,
    ...options,
  });
  const url = await browser.keep(app).listen({ host: '127.0.0.1', port: 0 });
  const phone = await browser.phone();
  await phone.open(`${url}/?game=${game}&utm_source=Mail`);
  const started = phone.page.waitForResponse('**/api/runs');
  await phone.start();
  const { seed } = await (await started).json();
  const run = winningRun(campaign, seed, game);
  await phone.play(run.log, game === 'duck-hunt' ? shoot(phone) : undefined);
  // The page's clock is stepped, and runs ahead of the real one.
  now += HOUR_MS;
  return { phone, run, url };
}

const paidCodes = () => shared.database.query('SELECT code FROM codes WHERE paid');

test.each(['runner', 'duck-hunt'])(
  'the %s wins a unique code, and forged, repeated and foreign submissions win none',
  async (game) => {
    const { phone, run, url } = await playToTheEnd(game);
    const sent = phone.page.waitForRequest('**/api/runs/*');
    expect(await phone.finish()).toBe(run.state.score);
    expect(await phone.find('code').innerText()).toBe('UNIQUE-1');
    await phone.tap('leaderboard');
    expect((await phone.find('ranks').innerText()).replace(/\s|,/g, '')).toBe(
      `1You${run.state.score}`,
    );
    expect(phone.errors).toEqual([]);

    const finish = await sent;
    const { authorization } = finish.headers();
    async function post(to, data, as = authorization) {
      return (await phone.page.request.post(to, { data, headers: { authorization: as } })).json();
    }
    const { token } = await post(`${url}/api/guests`, {});
    const foreign = await post(finish.url(), finish.postDataJSON(), `Bearer ${token}`);
    expect(foreign.refused).toBe('unknown-run');
    const repeated = await post(finish.url(), finish.postDataJSON());
    expect(repeated.status.wallet.map(({ code }) => code)).toEqual(['UNIQUE-1']);
    const fingerprint = fingerprintOf(campaign.games[game]);
    const { runId } = await post(`${url}/api/runs`, { game, key: 'forged', fingerprint });
    await shared.database.exec('UPDATE runs SET started_at = started_at - 60000');
    const forged = await post(`${url}/api/runs/${runId}`, { log: [], score: 99_999 });
    expect(forged).toMatchObject({ score: 0, voucher: null });
    expect(await paidCodes()).toHaveLength(1);
  },
);

test('a run that ends offline says so, wins nothing yet, and is paid after a reload', async () => {
  const { phone } = await playToTheEnd('runner');
  await phone.page.route('**/api/runs/*', (route) => route.abort());
  await phone.finish();
  expect(await phone.find('reward').innerText()).toContain('Your score is saved');
  expect(await phone.find('voucher').count()).toBe(0);
  expect(await paidCodes()).toEqual([]);

  const address = phone.page.url();
  await phone.page.goto('about:blank');
  await phone.page.unrouteAll();
  await phone.open(address);
  await phone.page.getByText('Your last game won $5 off').waitFor();
  await phone.tap('wallet');
  expect(await phone.find('code').innerText()).toBe('UNIQUE-1');
});

test('a run that ends in a pause is kept, and a guest then logs in to claim its prize', async () => {
  const { phone } = await playToTheEnd('runner', {
    campaign: demoCampaign((json) => (edit(json), (json.prizes['five-off'].loginRequired = true))),
    shopKey: await readShopKey(SECRET),
  });
  const pause = (on) => setPaused(shared.database, { by: 'test', at: Date.now() }, on);
  await pause(true);
  await phone.finish();
  expect(await phone.find('reward').innerText()).toContain('Your score is kept');
  await expect.poll(() => phone.find('replay').isDisabled()).toBe(true);

  await pause(false);
  await phone.tap('claim');
  // No app is there to log in with.
  await phone.page.getByText('then come back here').waitFor();
  expect(await phone.find('reward').innerText()).toContain('$5 off');
  expect(await paidCodes()).toEqual([]);
  await phone.tap('wallet');
  await phone.page.locator('[data-panel="wallet"]').getByTestId('claim').waitFor();
  await phone.tap('close');

  const token = await tokenFor('ann', { aud: campaign.id });
  await phone.page.evaluate((hash) => (location.hash = hash), `token=${token}`);
  expect(await phone.find('code').innerText()).toBe('UNIQUE-1');

  await phone.tap('home');
  await pause(true);
  await setHidden(phone, false);
  await phone.page.getByText('Back soon').waitFor();
  expect(await phone.find('start').count()).toBe(0);
});

test("the server's build is made once, away from dist/, and holds no code", async () => {
  const { mtimeMs } = statSync(siteFolder);
  expect(statSync(await buildSite(root)).mtimeMs).toBe(mtimeMs);
  expect(existsSync(join(root, 'dist'))).toBe(false);
  const texts = readdirSync(siteFolder, { recursive: true })
    .filter((name) => /\.(js|html|json)$/.test(name))
    .map((name) => readFileSync(join(siteFolder, name), 'utf8'));
  expect(texts.some((text) => text.includes('$5 off'))).toBe(true);
  expect(texts.some((text) => text.includes('LANE-FIVE'))).toBe(false);
});

test("an order marks the voucher in the wallet as used, and counts for the visit's source", async () => {
  const { phone, url } = await playToTheEnd('runner', { shopSecrets: SHOP_SECRETS });
  await phone.finish();
  await phone.find('code').waitFor();
  await deliver(
    url,
    ORDER_WEBHOOKS.woocommerce({ at: Date.now() + HOUR_MS, codes: { 'UNIQUE-1': '5.00' } }),
  );
  await phone.open(`${url}/?game=runner`);
  await phone.tap('wallet');
  await phone.find('voucher').getByText('Used').waitFor();
  expect(await phone.find('copy').isDisabled()).toBe(true);
  const sources = async () => (await readFigures(shared.database, campaign, 0)).funnel.sources;
  await expect.poll(sources).toMatchObject([
    { name: 'mail', visits: 1, players: 1, wins: 1, redeemed: 1, revenue: { USD: '59.90' } },
    { name: '(none)', visits: 1, players: 0 },
  ]);
});
