import type { Shop } from './shop.ts';
import { shopify } from './shopify/index.ts';
import { woocommerce } from './woocommerce/index.ts';

export const SHOPS: Shop[] = [shopify, woocommerce];
