// A withdrawn coupon is deleted, since the API cannot find one again that is a draft or in the trash.
import { z } from 'zod';
import type { Line } from '../../../server/shops/line.ts';
import type { MadeCodes } from '../../../server/shops/shop.ts';
import { COUPONS_PER_REQUEST, createRegister, failure, MARK } from './codes.ts';
import { coupon } from './coupon.ts';
import { openRestApi, TooLarge, type RestApi } from './rest-api.ts';

const listed = coupon.pick({ id: true, code: true, description: true });
const deleted = z.object({ delete: failure.partial().array() });

/** Reads every coupon. A search would be quicker, but plugins change what it finds. */
async function list(api: RestApi): ReturnType<MadeCodes['list']> {
  const found: { id: string; code: string }[] = [];
  const query = { per_page: '100', orderby: 'id', order: 'asc', _fields: 'id,code,description' };
  for (let page = 1; ; page++) {
    const coupons = await api.get('coupons', { ...query, page: String(page) }, listed.array());
    if (coupons.length === 0) return found;
    for (const { id, code, description } of coupons) {
      if (description.startsWith(MARK)) found.push({ id: String(id), code: code.toUpperCase() });
    }
  }
}

async function deleteAll(api: RestApi, ids: string[]): Promise<void> {
  try {
    const answer = await api.post('coupons/batch', { delete: ids.map(Number) }, deleted);
    // An id is invalid once an earlier request has deleted its coupon.
    const refused = answer.delete.find(({ error }) => error && !error.code.endsWith('invalid_id'));
    if (refused?.error) throw new Error(`WooCommerce refused: ${api.quote(refused.error.message)}`);
  } catch (error) {
    if (!(error instanceof TooLarge) || ids.length === 1) throw error;
    const half = Math.ceil(ids.length / 2);
    await deleteAll(api, ids.slice(0, half));
    await deleteAll(api, ids.slice(half));
  }
}

export function findMadeCodes(
  env: NodeJS.ProcessEnv,
  discount: string,
  line: Line,
): MadeCodes | undefined {
  const [, id, site] = /^coupon (\d+) at (.+)$/.exec(discount) ?? [];
  if (!id) return undefined;
  let opened: RestApi | undefined;
  function api(): RestApi {
    opened ??= openRestApi(env, line);
    if (opened.site !== site)
      throw new Error(`WOOCOMMERCE_URL names another shop: ${opened.site}.`);
    return opened;
  }

  return {
    keys: `WOOCOMMERCE_URL=${site}, WOOCOMMERCE_KEY and WOOCOMMERCE_SECRET`,
    place: `under Marketing > Coupons at ${site}`,
    chunkSize: COUPONS_PER_REQUEST,
    list: async () => list(api()),
    delete: async (ids) => deleteAll(api(), ids),
    async reopen() {
      const model = await api()
        .get(`coupons/${id}`, {}, coupon)
        .catch((cause: Error) => {
          throw new Error(
            `Coupon ${id}, which they are copies of, cannot be read. ${cause.message}`,
            { cause },
          );
        });
      return createRegister(api(), line, model);
    },
  };
}
