import type { Shop } from '../../../server/shops/shop.ts';
import { openDiscount } from './codes.ts';
import { findMadeCodes } from './made-codes.ts';
import { orders } from './orders.ts';

export const woocommerce: Shop = {
  id: 'woocommerce',
  name: 'WooCommerce',
  orders,
  openDiscount,
  findMadeCodes,
};
