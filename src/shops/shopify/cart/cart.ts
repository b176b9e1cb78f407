import {
  CODE_APPLIED,
  CODE_REFUSED,
  CODE_SAVED,
  DONE,
  FAILED,
  IN_CART,
  isSameCode,
  OUT_OF_STOCK,
  quantityIn,
  type Cart,
} from '../../../embed/cart/cart.ts';
import { get, post } from '../../../embed/cart/request.ts';
import { findVariant } from './find-variant.ts';
import { addressOf } from './recognise.ts';
import { showCart } from './show-cart.ts';

interface AjaxCart {
  items?: { variant_id: number | string }[];
  discount_codes?: { code: string; applicable: boolean }[];
}

/** Shopify's own link, which keeps a code for the checkout and comes back. It is decoded twice. */
function discountLink(code: string): string {
  const back = encodeURIComponent(location.pathname + location.search);
  return `/discount/${encodeURIComponent(code.replace(/%/g, '%25'))}?redirect=${back}`;
}

/** Shopify's Ajax Cart API. */
export const shopifyCart: Cart = {
  show: showCart,

  async add(item, signal) {
    const found = await findVariant(item, signal);
    if (!('variant' in found)) return found.outcome;
    const items = [{ id: found.variant, quantity: quantityIn(item.link) }];
    const { status, body } = await post<AjaxCart>(addressOf('cart/add.js'), { items }, signal);
    if (status === 200 && body?.items) return DONE;
    // A variant that is gone comes as either.
    if (!body || (status !== 404 && status !== 422)) return FAILED;
    // Only its wording, which is translated, tells "sold out" from "all of the stock is in the cart".
    const cart = await get<AjaxCart>(addressOf('cart.js'), signal);
    const isInCart = cart.body?.items?.some((line) => `${line.variant_id}` === found.variant);
    return isInCart ? IN_CART : OUT_OF_STOCK;
  },

  async apply(code, signal, isRetry) {
    const entryIn = (cart?: AjaxCart): { applicable: boolean } | undefined =>
      cart?.discount_codes?.find((each) => isSameCode(each.code, code));
    let { body: cart } = await get<AjaxCart>(addressOf('cart.js'), signal);
    // A comma would make two codes of it.
    if (!cart?.items || code.includes(',')) return discountLink(code);
    if (!entryIn(cart)) {
      const others = cart.discount_codes?.map((each) => each.code) ?? [];
      if (isRetry && (others.length > 0 || cart.items.length === 0)) return undefined;
      // The list replaces the cart's own.
      const discount = [...others, code].join();
      cart = (await post<AjaxCart>(addressOf('cart/update.js'), { discount }, signal)).body;
    }
    if (!cart?.discount_codes) return discountLink(code);
    if (cart.items?.length === 0) return CODE_SAVED;
    // An unknown code and one below its minimum look the same.
    return entryIn(cart)?.applicable ? CODE_APPLIED : CODE_REFUSED;
  },
};
