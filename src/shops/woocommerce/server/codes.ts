// Each code is a coupon of its own: a single-use copy of one that the shop has made.
import { z } from 'zod';
import type { Line } from '../../../server/shops/line.ts';
import type { Discount, Outcome } from '../../../server/shops/shop.ts';
import { copyOf, coupon, describeCoupon, isCopyOf, type Coupon } from './coupon.ts';
import { openRestApi, TooLarge, type RestApi } from './rest-api.ts';

export const COUPONS_PER_REQUEST = 100;
/** Far longer than a request that is still running takes to make its next coupon. */
const QUIET_MS = 5000;
/** Starts each coupon's description, and tells ours from another's. */
export const MARK = 'Game prize: ';

export const failure = z.object({ error: z.object({ code: z.string(), message: z.string() }) });
const results = z.union([failure, coupon]).array().default([]);
const batchAnswer = z.object({ create: results, update: results });
type Result = z.infer<typeof results>[number];

/** WooCommerce stores codes in lower case. */
async function findCoupon(api: RestApi, code: string): Promise<Coupon | undefined> {
  const found = await api.get('coupons', { code }, coupon.array());
  return found[0];
}

/**
 * The coupons that an earlier request made. PHP works on when its caller has gone, and WooCommerce
 * looks for a code before it adds it, with no lock. So this waits until that request has stopped,
 * as a second one beside it would make coupons twice.
 */
async function findEarlier(api: RestApi, line: Line, codes: string[]): Promise<Coupon[]> {
  const found: Coupon[] = [];
  for (const code of codes) {
    const look = (): Promise<Coupon | undefined> => findCoupon(api, code);
    const made = (await look()) ?? (await line.wait(QUIET_MS).then(look));
    if (!made) break;
    found.push(made);
  }
  return found;
}

export function createRegister(api: RestApi, line: Line, model: Coupon): Discount['register'] {
  const copy = copyOf(model);
  let size = COUPONS_PER_REQUEST;

  /** Makes the first of the codes, as many as one request takes. A plugin may lower the limit. */
  async function create(codes: string[], description: string): Promise<Result[]> {
    const items = codes.slice(0, size).map((code) => ({ ...copy, code, description }));
    try {
      return (await api.post('coupons/batch', { create: items }, batchAnswer)).create;
    } catch (error) {
      if (!(error instanceof TooLarge) || items.length === 1) throw error;
      size = Math.ceil(items.length / 2);
      return create(codes, description);
    }
  }

  /** A coupon that was there already: mended if it is ours, and undefined if it is another's. */
  async function adopt(found: Coupon): Promise<Result | undefined> {
    if (!found.description.startsWith(MARK)) return undefined;
    if (isCopyOf(model, found)) return found;
    // A request that died between a coupon and its terms leaves one with no amount and no limit.
    const update = [{ ...copy, id: found.id }];
    return (await api.post('coupons/batch', { update }, batchAnswer)).update[0] ?? found;
  }

  /** What each code has come to, in their order. */
  async function makeAll(
    codes: string[],
    description: string,
    earlier: Coupon[],
  ): Promise<(Result | undefined)[]> {
    const made: (Result | undefined)[] = [];
    for (const found of earlier) made.push(await adopt(found));
    while (made.length < codes.length) {
      const more = await create(codes.slice(made.length), description);
      if (more.length === 0) throw new Error('WooCommerce answered with no coupons.');
      for (const result of more) {
        const exists = 'error' in result && result.error.code.endsWith('code_already_exists');
        const found = exists && (await findCoupon(api, codes[made.length] as string));
        made.push(found ? await adopt(found) : result);
      }
    }
    return made;
  }

  return async (codes, { batch, wereSent }) => {
    const earlier = wereSent ? await findEarlier(api, line, codes) : [];
    const made = await makeAll(codes, MARK + batch, earlier);
    const outcome: Outcome = { confirmed: [], taken: [] };
    for (const [at, code] of codes.entries()) {
      const result = made[at];
      if (!result) outcome.taken.push(code);
      else if ('error' in result) {
        outcome.fault ??= `WooCommerce refused codes: ${api.quote(result.error.message)}`;
      } else if (result.code.toUpperCase() !== code || !isCopyOf(model, result)) {
        outcome.fault ??= `WooCommerce saved coupon ${result.id} with other terms than it was given. A plugin may be changing them.`;
      } else outcome.confirmed.push(code);
    }
    return outcome;
  };
}

export async function openDiscount(
  env: NodeJS.ProcessEnv,
  code: string,
  line: Line,
): Promise<Discount> {
  const api = openRestApi(env, line);
  const model = await findCoupon(api, code);
  if (!model) throw new Error(`${api.site} has no published coupon with the code "${code}".`);
  const endsAt = model.date_expires_gmt ? Date.parse(`${model.date_expires_gmt}Z`) : undefined;
  if (endsAt && endsAt < Date.now()) throw new Error(`The coupon "${code}" has expired.`);
  return {
    id: `coupon ${model.id} at ${api.site}`,
    terms: api.quote(describeCoupon(model)),
    endsAt,
    endRule: "WooCommerce ends a coupon as its expiry date begins, in the site's time zone.",
    chunkSize: COUPONS_PER_REQUEST,
    register: createRegister(api, line, model),
  };
}
