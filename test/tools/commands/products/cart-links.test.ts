import { expect, test } from 'vitest';
import { CAMPAIGN, fixture, runImport } from './run-import.ts';

const SHOP = 'https://shop.example.com/';
const CDN = 'https://cdn.shopify.com/s/files/1/a.jpg';
const IMG = 'https://img.example.com/a.jpg';
const cartUrlsOf = async (...given) =>
  Object.fromEntries((await runImport(...given)).products.map(({ id, cartUrl }) => [id, cartUrl]));
const feedOf = (...rows) =>
  ['id\titem_group_id\tlink\timage_link\ttitle\tprice']
    .concat(rows.map((row) => [...row, 'A', '5.00 EUR'].join('\t')))
    .join('\n');
const withVariantId = (id) => `Handle,Title,Variant ID,Variant Price,Image Src
mug,Mug,${id},8.00,${IMG}
shirt,Shirt,44000000000004,19.00,${IMG}
shirt,Shirt,44000000000005,,`;

test("the report says that Shopify's own export lacks the cart's ids, and which products need a choice", async () => {
  const { report } = await runImport(fixture('shopify.csv'));
  expect(report).toContain('must choose a variant of shirt, so "Add to cart" opens');
  expect(report).toContain("lacks the cart's id for sofa, bowl. On a Shopify or WooCommerce page");
});

test("WooCommerce's export has them, unless its ID column was left out", async () => {
  const { report } = await runImport(fixture('woocommerce.csv'));
  expect(report).toContain('must choose a variant of 11, 15,');
  expect(report).not.toContain('lacks');
  const bySlug = `Slug,Type,Name,Regular price,Images\ntea,simple,Tea,5.00,${IMG}`;
  expect((await runImport(bySlug)).report).toContain("lacks the cart's id for tea.");
});

test.each([
  '9007199254740993',
  'gid://shopify/ProductVariant/9007199254740993',
  '"9,007,199,254,740,993"',
  "'9007199254740993",
  '9007199254740993.00',
])('a Variant ID written as %s is kept exactly, for a product with one variant', async (id) => {
  expect(await cartUrlsOf(withVariantId(id), { shop: 'shop.example.com/de' })).toEqual({
    mug: `${SHOP}de/cart/add?id=9007199254740993`,
    shirt: undefined,
  });
});

test.each(['9.0072E+15', '"9,007E+15"', ''])(
  'a Variant ID of "%s" counts as lacking',
  async (id) => {
    const { products, report } = await runImport(withVariantId(id));
    expect(products[0]).not.toHaveProperty('cartUrl');
    expect(report).toContain("lacks the cart's id for mug.");
  },
);

test('a feed gives a cart link where an item shows its platform and needs no choice', async () => {
  const feed = feedOf(
    ['shopify_DE_1_11', 'shopify_DE_1', `${SHOP}de/products/a?country=DE&variant=11`, IMG],
    ['MUG', '', `${SHOP}collections/all/products/b?variant=22&utm_source=google`, CDN],
    ['shopify_DE_3_31', '3', `${SHOP}products/c?variant=31`, CDN],
    ['shopify_DE_3_32', '3', `${SHOP}products/c?variant=32`, CDN],
    ['other', '', `${SHOP}products/d?variant=44`, IMG],
    ['gla_50', '', `${SHOP}product/e/#reviews`, IMG],
    ['woocommerce_gpf_61', '', `${SHOP}product/f/?attribute_pa_size=m`, IMG],
    ['70', '', `${SHOP}product/g/`, IMG],
  );
  expect(await cartUrlsOf(feed, { count: 9 })).toEqual({
    shopify_DE_1: `${SHOP}de/cart/add?id=11`,
    MUG: `${SHOP}cart/add?id=22`,
    3: undefined,
    other: undefined,
    gla_50: `${SHOP}product/e/?add-to-cart=50`,
    woocommerce_gpf_61: `${SHOP}product/f/?attribute_pa_size=m&add-to-cart=61`,
    70: undefined,
  });
});

test('a cart link that stays, though the file no longer gives it, is named', async () => {
  const shirt = { id: 'shirt', name: 'Shirt', image: IMG, price: 1, url: `${SHOP}products/shirt` };
  const products = JSON.stringify([{ ...shirt, cartUrl: `${SHOP}cart/add?id=4` }]);
  const campaign = CAMPAIGN.replace('"currency"', `"products": ${products},\n  "currency"`);
  const { report } = await runImport(fixture('shopify.csv'), { campaign });
  expect(report).toContain('The cart link of shirt stays as it was.');
  expect(report).not.toContain('must choose');
});
