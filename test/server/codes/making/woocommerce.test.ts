import { expect, test } from 'vitest';
import { parseDate } from '../../../../src/check/settings/parse-date.ts';
import { dateWarnings } from '../../../../src/server/codes/making/date-warnings.ts';
import { Unanswered } from '../../../../src/server/shops/line.ts';
import { readSiteAddress } from '../../../../src/shops/woocommerce/server/rest-api.ts';
import { page } from '../../../support/shops/admin-server.ts';
import { AGAIN, answerNext, codesOf, FIRST_TIME, openShop } from './support.ts';

const openWoo = (options) => openShop('WooCommerce', options);

/** Reaches the stand-in as if through a proxy that ends TLS. */
const overTls = ({ admin, line }) => ({
  env: { WOOCOMMERCE_URL: admin.url.replace('http:', 'https:') },
  over: {
    ...line,
    fetch: (url, init) =>
      fetch(url.href.replace('https:', 'http:'), {
        ...init,
        headers: { ...init.headers, 'x-forwarded-proto': 'https' },
      }),
  },
});

test("a coupon has its model's terms and one use, in any letter case", async () => {
  const { admin, open } = await openWoo({ folder: '/shop' });
  const terms = {
    discount_type: 'percent',
    amount: '12.50',
    minimum_amount: '30.00',
    date_expires: '2099-01-01T00:00:00',
    excluded_product_categories: [7],
    meta_data: [{ key: 'product_brands', value: [3] }],
  };
  admin.addDiscount("Tea's 茶 (1)", terms);
  const discount = await open({ like: "TEA'S 茶 (1)" });
  expect(discount).toMatchObject({
    terms: '12.5% off, spend 30.00 or more, not on all products, expires 2099-01-01',
    endsAt: Date.parse('2098-12-31T16:00Z'),
  });
  const codes = codesOf(discount.chunkSize);
  expect(await discount.register(codes, FIRST_TIME)).toEqual({ confirmed: codes, taken: [] });
  expect(admin.requests).toHaveLength(2);
  expect(admin.find('CODE1099')).toMatchObject({ ...terms, description: 'Game prize: autumn' });
  expect(['code1000', 'CODE1000', 'CODE1001'].map(admin.redeem)).toEqual([true, false, true]);
});

test.each([
  ['as a password', false],
  ['as a signature, where the host drops the password', true],
])('over TLS the key goes %s, and its secret is in no address', async (_, dropsAuthorization) => {
  const shop = await openWoo({ dropsAuthorization });
  await (await shop.open(overTls(shop))).register(codesOf(2), FIRST_TIME);
  const { made, requests, env } = shop.admin;
  expect(made()).toEqual(codesOf(2));
  expect(requests.at(-1).url.searchParams.has('oauth_signature')).toBe(dropsAuthorization);
  expect(requests.map(({ url }) => url.href).join()).not.toContain(env.WOOCOMMERCE_SECRET);
});

test('a lower batch limit, a firewall that slows it and PHP warnings are all borne', async () => {
  const { admin, clock, open } = await openWoo({ batchLimit: 30 });
  let count = 0;
  admin.intercept = (_, pass) => {
    if (++count === 2) return page('Slow down', 429, { 'retry-after': '7' });
    const answer = pass();
    return { ...answer, body: `\uFEFF<b>Deprecated</b>: $a[0] in {main}\n${answer.body}` };
  };
  await (await open()).register(codesOf(100), FIRST_TIME);
  expect([admin.made(), clock.now]).toEqual([codesOf(100), 7000]);
});

test("failures inside a 200 are told apart: sent before, another's, and refused", async () => {
  const { admin, open } = await openWoo({
    filter(fields) {
      return fields.code === 'CODE1003' && 'Not today.';
    },
  });
  admin.addDiscount('CODE1002', { amount: '99' });
  const discount = await open();
  await discount.register(['CODE1001'], FIRST_TIME);
  expect(await discount.register(codesOf(4), AGAIN)).toEqual({
    confirmed: ['CODE1000', 'CODE1001'],
    taken: ['CODE1002'],
    fault: 'WooCommerce refused codes: Not today.',
  });
  expect(admin.find('CODE1002').amount).toBe('99.00');
});

test('a coupon that a plugin leaves without its limit is not confirmed', async () => {
  const { open } = await openWoo({ filter: (fields) => void (fields.usage_limit = null) });
  expect(await (await open()).register(codesOf(1), FIRST_TIME)).toEqual({
    confirmed: [],
    taken: [],
    fault: expect.stringContaining('with other terms'),
  });
});

test.each([
  ['died between a coupon and its terms', 0],
  ['is still running behind a gateway that gave up', 900],
])('after a request that %s, each coupon is there once, and whole', async (_, couponMs) => {
  const { admin, clock, open } = await openWoo();
  const discount = await open();
  admin.failNextBatch(3, couponMs);
  await expect(discount.register(codesOf(20), FIRST_TIME)).rejects.toBeInstanceOf(Unanswered);
  expect((await discount.register(codesOf(20), AGAIN)).confirmed).toEqual(codesOf(20));
  clock.now += 60_000;
  expect(admin.made()).toEqual(codesOf(20));
  expect(admin.find('CODE1003')).toMatchObject({ amount: '5.00', usage_limit: 1 });
});

test.each([
  ['Asia/Shanghai', '2097-01-04'],
  ['Asia/Tokyo', '2097-01-04'],
  ['America/New_York', '2097-01-03'],
])(
  'in %s, a prize that ends on the same date as its coupon is told to use %s',
  async (timeZone, day) => {
    const { admin, clock, open } = await openWoo();
    admin.addDiscount('WINTER', { date_expires: '2097-01-05T00:00:00' });
    const discount = await open({ like: 'WINTER' });
    const endOf = (date) => parseDate(date, timeZone, 'end');
    const warn = (date) => dateWarnings(discount, { timeZone }, { expires: endOf(date) }, 0).join();
    const worksThrough = (date) => ((clock.now = endOf(date) - 1), admin.accepts('WINTER'));
    expect(warn('2097-01-05')).toMatch(RegExp(`as its expiry date begins.*"expires" to "${day}"`));
    expect([worksThrough('2097-01-05'), worksThrough(day), warn(day)]).toEqual([false, true, '']);
  },
);

test('each wrong setting is named', async () => {
  const { admin, open } = await openWoo({ canWrite: false });
  admin.addDiscount('OLD', { date_expires: '2020-01-01T00:00:00' });
  await expect(open({ like: 'OLD' })).rejects.toThrow('has expired');
  await expect(open({ like: 'TYPO' })).rejects.toThrow('no published coupon');
  await expect(open({ env: { WOOCOMMERCE_SECRET: 'cs_x' } })).rejects.toThrow('Invalid signature');
  await expect(open({ env: { WOOCOMMERCE_KEY: '' } })).rejects.toThrow('Set WOOCOMMERCE_KEY');
  await expect((await open()).register(codesOf(1), FIRST_TIME)).rejects.toThrow('Read/Write');
  answerNext(admin, page('Welcome to our shop'));
  await expect(open()).rejects.toThrow('Permalinks');
  admin.intercept = () => page('Back soon', 503);
  await expect(open()).rejects.toThrow('answered HTTP 503');
});

test('the shop may be named as people copy it, but only with TLS', () => {
  for (const typed of [
    'shop.example/de',
    ' https://Shop.example/de/ ',
    'https://shop.example/de/wp-admin/admin.php?page=wc-settings',
    'https://shop.example/de/wp-json/wc/v3',
  ]) {
    expect(readSiteAddress(typed).href).toBe('https://shop.example/de/');
  }
  for (const typed of [undefined, 'http://shop.example', 'https://me:word@shop.example']) {
    expect(() => readSiteAddress(typed)).toThrow('Set WOOCOMMERCE_URL');
  }
});
