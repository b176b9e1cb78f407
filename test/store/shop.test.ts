import { afterEach, expect, test, vi } from 'vitest';
import { createDispatcher } from '../../src/events/dispatcher.ts';
import { createLocalRewards } from '../../src/rewards/local.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { openSteps } from '../../src/storage/steps.ts';
import { createShop } from '../../src/store/shop.ts';
import { createArcadeStore } from '../../src/store/store.ts';
import { demoCampaign } from '../support/demo-campaign.ts';

const campaign = demoCampaign((json) => (json.plays = { perDay: 2, shareBonus: 1 }));
const [product] = campaign.products;
const LINK = 'https://game.test/?utm_source=mail&game=runner&lang=en';
afterEach(() => void vi.unstubAllGlobals().useRealTimers());

/** A shop whose every action ends in `result`. */
async function openShop(result) {
  vi.stubGlobal('location', new URL('https://game.test/?utm_source=mail&user=7'));
  const store = createArcadeStore({ game: 'runner', language: 'en' });
  const events = createDispatcher(console.error);
  const rewards = createLocalRewards(
    campaign,
    openStorage('test', () => null),
  );
  store.setState({ status: await rewards.status() });
  const act = vi.fn(async () => result);
  const actions = { openProduct: act, addToCart: act, useVoucher: act, share: act };
  const steps = openSteps(openStorage('test', () => null));
  store.getState().ready();
  const shop = createShop({ campaign, store, events, rewards, steps, actions });
  return { shop, store, events, rewards, act, said: () => store.getState().toast?.message };
}

test.each([
  ['host', 3, 'playEarned'],
  ['web-share', 3, 'playEarned'],
  ['copy', 3, 'linkCopiedPlayEarned'],
  ['cancelled', 2, undefined],
  ['failed', 2, 'copyFailed'],
])('a share that ends as %s leaves %i plays and says %s', async (result, plays, message) => {
  const { shop, store, said } = await openShop(result);
  await shop.share();
  expect([store.getState().status.playsLeft, said()]).toEqual([plays, message]);
});

test('a share past the cap promises no play', async () => {
  const { shop, store, said } = await openShop('copy');
  vi.useFakeTimers();
  await shop.share();
  vi.advanceTimersByTime(2000);
  await shop.share();
  expect([store.getState().status.playsLeft, said()]).toEqual([3, 'linkCopied']);
});

test('a bonus that cannot be claimed is reported', async () => {
  const { shop, rewards, said } = await openShop('host');
  rewards.claimShareBonus = () => Promise.reject(new Error('offline'));
  await shop.share();
  expect(said()).toBe('offline');
});

test('a share boasts of the score, or describes the campaign while there is none', async () => {
  const { shop, store, act } = await openShop('host');
  await shop.share();
  store.setState({ best: 9000, result: { score: 1200 } });
  await shop.share();
  expect(act.mock.calls.map(([{ text, url }]) => [text, url])).toEqual([
    ['Play for a minute and win a Lantern Lane voucher.', LINK],
    ['I scored 1,200 in Night Market Arcade. Can you beat me?', LINK],
  ]);
});

test.each([
  ['addToCart', 'host', 'addedToCart'],
  ['addToCart', 'link', undefined],
  ['addToCart', 'cancelled', undefined],
  ['addToCart', 'failed', 'shopFailed'],
  ['addToCart', { reason: 'outOfStock' }, 'outOfStock'],
  ['redeem', { reason: 'codeApplied' }, 'codeApplied'],
  ['openProduct', 'host', undefined],
  ['openProduct', 'failed', 'shopFailed'],
  ['redeem', 'failed', 'shopFailed'],
])('%s that ends as %j says %s', async (action, result, message) => {
  const { shop, said } = await openShop(result);
  await shop[action](product);
  expect(said()).toBe(message);
});

test.each([
  ['openProduct', 'product:click'],
  ['addToCart', 'product:click'],
  ['redeem', 'voucher:use'],
  ['share', 'share:click'],
])('%s is left to a listener that cancels %s', async (action, type) => {
  const { shop, events, act } = await openShop('host');
  events.addEventListener(type, (event) => event.preventDefault());
  await shop[action](product);
  expect(act).not.toHaveBeenCalled();
});
