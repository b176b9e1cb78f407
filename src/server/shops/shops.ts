import type { Shop } from './shop.ts';
import { shopify } from '../../shops/shopify/server/index.ts';
import { woocommerce } from '../../shops/woocommerce/server/index.ts';

export const SHOPS: Shop[] = [shopify, woocommerce];
