import type { Shop } from '../shop.ts';
import { orders } from './orders.ts';

export const shopify: Shop = {
  id: 'shopify',
  name: 'Shopify',
  orders,
};
