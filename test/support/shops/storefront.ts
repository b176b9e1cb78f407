import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

// Fixed names, so that one build can list the shop. A stand-in is the browser's proxy for both.
export const SHOP = 'http://shop.test';
export const GAME = 'http://game.test/';

export const json = (status, body, headers = {}) => ({
  status,
  headers: { 'Content-Type': 'application/json', ...headers },
  body: typeof body === 'string' ? body : JSON.stringify(body),
});

export const html = (status, body) => ({
  status,
  headers: { 'Content-Type': 'text/html; charset=utf-8' },
  body: `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Shop</title>${body}`,
});

export const redirect = (Location) => ({ status: 302, headers: { Location }, body: '' });

export const tagWith = (attributes = '') =>
  `<script async src="${GAME}embed.js" ${attributes}></script>`;

/**
 * Serves a shop on loopback until the test ends. `answer` gets each request to it, with the
 * shopper's cart, and `game` is a Node handler for the game's site. Any other site is not found.
 */
export async function serveStorefront(answer, { game, keepsCart = () => true }) {
  const carts = new Map();
  const shop = {
    /** As `POST /cart/add.js`, without the query. */
    requests: [],
    /** The names of the game's files that were asked for. */
    gameFiles: [],
    /** Answers in the shop's place, if it returns an answer. */
    intercept: undefined,
    /** The shopper's cart, with `lines` by id and `codes`. A second one fails the test. */
    cart() {
      if (carts.size > 1) throw new Error('The shopper has two carts');
      return [...carts.values()][0] ?? { lines: {}, codes: [] };
    },
  };

  async function answerShop(request, url) {
    const { method, headers } = request;
    const sent = await text(request);
    shop.requests.push(`${method} ${url.pathname}`);
    const token = /cart=([\w-]+)/.exec(headers.cookie)?.[1] ?? randomUUID();
    const cart = carts.get(token) ?? { lines: {}, codes: [] };
    const body = /json/.test(headers['content-type']) ? JSON.parse(sent) : {};
    const asked = { method, url, headers, body, cart };
    const given = (await shop.intercept?.(asked)) ?? answer(asked);
    if (
      !carts.has(token) &&
      JSON.stringify(cart) !== '{"lines":{},"codes":[]}' &&
      keepsCart(cart)
    ) {
      carts.set(token, cart);
      given.headers['Set-Cookie'] = `cart=${token}; Path=/; HttpOnly`;
    }
    return given;
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url);
    if (url.href.startsWith(GAME)) {
      shop.gameFiles.push(url.pathname.slice(1));
      request.url = url.pathname + url.search;
      return game(request, response);
    }
    const { status, headers, body } =
      url.origin === SHOP ? await answerShop(request, url) : html(404, 'Another site');
    response.writeHead(status, headers).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => (server.close(), server.closeAllConnections()));
  return Object.assign(shop, { proxy: { server: `http://127.0.0.1:${server.address().port}` } });
}
