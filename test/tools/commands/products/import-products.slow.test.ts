import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { CAMPAIGN, fixture, runImport } from './run-import.ts';

const SHOPIFY = fixture('shopify.csv');
const HEADINGS = 'Handle,Title,Variant Price,Image Src\n';
const row = (id, name = 'Tea') => `${id},${name},5,https://img.example.com/a.jpg\n`;
const ids = async (contents, flags) =>
  (await runImport(contents, flags)).products.map(({ id }) => id).join();

test('it takes the first six, or as many as --count says', async () => {
  const many = HEADINGS + [...'abcdefgh'].map((id) => row(id)).join('');
  expect(await ids(many)).toBe('a,b,c,d,e,f');
  expect(await ids(many, { count: 2 })).toBe('a,b');
});

test('--pick takes handles and SKUs in its order, and flags a draft', async () => {
  expect(await ids(SHOPIFY, { picks: ['hat, sh-l', 'shirt'] })).toBe('hat,shirt');
  expect((await runImport(SHOPIFY, { picks: ['hat'] })).report).toMatch(/not on sale: a draft/);
  await expect(ids(SHOPIFY, { picks: ['shrit'] })).rejects.toThrow(/Did you mean "shirt"/);
  await expect(ids(SHOPIFY, { picks: ['fork'] })).rejects.toThrow(/"fork" in row 10 .* no picture/);
});

test.each([
  ['example.com/de', 'https://example.com/de/products/a'],
  ['https://example.com/collections/all?page=2', 'https://example.com/products/a'],
])('--shop %s starts the links', async (shop, url) => {
  expect((await runImport(HEADINGS + row('a'), { shop })).products[0].url).toBe(url);
});

test.each([undefined, 'my shop', 'ftp://example.com'])('--shop %s is refused', async (shop) => {
  await expect(runImport(SHOPIFY, { shop })).rejects.toThrow(/--shop.*https:\/\/shop.example.com/);
});

test('translations stay while the name does', async () => {
  const products =
    '"products": [{ "id": "a", "name": { "en": "Tea", "zh-CN": "茶" } }], "languages": ["en", "zh-CN"],';
  const campaign = CAMPAIGN.replace('"games"', `${products} "games"`);
  expect((await runImport(HEADINGS + row('a'), { campaign })).products[0].name['zh-CN']).toBe('茶');
  expect((await runImport(HEADINGS + row('a', 'Mate'), { campaign })).report).toMatch(
    /translations go/,
  );
});

const BIG5 = Buffer.from('ac4ba975c075b466aca1b0cab35ca5bb', 'hex').toString('latin1');

test.each([
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Big5', (text) => Buffer.from(text.replace('Spring', BIG5), 'latin1')],
  ['Windows-1252', (text) => Buffer.from(text.replace('Spring', 'Schöne Grüße'), 'latin1')],
])('a campaign in %s keeps its bytes, and takes any name', async (_, encode) => {
  const { bytes, products } = await runImport(HEADINGS + row('a', '綠茶 für 🍵'), {
    campaign: encode(CAMPAIGN),
  });
  const start = encode(CAMPAIGN.slice(0, -3));
  expect(bytes.subarray(0, start.length)).toEqual(start);
  expect(products[0].name).toBe('綠茶 für 🍵');
});

test.each([
  ['broken JSON', CAMPAIGN.slice(0, -3), /never closed/],
  ['a doubled key', CAMPAIGN.replace('"id"', '"products": [], "products": [], "id"'), /also on/],
  ['no real currency', CAMPAIGN.replace('EUR', 'euro'), /ISO 4217/],
])('a campaign with %s is left alone', async (_, campaign, message) => {
  await expect(runImport(SHOPIFY, { campaign })).rejects.toThrow(message);
});

test('the command works on the current folder, and fails with a status', () => {
  const cwd = temporaryFolder();
  const file = path.join(cwd, 'campaign.json');
  writeFileSync(file, CAMPAIGN);
  writeFileSync(path.join(cwd, 'shop.csv'), SHOPIFY);
  const command = ['node_modules/tsx/dist/cli.mjs', 'tools/commands/products/main.ts'].map((part) =>
    path.resolve(part),
  );
  const run = (...flags) =>
    spawnSync(process.execPath, [...command, 'shop.csv', ...flags], { cwd, encoding: 'utf8' });
  expect(run('--count', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--count/),
  });
  writeFileSync(path.join(cwd, 'shop.csv'), 'Ware,Kostet,Ort\nTee,5,Kiel\n');
  expect(run('--with', 'name=Ware').stderr).toContain('--with "name=Ware&price=Kostet"');
  writeFileSync(path.join(cwd, 'shop.csv'), SHOPIFY);
  expect(run('--shop', 'example.com', '--dry-run').stdout).toMatch(/Took 3.*dry run/s);
  expect(readFileSync(file, 'utf8')).toBe(CAMPAIGN);
  expect(run('--shop', 'example.com').status).toBe(0);
  expect(readFileSync(file, 'utf8')).toContain('https://example.com/products/sofa');
});
