import { onTestFinished } from 'vitest';
import { shopify } from '../../../../src/shops/shopify/server/index.ts';
import { woocommerce } from '../../../../src/shops/woocommerce/server/index.ts';
import { startShopifyAdmin } from '../../../support/shops/shopify-admin.ts';
import { startWooCommerceAdmin } from '../../../support/shops/woocommerce-admin.ts';

const PLATFORMS = {
  Shopify: [shopify, startShopifyAdmin],
  WooCommerce: [woocommerce, startWooCommerceAdmin],
};

/** A platform's stand-in and a line to it, on a clock that only waiting moves. */
export async function openShop(platform, options = {}) {
  const [shop, start] = PLATFORMS[platform];
  const clock = { now: 0 };
  const admin = await start({ now: () => clock.now, ...options });
  onTestFinished(admin.close);
  const line = { fetch, wait: async (ms) => void (clock.now += ms) };
  const open = ({ env = {}, like = admin.model, over = line } = {}) =>
    shop.openDiscount({ ...admin.env, ...env }, like, over);
  return { admin, clock, line, open };
}

export const codesOf = (count) => Array.from({ length: count }, (_, at) => `CODE${1000 + at}`);
export const FIRST_TIME = { batch: 'autumn', wereSent: false };
export const AGAIN = { batch: 'autumn', wereSent: true };

/** Answers the next requests with these, and passes on the rest. */
export function answerNext(admin, ...answers) {
  admin.intercept = (_, pass) => (answers.length > 0 ? answers.shift() : pass());
}
