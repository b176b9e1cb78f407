import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { addProbes, requestsBeforeReady } from '../../tools/browser/probes.ts';
import { signUp } from '../../tools/browser/sign-up.ts';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';
import { labelFaults, underPointer, untilAtRest } from '../support/wheel.ts';

const browser = useBrowser();
const chances = [
  { prize: 'twenty-percent', percent: 30 },
  { prize: 'free-shipping', percent: 40 },
  { prize: 'five-off', percent: 30 },
];
const AMONG_OTHERS = { edit: (json) => (json.games.wheel = { chances }) };
const ALONE = {
  edit: (json) =>
    Object.assign(json, {
      games: { wheel: { chances } },
      defaultGame: 'wheel',
      signUp: { before: 'play' },
    }),
};
const NAMES = [
  'Versandkostenfrei',
  'هدية مفاجئة مع طلبك القادم',
  '15 % Rabatt auf alle losen Tees',
  '满 30 元立减 5 元',
  '$5',
];

async function open(options = {}, build = AMONG_OTHERS) {
  const [site, phone] = [
    await browser.site(build),
    await browser.phone({ size: PORTRAIT, ...options }),
  ];
  await addProbes(phone.page);
  await phone.open(`${site.url}?game=wheel`);
  const state = (select) => phone.page.evaluate(`(${select})(arcadeStore.getState())`);
  return {
    site,
    phone,
    page: phone.page,
    state,
    paid: () => state((s) => s.reward.voucher?.prize ?? ''),
  };
}

test('a shopper signs up, spins, and finds the paid prize under the pointer, with no Pixi in the build', async () => {
  const { phone, page, paid } = await open({}, ALONE);
  await phone.tap('start');
  await signUp(phone);
  await phone.waitFor('playing');
  await untilAtRest(phone);
  const shown = await underPointer(phone);
  expect([await phone.phase(), await phone.find('voucher').count()]).toEqual(['playing', 0]);
  await phone.finish();
  expect([await paid(), await underPointer(phone)]).toEqual([shown, shown]);
  const { code, value } = await page.evaluate((id) => arcadeServices.campaign.prizes[id], shown);
  expect(await phone.find('code').innerText()).toBe(code);
  expect(await page.getByRole('dialog').getAttribute('aria-label')).toBe(value.en);
  expect(await page.locator('.over').innerText()).not.toMatch(/score|best/i);
  expect(phone.errors).toEqual([]);

  const folder = path.join(await buildSite(ALONE), 'assets');
  const withPixi = readdirSync(folder).filter((name) =>
    /WebGL2Rendering|pixi/i.test(readFileSync(path.join(folder, name), 'utf8')),
  );
  expect(withPixi).toEqual([]);
});

test('among Pixi games it is ready within 130 kB, and the player can go to and fro', async () => {
  const { site, phone, page } = await open();
  const dist = await buildSite(AMONG_OTHERS);
  const bytes = (await requestsBeforeReady(page))
    .map((url) => url.slice(site.url.length).split('?')[0] || 'index.html')
    .reduce((sum, name) => sum + gzipSync(readFileSync(path.join(dist, name))).length, 0);
  expect(bytes).toSatisfy((all) => all > 80_000 && all <= 130_000);
  expect(await page.locator('canvas').count()).toBe(0);

  async function choose(game, nth) {
    await page.locator('.picker button').nth(nth).tap();
    await page
      .locator(`#app[data-game="${game}"][data-phase="ready"]`)
      .waitFor({ state: 'attached' });
  }
  await choose('duck-hunt', 1);
  const canvas = await page.locator('canvas').elementHandle();
  await choose('wheel', 2);
  expect(await canvas.isVisible()).toBe(false);
  await phone.start();
  await phone.finish();
  await phone.tap('home');
  await choose('duck-hunt', 1);
  await phone.start();
  expect([await phone.phase(), await canvas.isVisible(), phone.errors]).toEqual([
    'playing',
    true,
    [],
  ]);
});

test('with 2 to 12 slices on a small phone, every label is whole and the paid one is under the pointer', async () => {
  const { phone, page, paid } = await open({ size: [320, 568] });
  for (let count = 2; count <= 12; count++) {
    await page.evaluate(
      ([count, names]) => {
        const { campaign, store } = arcadeServices;
        const chances = Array.from({ length: count - 1 }, (_, at) => {
          const prize = `${count}-${at}`;
          campaign.prizes[prize] = { code: 'A', perPlayer: 1, value: names[at % names.length] };
          return { prize, percent: 100 / count };
        });
        campaign.games.wheel = {
          ...campaign.games.wheel,
          draw: { chances },
          settings: { repeat: 1 },
        };
        store.getState().home();
        void arcadeServices.session.play();
      },
      [count, NAMES],
    );
    await phone.waitFor('playing');
    await untilAtRest(phone);
    const { outside, leastPx } = await page.evaluate(labelFaults);
    expect([await page.locator('.wheel-slice').count(), outside]).toEqual([count, []]);
    expect(leastPx, `${count} slices`).toBeGreaterThan(7);
    const shown = await underPointer(phone);
    await phone.finish();
    expect([shown, await underPointer(phone)], `${count} slices`).toEqual([await paid(), shown]);
  }
});

test('a double tap, a resize and a hidden tab change nothing', async () => {
  const { phone, page, state, paid } = await open();
  const { x, y } = await phone.find('start').boundingBox();
  for (let taps = 0; taps < 2; taps++) await page.touchscreen.tap(x + 100, y + 30);
  await phone.frames(100);
  await page.setViewportSize({ width: 844, height: 390 });
  await page.locator('[data-beside="true"]').waitFor();
  await untilAtRest(phone);
  const shown = await underPointer(phone);
  await phone.finish();
  expect([await paid(), await state((s) => s.status.playsLeft)]).toEqual([shown, 19]);

  await phone.start('replay');
  await phone.frames(100);
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await phone.finish();
  expect(await underPointer(phone)).toBe(await paid());
});

test('after a reload while it turns, the shopper is told of a win, and of none', async () => {
  const { site, phone, page } = await open();
  const told = [];
  // Of four spins for three prizes, one is a repeat.
  while (told.length < 4 && !told.includes('Your last turn won no prize.')) {
    await phone.start();
    await phone.open(`${site.url}?game=wheel`);
    told.push(await page.getByRole('status').getByText('Your last').innerText());
  }
  expect(told[0]).toMatch(/^Your last game won .+ It is in your wallet\.$/);
  expect(told.at(-1)).toBe('Your last turn won no prize.');
});

test('it turns until a slow answer comes, and points at nothing if none does', async () => {
  const { phone, page, paid } = await open();
  await page.evaluate(() => {
    const { rewards } = arcadeServices;
    const { finishRun } = rewards;
    rewards.finishRun = (run, delay) =>
      new Promise((resolve) =>
        Object.assign(window, { delay, answer: () => resolve(finishRun(run)) }),
      );
  });
  await phone.start();
  expect(await phone.frames(420)).toBe(420);
  expect(await phone.find('wheel').getAttribute('data-state')).toBe('turning');
  await page.evaluate('answer()');
  await phone.finish();
  expect(await underPointer(phone)).toBe(await paid());

  await phone.start('replay');
  await page.evaluate(`delay('paused')`);
  await phone.finish();
  expect([
    await phone.find('pointer').isVisible(),
    await phone.find('reward').getAttribute('data-state'),
  ]).toEqual([false, 'held']);
  await page.evaluate('answer()');
  await phone.find('pointer').waitFor();
  expect(await underPointer(phone)).toBe(await paid());
});

test('with reduced motion it only fades, and axe finds no serious fault', async () => {
  const { phone, page, paid } = await open({ reducedMotion: 'reduce' });
  await page.evaluate(axe.source);
  const faults = () =>
    page.evaluate(async () =>
      (await window.axe.run()).violations
        .filter(({ impact }) => /serious|critical/.test(impact))
        .map(({ id }) => id),
    );
  expect(await faults()).toEqual([]);
  await phone.start();
  const turns = new Set();
  for (let step = 0; step < 10; step++) {
    await phone.frames(5);
    turns.add(await page.locator('.wheel-disc').evaluate(({ style }) => style.transform));
  }
  expect(turns.size).toBe(2);
  await phone.finish();
  expect([await underPointer(phone), await faults()]).toEqual([await paid(), []]);
});

test('the wheel and its odds show what can be won now, and with nothing to win it does not spin', async () => {
  const { phone, page } = await open();
  const without = (...unavailable) =>
    page.evaluate(
      (unavailable) =>
        arcadeStore.setState(({ status }) => ({ status: { ...status, unavailable } })),
      unavailable,
    );
  const slices = () =>
    page.locator('.wheel-slice').evaluateAll((all) => all.map((it) => it.dataset.prize));
  await without('twenty-percent');
  await expect.poll(slices).toEqual([1, 2].flatMap(() => ['', 'free-shipping', 'five-off', '']));
  await phone.tap('rules');
  const rows = await phone.find('odds').locator('li').allInnerTexts();
  expect(rows[0]).toMatch(/Not available right now\s+Its 30% chance now gives: No prize\s+0%$/);
  expect(rows.slice(1).map((row) => /\d+%$/.exec(row)[0])).toEqual(['40%', '30%', '30%']);

  await without(...chances.map(({ prize }) => prize));
  expect(await phone.find('plays-left').textContent()).toBe('No prizes to win right now');
  expect(await phone.find('start').isDisabled()).toBe(true);
});
