// The shop's address is in no key of its own. It is what the campaign's links have in common.
import { isRecord, stringsIn, valueAt } from '../../../../../src/check/json/values.ts';
import { isSampleLink } from '../../../../../src/check/leftovers/sample-shop.ts';
import type { Edit } from '../../protocol.ts';

/** The game's own address and the shop's analytics do not move with the shop's pages. */
const MOVING_KEYS = ['products', 'prizes', 'terms', 'signUp', 'host'];
const WEB_ADDRESS = /https?:\/\/[^\s"<>()[\]]+/gi;

function commonest(values: string[]): string | undefined {
  const countOf = (value: string): number => values.filter((each) => each === value).length;
  return values.toSorted((a, b) => countOf(b) - countOf(a))[0];
}

function linksUnder(json: unknown, key: string): string[] {
  return Object.values(Object(valueAt(json, [key])))
    .map((entry) => valueAt(entry, ['url']))
    .filter((url): url is string => typeof url === 'string' && !isSampleLink(url));
}

/** Such as `https://shop.example.com/`, with any folder that the whole shop is in. */
export function shopOf(json: unknown): string | undefined {
  const homesUnder = (key: string): string[] =>
    linksUnder(json, key).flatMap((url) => {
      const home = /^(https?:\/\/[^?#]+?)\/(products?\/|discount\/)/i.exec(url);
      return (home ?? /^(https?:\/\/[^/?#]+)/i.exec(url))?.[1]?.concat('/') ?? [];
    });
  return commonest(homesUnder('products')) ?? commonest(homesUnder('prizes'));
}

/** Where a voucher leads: to a link that takes any code, or else to the shop's front page. */
export function voucherLinkOf(json: unknown): string | undefined {
  const withCode = linksUnder(json, 'prizes').filter((url) => url.includes('{code}'));
  return commonest(withCode) ?? shopOf(json);
}

/** Edits that point every link to one shop at another. */
export function moveLinks(json: unknown, from: string | undefined, to: string): Edit[] {
  if (!from || !URL.canParse(from) || !URL.canParse(to)) return [];
  const [oldOrigin, newOrigin] = [new URL(from).origin, new URL(to).origin];
  const move = (link: string, isPage: boolean): string => {
    // A shop's pages may be in a folder, such as /de/, that its pictures are not in.
    if (isPage && link.startsWith(from)) return to + link.slice(from.length);
    const rest = link.slice(oldOrigin.length);
    return link.startsWith(oldOrigin) && /^([/?#]|$)/.test(rest) ? newOrigin + rest : link;
  };
  return [...stringsIn(json)].flatMap(({ path, value: old }) => {
    const value = old.replace(WEB_ADDRESS, (link) => move(link, path.at(-1) !== 'image'));
    return value !== old && MOVING_KEYS.includes(String(path[0])) ? { path, value } : [];
  });
}

/** Moves the campaign to a shop. A prize that leads nowhere in particular gets `voucherLink`. */
export function setShop(json: unknown, shop: string, voucherLink = shop): Edit[] {
  const old = shopOf(json);
  const linked = Object.entries(Object(valueAt(json, ['prizes']))).flatMap(([id, prize]) => {
    const url = isRecord(prize) && String(prize.url ?? '');
    const isVague = url === '' || url === old || (url && isSampleLink(url));
    return isVague ? { path: ['prizes', id, 'url'], value: voucherLink } : [];
  });
  return [...moveLinks(json, old, shop), ...linked];
}
