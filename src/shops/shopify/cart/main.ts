// The entry of embed-shopify.js.
import type { CartScript } from '../../../embed/cart/cart.ts';
import { shopifyCart } from './cart.ts';

(document.currentScript as CartScript).cart = shopifyCart;
