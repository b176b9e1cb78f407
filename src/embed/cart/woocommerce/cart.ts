import {
  CODE_APPLIED,
  CODE_REFUSED,
  CODE_SAVED,
  DONE,
  FAILED,
  IN_CART,
  isSameCode,
  OUT_OF_STOCK,
  type Cart,
} from '../cart.ts';
import { findProduct } from './find-product.ts';
import { showCart } from './show-cart.ts';
import { change, read, type StoreCart } from './store-api.ts';

interface Product {
  is_in_stock?: boolean;
  permalink?: string;
}

const hasCode = (cart: StoreCart | undefined, code: string): boolean =>
  !!cart?.coupons?.some((coupon) => isSameCode(coupon.code, code));

/** WooCommerce's Store API. Where a shop has closed that, the request's own link is followed. */
export const wooCommerceCart: Cart = {
  show: showCart,

  async add(item, signal) {
    const id = await findProduct(item, signal);
    if (!id) return undefined;
    const cart = await read<StoreCart>('cart', signal);
    if (!cart.body?.items) return undefined;
    const { status, body } = await change('cart/add-item', { id, quantity: 1 }, cart, signal);
    if (body?.items) return DONE;
    const error = body?.code ?? '';
    if (!error || status >= 500) return FAILED;
    if (/_nonce$/.test(error)) return undefined;
    // The last of the stock, or a product that is sold individually.
    if (
      /partially_out|quantity|individually/.test(error) &&
      cart.body.items.some((line) => `${line.id}` === id)
    )
      return IN_CART;
    if (/out_of_stock|no_stock|invalid_product/.test(error)) return OUT_OF_STOCK;
    // A variable, grouped or external product, or one whose page asks for more, such as an engraving.
    const product = (await read<Product>(`products/${id}`, signal)).body;
    if (product?.is_in_stock === false) return OUT_OF_STOCK;
    return product?.permalink ?? FAILED;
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
    return /_coupon_/.test(body?.code ?? '') ? { ...CODE_REFUSED, text: body?.message } : FAILED;
  },
};
