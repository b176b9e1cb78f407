import { expect, test } from 'vitest';
import { Unanswered } from '../../../../src/server/shops/line.ts';
import { readShopAddress } from '../../../../src/shops/shopify/server/admin-api.ts';
import { json, page } from '../../../support/shops/admin-server.ts';
import { AGAIN, answerNext, codesOf, FIRST_TIME, openShop } from './support.ts';

const openShopify = (options) => openShop('Shopify', options);

test('codes are confirmed only once the job has run, and each works once', async () => {
  const { admin, clock, open } = await openShopify({ jobMs: 60_000 });
  const discount = await open({ like: admin.model.toLowerCase() });
  const codes = codesOf(discount.chunkSize);
  expect(await discount.register(codes, FIRST_TIME)).toEqual({ confirmed: codes, taken: [] });
  expect(clock.now).toBeGreaterThanOrEqual(60_000);
  expect(admin.made()).toHaveLength(250);
  expect(['code1000', 'CODE1000', 'CODE1001'].map(admin.redeem)).toEqual([true, false, true]);
});

test("a job's failures are told apart: sent before, another's, and refused", async () => {
  const refuse = (code) => code === 'CODE1003' && 'The shop has too many codes.';
  const { admin, open } = await openShopify({ refuse });
  admin.addDiscount('code1002');
  const discount = await open();
  await discount.register(['CODE1000'], FIRST_TIME);
  expect(await discount.register(codesOf(4), AGAIN)).toEqual({
    confirmed: ['CODE1000', 'CODE1001'],
    taken: ['CODE1002'],
    fault: 'Shopify refused codes: The shop has too many codes.',
  });
});

test.each([true, false])(
  "with one use per customer %s, there is a warning if a winner's second code is refused",
  async (appliesOncePerCustomer) => {
    const { admin, open } = await openShopify();
    admin.addDiscount('TEN', { appliesOncePerCustomer });
    const { register, warning = '' } = await open({ like: 'TEN' });
    await register(codesOf(2), FIRST_TIME);
    const [first, second] = codesOf(2).map((code) => admin.redeemAs('ann', code));
    expect([first, warning.includes('one use per customer')]).toEqual([true, !second]);
  },
);

test('a throttled call waits for as long as its points take to come back', async () => {
  const { admin, open } = await openShopify({ bucket: { size: 10, perSecond: 0.25 } });
  await (await open()).register(codesOf(2), FIRST_TIME);
  expect([admin.made(), admin.throttled]).toEqual([codesOf(2), 2]);
});

test('a token that has expired is renewed, and a lasting one is used as it is', async () => {
  const { admin, clock, open } = await openShopify();
  const discount = await open();
  clock.now += 86_400_000;
  await discount.register(codesOf(1), FIRST_TIME);
  admin.tokens.set('lasting', Infinity);
  await open({ env: { SHOPIFY_ACCESS_TOKEN: 'lasting', SHOPIFY_CLIENT_SECRET: '' } });
  expect([admin.made().length, admin.tokens.size]).toEqual([1, 3]);
});

test('a read outlasts failures, and a change that may have happened is not sent again', async () => {
  const { admin, clock, open } = await openShopify();
  const inside = json({
    errors: [{ message: 'Oops', extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
  });
  answerNext(admin, undefined, page('Down', 503), json({}, 429, { 'retry-after': '40.0' }));
  const discount = await open();
  expect(clock.now).toBe(1000 + 2000 + 40_000);
  for (const failure of [undefined, page('Down', 502), inside, page('Hello')]) {
    answerNext(admin, failure);
    await expect(discount.register(codesOf(1), FIRST_TIME)).rejects.toBeInstanceOf(Unanswered);
  }
  expect(admin.made()).toEqual([]);
});

test('a job that never runs, or a discount that is gone, stops the run', async () => {
  const { admin, open } = await openShopify({ jobMs: Infinity });
  const remove = admin.addDiscount('BRIEF');
  const discount = await open({ like: 'BRIEF' });
  await expect(discount.register(codesOf(1), FIRST_TIME)).rejects.toThrow('in 15 minutes');
  remove();
  await expect(discount.register(codesOf(1), AGAIN)).rejects.toThrow('does not exist');
});

test.each([
  ['has no usage limit', { terms: { usageLimit: null } }, 'be used without limit'],
  ['allows many uses', { terms: { usageLimit: 500 } }, 'be used 500 times'],
  ['has expired', { terms: { status: 'EXPIRED' } }, 'has expired'],
  ['is not there', { like: 'TYPO' }, 'no discount with the code "TYPO"'],
  ['may only be read', { scopes: ['read_discounts'] }, 'lacks the scope write_discounts'],
  ['may not be read', { scopes: [] }, 'Required access: `read_discounts`'],
  ['gets no secret', { env: { SHOPIFY_CLIENT_SECRET: ' ' } }, 'Set SHOPIFY_CLIENT_SECRET'],
  ['gets a wrong secret', { env: { SHOPIFY_CLIENT_SECRET: 'x' } }, 'no access token (HTTP 400)'],
  ['gets a wrong token', { env: { SHOPIFY_ACCESS_TOKEN: 'x' } }, 'not know the access token'],
  ['gets a broken token', { env: { SHOPIFY_ACCESS_TOKEN: 'a\nb' } }, 'Copy it again'],
])('a discount that %s is refused', async (_, { terms, scopes, ...how }, message) => {
  const { admin, open } = await openShopify({ scopes });
  admin.addDiscount('TEN', terms);
  await expect(open({ like: 'TEN', ...how })).rejects.toThrow(message);
});

test('what the shop says is printed without secrets, and a redirect gets none', async () => {
  const { admin, open } = await openShopify();
  const echo = ({ headers }) =>
    `${headers['x-shopify-access-token']}\n${admin.env.SHOPIFY_CLIENT_SECRET}`;
  admin.intercept = (request, pass) =>
    request.body.includes('query') ? json({ errors: [{ message: echo(request) }] }) : pass();
  await expect(open()).rejects.toThrow(/^Shopify says: \[secret\] \[secret\]$/);
  answerNext(admin, page('', 307, { location: '/elsewhere?key=1' }));
  await expect(open()).rejects.toThrow(`redirects to ${admin.url}/elsewhere, where`);
  expect(admin.requests.at(-1).url.pathname).toBe('/admin/oauth/access_token');
});

test('the shop may be named as people copy it, but only at myshopify.com', () => {
  for (const typed of [
    'tea-shop',
    ' Tea-Shop.myshopify.com ',
    'https://tea-shop.myshopify.com/admin/discounts',
    'https://admin.shopify.com/store/tea-shop/settings?x=1',
  ]) {
    expect(readShopAddress(typed).href).toBe('https://tea-shop.myshopify.com/');
  }
  for (const typed of [undefined, 'shop.example', 'https://tea.myshopify.com.shop.example']) {
    expect(() => readShopAddress(typed)).toThrow('Set SHOPIFY_SHOP');
  }
});
