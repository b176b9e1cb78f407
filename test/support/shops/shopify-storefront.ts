// A Shopify theme and its Ajax API, after shopify.dev's reference. No live shop was compared with it.
import { html, json, redirect, serveStorefront, tagWith } from './storefront.ts';

/** Variants by handle. Prices are in cents. The mug's id is past 2^53, and odd. */
export const SHOPIFY_PRODUCTS = {
  mug: [{ id: '9007199254740993', sku: 'MUG', price: 2000, stock: 9 }],
  vase: [{ id: '44000000000002', sku: 'VASE', price: 5000, stock: 1 }],
  lamp: [{ id: '44000000000003', sku: 'LAMP', price: 3000, stock: 0 }],
  shirt: [
    { id: '44000000000004', sku: 'SHIRT-S', price: 1900, stock: 0 },
    { id: '44000000000005', sku: 'SHIRT-M', price: 1900, stock: 5 },
  ],
  club: [{ id: '44000000000006', sku: 'CLUB', price: 900, stock: 9, isSubscription: true }],
  抹茶: [{ id: '44000000000007', sku: 'MATCHA', price: 1500, stock: 9 }],
};
const VARIANTS = Object.values(SHOPIFY_PRODUCTS).flat();
const OLD_HANDLES = { cup: 'mug' };

/** Shopify's product CSV, which has no ids, from before the lamp sold out. */
export const SHOPIFY_EXPORT = `Handle,Title,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Image Src,Status
mug,Mug,true,Title,Default Title,MUG,shopify,9,deny,20.00,resources/products/kettle.svg,active
lamp,Lamp,true,Title,Default Title,LAMP,shopify,2,deny,30.00,resources/products/lamp.svg,active
`;

/** Ids are bare numbers in Shopify's JSON, however long. */
const withIds = (body) => json(200, JSON.stringify(body).replace(/(id":)"(\d+)"/g, '$1$2'));
const cartError = (status, description) =>
  json(status, { status, message: 'Cart Error', description });

/**
 * Runs in the page. `dawn` is redrawn by the standard action's default, `own` has taken the action
 * over and opens a drawer, and for `unknown` the default reloads the page.
 */
function startTheme(root, theme) {
  const read = async () => (await fetch(`${root}cart.js`)).json();
  async function updateCart({ lines: [{ id, quantity }] }) {
    const headers = { 'Content-Type': 'application/json' };
    const body = JSON.stringify({ id, quantity });
    await fetch(`${root}cart/change.js`, { method: 'POST', headers, body });
    if (theme === 'unknown') return location.reload();
    document.querySelector('.count').textContent = (await read()).item_count;
    if (theme === 'own') document.querySelector('#drawer').showModal();
  }
  async function getCart() {
    const lines = (await read()).items.map(({ key, quantity }) => ({ id: key, quantity }));
    // A list in the reference, and the Storefront API's connection in some shops.
    return {
      cart: lines.length > 0 ? { lines: theme === 'own' ? lines : { nodes: lines } } : null,
    };
  }
  updateCart.isDefault = () => theme !== 'own';
  window.Shopify = { routes: { root }, theme: {}, actions: { getCart, updateCart } };
}

/** `root` is a market's, as `/de-at/`. `discountOf` gives a code's `amount` and `minimum` in cents. */
export async function openShopifyStorefront({
  game,
  discountOf,
  root = '/',
  theme = 'dawn',
  attributes = '',
}) {
  const variantOf = (id) => VARIANTS.find((variant) => variant.id === `${id}`);
  const countOf = ({ lines }) => Object.values(lines).reduce((sum, count) => sum + count, 0);
  const subtotalOf = ({ lines }) =>
    Object.entries(lines).reduce((sum, [id, count]) => sum + variantOf(id).price * count, 0);
  function applies(code, cart) {
    const discount = discountOf(code.toUpperCase());
    return !!discount && subtotalOf(cart) >= (discount.minimum || 1);
  }
  const itemsOf = ({ lines }) =>
    Object.entries(lines).map(([id, quantity]) => ({ variant_id: id, key: `${id}:a`, quantity }));
  const describe = (cart) =>
    withIds({
      item_count: countOf(cart),
      items: itemsOf(cart),
      discount_codes: cart.codes.map((code) => ({ code, applicable: applies(code, cart) })),
    });
  const count = (cart) => `<span class="count">${countOf(cart)}</span>`;

  function add({ id, quantity }, cart) {
    const variant = variantOf(id);
    if (!variant) return cartError(404, 'Cannot find variant');
    if (variant.isSubscription) return cartError(422, 'Nur mit einem Abonnement erhältlich.');
    const wanted = (cart.lines[id] ?? 0) + quantity;
    // One status for both, and words in the shopper's language.
    if (variant.stock === 0) return cartError(422, 'Das Produkt ist bereits ausverkauft.');
    cart.lines[id] = Math.min(wanted, variant.stock);
    if (wanted > variant.stock) return cartError(422, 'Die Höchstmenge ist bereits im Warenkorb.');
    return withIds({ items: itemsOf({ lines: { [id]: wanted } }) });
  }

  function answer({ method, url, body, cart }) {
    const code = /^\/discount\/(.+)/.exec(url.pathname)?.[1];
    if (code) {
      cart.codes = [decodeURIComponent(decodeURIComponent(code))];
      return redirect(url.searchParams.get('redirect'));
    }
    const path = decodeURIComponent(url.pathname.replace(root, '/'));
    const route = `${method} ${path}`;
    if (route === 'GET /cart.js') return describe(cart);
    if (route === 'POST /cart/add.js') return add(body.items[0], cart);
    if (route === 'POST /cart/change.js') {
      cart.lines[body.id.split(':')[0]] = body.quantity;
      return describe(cart);
    }
    if (route === 'POST /cart/update.js') {
      // The list replaces the cart's, and a code that does not exist is no error.
      cart.codes = body.discount.split(',').filter(Boolean);
      return describe(cart);
    }
    if (url.searchParams.has('sections')) {
      return json(200, { 'cart-icon-bubble': `<div class="shopify-section">${count(cart)}</div>` });
    }
    const [, handle, asJson] = /\/products\/(.+?)(\.js)?$/.exec(path) ?? [];
    const variants = SHOPIFY_PRODUCTS[handle];
    if (OLD_HANDLES[handle] && !asJson) return redirect(`/products/${OLD_HANDLES[handle]}`);
    if (handle && !variants) return html(404, 'Not found');
    if (asJson) {
      return withIds({
        handle,
        requires_selling_plan: !!variants[0].isSubscription,
        variants: variants.map(({ id, sku, stock }) => ({ id, sku, available: stock > 0 })),
      });
    }
    return html(
      200,
      `<script>(${startTheme})('${root}', '${theme}')</script><h1>${path}</h1>
      <a ${theme === 'dawn' ? 'id="cart-icon-bubble"' : ''}>${count(cart)}</a>
      <dialog id="drawer">Your cart</dialog>${tagWith(attributes)}`,
    );
  }

  const shop = await serveStorefront(answer, { game });
  return Object.assign(shop, {
    /** What the checkout would charge, in cents. */
    checkOut() {
      const cart = shop.cart();
      const codes = cart.codes.filter((code) => applies(code, cart));
      const discount = codes.reduce((sum, code) => sum + discountOf(code.toUpperCase()).amount, 0);
      return { codes, discount, total: subtotalOf(cart) - discount };
    },
  });
}
