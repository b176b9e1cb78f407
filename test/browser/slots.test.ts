import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { useFork } from '../support/fork.ts';
import { layoutFaults } from '../support/layout-faults.ts';
import { LANDSCAPE, PORTRAIT, useBrowser } from '../support/player.ts';
import { serve } from '../support/static-server.ts';

const NAMES = ['startTop', 'startBottom', 'resultTop', 'resultBottom', 'walletBottom'];
/** Every slot behaves as the page's `?slot=` says. */
const SLOTS = `
  import { lazy, useEffect, useLayoutEffect } from 'react';
  import { useArcade } from './components/services.ts';
  const fail = () => { throw new Error('The banner is broken.'); };
  // Asked for at once, so that it fails while the game is loading.
  const broken = import('./broken.ts');
  broken.catch(() => {});
  const Content = {
    banner: ({ game, status, voucher, t }) => (
      <p style={{ height: 48 }}>
        {[game, useArcade((state) => state.phase), status?.playsLeft, voucher?.code, t('close')].join()}
      </p>
    ),
    huge: () => <div style={{ width: 3000, height: 3000, background: 'teal' }} />,
    nothing: () => null,
    render: fail,
    effect: () => (useEffect(fail, []), 'Sale'),
    cleanup: () => (useEffect(() => fail, []), useLayoutEffect(() => fail, []), 'Sale'),
    lazy: lazy(() => broken),
    waiting: lazy(() => new Promise(() => {})),
  }[new URLSearchParams(location.search).get('slot')];
  export const slots = { ${NAMES.map((name) => `${name}: Content`)} };`;

const browser = useBrowser();
const fork = useFork();
let dist;

beforeAll(async () => {
  dist = await fork.build({
    sources: { 'src/slots.tsx': SLOTS, 'src/broken.ts': `throw new Error('It is broken.');` },
    edit(json) {
      json.games.wheel = { chances: [{ prize: 'five-off', percent: 100 }] };
      json.prizes['five-off'].code = 'FIVE';
      json.orientation = 'never';
    },
  });
});

async function open(query, size = LANDSCAPE) {
  const site = browser.keep(await serve(dist));
  const phone = await browser.phone({ size, reducedMotion: 'reduce' });
  await phone.open(`${site.url}?${query}`);
  await phone.find('plays-left').waitFor();
  return phone;
}

/** Whether a finger can reach it with no scrolling. */
const isInReach = (phone, testId) =>
  phone.find(testId).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test('each slot shows on its screen, and follows the play', async () => {
  const phone = await open('game=wheel&slot=banner');
  const shown = () =>
    phone.page
      .locator('.slot:visible')
      .evaluateAll((all) => all.map(({ dataset, innerText }) => `${dataset.slot} ${innerText}`));
  const each = (names, text) => names.map((name) => `${name} ${text}`);
  await expect.poll(shown).toEqual(each(NAMES.slice(0, 2), 'wheel,ready,20,,Close'));
  await phone.start();
  await phone.finish();
  await expect.poll(shown).toEqual(each(NAMES.slice(2, 4), 'wheel,over,19,FIVE,Close'));
  await phone.tap('wallet');
  await expect.poll(shown).toEqual(each(NAMES.slice(4), 'wheel,over,19,FIVE,Close'));
  expect(phone.errors).toEqual([]);
});

test.each([
  ['render', /startTop failed/],
  ['effect', /resultTop failed/],
  ['cleanup', /walletBottom failed/],
  ['lazy', /resultBottom failed/],
  ['waiting', /^$/],
  ['huge', /^$/],
])('a slot with the fault "%s" hides neither Play nor the voucher', async (slot, logged) => {
  const phone = await open(`game=wheel&slot=${slot}`);
  expect(await isInReach(phone, 'start')).toBe(true);
  await phone.start();
  await phone.finish();
  expect([await isInReach(phone, 'code'), await isInReach(phone, 'replay')]).toEqual([true, true]);
  await phone.tap('wallet');
  expect(await phone.page.locator('.panel').getByTestId('code').innerText()).toBe('FIVE');
  await phone.tap('close');
  await phone.tap('home');
  expect(await isInReach(phone, 'start')).toBe(true);
  await expect.poll(() => phone.errors.join()).toMatch(logged);
});

test.each([LANDSCAPE, PORTRAIT])('at %i by %i, banners lie clear of the rest', async (...size) => {
  const phone = await open('game=duck-hunt&slot=banner', size);
  expect(await phone.page.locator('.slot:visible').count()).toBe(2);
  expect(await phone.page.evaluate(layoutFaults, { mayShorten: false })).toEqual([]);
  expect(await isInReach(phone, 'start')).toBe(true);
});

test('a slot that is left out has no element, and one that shows nothing takes no room', async () => {
  const [absent, empty] = [await open('game=wheel'), await open('game=wheel&slot=nothing')];
  expect(await absent.page.locator('.slot, [data-slots]').count()).toBe(0);
  expect(await empty.page.locator('.slot').count()).toBe(2);
  expect(await empty.page.locator('.slot:visible').count()).toBe(0);
});

test('a build with no slots has none of their code or styles', async () => {
  const hasSlots = (folder) =>
    ['index.html', ...readdirSync(`${folder}/assets`).map((name) => `assets/${name}`)].some(
      (name) => /data-slots?[~=\]]|slots\.tsx/.test(readFileSync(`${folder}/${name}`, 'utf8')),
    );
  const untouched = await fork.build({
    sources: { 'src/slots.tsx': 'export const slots: Slots = {};\r\n' },
  });
  expect([hasSlots(dist), hasSlots(untouched)]).toEqual([true, false]);
});
