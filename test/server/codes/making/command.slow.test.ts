import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startShopifyAdmin } from '../../../support/shops/shopify-admin.ts';
import { startWooCommerceAdmin } from '../../../support/shops/woocommerce-admin.ts';
import { projectWith, spawnCommand, spawnServer } from '../../support.ts';

test('beside a server on PGlite, codes are made in both shops and in a file, through a kill', async () => {
  const [shopify, woo] = [await startShopifyAdmin(), await startWooCommerceAdmin()];
  onTestFinished(() => Promise.all([shopify.close(), woo.close()]));
  const root = projectWith();
  const key = 'an-admin-key-that-is-long-enough-for-a-test';
  const server = await spawnServer(root, { ADMIN_KEY: key });
  const read = async (path) =>
    (
      await fetch(`${server.url}/api/admin/${path}`, {
        headers: { authorization: `Bearer ${key}` },
      })
    ).json();
  let printed = '';
  const start = (line) => spawnCommand(root, line.split(' '), { ...shopify.env, ...woo.env });
  async function run(line) {
    const { code, stdout, stderr } = await start(line).ended;
    printed += stdout + stderr;
    expect(code, stderr).toBe(0);
    return stdout;
  }

  const inShopify = `make-codes gold 260 --shop shopify --like ${shopify.model} --prefix tea`;
  const killed = start(inShopify);
  shopify.intercept = async ({ body }, pass) => {
    const answer = await pass();
    if (body.includes('mutation') && shopify.made().length > 0) killed.child.kill('SIGKILL');
    return answer;
  };
  await killed.ended;
  shopify.intercept = (_, pass) => pass();
  expect(await run('batches')).toContain('gold-shopify is unfinished, at 250 of 260.');
  expect(await run(inShopify)).toBe(
    'The prize tells its winner:      $9 off\n' +
      'Each code can be used once, for: $5.00 off entire order\n' +
      'Codes made for gold in Shopify: 10\nBatch: gold-shopify, with 260 in all\n',
  );
  expect(printed).toContain('Warning: The prize and the discount name different amounts.');
  expect(shopify.made()).toEqual(Array(260).fill(expect.stringMatching(/^TEA-\w{14}$/)));

  const inWoo = `make-codes gold 120 --shop woocommerce --like ${woo.model} --batch 秋`;
  expect(await run(`${inWoo} --dry-run`)).toContain(
    'that would be made for gold in WooCommerce: 120',
  );
  expect(woo.made()).toEqual([]);
  await run(inWoo);
  expect(woo.made()).toHaveLength(120);

  expect(await run('make-codes gold 1,000 --file other.csv')).toContain('import gold "other.csv"');
  expect(readFileSync(join(root, 'other.csv'), 'utf8')).toMatch(/^code\r\n(\w{14}\r\n){1000}$/);
  if (process.platform !== 'win32') expect(statSync(join(root, 'other.csv')).mode & 0o77).toBe(0);
  expect((await read('stats')).prizes.gold.left).toBe(380);
  await run('import gold other.csv');
  expect((await read('batches')).map(({ name, left }) => [name, left])).toEqual([
    ['other.csv', 1000],
    ['秋', 120],
    ['gold-shopify', 260],
  ]);
  expect(await run('withdraw 秋 --file gone.csv')).toContain(
    'Codes withdrawn: 120\nThe withdrawn codes are deleted in the shop.',
  );
  expect(woo.made()).toEqual([]);
  await run('reinstate 秋');
  expect(readFileSync(join(root, 'gone.csv'), 'utf8').trim().split('\r\n')).toEqual([
    'code',
    ...woo.made(),
  ]);
  const secrets = [shopify.env.SHOPIFY_CLIENT_SECRET, woo.env.WOOCOMMERCE_SECRET];
  for (const secret of [...secrets, ...shopify.tokens.keys(), ...woo.made()]) {
    expect(printed).not.toContain(secret);
  }
});

test.each([
  ['gold 1.000 --file a.csv', 'COUNT is "1.000"'],
  ['gold 5 --shop magento', 'For any other shop, use --file'],
  ['gold 5 --file campaign.json', 'exists already'],
])('make-codes %s is refused, and leaves nothing', async (line, message) => {
  const root = projectWith();
  const { code, stderr } = await spawnCommand(root, ['make-codes', ...line.split(' ')]).ended;
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(readdirSync(root)).toEqual(['campaign.json']);
});
