// The tag against both storefronts. The frame is a page that only asks: play-to-order.test.ts has the game.
import { beforeAll, describe, expect, test } from 'vitest';
import { buildEmbed } from '../../tools/vite/embed.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { useBrowser } from '../support/player.ts';
import { openShopifyStorefront, SHOPIFY_PRODUCTS } from '../support/shops/shopify-storefront.ts';
import { GAME, html, json, SHOP } from '../support/shops/storefront.ts';
import { openWooCommerceStorefront } from '../support/shops/woocommerce-storefront.ts';

const browser = useBrowser();
const [MUG, VASE, LAMP] = ['mug', 'vase', 'lamp'].map((name) => SHOPIFY_PRODUCTS[name][0].id);
const MEDIUM = SHOPIFY_PRODUCTS.shirt[1].id;
const OTHER_DOMAIN = 'http://shop.myshopify.test';
const DISCOUNTS = {
  FIVE: { amount: 500 },
  NEWS: { amount: 100 },
  'BIG%10': { amount: 1000, minimum: 6000 },
  ALONE: { amount: 700, minimum: 6000, isIndividual: true },
};
/** The campaign's products that have a cart link, by id: the page and that link. */
const LINKED = {
  medium: ['/products/shirt', `/cart/add?id=${MEDIUM}&quantity=2`],
  stale: ['/products/vase', '/cart/add?id=44000000000000'],
  unlisted: ['/pages/offer', `/cart/${LAMP}:1`],
  bundle: ['/products/mug', `/cart/${MUG}:1,${VASE}:1`],
  anySize: ['/product/shirt/', '/?add-to-cart=22'],
};

const DONE = { status: 'done' };
const FAILED = { status: 'failed' };
const SOLD_OUT = { status: 'failed', reason: 'outOfStock' };
const IN_CART = { status: 'failed', reason: 'inCart' };
const APPLIED = { status: 'done', reason: 'codeApplied' };
const SAVED = { status: 'done', reason: 'codeSaved' };
const REFUSED = { status: 'failed', reason: 'codeRefused' };

/** Runs in the frame. */
function startAsking() {
  let last = 0;
  parent.postMessage({ arcadeTag: 'loaded' }, '*');
  const send = (type, payload, id) => parent.postMessage({ arcade: 1, type, id, payload }, '*');
  const next = (isIt) =>
    new Promise((heard) => addEventListener('message', ({ data }) => isIt(data) && heard(data)));
  const greeting = setInterval(() => send('hello', {}), 20);
  const greeted = next(({ type }) => type === 'supports').then(() => clearInterval(greeting));
  window.ask = async (type, payload) => {
    const id = `${++last}`;
    await greeted;
    send(type, payload, id);
    return (await next((data) => data.id === id && data.payload.status !== 'pending')).payload;
  };
}

const files = { '': `<script>(${startAsking})()</script>` };
beforeAll(async () => {
  const campaign = demoCampaign((json) => {
    json.host = { origins: [SHOP, OTHER_DOMAIN] };
    json.products = Object.entries(LINKED).map(([id, [page, link]]) => ({
      ...json.products[0],
      id,
      url: SHOP + page,
      cartUrl: SHOP + link,
    }));
  });
  for (const name of ['embed', 'embed-host', 'embed-shopify', 'embed-woocommerce'])
    files[`${name}.js`] = await buildEmbed(campaign, `${name}.js`);
});

async function visit(openStorefront, { path = undefined, lacks = '', ...options } = {}) {
  function game({ url }, response) {
    const name = url.slice(1).replace(/\?.*/, '');
    const type = name ? 'text/javascript' : 'text/html';
    response.writeHead(lacks && name === lacks ? 404 : 200, { 'Content-Type': type });
    response.end(files[name]);
  }
  const shop = await openStorefront({ game, discountOf: (code) => DISCOUNTS[code], ...options });
  const { page } = await browser.phone({ proxy: shop.proxy, realClock: true, desktop: true });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(SHOP + (path ?? options.root ?? '/'));
  const frameElement = page.locator('campaign-arcade iframe');

  async function openFrame() {
    if (!options.attributes?.includes('inline') && !(await frameElement.count()))
      await page.getByTestId('launcher').click();
    const frame = await (await frameElement.elementHandle()).contentFrame();
    await frame.waitForURL(`${GAME}?*`);
    return frame;
  }
  const ask = async (...request) =>
    (await openFrame()).evaluate((it) => window.ask(...it), request);
  // A request with the id of the last counts as a double tap.
  const productAt = (link, id = link) =>
    LINKED[link]
      ? { id: link, url: SHOP + LINKED[link][1] }
      : { id, url: new URL(link, SHOP).href };
  /** Gives the address to which a request takes the shop's page, and comes back. */
  async function leave(...request) {
    const frame = await openFrame();
    const from = page.url();
    const loaded = page.waitForEvent('load');
    await frame.evaluate((it) => void setTimeout(() => window.ask(...it)), request);
    await loaded;
    const to = page.url().replace(SHOP, '');
    await page.goto(from);
    return to;
  }
  return {
    shop,
    page,
    faults,
    ask,
    openFrame,
    /** `link` is an address, or an id in `LINKED`. */
    add: (link, id) => ask('addToCart', productAt(link, id)),
    use: (code) => ask('useVoucher', { code }),
    addLeadsTo: (link, id) => leave('addToCart', productAt(link, id)),
    useLeadsTo: (code, url) => leave('useVoucher', { code, url }),
    async close() {
      await page.locator('campaign-arcade .close').click();
      await frameElement.waitFor({ state: 'detached' });
    },
    expectShown: (selector, text) =>
      page.locator(selector).getByText(text, { exact: true }).waitFor(),
    /** The code that the page keeps for later. */
    waiting: () =>
      page.evaluate(() => JSON.parse(localStorage['arcade:lantern-lane-demo:code']).value?.code),
  };
}

describe('on Shopify', () => {
  const onShopify = (options) => visit(openShopifyStorefront, options);

  test('a product is found by its handle, in the shopper’s market, and the cart’s code comes only then', async () => {
    const { shop, ask, add, expectShown, faults } = await onShopify({ root: '/de-at/' });
    expect(await ask('logIn', {})).toEqual(FAILED);
    expect(shop.gameFiles.filter(Boolean)).toEqual(['embed.js', 'embed-host.js']);
    shop.requests.length = 0;
    expect(await add('/products/mug', 'mug')).toEqual(DONE);
    await expectShown('.count', '1');
    expect(shop.cart().lines).toEqual({ [MUG]: 1 });
    expect(shop.requests.filter((line) => !/ \/de-at\/|favicon/.test(line))).toEqual([]);
    expect(shop.gameFiles.filter(Boolean).slice(2)).toEqual(['embed-shopify.js']);
    expect(faults).toEqual([]);
  });

  test('the variant is the one that a link or an id names, or the only one', async () => {
    const { shop, add } = await onShopify();
    for (const [link, id, lines] of [
      ['medium', undefined, { [MEDIUM]: 2 }],
      [`/products/shirt?variant=${MEDIUM}`, `shopify_US_7_${MEDIUM}`, { [MEDIUM]: 1 }],
      [`/products/shirt?variant=${MEDIUM}`, 'SHIRT-M', { [MEDIUM]: 1 }],
      ['stale', undefined, { [VASE]: 1 }],
      ['/products/cup', 'a renamed one', { [MUG]: 1 }],
      [`${OTHER_DOMAIN}/collections/all/products/抹茶`, '抹茶', { 44000000000007: 1 }],
    ]) {
      shop.cart().lines = {};
      expect([id, await add(link, id), shop.cart().lines]).toEqual([id, DONE, lines]);
    }
  });

  test('sold out is told from "all of it is in the cart", and from a shop that fails', async () => {
    const { shop, add } = await onShopify();
    expect(await add('/products/lamp', '1')).toEqual(SOLD_OUT);
    expect(await add('unlisted')).toEqual(SOLD_OUT);
    expect(await add('/cart/add?id=5', 'a deleted variant')).toEqual(SOLD_OUT);
    expect(await add('/products/deleted', '2')).toEqual(SOLD_OUT);
    expect(await add('/products/vase', '3')).toEqual(DONE);
    expect(await add('/products/vase', '4')).toEqual(IN_CART);
    for (const status of [404, 429, 503]) {
      shop.intercept = ({ method }) => (method === 'POST' ? html(status, 'Later') : undefined);
      expect(await add('/products/mug', `${status}`)).toEqual(FAILED);
    }
    expect(shop.cart().lines).toEqual({ [VASE]: 1 });
  });

  test('a choice, a subscription, a bundle and another shop’s product open their pages', async () => {
    const { shop, addLeadsTo } = await onShopify({ root: '/de/' });
    const cheapest = `/products/shirt?variant=${MEDIUM}`;
    expect(await addLeadsTo(cheapest, 'shopify_US_7')).toBe(`/de${cheapest}`);
    expect(await addLeadsTo('/products/club')).toBe('/de/products/club');
    expect(await addLeadsTo('bundle')).toBe(LINKED.bundle[1]);
    const partner = 'http://partner.test/products/mug';
    expect(await addLeadsTo(partner, 'mug')).toBe(partner);
    expect(shop.cart().lines).toEqual({});
  });

  test('quick taps make one cart, and a double tap adds one', async () => {
    const { shop, openFrame } = await onShopify();
    const taps = ['mug', 'mug', 'vase'].map((id) => ({ id, url: `${SHOP}/products/${id}` }));
    const tapAll = (taps) => Promise.all(taps.map((tap) => window.ask('addToCart', tap)));
    expect(await (await openFrame()).evaluate(tapAll, taps)).toEqual([DONE, DONE, DONE]);
    expect(shop.cart().lines).toEqual({ [MUG]: 1, [VASE]: 1 });
  });

  test('a code joins the cart’s others, waits in an empty cart, and is refused below its minimum', async () => {
    const { shop, add, use, waiting } = await onShopify();
    expect(await use('news')).toEqual(SAVED);
    await add('/products/mug');
    await expect.poll(waiting).toBeUndefined();
    expect(await use('FIVE')).toEqual(APPLIED);
    expect(await use('five')).toEqual(APPLIED);
    expect(await use('BIG%10')).toEqual(REFUSED);
    expect(shop.checkOut()).toEqual({ codes: ['news', 'FIVE'], discount: 600, total: 1400 });
    await add('/products/vase', 'vase');
    expect(shop.checkOut().codes).toEqual(['news', 'FIVE', 'BIG%10']);
  });

  test('a cart that takes no codes gets Shopify’s discount link, and other vouchers their own', async () => {
    const { shop, useLeadsTo } = await onShopify({ root: '/de/', path: '/de/pages/win?a=1' });
    expect(await useLeadsTo('FIVE', 'http://partner.test/')).toBe('http://partner.test/');
    expect(await useLeadsTo('600100 PIN 4839', `${SHOP}/card`)).toBe('/card');
    expect(shop.cart().codes).toEqual([]);
    shop.intercept = ({ url }) =>
      /\.js$/.test(url.pathname) ? json(200, { items: [] }) : undefined;
    expect(await useLeadsTo('BIG%10')).toBe('/de/pages/win?a=1');
    expect(shop.cart().codes).toEqual(['BIG%10']);
  });

  test.each(['own', 'unknown'])(
    'the %s theme, which opens a drawer or reloads, shows the cart once the game has closed',
    async (theme) => {
      const { shop, add, use, close, expectShown } = await onShopify({ theme });
      await add('/products/mug');
      // This waits its turn behind the redrawing.
      expect(await use('FIVE')).toEqual(APPLIED);
      expect(shop.requests).not.toContain('POST /cart/change.js');
      await close();
      await expectShown('.count', '1');
      expect(shop.cart().lines).toEqual({ [MUG]: 1 });
    },
  );

  test('beside an inline game, a theme that can redraw does so at once', async () => {
    const { add, expectShown } = await onShopify({ theme: 'own', attributes: 'data-inline' });
    await add('/products/mug');
    await expectShown('.count', '1');
  });

  test('a page that answers for itself is left to it, and may give a reason', async () => {
    const { shop, page, add, use } = await onShopify();
    await page.evaluate((answer) => {
      addEventListener('arcade:useVoucher', (event) => event.preventDefault());
      addEventListener('arcade:addToCart', (event) =>
        event.respondWith(event.detail.id === 'mug' ? 'failed' : Promise.resolve(answer)),
      );
    }, SOLD_OUT);
    expect(await use('FIVE')).toEqual(DONE);
    expect(await add('/products/mug', 'mug')).toEqual(FAILED);
    expect(await add('/products/vase')).toEqual(SOLD_OUT);
    expect(shop.gameFiles).not.toContain('embed-shopify.js');
  });

  test.each([{ attributes: 'data-cart="off"' }, { lacks: 'embed-shopify.js' }])(
    'with %o, the links are followed',
    async (options) => {
      const { addLeadsTo } = await onShopify(options);
      expect(await addLeadsTo('/products/mug')).toBe('/products/mug');
    },
  );
});

describe('on WooCommerce', () => {
  const onWoo = (options) => visit(openWooCommerceStorefront, options);

  test.each([
    { root: '/', api: 'pretty' },
    { root: '/store/', api: 'pretty', hasBlocks: true },
    { root: '/store/', api: 'plain' },
    { root: '/store/', api: 'hidden' },
    { root: '/store/', api: 'hidden', hasBlocks: true, path: '/store/about/' },
  ])('with %o, the page’s own cart gets the product and the code, and shows them', async (site) => {
    const { shop, add, use, expectShown, faults } = await onWoo(site);
    expect(await add(`${site.root}?add-to-cart=10`)).toEqual(DONE);
    await expectShown('.count', '1');
    expect(await use('FIVE')).toEqual(APPLIED);
    await expectShown('.coupons', 'five');
    expect(await use('Five')).toEqual(APPLIED);
    expect(shop.checkOut()).toEqual({ codes: ['five'], discount: 500, total: 1500 });
    expect(shop.gameFiles.filter(Boolean).slice(2)).toEqual(['embed-woocommerce.js']);
    expect(faults).toEqual([]);
  });

  test('the product is the one that the link names, whatever the campaign’s id', async () => {
    const { shop, add } = await onWoo();
    for (const [index, [link, lines]] of Object.entries([
      ['/?p=10', { 10: 1 }],
      ['/product/tea/', { 10: 1 }],
      ['/?product=抹茶', { 60: 1 }],
      ['http://www.shop.test/shop/green/抹茶/?utm_source=feed', { 60: 1 }],
      ['/?add-to-cart=20&variation_id=21&quantity=3', { 21: 3 }],
      ['/product/shirt/?attribute_pa_size=l&add-to-cart=22', { 22: 1 }],
    ])) {
      shop.cart().lines = {};
      expect([link, await add(link, `1${index}`), shop.cart().lines]).toEqual([link, DONE, lines]);
    }
  });

  test('sold out is told from "no more of it", and from a shop that fails', async () => {
    const { shop, add } = await onWoo();
    for (const id of ['12', '30', '50', '99']) expect(await add(`/?p=${id}`, id)).toEqual(SOLD_OUT);
    for (const id of ['11', '13']) {
      expect(await add(`/?p=${id}`, id)).toEqual(DONE);
      expect(await add(`/?p=${id}`, `${id} again`)).toEqual(IN_CART);
    }
    shop.intercept = ({ method }) => (method === 'POST' ? html(500, 'Error') : undefined);
    expect(await add('/?p=10')).toEqual(FAILED);
  });

  test('a product that needs a choice, or is of another site, opens its page', async () => {
    const { shop, addLeadsTo } = await onWoo();
    const cheapest = '/product/shirt/?attribute_pa_size=m';
    for (const link of [cheapest, '/?p=40', `${OTHER_DOMAIN}/?add-to-cart=10`])
      expect(await addLeadsTo(link)).toBe(link);
    expect(await addLeadsTo('anySize')).toBe('/product/shirt/');
    expect(shop.cart().lines).toEqual({});
  });

  test('a nonce that expires is replaced, and a closed Store API leaves the links', async () => {
    const { shop, add, addLeadsTo, useLeadsTo } = await onWoo();
    shop.intercept = ({ method }) => {
      if (method === 'POST') shop.intercept = shop.expireNonce();
    };
    expect(await add('/?p=10')).toEqual(DONE);
    expect(shop.requests.filter((line) => line.endsWith('add-item'))).toHaveLength(2);
    expect(shop.cart().lines).toEqual({ 10: 1 });
    const closed = json(401, { code: 'rest_not_logged_in' });
    shop.intercept = ({ url }) => (url.pathname.includes('wp-json') ? closed : undefined);
    expect(await addLeadsTo('/?add-to-cart=11')).toBe('/?add-to-cart=11');
    expect(await useLeadsTo('FIVE', `${SHOP}/cart/`)).toBe('/cart/');
  });

  test('a code for an empty cart is applied with the first product, also on a later page', async () => {
    const { shop, page, use, close, expectShown, waiting } = await onWoo();
    expect(await use('FIVE')).toEqual(SAVED);
    expect(shop.cart().codes).toEqual([]);
    await close();
    // The theme's own button.
    await page.evaluate(() =>
      fetch('/wp-json/wc/store/v1/cart/add-item', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', Nonce: 'n1' },
        body: '{"id":10,"quantity":1}',
      }),
    );
    await page.goto(`${SHOP}/checkout/`);
    await expectShown('.coupons', 'five');
    expect(await waiting()).toBeUndefined();

    shop.gameFiles.length = 0;
    await page.goto(SHOP, { waitUntil: 'networkidle' });
    expect(shop.gameFiles).toEqual(['embed.js']);
  });

  test('a code with a minimum spend is saved for an empty cart, and applied once that is met', async () => {
    const { shop, add, use } = await onWoo();
    expect(await use('BIG%10')).toEqual(SAVED);
    await add('/?p=10', '10');
    await add('/?p=11', '11');
    await expect.poll(() => shop.cart().codes).toEqual(['big%10']);
  });

  test('a refusal has the shop’s words, and a later try never pushes another coupon out', async () => {
    const { shop, add, use, waiting } = await onWoo();
    await add('/?p=10', '10');
    await use('NEWS');
    const text = 'The minimum spend for this coupon is $60.';
    expect(await use('ALONE')).toEqual({ ...REFUSED, text });
    await add('/?p=11', '11');
    await add('/?p=12', '12');
    expect([shop.cart().codes, await waiting()]).toEqual([['news'], 'ALONE']);
    shop.cart().codes = [];
    await add('/?p=13', '13');
    await expect.poll(() => shop.cart().codes).toEqual(['alone']);
  });

  test('the page of an empty cart is reloaded once the game has closed', async () => {
    const { add, close, expectShown } = await onWoo({ path: '/cart/' });
    await add('/?p=10');
    await close();
    await expectShown('.count', '1');
  });
});
