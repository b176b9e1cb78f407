// The entry of embed-woocommerce.js.
import type { CartScript } from '../../../embed/cart/cart.ts';
import { wooCommerceCart } from './cart.ts';

(document.currentScript as CartScript).cart = wooCommerceCart;
