import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createShopActions } from '../../src/host/shop-actions.ts';
import { pageInApp } from './page.ts';
import { STAND_INS } from './stand-ins.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const LAMP = { id: 'lamp', url: 'shop/?product=lamp', cartUrl: 'shop/?cart=lamp' };
const CART_URL = 'https://game.test/promo/shop/?cart=lamp';
const CONTENT = { title: 'Arcade', text: 'Beat me', url: 'https://game.test/?game=runner' };

function openShop(types = [], options = {}) {
  const app = pageInApp(types, options);
  const { window, host } = app;
  const tab = { opener: window };
  window.open = vi.fn(() => tab);
  window.navigator.clipboard = { writeText: vi.fn(async () => undefined) };
  const campaign = { host: { origins: [], schemes: ['myshop'] } };
  return { ...app, tab, actions: createShopActions({ host, window, campaign }) };
}

describe('links', () => {
  test('go to the host, with the absolute URL, and open nothing', async () => {
    const { actions, window, sent, reply } = openShop(['addToCart']);
    const result = actions.addToCart(LAMP);
    reply('done');
    expect(await result).toBe('host');
    expect(sent[0].payload).toEqual({ id: 'lamp', url: CART_URL });
    expect(window.open).not.toHaveBeenCalled();
  });

  test('open within the tap when there is no host, in a tab that cannot reach the game', async () => {
    const { actions, window, tab } = openShop();
    const result = actions.addToCart(LAMP);
    expect(window.open).toHaveBeenCalledWith(CART_URL, '_blank');
    expect([await result, tab.opener]).toEqual(['link', null]);
  });

  test('open once for a double tap on a silent host', async () => {
    const { actions, window, sent } = openShop(['addToCart']);
    const results = [actions.addToCart(LAMP), actions.addToCart(LAMP)];
    await vi.advanceTimersByTimeAsync(1500);
    expect(await Promise.all(results)).toEqual(['link', 'link']);
    expect(sent.filter(({ id }) => id)).toHaveLength(1);
    expect(window.open).toHaveBeenCalledOnce();
  });

  test('are not opened behind the back of a host that refused', async () => {
    const { actions, window, reply } = openShop(['addToCart']);
    const result = actions.addToCart(LAMP);
    reply('failed');
    expect(await result).toBe('failed');
    expect(window.open).not.toHaveBeenCalled();
  });

  test.each([
    [{ status: 'failed', reason: 'outOfStock' }, { reason: 'outOfStock' }],
    [
      { status: 'failed', reason: 'codeRefused', text: 'x'.repeat(500) },
      { reason: 'codeRefused', text: 'x'.repeat(200) },
    ],
    [{ status: 'failed', reason: 'playEarned', text: 7 }, 'failed'],
    [{ status: 'done', reason: 'of a later version' }, 'host'],
  ])("end with the host's reason, if the game knows it (%#)", async (reply, expected) => {
    const { actions, sent, tell } = openShop(['addToCart']);
    const result = actions.addToCart(LAMP);
    tell('reply', { status: 'pending', reason: 'inCart' }, sent[0].id);
    tell('reply', reply, sent[0].id);
    expect(await result).toEqual(expected);
  });

  test('open in place when the popup is blocked', async () => {
    const { actions, window } = openShop();
    window.open.mockReturnValue(null);
    await actions.addToCart({ ...LAMP, cartUrl: undefined });
    expect(window.location.href).toBe('https://game.test/promo/shop/?product=lamp');
  });

  test.each([
    ['in a webview with no tabs', 'Mozilla/5.0 (Linux; Android 14; wv)', CART_URL],
    ['in an iOS webview', 'Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 Mobile/15E148', CART_URL],
    ["for an app's own scheme", 'Safari', 'myshop://item/1'],
  ])('open in place %s', async (_, userAgent, url) => {
    const { actions, window } = openShop([], { userAgent });
    await actions.openProduct({ id: 'a', url });
    expect(window.location.href).toBe(url);
    expect(window.open).not.toHaveBeenCalled();
  });

  test('are loaded once by react-native-webview on iOS, whatever its user agent', async () => {
    const { actions, window } = openShop();
    const loaded = [];
    window.location = Object.defineProperty({}, 'href', {
      get: () => 'https://game.test/promo/',
      set: (url) => loaded.push(url),
    });
    STAND_INS['React Native on iOS'](window, vi.fn());
    await actions.addToCart(LAMP);
    expect(loaded).toEqual([CART_URL]);
  });

  test('with a forbidden scheme reach neither the host nor the browser', async () => {
    const { actions, window, sent } = openShop(['openProduct']);
    const result = actions.openProduct({ id: 'a', url: 'javascript:alert(1)' });
    await vi.advanceTimersByTimeAsync(1500);
    expect([await result, sent[0].payload]).toEqual(['failed', { id: 'a' }]);
    expect(window.open).not.toHaveBeenCalled();
    expect(window.location.href).toBe('https://game.test/promo/');
  });

  test("carry a voucher's code as one parameter, whatever is in it", async () => {
    const { actions, window } = openShop();
    await actions.useVoucher({ code: 'A&b=$& 券#', url: 'shop/?voucher={code}' });
    const query = new URL(window.open.mock.calls[0][0]).searchParams;
    expect([...query]).toEqual([['voucher', 'A&b=$& 券#']]);
  });

  test('carry a card’s number without its PIN', async () => {
    const { actions, window } = openShop();
    await actions.useVoucher({ code: '6001 0011 PIN 4839', url: 'shop/?card={code}' });
    expect(new URL(window.open.mock.calls[0][0]).search).toBe('?card=6001%200011');
  });
});

describe('sharing', () => {
  const refusal = (name) => vi.fn(() => Promise.reject(new DOMException('No', name)));

  test('does not fall back while a slow person uses the host, nor when they cancel', async () => {
    const { actions, window, sent, reply } = openShop(['share']);
    window.navigator.share = vi.fn();
    const result = actions.share(CONTENT);
    reply('pending');
    await vi.advanceTimersByTimeAsync(60_000);
    reply('cancelled', sent[0]);
    expect(await result).toBe('cancelled');
    expect(window.navigator.share).not.toHaveBeenCalled();
  });

  test('works at the second tap where a silent host outlasts the permission of the first', async () => {
    const { actions, window, sent } = openShop(['share']);
    let tappedAt;
    const withinTap = () =>
      Date.now() - tappedAt <= 1000 ? Promise.resolve() : refusal('NotAllowedError')();
    Object.assign(window.navigator, { share: withinTap, clipboard: { writeText: withinTap } });
    const field = { style: {}, focus: vi.fn(), setSelectionRange: vi.fn(), remove: vi.fn() };
    Object.assign(window.document, {
      createElement: () => field,
      body: { appendChild: vi.fn() },
      execCommand: () => false,
    });
    async function tap() {
      tappedAt = Date.now();
      const result = actions.share(CONTENT);
      await vi.advanceTimersByTimeAsync(1500);
      return result;
    }
    expect([await tap(), await tap()]).toEqual(['failed', 'web-share']);
    // The host is not written off.
    await tap();
    expect(sent.filter(({ id }) => id)).toHaveLength(2);
  });

  test('uses Web Share within the tap when there is no host', async () => {
    const { actions, window } = openShop();
    window.navigator.share = vi.fn(async () => undefined);
    const result = actions.share(CONTENT);
    expect(window.navigator.share).toHaveBeenCalledWith(CONTENT);
    expect(await result).toBe('web-share');
  });

  test.each([
    ['is missing', undefined, 'copy', [[CONTENT.url]]],
    ['is not allowed', refusal('NotAllowedError'), 'copy', [[CONTENT.url]]],
    ['is dismissed', refusal('AbortError'), 'cancelled', []],
  ])('copies the link, or not, when Web Share %s', async (_, share, result, copies) => {
    const { actions, window } = openShop();
    window.navigator.share = share;
    expect(await actions.share(CONTENT)).toBe(result);
    expect(window.navigator.clipboard.writeText.mock.calls).toEqual(copies);
  });
});

test('logging in succeeds only when a host says so', async () => {
  expect(await openShop().actions.logIn()).toBe(false);
  const { actions, reply } = openShop(['logIn']);
  for (const status of ['cancelled', 'done']) {
    const result = actions.logIn();
    reply(status);
    expect(await result).toBe(status === 'done');
  }
});

test('closing with no host goes back, but never takes a parent page with it', async () => {
  const { actions, window } = openShop();
  Object.assign(window.history, { length: 2, back: vi.fn() });
  await actions.close();
  window.parent = {};
  await actions.close();
  expect(window.history.back).toHaveBeenCalledOnce();
});
