import type { Cart } from '../../../embed/cart/cart.ts';
import type { Globals } from './recognise.ts';

/** Tells the classic mini-cart, cart and checkout, and their blocks. */
export const showCart: Cart['show'] = async (change, moment) => {
  // The classic page of an empty cart has nothing that could be redrawn.
  if (document.querySelector('.woocommerce .cart-empty')) {
    if (moment === 'closed') location.reload();
    return false;
  }
  const { jQuery, wp } = window as Globals;
  const { body } = document;
  if (change === 'product') {
    const detail = { preserveCartData: false };
    body.dispatchEvent(new CustomEvent('wc-blocks_added_to_cart', { bubbles: true, detail }));
  } else wp?.data?.dispatch('wc/store/cart')?.invalidateResolutionForStore();
  const events = ['wc_fragment_refresh', 'update_checkout'];
  // Without the cart's form, the page would answer with a reload.
  if (document.querySelector('.woocommerce-cart-form')) events.push('wc_update_cart');
  for (const type of events) jQuery?.(body).trigger(type);
  return true;
};
