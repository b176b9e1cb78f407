// A WooCommerce theme and its Store API, after WooCommerce's source. No live shop was compared with it.
import { html, json, serveStorefront, SHOP, tagWith } from './storefront.ts';

/** Products and variations by id. Prices are in cents. An empty attribute means "any". */
const PRODUCTS = {
  10: { slug: 'tea', price: 2000, stock: 9 },
  11: { slug: 'vase', price: 5000, stock: 1 },
  12: { slug: 'plant', price: 3000, stock: 0 },
  13: { slug: 'ticket', price: 1000, stock: 9, isSoldIndividually: true },
  20: { slug: 'shirt', type: 'variable', stock: 9 },
  21: { price: 1900, stock: 9, attributes: { attribute_pa_size: 'm' } },
  22: { price: 1900, stock: 9, attributes: { attribute_pa_size: '' } },
  30: { slug: 'coat', type: 'variable', stock: 0 },
  40: { slug: 'set', type: 'grouped', stock: 9 },
  50: { slug: 'draft', price: 100, stock: 9, isDraft: true },
  60: { slug: '%e6%8a%b9%e8%8c%b6', price: 1500, stock: 9 },
};

/** WooCommerce's product CSV, from before the plant sold out. */
export const WOOCOMMERCE_EXPORT = `ID,Type,SKU,Name,Published,"Visibility in catalog","In stock?","Sale price","Regular price",Images
10,simple,TEA,Tea,1,visible,1,,20,resources/products/kettle.svg
12,simple,PLANT,Plant,1,visible,1,,30,resources/products/plant.svg
`;

const refusal = (code, message = '', status = 400) => [
  status,
  { code: code.replace(/^_/, 'woocommerce_rest_'), message, data: { status } },
];

/** Runs in the page: the classic mini-cart, which hears only jQuery's events, and the blocks. */
function startTheme(root, hasBlocks) {
  async function redraw() {
    const { count, coupons } = await (await fetch(`${root}?wc-ajax=fragments`)).json();
    document.querySelector('.count').textContent = count;
    document.querySelector('.coupons').textContent = coupons;
  }
  if (hasBlocks) {
    document.body.addEventListener('wc-blocks_added_to_cart', redraw);
    const store = { invalidateResolutionForStore: redraw };
    window.wp = { data: { dispatch: (name) => (name === 'wc/store/cart' ? store : null) } };
  } else {
    window.woocommerce_params = { wc_ajax_url: `${root}?wc-ajax=%%endpoint%%` };
    window.jQuery = () => ({ trigger: (type) => type === 'wc_fragment_refresh' && redraw() });
  }
}

/**
 * `root` is WordPress's folder. `api` is how the head names the REST API: `pretty`, `plain` as
 * without permalinks, or `hidden`. `discountOf` gives a code's `amount` and `minimum` in cents.
 */
export async function openWooCommerceStorefront({
  game,
  discountOf,
  root = '/',
  api = 'pretty',
  hasBlocks = false,
  attributes = '',
}) {
  let nonce = 1;
  const subtotalOf = ({ lines }) =>
    Object.entries(lines).reduce((sum, [id, count]) => sum + PRODUCTS[id].price * count, 0);
  const countOf = ({ lines }) => Object.values(lines).reduce((sum, count) => sum + count, 0);
  const describe = ({ lines, codes }) => ({
    items: Object.entries(lines).map(([id, quantity]) => ({ id: Number(id), quantity })),
    coupons: codes.map((code) => ({ code })),
  });

  function addItem({ id, quantity, variation = [] }, cart) {
    const product = PRODUCTS[id];
    if (!product) return refusal('_cart_invalid_product');
    if (product.type === 'variable') return refusal('_missing_attributes');
    const isOpen = ([name, value]) => !value && !variation.some((each) => each.attribute === name);
    if (Object.entries(product.attributes ?? {}).some(isOpen))
      return refusal('_missing_variation_data');
    if (product.type || product.isDraft) return refusal('_product_not_purchasable');
    if (product.stock === 0) return refusal('_product_out_of_stock');
    const wanted = (cart.lines[id] ?? 0) + quantity;
    if (wanted > product.stock) return refusal('_product_partially_out_of_stock');
    if (wanted > 1 && product.isSoldIndividually) return refusal('readonly_quantity');
    cart.lines[id] = wanted;
    return [201, describe(cart)];
  }

  function applyCoupon(typed, cart) {
    const code = typed.toLowerCase();
    const coupon = discountOf(typed.toUpperCase());
    // One code for every refusal, and a message that is escaped for HTML.
    const refuse = (message) => refusal('_cart_coupon_error', message);
    if (!coupon) return refuse(`Coupon &quot;${code}&quot; does not exist!`);
    if (cart.codes.includes(code)) return refuse('Coupon code has already been applied.');
    if (subtotalOf(cart) < coupon.minimum)
      return refuse(`The minimum spend for this coupon is &#36;${coupon.minimum / 100}.`);
    cart.codes = coupon.isIndividual ? [code] : [...cart.codes, code];
    return [200, describe(cart)];
  }

  function answerApi(route, { method, url, headers, body, cart }) {
    // That would be a session apart from the cookie's.
    if (headers['cart-token']) cart = { lines: {}, codes: [] };
    else if (method === 'POST' && !headers.nonce) return refusal('_missing_nonce', '', 401);
    else if (method === 'POST' && headers.nonce !== `n${nonce}`)
      return refusal('_invalid_nonce', '', 403);
    if (route === 'cart') return [200, describe(cart)];
    if (route === 'cart/add-item') return addItem(body, cart);
    if (route === 'cart/apply-coupon') return applyCoupon(body.code, cart);
    const shown = Object.entries(PRODUCTS)
      .filter(([, { isDraft }]) => !isDraft)
      .map(([id, { slug, stock }]) => ({ id: Number(id), slug, is_in_stock: stock > 0 }));
    if (route === 'products')
      return [200, shown.filter(({ slug }) => slug === url.searchParams.get('slug'))];
    const product = shown.find(({ id }) => route === `products/${id}`);
    return product ? [200, product] : refusal('_product_invalid_id', '', 404);
  }

  function answer(asked) {
    const { url, cart } = asked;
    if (!url.pathname.startsWith(root)) return html(404, 'Outside WordPress');
    const path = url.pathname.slice(root.length);
    const pretty = api !== 'plain' && /^wp-json(\/.*)/.exec(path)?.[1];
    const route = (url.searchParams.get('rest_route') ?? pretty) || '';
    if (url.searchParams.has('wc-ajax'))
      return json(200, { count: countOf(cart), coupons: cart.codes.join() });
    if (route.startsWith('/wc/store/v1/')) {
      const [status, body] = answerApi(route.slice('/wc/store/v1/'.length), asked);
      return json(status, body, { Nonce: `n${nonce}`, 'Cart-Token': 'a-token' });
    }
    const address = { pretty: 'wp-json/', plain: 'index.php?rest_route=/' }[api];
    const isEmptyCart = path === 'cart/' && countOf(cart) === 0;
    return html(
      200,
      `${address ? `<link rel="https://api.w.org/" href="${SHOP}${root}${address}">` : ''}
      <body class="woocommerce-js"><script>(${startTheme})('${root}', ${hasBlocks})</script>
      <h1>/${path}</h1><span class="count">${countOf(cart)}</span><p class="coupons">${cart.codes}</p>
      <div class="woocommerce">${isEmptyCart ? '<p class="cart-empty">Empty</p>' : ''}</div>
      ${tagWith(attributes)}`,
    );
  }

  // A guest gets a session with the first product, so a coupon that comes before it is lost.
  const shop = await serveStorefront(answer, { game, keepsCart: (cart) => countOf(cart) > 0 });
  return Object.assign(shop, {
    expireNonce: () => void nonce++,
    /** What the checkout would charge, in cents. */
    checkOut() {
      const cart = shop.cart();
      const { codes } = cart;
      const discount = codes.reduce((sum, code) => sum + discountOf(code.toUpperCase()).amount, 0);
      return { codes, discount, total: subtotalOf(cart) - discount };
    },
  });
}
