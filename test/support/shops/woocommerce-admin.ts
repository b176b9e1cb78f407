// A stand-in for the coupons of WooCommerce's REST API. It keeps these catches: a password counts
// only over TLS, and a signature only once; a batch takes 100 and fails item by item inside a 200;
// codes are stored in lower case; a coupon has no limit unless it is given one; a coupon is saved
// before its terms; and a request runs on without its caller, with no lock against a second one.
// A list comes in pages, and a batch deletes for good.
import { createHmac } from 'node:crypto';
import { unescape } from 'node:querystring';
import { json, page, serveAdmin } from './admin-server.ts';

const KEY = { id: 'ck_stand_in_key', secret: 'cs_stand_in_secret' };
const BARE = {
  discount_type: 'fixed_cart',
  amount: '0.00',
  date_expires: null,
  individual_use: false,
  free_shipping: false,
  exclude_sale_items: false,
  minimum_amount: '0.00',
  maximum_amount: '0.00',
  limit_usage_to_x_items: null,
  usage_limit: null,
  product_ids: [],
  excluded_product_ids: [],
  product_categories: [],
  excluded_product_categories: [],
  email_restrictions: [],
  meta_data: [],
};
/** The site is eight hours ahead of UTC. */
const OFFSET = '+08:00';

const fault = (code, message, status) => ({
  code: `woocommerce_rest_${code}`,
  message,
  data: { status },
});
const refusal = (code, message, status) => json(fault(code, message, status), status);
const rawEncode = (text) =>
  [...Buffer.from(text)]
    .map((byte) => [String.fromCharCode(byte), byte.toString(16).toUpperCase().padStart(2, '0')])
    .map(([letter, hex]) => (/[\w.~-]/.test(letter) ? letter : `%${hex}`))
    .join('');

/** `model` is the code of a coupon of 5.00 that it starts with, for `--like`. */
export async function startWooCommerceAdmin({
  now = Date.now,
  /** Where WordPress is, below the site's root. */
  folder = '',
  batchLimit = 100,
  canWrite = true,
  dropsAuthorization = false,
  /** A plugin: it may change a coupon that is being saved, or give a message to refuse it. */
  filter = () => undefined,
} = {}) {
  const coupons = [];
  const nonces = new Set();
  /** Requests that are still running, each with the coupon that it has found to be new. */
  const running = [];
  let mishap;
  let lastId = 99;

  const lookUp = (code) => coupons.findLast((it) => it.code === code.toLowerCase());
  const find = (code) => (catchUp(), lookUp(code));

  function insert({ code, description = '' }) {
    const post = { id: ++lastId, code: code.toLowerCase(), status: 'publish' };
    coupons.push({ ...BARE, ...post, description, date_expires_gmt: null, usage_count: 0 });
    return coupons.at(-1);
  }

  function setTerms(coupon, fields) {
    for (const name of Object.keys(BARE)) coupon[name] = fields[name] ?? coupon[name];
    for (const name of ['amount', 'minimum_amount', 'maximum_amount']) {
      coupon[name] = Number(coupon[name]).toFixed(2);
    }
    const ends = coupon.date_expires && new Date(coupon.date_expires + OFFSET);
    coupon.date_expires_gmt = ends && ends.toISOString().slice(0, 19);
    coupon.meta_data = coupon.meta_data.map((it, at) => ({ ...it, id: coupon.id * 100 + at }));
    return coupon;
  }

  function save({ ...fields }) {
    const existing = coupons.find(({ id }) => id === fields.id);
    if (!existing && lookUp(fields.code)) {
      const error = fault('coupon_code_already_exists', 'The coupon code already exists', 400);
      return { id: 0, error };
    }
    const message = filter(fields);
    if (message) return { id: 0, error: fault('cannot_create', message, 400) };
    return setTerms(existing ?? insert(fields), fields);
  }

  function catchUp() {
    for (const request of running) {
      while (request.items.length > 0 && now() >= request.dueAt) {
        const fields = request.items.shift();
        if (request.isNew) setTerms(insert(fields), fields);
        request.isNew = request.items.length > 0 && !lookUp(request.items[0].code);
        request.dueAt += request.couponMs;
      }
    }
  }

  function remove(id) {
    const at = coupons.findIndex((it) => it.id === id);
    return at < 0
      ? { id, error: fault('shop_coupon_invalid_id', 'Invalid ID.', 404) }
      : coupons.splice(at, 1)[0];
  }

  function list({ code, page = 1, per_page = 10, order }) {
    if (code) return json([lookUp(code)].filter(Boolean));
    if (per_page > 100) return refusal('invalid_param', 'Invalid parameter(s): per_page', 400);
    return json(
      (order === 'asc' ? coupons : coupons.toReversed()).slice(
        (page - 1) * per_page,
        page * per_page,
      ),
    );
  }

  function runBatch({ create = [], update = [], delete: ids = [] }) {
    if (create.length + update.length + ids.length > batchLimit) {
      const message = `Unable to accept more than ${batchLimit} items for this request.`;
      return refusal('request_entity_too_large', message, 413);
    }
    if (ids.length > 0) return json({ delete: ids.map(remove) });
    if (!mishap || create.length === 0) {
      const done = Object.entries({ create, update }).filter(([, items]) => items.length > 0);
      return json(Object.fromEntries(done.map(([verb, items]) => [verb, items.map(save)])));
    }
    const { after, couponMs } = mishap;
    mishap = undefined;
    create.slice(0, after).forEach(save);
    const items = create.slice(after);
    const isNew = items.length > 0 && !lookUp(items[0].code);
    if (couponMs) {
      running.push({ items, isNew, couponMs, dueAt: now() + couponMs });
      return page('504 Gateway Time-out', 504);
    }
    if (isNew) insert(items[0]);
    return page('There has been a critical error on this website.', 500);
  }

  function checkSignature({ method, url }, scheme) {
    const { oauth_signature: given, ...rest } = Object.fromEntries(url.searchParams);
    if (rest.oauth_consumer_key !== KEY.id) return 'Consumer key is invalid.';
    const pairs = Object.keys(rest)
      .sort()
      .map((name) => rawEncode(`${rawEncode(name)}=${rawEncode(rest[name])}`));
    const address = rawEncode(`${scheme}://${url.host}${url.pathname}`);
    const hash = createHmac(rest.oauth_signature_method.slice(5), `${KEY.secret}&`);
    const expected = hash.update(`${method}&${address}&${pairs.join('%26')}`).digest('base64');
    if (unescape(given) !== expected)
      return 'Invalid signature - provided signature does not match.';
    if (Math.abs(Date.now() / 1000 - rest.oauth_timestamp) > 900) return 'Invalid timestamp.';
    if (nonces.has(rest.oauth_nonce)) return 'Invalid nonce - nonce has already been used.';
    nonces.add(rest.oauth_nonce);
  }

  /** Gives the answer to a caller who is not let in. */
  function turnAway(request) {
    // As behind a proxy that ends TLS.
    const scheme = request.headers['x-forwarded-proto'] ?? 'http';
    const header = scheme === 'https' && !dropsAuthorization && request.headers.authorization;
    const [id, secret] = atob((header || '').replace('Basic ', '')).split(':');
    let message;
    if (id === KEY.id) message = secret !== KEY.secret && 'Consumer secret is invalid.';
    else if (request.url.searchParams.has('oauth_signature'))
      message = checkSignature(request, scheme);
    else return refusal('cannot_view', 'Sorry, you cannot list resources.', 401);
    if (request.method === 'POST' && !canWrite) {
      message ||= 'The API key provided does not have write permissions.';
    }
    return message && refusal('authentication_error', message, 401);
  }

  const admin = await serveAdmin((request) => {
    catchUp();
    const { method, url, body } = request;
    const route = `${method} ${url.pathname}`;
    const base = `${folder}/wp-json/wc/v3/coupons`;
    if (route === `POST ${base}/batch`) return turnAway(request) || runBatch(JSON.parse(body));
    if (route === `GET ${base}`)
      return turnAway(request) || list(Object.fromEntries(url.searchParams));
    if (!route.startsWith(`GET ${base}/`)) return page('Not Found', 404);
    const one = coupons.find(({ id }) => route === `GET ${base}/${id}`);
    return (
      turnAway(request) || (one ? json(one) : refusal('shop_coupon_invalid_id', 'Invalid ID.', 404))
    );
  });

  /** Makes a coupon, as the shop's staff would. */
  const addDiscount = (code, terms = {}) => setTerms(insert({ code }), { amount: '5', ...terms });

  /** Whether a checkout would take the code now. */
  function accepts(code) {
    const found = find(code);
    const isOver = found?.date_expires_gmt && now() > Date.parse(`${found.date_expires_gmt}Z`);
    return Boolean(found) && !isOver && found.usage_count < (found.usage_limit ?? Infinity);
  }

  const model = 'MODEL-7Q2X';
  addDiscount(model);
  return Object.assign(admin, {
    model,
    env: {
      WOOCOMMERCE_URL: admin.url + folder,
      WOOCOMMERCE_KEY: KEY.id,
      WOOCOMMERCE_SECRET: KEY.secret,
    },
    addDiscount,
    find,
    accepts,
    /** Uses the code in an order. Gives false if the checkout refuses it. */
    redeem: (code) => accepts(code) && ++find(code).usage_count > 0,
    /** The codes of the coupons that came through the API, in capitals, with any twins. */
    made: () =>
      (catchUp(), coupons).filter((it) => it.description).map((it) => it.code.toUpperCase()),
    /** The next batch fails `after` so many coupons: PHP dies, or with `couponMs` it goes on unseen. */
    failNextBatch: (after, couponMs = 0) => void (mishap = { after, couponMs }),
  });
}
