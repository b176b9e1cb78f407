import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';

const ids = z.int().array();

/** What a copy takes from its model. */
const terms = z.object({
  discount_type: z.string(),
  amount: z.string(),
  /** In the site's time zone. The API takes date_expires_gmt too, but does nothing with it. */
  date_expires: z.string().nullable(),
  individual_use: z.boolean(),
  free_shipping: z.boolean(),
  exclude_sale_items: z.boolean(),
  minimum_amount: z.string(),
  maximum_amount: z.string(),
  limit_usage_to_x_items: z.int().nullable(),
  product_ids: ids,
  excluded_product_ids: ids,
  product_categories: ids,
  excluded_product_categories: ids,
  email_restrictions: z.string().array(),
});

export const coupon = terms.extend({
  id: z.int(),
  code: z.string(),
  status: z.string().default('publish'),
  description: z.string(),
  usage_limit: z.int().nullable(),
  date_expires_gmt: z.string().nullable(),
  /** Where brands and plugins keep their conditions. */
  meta_data: z.object({ key: z.string(), value: z.unknown() }).array(),
});
export type Coupon = z.infer<typeof coupon>;

/** The fields of a single-use coupon with the model's terms. */
export function copyOf(model: Coupon): object {
  // The API writes "no limit" as 0.00, which as a maximum is below any minimum.
  const limit = (amount: string): string => (Number(amount) ? amount : '');
  return {
    ...terms.parse(model),
    minimum_amount: limit(model.minimum_amount),
    maximum_amount: limit(model.maximum_amount),
    meta_data: model.meta_data,
    usage_limit: 1,
  };
}

/** Whether a checkout would take the coupon once, and on the model's terms. */
export const isCopyOf = (model: Coupon, made: Coupon): boolean =>
  made.status === 'publish' &&
  made.usage_limit === 1 &&
  isDeepStrictEqual(terms.parse(made), terms.parse(model)) &&
  model.meta_data.every(({ key }) => made.meta_data.some((it) => it.key === key));

/** Its terms in a line. */
export function describeCoupon(it: Coupon): string {
  const amounts: Record<string, string> = {
    percent: `${Number(it.amount)}% off`,
    fixed_cart: `${it.amount} off the cart`,
    fixed_product: `${it.amount} off each product`,
  };
  const lists = [it.product_ids, it.product_categories];
  const exclusions = [it.excluded_product_ids, it.excluded_product_categories];
  return [
    amounts[it.discount_type] ?? `${it.amount} as ${it.discount_type}`,
    it.free_shipping && 'free shipping',
    Number(it.minimum_amount) && `spend ${it.minimum_amount} or more`,
    Number(it.maximum_amount) && `spend ${it.maximum_amount} or less`,
    [...lists, ...exclusions].flat().length > 0 && 'not on all products',
    it.exclude_sale_items && 'not on sale items',
    it.individual_use && 'not with other coupons',
    it.email_restrictions.length > 0 && `only for ${it.email_restrictions.join(' or ')}`,
    it.date_expires && `expires ${it.date_expires.slice(0, 10)}`,
  ]
    .filter(Boolean)
    .join(', ');
}
