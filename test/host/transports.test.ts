import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createPage, fireMessage, listen, message, startHost } from './page.ts';
import { alipay, STAND_INS, wechat } from './stand-ins.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Installs an app that greets with a token and carries out every request. Gives what it hears. */
function runApp(window, install) {
  const heard = [];
  const send = install(window, (received) => {
    heard.push(received);
    if (received.id) send(message('reply', { status: 'done' }, received.id));
    if (received.type !== 'hello') return;
    send(message('supports', { types: ['ready', 'addToCart'] }));
    send(message('token', { token: 'abc' }));
  });
  return heard;
}

async function expectConversation(host, heard) {
  await vi.advanceTimersByTimeAsync(10_000);
  expect(listen(host, 'token')).toEqual([{ token: 'abc' }]);
  expect(await host.request('addToCart', { id: '灯 "1"', url: undefined })).toBe('done');
  expect(heard).toStrictEqual([
    { arcade: 1, type: 'hello', payload: {} },
    { arcade: 1, type: 'ready', payload: { game: 'runner' } },
    { arcade: 1, type: 'addToCart', id: expect.any(String), payload: { id: '灯 "1"' } },
  ]);
}

function startReady(window, settings = {}) {
  const host = startHost(window, settings);
  host.notify('ready', { game: 'runner' });
  return host;
}

describe.each(Object.entries(STAND_INS))('%s', (_, install) => {
  test('carries each message once, in both directions', async () => {
    const window = createPage();
    const heard = runApp(window, install);
    await expectConversation(startReady(window), heard);
  });

  test('is found when its bridge is injected five seconds late, and misses nothing', async () => {
    const window = createPage();
    const host = startReady(window);
    await vi.advanceTimersByTimeAsync(5000);
    await expectConversation(host, runApp(window, install));
  });
});

test('a bridge that comes after the search has ended can still introduce itself', async () => {
  const window = createPage();
  const host = startReady(window);
  await vi.advanceTimersByTimeAsync(60_000);
  const heard = runApp(window, STAND_INS.WKWebView);
  window.CampaignArcade.receive(message('supports', { types: ['ready'] }));
  expect([host.supports('ready'), heard[0].type]).toEqual([true, 'ready']);
});

test('flutter_inappwebview is greeted at its ready event, if `callHandler` comes that late', async () => {
  const window = createPage();
  window.flutter_inappwebview = {};
  const host = startReady(window);
  await vi.advanceTimersByTimeAsync(60_000);
  const heard = runApp(window, STAND_INS.flutter_inappwebview);
  window.dispatchEvent(new Event('flutterInAppWebViewPlatformReady'));
  await expectConversation(host, heard);
});

test("React Native's events are told apart from another window's", () => {
  const window = createPage();
  const heard = listen(startHost(window), 'pause');
  fireMessage(window, message('pause'));
  window.ReactNativeWebView = { postMessage: vi.fn() };
  fireMessage(window, message('pause'), { origin: 'https://other.test' });
  fireMessage(window, message('pause'), { source: {}, origin: 'null' });
  expect(heard).toEqual([]);
});

describe('an iframe', () => {
  const framedBy = (origin) => (window, hear) => {
    const source = { postMessage: (data, target) => [origin, '*'].includes(target) && hear(data) };
    window.parent = source;
    return (data) => queueMicrotask(() => fireMessage(window, data, { source, origin }));
  };

  test.each(['https://game.test', 'https://shop.test'])(
    'talks to a parent on %s',
    async (origin) => {
      const window = createPage();
      const heard = runApp(window, framedBy(origin));
      const origins = ['https://else.test', 'https://shop.test', 'https://game.test'];
      await expectConversation(startReady(window, { origins }), heard);
    },
  );

  test("needs no listing for the game's own origin", async () => {
    const window = createPage();
    const heard = runApp(window, framedBy('https://game.test'));
    await expectConversation(startReady(window), heard);
  });

  test('says nothing to an unlisted parent, even if the campaign lists *', async () => {
    const window = createPage();
    const heard = runApp(window, framedBy('https://other.test'));
    startReady(window, { origins: ['*'] });
    await vi.advanceTimersByTimeAsync(60_000);
    expect(heard).toEqual([]);
  });

  test('ignores a wrong origin, and the right origin in a window that is not the parent', () => {
    const window = createPage();
    runApp(window, framedBy('https://shop.test'));
    const heard = listen(startHost(window, { origins: ['https://shop.test'] }), 'pause');
    const source = window.parent;
    fireMessage(window, message('pause'), { source, origin: 'https://shop.test.other.test' });
    fireMessage(window, message('pause'), { source: {}, origin: 'https://shop.test' });
    expect(heard).toEqual([]);
    fireMessage(window, message('pause'), { source, origin: 'https://shop.test' });
    expect(heard).toEqual([{}]);
  });
});

test.each(['MicroMessenger/8.0.50', 'AliApp(AP/10.5) AlipayClient/10.5', 'QQ/9 miniProgram'])(
  'no SDK is loaded in %s, which is neither mini-program',
  (userAgent) => {
    const window = createPage({ userAgent });
    startHost(window);
    expect(window.scripts).toEqual([]);
  },
);

describe('an Alipay mini-program', () => {
  async function openInAlipay() {
    const window = createPage({ userAgent: 'AlipayClient/10.5 MiniProgram' });
    const host = startReady(window);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(window.scripts.map(({ src }) => src)).toEqual(['https://appx/web-view.min.js']);
    return { window, host };
  }

  test('is reached once its SDK has loaded, however long that takes', async () => {
    const { window, host } = await openInAlipay();
    const send = alipay(window, () => send(message('supports', { types: ['close'] })));
    window.scripts[0].onload();
    expect(host.supports('close')).toBe(true);
  });

  test("with the docs' example hands over the token and carries out requests, in one answer each", async () => {
    const { window, host } = await openInAlipay();
    const docs = readFileSync(new URL('../../docs/guides/apps.md', import.meta.url), 'utf8');
    const [, example] = /## Alipay[^]*?```js\n([^]*?)```/.exec(docs);
    let page;
    const postMessage = alipay(window, (detail) => page.onMessage({ detail }));
    const my = {
      createWebViewContext: () => ({ postMessage }),
      navigateTo: vi.fn(),
      switchTab: vi.fn(),
    };
    const cart = { add: vi.fn(() => true), applyCode: vi.fn(() => true) };
    new Function('Page', 'my', 'cart', 'token', example)(
      (given) => (page = given),
      my,
      cart,
      'abc',
    );
    page.onLoad();
    window.scripts[0].onload();

    expect(listen(host, 'token')).toEqual([{ token: 'abc' }]);
    expect(await host.request('addToCart', { id: 'lamp' })).toBe('done');
    expect(await host.request('openProduct', { id: 'a&b' })).toBe('done');
    expect(await host.request('useVoucher', { code: 'SHIP' })).toBe('done');
    expect([cart.add.mock.calls, cart.applyCode.mock.calls]).toEqual([[['lamp']], [['SHIP']]]);
    expect(my.navigateTo.mock.calls[0][0].url).toMatch(/id=a%26b$/);
  });
});

describe('a WeChat mini-program', () => {
  async function ask(host, type, payload = {}) {
    const result = host.request(type, payload);
    await vi.advanceTimersByTimeAsync(10_000);
    return result;
  }
  function openInWeChat(settings, url = undefined) {
    const window = createPage({ url, userAgent: 'MicroMessenger/8.0.50 miniProgram/wx1' });
    const host = startReady(window, settings);
    const app = wechat(window);
    window.scripts[0].onload();
    return { window, host, app };
  }

  test('gets notices by postMessage, and requests at once by navigation', async () => {
    const { window, host, app } = openInWeChat({ wechatPage: '/pages/arcade?from=game' });
    expect(window.scripts[0].src).toMatch(/^https:\/\/res\.wx\.qq\.com\/.*jweixin/);
    expect(await ask(host, 'addToCart', { id: 'a&b=灯' })).toBe('done');
    const page = new URL(app.pages[2], 'app://x');
    expect([page.pathname, page.searchParams.get('from')]).toEqual(['/pages/arcade', 'game']);
    expect(JSON.parse(page.searchParams.get('arcade')).payload).toEqual({ id: 'a&b=灯' });
    expect(app.held.map(({ type }) => type)).toEqual(['ready']);
  });

  test('with no page for requests leaves them to the browser, but can still close', async () => {
    const { host, app } = openInWeChat({});
    expect(await host.request('addToCart', { id: 'a' })).toBe('unavailable');
    expect(await ask(host, 'close')).toBe('done');
    expect(app.pages).toEqual(['/pages/home']);
  });

  test.each([
    ['a tab-bar page', '/pages/cart', {}, 'failed'],
    ['an eleventh page', '/pages/arcade', { pages: Array(10).fill('/pages/item') }, 'failed'],
    ['a page that takes 5 s to open', '/pages/arcade', { delayMs: 5000 }, 'done'],
  ])('reports what became of %s', async (_, wechatPage, state, result) => {
    const { host, app } = openInWeChat({ wechatPage });
    Object.assign(app, state);
    expect(await ask(host, 'addToCart', { id: 'a' })).toBe(result);
  });

  test('is found on iOS, where it may show itself only as its bridge gets ready', async () => {
    const url = `https://game.test/#arcade=${JSON.stringify(message('mute', { muted: true }))}`;
    const window = createPage({ url, userAgent: 'iPhone MicroMessenger/8.0.50' });
    const host = startReady(window);
    await vi.advanceTimersByTimeAsync(60_000);
    window.__wxjs_environment = 'miniprogram';
    window.document.dispatchEvent(new Event('WeixinJSBridgeReady'));
    const app = wechat(window);
    window.scripts[0].onload();
    expect(app.held.map(({ type }) => type)).toEqual(['ready']);
    expect(listen(host, 'mute')).toEqual([{ muted: true }]);
  });

  test('speaks through the URL, at the start and after a login', async () => {
    const list = encodeURIComponent(JSON.stringify([message('mute', { muted: true })]));
    const url = `https://game.test/#arcade=${list}`;
    const { window, host } = openInWeChat({ wechatPage: '/pages/arcade' }, url);
    expect(listen(host, 'mute')).toEqual([{ muted: true }]);
    expect(await ask(host, 'logIn')).toBe('cancelled');
    window.location.hash = 'token=abc';
    window.dispatchEvent(new Event('hashchange'));
    expect(listen(host, 'token')).toEqual([{ token: 'abc' }]);
    expect(window.location.href).toBe('https://game.test/');
  });

  test('is the only place where a link can carry messages', () => {
    const url = `https://game.test/#arcade=${JSON.stringify(message('pause'))}`;
    expect(listen(startHost(createPage({ url })), 'pause')).toEqual([]);
  });
});
