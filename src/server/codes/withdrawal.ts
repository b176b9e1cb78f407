// Withdraws or reinstates a batch: in the pool and, if its codes were made here, in the shop.
import { z } from 'zod';
import type { Database, Sql } from '../database/database.ts';
import { Refused } from '../http/refusals.ts';
import type { Actor } from '../operator/actions.ts';
import type { ShopAccess } from '../shops/line.ts';
import type { MadeCodes } from '../shops/shop.ts';
import { SHOPS } from '../shops/shops.ts';
import { batch, listBatches, setWithdrawn } from './batches.ts';
import { TakenOver } from './making/ledger.ts';
import { startShopRun, type ShopRun, type ShopRunOptions } from './making/shop-run.ts';

export const withdrawalReport = z.object({
  codes: z.int().describe('How many have left the pool, or gone back to it'),
  note: batch.shape.note,
});
export type WithdrawalReport = z.infer<typeof withdrawalReport>;

export interface WithdrawalOptions extends ShopAccess, Pick<ShopRunOptions, 'onProgress'> {
  actor: Actor;
  /** Gets what is done so far, before the work in the shop, which may take minutes. */
  onShop?(report: WithdrawalReport): void;
}

interface Made {
  discount: string;
  isLive: boolean;
  /** It came out of a backup, which knows nothing of later winners. */
  isRestored: boolean;
}

async function findMade(sql: Sql, name: string): Promise<Made | undefined> {
  const [made] = await sql.query<Made>(
    `SELECT discount, in_shop = 'live' AS "isLive",
       EXISTS (SELECT FROM actions WHERE action = 'restore' AND at >= imported_at) AS "isRestored"
     FROM batches JOIN made_batches USING (prize, number) WHERE name = $1`,
    [name],
  );
  return made;
}

const shopOf = ({ discount }: Made, { env, line }: ShopAccess): MadeCodes | undefined =>
  SHOPS.map((shop) => shop.findMadeCodes?.(env, discount, line)).find(Boolean);

const commandFor = (verb: string, name: string): string =>
  `npm run server -- ${verb} ${JSON.stringify(name)}`;

/** Does the work in the shop. If that fails, gives the cause and `advice`, which the batch keeps too. */
async function attempt(
  run: ShopRun,
  work: () => Promise<void>,
  advice: string,
): Promise<string | undefined> {
  try {
    return void (await work());
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof TakenOver) return message;
    const fault = `${message}\n${advice}`;
    return run.noteFault(fault).then(
      () => fault,
      () => fault,
    );
  }
}

/** Takes a batch's unissued codes out of the pool, and then out of the shop. To resume, repeat it. */
export async function withdraw(
  database: Database,
  typed: string,
  options: WithdrawalOptions,
): Promise<WithdrawalReport> {
  const name = typed.normalize();
  const codes = await setWithdrawn(database, options.actor, name, true);
  const made = await findMade(database, name);
  const shop = made && shopOf(made, options);
  if (!shop) return { codes };
  options.onShop?.({ codes, note: 'They are being deleted in the shop.' });
  const run = await startShopRun(database, shop, { ...options, name, wait: options.line.wait });
  if (made.isRestored) {
    await run.noteFault(
      'They are left there, because this batch came out of a backup: shoppers may have won some since it was taken.',
    );
  } else {
    const command = commandFor('withdraw', name);
    await attempt(
      run,
      run.deleteCodes,
      `With ${shop.keys} set, run: ${command}\n` +
        `Or list them with: ${command} --file codes.csv\n` +
        `Then delete those codes, and no others, ${shop.place}.`,
    );
  }
  return { codes, note: (await listBatches(database)).find((it) => it.name === name)?.note };
}

/** Puts them back, and first makes again any that were deleted in the shop. To resume, repeat it. */
export async function reinstate(
  database: Database,
  typed: string,
  options: WithdrawalOptions,
): Promise<WithdrawalReport> {
  const name = typed.normalize();
  const made = await findMade(database, name);
  const shop = made && !made.isLive && shopOf(made, options);
  if (shop) {
    options.onShop?.({
      codes: 0,
      note: 'The codes are being made again in the shop. Then they go back to the pool.',
    });
    const run = await startShopRun(database, shop, { ...options, name, wait: options.line.wait });
    const advice = `With ${shop.keys} set, run: ${commandFor('reinstate', name)}`;
    const fault = await attempt(run, run.restoreCodes, advice);
    if (fault)
      throw new Refused(
        'bad-request',
        `The codes stay withdrawn until the shop has them all. ${fault}`,
      );
  }
  return { codes: await setWithdrawn(database, options.actor, name, false) };
}
