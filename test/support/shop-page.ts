import { existsSync } from 'node:fs';
import path from 'node:path';
import { createPlayer } from '../../tools/browser/player.ts';
import { buildSite } from './site.ts';

export const GAME = 'https://game.test/promo/';
/** The shop that `LISTED` names in `host.origins`, and one that it does not. */
export const SHOP = 'https://shop.test';
export const UNLISTED_SHOP = 'https://other-shop.test';
const LISTED = { edit: (json) => void (json.host = { origins: [SHOP] }) };

const EVENTS = 'open close ready gameStart gameEnd reward openProduct addToCart useVoucher';
const RECORDER = `for (const type of '${EVENTS}'.split(' '))
  addEventListener('arcade:' + type, ({ detail }) => (window.heard ??= []).push([type, detail]));`;

/**
 * Opens a shop's page that has the tag, with the game on another site. Both are answered from here,
 * the shop with one page at every address. `html` places the tag's markup in the body.
 */
export async function openShopPage(
  { page },
  {
    site = LISTED,
    url = SHOP,
    attributes = '',
    lang = 'en',
    html = (tag) => tag,
    headers = {},
  } = {},
) {
  const dist = await buildSite(site);
  const tag = `<script async src="${GAME}embed.js" ${attributes}></script>`;
  const body = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Shop</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <body><h1>The shop</h1>${html(tag)}</body></html>`;
  /** The game's files that have been asked for. */
  const requests: string[] = [];
  await page.context().route('**', (route) => {
    const address = route
      .request()
      .url()
      .replace(/[?#].*/, '');
    if (!address.startsWith(GAME))
      return route.fulfill({ contentType: 'text/html', headers, body });
    const name = decodeURIComponent(address.slice(GAME.length)).replace(/(^|\/)$/, '$1index.html');
    const file = path.join(dist, name);
    requests.push(name);
    return route.fulfill(existsSync(file) ? { path: file } : { status: 404 });
  });
  await page.addInitScript(RECORDER);
  // A page to go back to.
  await page.goto('about:blank#before');
  await page.goto(url);

  const isDesktop = !(await page.evaluate(() => navigator.maxTouchPoints));
  const launcher = page.getByTestId('launcher');
  const frameElement = page.locator('campaign-arcade iframe');
  /** The game once it is ready: a player, with its `frame` and the shop's `page`. */
  async function game() {
    const frame = await (await frameElement.elementHandle()).contentFrame();
    const player = createPlayer(frame, isDesktop);
    await player.waitFor('ready');
    return { ...player, frame, page };
  }
  return {
    page,
    requests,
    launcher,
    frameElement,
    overlay: page.locator('campaign-arcade dialog'),
    closeButton: page.locator('campaign-arcade .close'),
    game,
    /** Touches the launcher, or clicks it on a desktop, and gives the game. */
    async launch() {
      await launcher[isDesktop ? 'click' : 'tap']();
      return game();
    },
    /** The details of the page's `arcade:<type>` events so far. */
    async heard(type) {
      const all = await page.evaluate(() => window.heard ?? []);
      return all.filter(([each]) => each === type).map(([, detail]) => detail);
    },
  };
}

/** How many entries of the tab's history lie behind, those of frames too. */
export async function entriesBehind(page) {
  const cdp = await page.context().newCDPSession(page);
  return (await cdp.send('Page.getNavigationHistory')).currentIndex;
}
