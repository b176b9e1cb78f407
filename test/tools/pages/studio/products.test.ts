import { expect, test } from 'vitest';
import { readProducts } from '../../../../tools/pages/studio/server/products.ts';
import { CAMPAIGN, fixture } from '../../commands/products/run-import.ts';

const read = (text, shop = undefined, name = 'export.csv') =>
  readProducts(Buffer.from(CAMPAIGN), { dropped: { name, bytes: Buffer.from(text) }, shop });

test("the studio asks for the shop's address if it is missing, and again if it is none", async () => {
  expect(await read(fixture('shopify.csv'))).toEqual({ kind: 'needs-shop' });
  expect(await read(fixture('shopify.csv'), 'my shop')).toEqual({
    kind: 'needs-shop',
  });
});

test("the studio takes a feed's currency", async () => {
  expect((await read(fixture('feed.tsv').replaceAll('EUR', 'GBP'))).currency).toBe('GBP');
});

test("words in a file's name are not taken for the cause of its refusal", async () => {
  await expect(read('', undefined, 'tea--shop.csv')).rejects.toThrow(/tea--shop.csv: .*empty/);
});
