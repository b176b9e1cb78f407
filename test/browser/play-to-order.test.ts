// A shop's whole way, as docs/guides/shopify.md and docs/guides/woocommerce.md tell it, against the stand-ins.
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createPlayer } from '../../tools/browser/player.ts';
import { importProducts } from '../../tools/commands/products/import-products.ts';
import { spawnCommand, spawnServer, tempFolder } from '../server/support.ts';
import { PORTRAIT, useBrowser } from '../support/player.ts';
import { expectToast } from '../support/shopper.ts';
import { deliver, ORDER_WEBHOOKS, SHOP_SECRETS_ENV } from '../support/shops/order-webhooks.ts';
import { startShopifyAdmin } from '../support/shops/shopify-admin.ts';
import { openShopifyStorefront, SHOPIFY_EXPORT } from '../support/shops/shopify-storefront.ts';
import { SHOP } from '../support/shops/storefront.ts';
import { startWooCommerceAdmin } from '../support/shops/woocommerce-admin.ts';
import {
  openWooCommerceStorefront,
  WOOCOMMERCE_EXPORT,
} from '../support/shops/woocommerce-storefront.ts';
import { writeProject } from '../support/site.ts';

const ADMIN_KEY = 'a-key-that-only-these-tests-use';
const browser = useBrowser();

function edit(json) {
  Object.assign(json, {
    demo: false,
    games: { wheel: { chances: [{ prize: 'five-off', percent: 100 }] } },
    defaultGame: 'wheel',
    prizes: { 'five-off': { value: '$5 off', uniqueCodes: true } },
    host: { origins: [SHOP] },
    server: { anonymous: true },
  });
}

/** Passes the game's site on to the server, as a reverse proxy would. */
const forwardTo = (url) => (incoming, response) => {
  const { method, headers } = incoming;
  const outgoing = request(url + incoming.url, { method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  );
  incoming.pipe(outgoing.on('error', () => response.destroy()));
};

test.each([
  ['shopify', startShopifyAdmin, openShopifyStorefront, SHOPIFY_EXPORT],
  ['woocommerce', startWooCommerceAdmin, openWooCommerceStorefront, WOOCOMMERCE_EXPORT],
])(
  'on %s, a made code is won and applied, and its order counts once, until it is refunded',
  async (platform, startAdmin, openStorefront, exported) => {
    // The marketer imports the products, makes codes and starts the server.
    const root = tempFolder();
    const [file, campaignFile] = ['export.csv', 'campaign.json'].map((it) => path.join(root, it));
    await writeProject(root, { edit });
    writeFileSync(file, exported);
    importProducts({ file, campaignFile, shop: SHOP, now: Date.now() });
    const admin = browser.keep(await startAdmin());
    const command = ['make-codes', 'five-off', '3', '--shop', platform, '--like', admin.model];
    expect(await spawnCommand(root, command, admin.env).ended).toMatchObject({ code: 0 });
    expect(admin.made()).toHaveLength(3);
    const server = await spawnServer(root, { ...SHOP_SECRETS_ENV, ADMIN_KEY }, []);

    // The shopper wins one in the shop's page, and fills the cart without leaving the game.
    const shop = await openStorefront({
      game: forwardTo(server.url),
      discountOf: (code) => admin.accepts(code) && { amount: 500 },
    });
    const { page } = await browser.phone({ size: PORTRAIT, proxy: shop.proxy });
    await page.goto(`${SHOP}/?utm_source=mail`);
    async function launch() {
      await page.getByTestId('launcher').tap();
      const frame = await (
        await page.locator('campaign-arcade iframe').elementHandle()
      ).contentFrame();
      const player = createPlayer(frame);
      await player.waitFor('ready');
      return { ...player, page: frame };
    }
    const game = await launch();
    await Promise.all([page.waitForResponse('**/api/runs/*'), game.start()]);
    await game.finish();
    const code = await game.find('code').innerText();
    expect(admin.made()).toContain(code);
    await game.find('add-to-cart').nth(1).tap();
    await expectToast(game, 'Sorry, this is sold out.');
    await game.tap('add-to-cart');
    await expectToast(game, 'Added to cart');
    await game.tap('use');
    await expectToast(game, 'Code applied to your cart');
    await page.locator('campaign-arcade .close').tap();
    await page.locator('campaign-arcade dialog').waitFor({ state: 'detached' });
    await page.locator('.count').getByText('1').waitFor();

    // The shop takes the order, and sends it twice.
    const { codes, discount, total } = shop.checkOut();
    expect(codes.map(admin.redeem)).toEqual([true]);
    const order = {
      id: 2n ** 53n + 1n,
      at: Date.now(),
      total: (total / 100).toFixed(2),
      codes: { [codes[0]]: (discount / 100).toFixed(2) },
    };
    const send = async (order) =>
      (await deliver(server.url, ORDER_WEBHOOKS[platform](order))).status;
    expect([await send(order), await send(order)]).toEqual([200, 200]);
    const again = await launch();
    await again.tap('wallet');
    await again.find('voucher').getByText('Used').waitFor();

    // The marketer sees it once, under the source of the visit, and no longer after a refund.
    const desk = await browser.phone({ desktop: true, realClock: true });
    await desk.page.goto(`${server.url}/admin/#key=${ADMIN_KEY}`);
    await desk.page.getByRole('link', { name: 'Sales' }).click();
    const figures = () =>
      Promise.all(
        ['wins', 'redeemed', 'revenue', 'discount'].map((id) => desk.find(id).innerText()),
      );
    await expect.poll(figures).toEqual(['1', '1', '$15.00', '$5.00']);
    expect(await desk.page.getByRole('row', { name: /^mail/ }).innerText()).toContain('$15.00');
    expect(await send({ ...order, state: 'refunded' })).toBe(200);
    await desk.page.reload();
    await expect.poll(figures).toEqual(['1', '0', '–', '–']);
  },
);
