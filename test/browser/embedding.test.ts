import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createPlayer } from '../../tools/browser/player.ts';
import { useBrowser } from '../support/player.ts';
import { DURING_SALE, SALE } from '../support/shop-sites.ts';
import { loseRun, setDate } from '../support/shopper.ts';
import { buildSite, ROOT } from '../support/site.ts';

const browser = useBrowser();

/** The iframe example of the docs, on `origin`. Both sites are answered from here. */
async function openExample(origin) {
  const docs = readFileSync(path.join(ROOT, 'docs/reference/embedding.md'), 'utf8');
  const [example] = /<iframe[^]*?<\/script>/.exec(docs);
  const own = `<script>
    var token = 'abc', cart = new Set(), heard = [];
    addEventListener('message', ({ data }) => heard.push(data));
  </script><style>iframe { width: 667px; height: 375px }</style>`;
  const dist = await buildSite(SALE);
  const phone = await browser.phone({ desktop: true, size: [800, 450] });
  await phone.page.context().route('**', (route) => {
    const url = new URL(route.request().url());
    if (url.origin === origin)
      return route.fulfill({ contentType: 'text/html', body: own + example });
    if (route.request().method() === 'POST') return route.fulfill();
    return route.fulfill({ path: path.join(dist, url.pathname.replace(/\/$/, '/index.html')) });
  });
  await setDate(phone, DURING_SALE);
  await phone.page.goto(origin);
  await phone.page.frameLocator('iframe').getByTestId('start').waitFor();
  return { page: phone.page, frame: phone.page.frames()[1] };
}

test("the docs' iframe example fills a cart from another origin", async () => {
  const { page, frame } = await openExample('https://shop.example.com');
  const game = createPlayer(frame, true);
  await loseRun(game);
  await game.tap('add-to-cart');
  await frame.getByText('Added to cart').waitFor();
  expect(await page.evaluate(() => [...window.cart])).toEqual(['headphones']);
});

test('a parent that the campaign does not list hears nothing and is not obeyed', async () => {
  const { page, frame } = await openExample('https://other.example.com');
  await frame.evaluate(() => addEventListener('message', () => (window.hasArrived = true)));
  await page.evaluate(`send('language', { language: 'de' })`);
  await expect.poll(() => frame.evaluate(() => window.hasArrived)).toBe(true);
  expect(await frame.locator('html').getAttribute('lang')).toBe('en');
  expect(await page.evaluate(() => window.heard)).toEqual([]);
});
