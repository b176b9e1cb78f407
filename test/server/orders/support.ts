import { SHOP_SECRETS } from '../../support/shops/order-webhooks.ts';
import { addCodes, openServer } from '../support.ts';

const KEY = 'a key that only these tests use';

/** A server that takes orders. Ann has won GOLD-A1 and Bob Gold-b2, and GOLD-C3 is in the pool. */
export async function openShop(database, edit = undefined, options = {}) {
  await addCodes(database, ['GOLD-A1', 'Gold-b2', 'GOLD-C3']);
  const all = { adminKey: KEY, shopSecrets: SHOP_SECRETS, ...options };
  const server = await openServer(database, edit, all);
  await server.play('ann');
  await server.play('bob');
  const post = ({ path, headers, body }) =>
    server.app.inject({ method: 'POST', url: path, headers, payload: body });
  async function admin(path, payload = undefined, type = 'application/json') {
    const response = await server.app.inject({
      method: payload === undefined ? 'GET' : 'POST',
      url: `/api/admin/${path}`,
      headers: { authorization: `Bearer ${KEY}`, 'content-type': type },
      payload,
    });
    return { http: response.statusCode, ...response.json() };
  }
  return {
    ...server,
    post,
    admin,
    /** Delivers webhooks in turn, each of which must be taken. */
    async hear(...webhooks) {
      for (const webhook of webhooks) {
        const { statusCode, body } = await post(webhook);
        if (statusCode !== 200) throw new Error(body);
      }
    },
    async sold() {
      const { orders, redeemed, revenue, discount } = (await admin('stats')).funnel.total;
      return { orders, redeemed, revenue, discount };
    },
    isUsed: async (who) => !!(await server.call(who, 'status')).wallet.at(-1).used,
  };
}

export const NOTHING = { orders: 0, redeemed: 0, revenue: {}, discount: {} };
export const oneOrder = (revenue, discount, currency = 'USD') => ({
  orders: 1,
  redeemed: 1,
  revenue: { [currency]: revenue },
  discount: { [currency]: discount },
});
