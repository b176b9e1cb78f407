import { get, post, type Answer } from '../../../embed/cart/request.ts';
import { wooParams } from './recognise.ts';

/** A cart, or an error. */
export interface StoreCart {
  items?: { id: number }[];
  coupons?: { code: string }[];
  code?: string;
  /** HTML, in the shop's language. */
  message?: string;
}

/** A route's address, in a shop under any path, with pretty permalinks or without. */
function addressOf(route: string, query: Record<string, string> = {}): string {
  const root = document.querySelector<HTMLLinkElement>('link[rel="https://api.w.org/"]')?.href;
  // Without that link, `rest_route` works at any address of the site.
  const url = new URL(root ?? wooParams()?.wc_ajax_url ?? location.pathname, location.href);
  const { searchParams } = url;
  const path = `/wc/store/v1/${route}`;
  searchParams.delete('wc-ajax');
  if (!root || searchParams.has('rest_route')) searchParams.set('rest_route', path);
  else url.pathname = url.pathname.replace(/\/?$/, path);
  for (const entry of Object.entries(query)) searchParams.set(...entry);
  // On the page's own origin, which has the cart's cookies.
  return url.pathname + url.search;
}

/** Reads a route, past any cache of pages. */
export const read = <Body>(
  route: string,
  signal: AbortSignal,
  query?: Record<string, string>,
): Promise<Answer<Body>> => get(addressOf(route, { ...query, _: `${Date.now()}` }), signal);

/**
 * Changes the cart with the nonce of an earlier answer, since a cached page's is stale. It sends no
 * Cart-Token, which would open a session that the shop's own pages do not see.
 */
export async function change(
  route: string,
  body: object,
  earlier: Answer<unknown>,
  signal: AbortSignal,
): Promise<Answer<StoreCart>> {
  const send = ({ headers }: Answer<unknown>): Promise<Answer<StoreCart>> =>
    post(addressOf(route), body, signal, { Nonce: headers?.get('Nonce') ?? '' });
  const answer = await send(earlier);
  // The refusal brings a fresh one.
  return /_nonce$/.test(answer.body?.code ?? '') ? send(answer) : answer;
}
