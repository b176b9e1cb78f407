import { createHmac, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { call, isLoopback, parseJson, quoteShop, readSecret } from '../../../server/shops/line.ts';
import { Unanswered, type Answer, type Line } from '../../../server/shops/line.ts';

const refusal = z.object({ code: z.string(), message: z.string() });
const NOT_THE_API =
  'Check WOOCOMMERCE_URL, that Settings > Permalinks is not "Plain", and that no firewall blocks /wp-json/.';

/** The request held more than the shop, or its web server, takes at once. */
export class TooLarge extends Error {}

export interface RestApi {
  /** Its address, without the scheme. */
  site: string;
  get<Data>(path: string, query: Record<string, string>, shape: z.ZodType<Data>): Promise<Data>;
  post<Data>(path: string, body: object, shape: z.ZodType<Data>): Promise<Data>;
  quote(words: string): string;
}

/** Takes the address of the shop, of its admin or of its API. */
export function readSiteAddress(typed = ''): URL {
  const text = typed.trim().replace(/^(?!\w+:\/\/)/, 'https://');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSafe = url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url));
  if (!url || !isSafe || url.username || url.password) {
    throw new Error(
      "Set WOOCOMMERCE_URL to the shop's address, with https:// and no user or password, as in https://shop.example",
    );
  }
  return new URL(url.origin + url.pathname.replace(/(\/wp-(admin|json)(\/.*)?|\/*)$/, '/'));
}

const encode = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** The address with a one-legged OAuth 1.0a signature, which does not give the secret away. */
function sign(method: string, address: URL, key: string, secret: string): URL {
  const url = new URL(address);
  const { searchParams: query } = url;
  query.set('oauth_consumer_key', key);
  query.set('oauth_nonce', randomBytes(16).toString('hex'));
  query.set('oauth_signature_method', 'HMAC-SHA256');
  query.set('oauth_timestamp', String(Math.floor(Date.now() / 1000)));
  query.sort();
  const pairs = [...query].map((pair) => pair.map(encode).join('=')).join('&');
  const text = [method, url.origin + url.pathname, pairs].map(encode).join('&');
  query.set('oauth_signature', createHmac('sha256', `${secret}&`).update(text).digest('base64'));
  return url;
}

/** A plugin's PHP warnings may be printed before the JSON. */
const readJson = (text: string): unknown =>
  parseJson(text) ?? parseJson(text.slice(text.search(/\[?\{"|\[\]\s*$/)));

/** The REST API of the shop that the environment names. */
export function openRestApi(env: NodeJS.ProcessEnv, line: Line): RestApi {
  const home = readSiteAddress(env.WOOCOMMERCE_URL);
  const key = readSecret(env, 'WOOCOMMERCE_KEY');
  const secret = readSecret(env, 'WOOCOMMERCE_SECRET');
  const basic = Buffer.from(`${key}:${secret}`).toString('base64');
  const quote = (words: string): string => quoteShop(words, [basic, key, secret]);
  // WooCommerce reads a password only over TLS.
  let signs = home.protocol === 'http:';

  function send(url: URL, body?: string): Promise<Answer> {
    const method = body ? 'POST' : 'GET';
    const headers = {
      accept: 'application/json',
      ...(body && { 'content-type': 'application/json' }),
      ...(!signs && { authorization: `Basic ${basic}` }),
    };
    return call(line, {
      request: () => ({ url: signs ? sign(method, url, key, secret) : url, method, headers, body }),
      changes: Boolean(body),
    });
  }

  async function ask<Data>(path: string, shape: z.ZodType<Data>, body?: string): Promise<Data> {
    const { status, text } = await send(new URL(`wp-json/wc/v3/${path}`, home), body);
    const json = readJson(text);
    const found = shape.safeParse(json);
    if (status < 300 && found.success) return found.data;
    const refused = refusal.safeParse(json).data;
    // Some hosts keep the Authorization header from PHP, so that the call seems to be nobody's.
    if (status === 401 && !signs && refused?.code === 'woocommerce_rest_cannot_view') {
      signs = true;
      return ask(path, shape, body);
    }
    const fault = `${home.host} answered HTTP ${status}`;
    if (status === 413) throw new TooLarge(`${fault}.`);
    // PHP may die halfway through an answer that began as a 200.
    if (status < 300 && body) throw new Unanswered(`${fault}, but not with a list of coupons.`);
    if (!refused) throw new Error(`${fault}, but not as WooCommerce does. ${NOT_THE_API}`);
    const hint = [401, 403].includes(status)
      ? "WOOCOMMERCE_KEY and WOOCOMMERCE_SECRET must be a shop manager's key, with Read/Write."
      : '';
    throw new Error(`${fault}: ${quote(refused.message)} ${hint}`.trim());
  }

  return {
    site: home.host + home.pathname.slice(0, -1),
    get: (path, query, shape) => ask(`${path}?${new URLSearchParams(query)}`, shape),
    post: (path, body, shape) => ask(path, shape, JSON.stringify(body)),
    quote,
  };
}
