import { describe, expect, test } from 'vitest';
import { listBatches, setWithdrawn } from '../../../../src/server/codes/batches.ts';
import { makeCodes } from '../../../../src/server/codes/making/make-codes.ts';
import { reinstate, withdraw } from '../../../../src/server/codes/withdrawal.ts';
import { recordAction } from '../../../../src/server/operator/actions.ts';
import { page } from '../../../support/shops/admin-server.ts';
import { addCodes, DATABASES, NOON, openServer, SECRET, useDatabase } from '../../support.ts';
import { openShop } from './support.ts';

const actor = { by: 'test', at: NOON };
const DELETED = 'The withdrawn codes are deleted in the shop.';
const isDeletion = ({ body }) => /BulkDelete|"delete"/.test(body);
const isCreation = ({ body }) => /BulkAdd|"create"/.test(body);
const shared = useDatabase(DATABASES.at(-1)[1]);
const pool = async () =>
  (await shared.database.query('SELECT code FROM codes WHERE NOT paid ORDER BY code')).map(
    ({ code }) => code,
  );

describe.each(['Shopify', 'WooCommerce'])('a batch that was made in %s', (platform) => {
  /** A batch of which Ann has won one code. */
  async function openBatch(count, options = {}) {
    const { database } = shared;
    const shop = await openShop(platform, { jobMs: 0, ...options });
    const { admin, line } = shop;
    const make = async (batch, count) =>
      makeCodes(database, await shop.open(), {
        prize: 'gold',
        count,
        batch,
        prefix: '',
        actor,
        wait: line.wait,
      });
    await make('autumn', count);
    const server = await openServer(database, undefined, { adminKey: SECRET, shopEnv: admin.env });
    const won = (await server.play('ann')).voucher.code;
    const by =
      (change) =>
      (env = admin.env) =>
        change(database, 'autumn', { actor, env, line });
    return { admin, make, server, won, takeOut: by(withdraw), putBack: by(reinstate) };
  }

  test("is deleted there but for its winners' codes, and made again when it is put back", async () => {
    const { admin, make, won, takeOut, putBack } = await openBatch(262, { batchLimit: 60 });
    const unissued = await pool();
    await make('winter', 2);
    expect(await takeOut()).toEqual({ codes: 261, note: DELETED });
    expect(unissued.filter(admin.accepts)).toEqual([]);
    expect(admin.made().sort()).toEqual([won, ...(await pool())].sort());
    expect([admin.accepts(won), admin.accepts(admin.model)]).toEqual([true, true]);
    expect(await takeOut()).toEqual({ codes: 0, note: DELETED });

    await expect(putBack({})).rejects.toThrow(/stay withdrawn.*reinstate "autumn"/s);
    await expect(setWithdrawn(shared.database, actor, 'autumn', false)).rejects.toThrow('lacks');
    await expect(addCodes(shared.database, unissued, 'silver')).rejects.toThrow(
      '"autumn" of the prize gold, whose codes are deleted',
    );
    expect(await pool()).toHaveLength(2);
    expect(await putBack()).toEqual({ codes: 261 });
    expect(unissued.filter((code) => !admin.redeem(code) || admin.redeem(code))).toEqual([]);
    expect(admin.made()).toHaveLength(264);
  });

  test("is withdrawn and put back by the dashboard's routes", async () => {
    const { admin, server, won } = await openBatch(3);
    const post = (path) => server.send(SECRET, `admin/${path}`, { batch: 'autumn' });
    const state = async () => (await server.send(SECRET, 'admin/batches'))[0];
    expect(await post('withdraw')).toMatchObject({ http: 200, codes: 2 });
    await expect
      .poll(state, { timeout: 30_000 })
      .toMatchObject({ inShop: 'deleted', note: DELETED });
    expect(admin.made()).toEqual([won]);
    await post('reinstate');
    await expect.poll(state, { timeout: 30_000 }).toMatchObject({ inShop: 'live', left: 2 });
    expect(admin.made()).toHaveLength(3);
  });

  test("with no keys or another shop's, it leaves the pool, and the report says what to do", async () => {
    const { admin, takeOut, putBack } = await openBatch(3);
    const { host } = new URL(admin.url);
    const { codes, note } = await takeOut({});
    expect([codes, note]).toEqual([2, expect.stringContaining('still work in the shop')]);
    for (const part of [...Object.keys(admin.env), host, 'withdraw "autumn" --file'])
      expect(note).toContain(part);
    const other = await openShop(platform);
    expect((await takeOut(other.admin.env)).note).toContain('names another shop');
    expect(await putBack({})).toEqual({ codes: 2 });
    expect(admin.made()).toHaveLength(3);
  });

  test('a refusal or a lost answer at any request is resumed, and the pool never holds a dead code', async () => {
    const { admin, won, takeOut, putBack } = await openBatch(3);
    const all = admin.made().sort();
    let step = 0;
    for (let left = -1; left < 0; step++) {
      left = step;
      admin.intercept = async (_, pass) => {
        const answer = await pass();
        if (left-- > 0) return answer;
        return left === -1 ? undefined : page('Forbidden', 403);
      };
      await takeOut();
      await putBack().catch((error) => expect(error.message).toContain('stay withdrawn'));
      expect([won, ...(await pool())].filter((code) => !admin.accepts(code))).toEqual([]);
      admin.intercept = (_, pass) => pass();
      await putBack();
      expect([admin.made().sort(), [won, ...(await pool())].sort()]).toEqual([all, all]);
    }
    expect(step).toBeGreaterThan(5);
  });

  test.each([
    ['listing', () => true],
    ['deletion', isDeletion],
  ])('a slow %s spares a code that was put back and won meanwhile', async (_, isHeld) => {
    const { admin, server, takeOut, putBack } = await openBatch(3);
    let won;
    admin.intercept = async (request, pass) => {
      if (!isHeld(request)) return pass();
      admin.intercept = (_, pass) => pass();
      await putBack();
      won = (await server.play('bob')).voucher.code;
      await setWithdrawn(shared.database, actor, 'autumn', true);
      return pass();
    };
    await takeOut();
    expect(admin.accepts(won)).toBe(true);
  });

  test('codes that were sent and never confirmed are deleted too', async () => {
    const { admin, make, won, takeOut } = await openBatch(2);
    admin.intercept = async (request, pass) => {
      const answer = await pass();
      return isCreation(request) ? page('Forbidden', 403) : answer;
    };
    await expect(make('autumn', 5)).rejects.toThrow('403');
    expect(admin.made()).toHaveLength(5);
    await takeOut();
    expect(admin.made()).toEqual([won]);
  });

  test('after a restore nothing is deleted, since later winners are not known', async () => {
    const { admin, takeOut } = await openBatch(3);
    await recordAction(shared.database, { ...actor, at: NOON + 1 }, 'restore', '', '');
    expect(await takeOut()).toEqual({ codes: 2, note: expect.stringContaining('backup') });
    expect(admin.made()).toHaveLength(3);
  });

  test('a shop that hangs holds up no shutdown, and the batch says how to go on', async () => {
    const { admin, server } = await openBatch(3);
    const asked = new Promise((heard) => (admin.intercept = () => new Promise(() => heard())));
    const answer = server.send(SECRET, 'admin/withdraw', { batch: 'autumn' });
    await asked;
    await server.app.close();
    expect(await answer).toMatchObject({ http: 200, codes: 2 });
    expect((await listBatches(shared.database))[0].note).toMatch(
      /server was stopped.*withdraw "autumn"/s,
    );
  });
});
