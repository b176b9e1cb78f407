import { quote } from '../../../src/check/problem.ts';
import { SettingError } from './setting-error.ts';

/** A card shows the picture 62 px wide, on screens of up to three or four times that density. */
const PICTURE_WIDTH_PX = 240;
/** Pages whose address people copy in place of the shop's. */
const INNER_PAGE = /\/(products?|product-category|collections|admin|wp-admin|index\.php)(\/.*)?$/;

function webAddress(link: string, base?: URL): URL | undefined {
  const whole = link.replace(/^\/\//, 'https://').replace(/^www\./i, 'https://www.');
  const url = URL.canParse(whole, base) ? new URL(whole, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** The address that the shop's own links start from. A path, such as /de, is kept. */
export function parseShop(typed: string): URL {
  const text = typed.trim();
  const url = webAddress(/^(\w+:)?\/\//.test(text) ? text : `https://${text}`);
  if (
    !url ||
    url.username ||
    !/\.|^localhost$/.test(url.hostname) ||
    url.hostname === 'admin.shopify.com'
  ) {
    throw new SettingError(
      'shop-invalid',
      `--shop is ${quote(typed)}. Give the address that customers use, like https://shop.example.com.`,
    );
  }
  return new URL(url.origin + url.pathname.replace(INNER_PAGE, '').replace(/\/*$/, '/'));
}

/** A whole http(s) address, or undefined for any other kind. Throws if it needs a missing `shop`. */
export function linkAddress(link: string, shop: URL | undefined): string | undefined {
  if (!shop && !/^([a-z][\w+.-]*:|\/\/|www\.)/i.test(link)) {
    throw new SettingError(
      'shop-missing',
      "Its links need the shop's address. Add it, like this: npm run products -- FILE --shop https://shop.example.com",
    );
  }
  // The campaign's check would take a tracking template's {word} for a placeholder.
  return webAddress(link, shop)?.href.replace(/[{}]/g, encodeURIComponent);
}

/** A picture's https address or its path under resources/, or undefined if it is neither. */
export function pictureAddress(picture: string, shop: URL | undefined): string | undefined {
  if (picture.startsWith('resources/')) return picture;
  const url = webAddress(picture, picture.startsWith('/') ? shop : undefined);
  if (!url) return undefined;
  // Browsers block or upgrade an http picture on an https page.
  url.protocol = 'https:';
  if (url.hostname === 'cdn.shopify.com' || url.pathname.startsWith('/cdn/shop/')) {
    const isSized = url.searchParams.has('width') || url.searchParams.has('height');
    if (!isSized) url.search += `${url.search ? '&' : ''}width=${PICTURE_WIDTH_PX}`;
  }
  return url.href;
}
