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
import { findProduct } from './find-product.ts';
import { showCart } from './show-cart.ts';
import { change, read, type StoreCart } from './store-api.ts';

const hasCode = (cart: StoreCart | undefined, code: string): boolean =>
  !!cart?.coupons?.some((coupon) => isSameCode(coupon.code, code));

/** WooCommerce's Store API. Where a shop has closed that, the request's own link is followed. */
export const wooCommerceCart: Cart = {
  show: showCart,

  async add(item, signal) {
    const wish = await findProduct(item, signal);
    if (!wish) return undefined;
    const cart = await read<StoreCart>('cart', signal);
    if (!cart.body?.items) return undefined;
    const quantity = quantityIn(item.link);
    const { status, body } = await change('cart/add-item', { ...wish, quantity }, cart, signal);
    // By the status too, because PHP may print a plug-in's warning before the JSON.
    if (status === 201 || body?.items) return DONE;
    const error = body?.code ?? '';
    if (!error || status >= 500) return FAILED;
    if (/_nonce$/.test(error)) return undefined;
    // The last of the stock, or a product that is sold individually.
    const isInCart = cart.body.items.some((line) => `${line.id}` === wish.id);
    if (isInCart && /partially_out|quantity|individually/.test(error)) return IN_CART;
    if (/out_of_stock|no_stock|invalid_product/.test(error)) return OUT_OF_STOCK;
    const product = await read<{ is_in_stock?: boolean }>(`products/${wish.id}`, signal);
    if (product.status === 404 || product.body?.is_in_stock === false) return OUT_OF_STOCK;
    // A variable, grouped or external product, or one whose page asks for more, such as an engraving.
    return item.page.href;
  },

  async apply(code, signal, isRetry) {
    const cart = await read<StoreCart>('cart', signal);
    const { items, coupons = [] } = cart.body ?? {};
    if (!items) return undefined;
    // WooCommerce accepts a coupon for an empty cart, but forgets it.
    const accepted = items.length > 0 ? CODE_APPLIED : CODE_SAVED;
    // It would refuse a second time, with the error that it has for every refusal.
    if (hasCode(cart.body, code)) return accepted;
    // A coupon for individual use removes the others.
    if (isRetry && (coupons.length > 0 || items.length === 0)) return undefined;
    const { body } = await change('cart/apply-coupon', { code }, cart, signal);
    if (body?.coupons) return accepted;
    if (!/_coupon_/.test(body?.code ?? '')) return FAILED;
    // An empty cart meets no minimum spend and has none of a coupon's products, but will later.
    return items.length > 0 ? { ...CODE_REFUSED, text: body?.message } : CODE_SAVED;
  },
};
