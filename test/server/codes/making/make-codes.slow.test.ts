import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listBatches, setWithdrawn } from '../../../../src/server/codes/batches.ts';
import { listUnfinished } from '../../../../src/server/codes/making/ledger.ts';
import { makeCodes } from '../../../../src/server/codes/making/make-codes.ts';
import { listActions } from '../../../../src/server/operator/actions.ts';
import { page } from '../../../support/shops/admin-server.ts';
import { addCodes, DATABASES, NOON, openServer, useDatabase } from '../../support.ts';
import { openShop } from './support.ts';

const actor = { by: 'test', at: NOON };
const CHUNK = 4;

/** One run of the command, in small chunks. */
async function make(database, shop, count, { over = shop.line, like, ...options } = {}) {
  const discount = { ...(await shop.open({ over, like })), chunkSize: CHUNK };
  const usual = { prize: 'gold', count, batch: 'autumn', prefix: '', actor, wait: over.wait };
  return makeCodes(database, discount, { ...usual, ...options });
}

const poolOf = async (database) =>
  (await database.query('SELECT code FROM codes WHERE NOT paid ORDER BY code')).map(
    (it) => it.code,
  );
const unconfirmedIn = async (database) =>
  (await listUnfinished(database)).flatMap((it) => it.unconfirmed);

/**
 * A database and a line for a process that dies at its `steps`th step, and then does nothing more.
 * The moments before and after each statement, commit, request and wait are steps.
 */
function doomed(database, line, steps) {
  const life = { left: steps };
  const step = () => {
    if (--life.left < 0) throw new Error('Killed.');
  };
  const mortal =
    (work) =>
    async (...args) => {
      step();
      const result = await work(...args);
      step();
      return result;
    };
  const through = (sql) => ({ query: mortal(sql.query), exec: mortal(sql.exec) });
  const transaction = mortal((work) => database.transaction((sql) => work(through(sql))));
  return {
    life,
    database: { ...through(database), transaction },
    over: { fetch: mortal(line.fetch), wait: mortal(line.wait) },
  };
}

/** Ends a run as the shop takes its `nth` change. */
async function interrupt(database, shop, count, nth) {
  const run = doomed(database, shop.line, Infinity);
  shop.admin.intercept = ({ body }, pass) => {
    if (/mutation|"create"/.test(body) && --nth === 0) run.life.left = 0;
    return pass();
  };
  await expect(make(run.database, shop, count, run)).rejects.toThrow('Killed.');
}

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);

  describe.each(['Shopify', 'WooCommerce'])('with %s', (platform) => {
    let batches = 0;
    /** Runs that die at these steps, and then one that lives. Checks the books after each. */
    async function survive({ count, deaths, faults = [], jobMs = 0 }) {
      const { database } = shared;
      await database.exec('TRUNCATE codes, made_batches');
      const shop = await openShop(platform, { jobMs });
      const { admin } = shop;
      const batch = `batch ${++batches}`;
      const mishaps = [...faults];
      admin.intercept = async (_, pass) => {
        const fault = mishaps.shift();
        if (fault === 'busy') return page('Slow down', 429);
        if (fault === 'lost before') return undefined;
        if (fault?.after !== undefined) admin.failNextBatch?.(fault.after, fault.couponMs);
        const answer = await pass();
        return fault === 'lost after' ? undefined : answer;
      };
      let wasKilled = false;
      for (const steps of deaths) {
        const run = doomed(database, shop.line, steps);
        await make(run.database, shop, count, { ...run, batch }).catch((error) => {
          if (run.life.left >= 0) throw error;
          wasKilled = true;
        });
        const pool = await poolOf(database);
        expect(pool.filter((code) => !admin.accepts(code))).toEqual([]);
        const known = [...pool, ...(await unconfirmedIn(database))];
        expect(admin.made().filter((code) => !known.includes(code))).toEqual([]);
      }
      expect(await make(database, shop, count, { batch })).toMatchObject({ total: count });
      // Whatever the shop still had to do is done by now.
      shop.clock.now += 3_600_000;
      const pool = await poolOf(database);
      expect(pool).toHaveLength(count);
      expect(admin.made().sort()).toEqual(pool);
      expect(pool.filter((code) => !admin.redeem(code) || admin.redeem(code))).toEqual([]);
      expect(await listUnfinished(database)).toEqual([]);
      await admin.close();
      return wasKilled;
    }

    test('a run that dies at each of its steps in turn is finished by the next', async () => {
      let steps = 0;
      while (await survive({ count: 2, deaths: [steps] })) steps++;
      expect(steps).toBeGreaterThan(50);
    });

    test('runs that die anywhere, on a failing line, leave no orphan and no double', async () => {
      const fault = fc.oneof(
        fc.constantFrom('busy', 'lost before', 'lost after'),
        fc.record({ after: fc.nat(CHUNK), couponMs: fc.constantFrom(0, 700, 3000) }),
      );
      // A run gives up at six failures in a row, so there are fewer.
      const spaced = fc.array(fc.tuple(fc.nat(4), fault), { maxLength: 5 });
      const story = fc.record({
        count: fc.integer({ min: 1, max: 3 * CHUNK }),
        deaths: fc.array(fc.noBias(fc.nat(100)), { minLength: 1, maxLength: 4 }),
        faults: spaced.map((all) => all.flatMap(([gap, it]) => [...Array(gap), it])),
        jobMs: fc.constantFrom(0, 1000, 20_000),
      });
      const property = fc.asyncProperty(story, async (it) => void (await survive(it)));
      await fc.assert(property, { numRuns: url ? 10 : 30 });
    });
  });

  test('made codes are a recorded batch that is paid, repeated safely, topped up and withdrawn', async () => {
    const { database } = shared;
    const shop = await openShop('Shopify');
    expect(await make(database, shop, 6, { dryRun: true })).toMatchObject({ added: 6 });
    expect([shop.admin.made(), await listBatches(database)]).toEqual([[], []]);
    await make(database, shop, 6);
    const { voucher } = await (await openServer(database)).play('ann');
    expect(shop.admin.redeem(voucher.code)).toBe(true);
    expect(await make(database, shop, 6)).toMatchObject({ added: 0, total: 6 });
    expect(await make(database, shop, 9)).toMatchObject({ added: 3, total: 9 });
    expect(await setWithdrawn(database, actor, 'autumn', true)).toBe(8);
    expect(await make(database, shop, 20)).toEqual({ added: 0, total: 9, withdrawn: true });
    expect(
      (await listActions(database)).map((it) => `${it.action} ${it.target}. ${it.note}`),
    ).toEqual([
      'withdraw autumn. Codes for gold: 8',
      'make-codes autumn. Codes for gold: 9, of which 6 were made before',
      'make-codes autumn. Codes for gold: 6',
    ]);
  });

  test('a batch goes on only for its own prize and discount', async () => {
    const { database } = shared;
    const shop = await openShop('Shopify');
    shop.admin.addDiscount('OTHER');
    await addCodes(database, ['A1']);
    await make(database, shop, 1);
    for (const change of [{ like: 'OTHER' }, { prize: 'silver' }, { batch: 'codes' }]) {
      await expect(make(database, shop, 5, change)).rejects.toThrow('Name a new one with --batch');
    }
    expect(shop.admin.made()).toHaveLength(1);
  });

  test('a count that was too high is ended by a lower one, which sees the sent codes through', async () => {
    const { database } = shared;
    const shop = await openShop('WooCommerce');
    await interrupt(database, shop, 1000, 2);
    expect(await make(database, shop, 5)).toMatchObject({ added: 4, total: 8 });
    expect(await poolOf(database)).toEqual(shop.admin.made().sort());
    expect(await listUnfinished(database)).toEqual([]);
  });

  test('withdrawing stops a run, and what the shop confirms after that stays out of the pool', async () => {
    const { database } = shared;
    const shop = await openShop('Shopify');
    shop.admin.intercept = async ({ body }, pass) => {
      if (body.includes('mutation')) await setWithdrawn(database, actor, 'autumn', true);
      return pass();
    };
    expect(await make(database, shop, 100)).toEqual({ added: 4, total: 4, withdrawn: true });
    expect(await poolOf(database)).toEqual([]);
    expect(await setWithdrawn(database, actor, 'autumn', false)).toBe(4);
  });

  test("sent codes that were imported from the shop's export meanwhile are not added twice", async () => {
    const { database } = shared;
    const shop = await openShop('WooCommerce');
    await interrupt(database, shop, 4, 1);
    await addCodes(
      database,
      shop.admin.made().map((code) => code.toLowerCase()),
    );
    await make(database, shop, 4);
    const pool = (await poolOf(database)).map((code) => code.toUpperCase());
    expect(pool.sort()).toEqual(shop.admin.made().sort());
  });

  test('a second run takes the batch over, and the first stops', async () => {
    const { database } = shared;
    const shop = await openShop('Shopify');
    let second;
    shop.admin.intercept = async ({ body }, pass) => {
      if (body.includes('mutation') && !second) await (second = make(database, shop, 6));
      return pass();
    };
    await expect(make(database, shop, 6)).rejects.toThrow(
      /^A later run has taken this batch over.$/,
    );
    expect(await second).toMatchObject({ total: 6 });
    expect(await poolOf(database)).toEqual(shop.admin.made().sort());
  });

  test("another's code is replaced, and a refusal keeps what was confirmed", async () => {
    const { database } = shared;
    let room = 5;
    const shop = await openShop('Shopify', { refuse: () => --room < 0 && 'No room.' });
    let theirs;
    shop.admin.intercept = ({ body }, pass) => {
      if (body.includes('mutation') && !theirs) {
        shop.admin.addDiscount((theirs = JSON.parse(body).variables.codes[0].code));
      }
      return pass();
    };
    await expect(make(database, shop, 8)).rejects.toThrow(/No room.\n.*same command again/);
    expect(await poolOf(database)).toHaveLength(5);
    room = Infinity;
    expect(await make(database, shop, 8)).toMatchObject({ added: 3, total: 8 });
    expect(await poolOf(database)).toEqual(shop.admin.made().sort());
  });

  test('a shop that keeps failing, or knows none of its new codes, is given up on', async () => {
    const { database } = shared;
    const shop = await openShop('WooCommerce');
    shop.admin.intercept = ({ body }, pass) => {
      for (const { code } of body ? JSON.parse(body).create : []) shop.admin.addDiscount(code);
      return pass();
    };
    await expect(make(database, shop, 4)).rejects.toThrow('cannot be chance');
    shop.admin.intercept = ({ method }, pass) => (method === 'POST' ? page('Down', 502) : pass());
    await expect(make(database, shop, 4, { batch: 'next' })).rejects.toThrow('answered HTTP 502');
    expect(await poolOf(database)).toEqual([]);
  });
});
