import { Parser } from 'csv-parse';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readProducts } from '../../../../tools/pages/studio/server/products.ts';
import { importProducts } from '../../../../tools/pages/studio/page/changes/products.ts';
import { openProject, productExport } from './project.ts';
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

test('a large export is read outside the dev server, unlike a small one', async () => {
  const prices = Object.fromEntries(Array.from({ length: 6000 }, (_, at) => [`t${at}`, 5]));
  const parsing = vi.spyOn(Parser.prototype, '_transform');
  onTestFinished(() => parsing.mockRestore());
  const large = await read(productExport(prices), 'tea.example');
  expect(large.products.map(({ id }) => id).join()).toBe('t0,t1,t2,t3,t4,t5');
  expect(large.listings).toHaveLength(5000);
  expect(parsing).not.toHaveBeenCalled();
  await read(fixture('feed.tsv'));
  expect(parsing).toHaveBeenCalled();
}, 120_000);

test('the studio asks about columns and words, and a changed answer changes the products', async () => {
  const studio = await openProject();
  const send = (answers) =>
    studio.upload(
      `products?${new URLSearchParams({ with: answers })}`,
      'loja.csv',
      fixture('own-platform.csv').replace(';7;', ';consulte;'),
    );
  const { kind, columns } = await send('');
  expect(kind).toBe('needs-columns');
  expect(columns[1]).toMatchObject({ heading: 'Nome', meaning: 'name' });
  expect(await send('name=Nome')).toMatchObject({ kind: 'needs-answer', option: 'means' });
  let taken = [];
  const answer = async (meaning) => {
    const result = await send(`name=Nome&means=consulte=${meaning}`);
    await importProducts(studio.editing, result, taken);
    taken = result.products.map(({ id }) => id);
    return studio
      .json()
      .products.map(({ id }) => id)
      .join();
  };
  expect(await answer('available')).toBe('C1,C2');
  expect(await answer('unavailable')).toBe('C1');
  expect(await answer('available')).toBe('C1,C2');
  expect(studio.json().currency).toBe('BRL');
});

test.each([
  ['ID;Nome;Preço;Imagens', '7;Osso;9,90;https://loja.example/7.jpg'],
  ['ID;Tipo;Nome;Preço;Imagens', '7;Brinquedo;Osso;9,90;https://loja.example/7.jpg'],
])('the studio asks whether a table headed %s is from WooCommerce', async (...lines) => {
  const studio = await openProject();
  const send = (answers) =>
    studio.upload(
      `products?${new URLSearchParams({ shop: 'loja.example', with: answers })}`,
      'loja.csv',
      lines.join('\n'),
    );
  const linkBy = async (answers) => (await send(answers)).products[0].url;
  expect(await send('')).toMatchObject({ kind: 'needs-answer', option: 'platform' });
  expect(await linkBy('platform=recognised')).toBe('https://loja.example/?p=7');
  expect((await send('platform=other')).kind).toBe('needs-columns');
  expect(await linkBy('platform=other&name=Nome')).toBe('https://loja.example/');
});

test("the studio does not ask about a table with WooCommerce's product types", async () => {
  const { kind, report } = await read(fixture('woocommerce.csv'), 'tea.example');
  expect(kind).toBe('read');
  expect(report).not.toMatch(/--with|campaign\.json/);
});
