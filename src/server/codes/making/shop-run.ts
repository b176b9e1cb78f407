// One run that deletes a withdrawn batch's codes in the shop, or makes them again. The batch's state
// is written before the shop is asked, so no code is in the pool that the shop may have deleted.
import { randomUUID } from 'node:crypto';
import { queryValue, type Database, type Sql } from '../../database/database.ts';
import { untilAnswered, type Line } from '../../shops/line.ts';
import type { MadeCodes } from '../../shops/shop.ts';
import { listWithdrawn, takeTurn, type Batch } from '../batches.ts';
import { TakenOver, withoutStored } from './ledger.ts';

/** A shop that still lists a code after so many rounds is not deleting it. */
const ROUNDS = 3;
const OF_BATCH =
  '(prize, number) = (SELECT prize, number FROM batches WHERE name = $1 AND withdrawn)';

type State = NonNullable<Batch['inShop']>;

/** Each call throws `TakenOver` once a later run has the batch, or the batch is back in the pool. */
export interface ShopRun {
  deleteCodes(): Promise<void>;
  restoreCodes(): Promise<void>;
  noteFault(fault: string): Promise<void>;
}

export interface ShopRunOptions {
  name: string;
  wait: Line['wait'];
  onProgress?(done: number, all: number): void;
}

/** Takes a withdrawn batch over from any earlier run. */
export async function startShopRun(
  database: Database,
  shop: MadeCodes,
  { name, wait, onProgress }: ShopRunOptions,
): Promise<ShopRun> {
  const runner = randomUUID();
  await database.transaction(async (sql) => {
    await takeTurn(sql);
    await sql.query(`UPDATE made_batches SET runner = $2, fault = NULL WHERE ${OF_BATCH}`, [
      name,
      runner,
    ]);
  });

  const inTurn = <Result>(work: (sql: Sql, state: State) => Promise<Result>): Promise<Result> =>
    database.transaction(async (sql) => {
      await takeTurn(sql);
      const text = `SELECT in_shop FROM made_batches WHERE ${OF_BATCH} AND runner = $2`;
      const state = await queryValue<State | undefined>(sql, text, [name, runner]);
      if (!state) throw new TakenOver();
      return work(sql, state);
    });
  const mark = (sql: Sql, state: State): Promise<unknown> =>
    sql.query(`UPDATE made_batches SET in_shop = $2 WHERE ${OF_BATCH}`, [name, state]);

  async function inChunks(
    items: string[],
    send: (chunk: string[], isRepeat: boolean) => Promise<void>,
  ): Promise<void> {
    for (let at = 0; at < items.length; at += shop.chunkSize) {
      const chunk = items.slice(at, at + shop.chunkSize);
      await inTurn(async () => {});
      await untilAnswered(wait, (isRepeat) => send(chunk, isRepeat));
      onProgress?.(at + chunk.length, items.length);
    }
  }

  /** The shop's ids of the codes to delete. They are chosen after the slow listing, so none has been won since. */
  async function findUnwanted(): Promise<string[]> {
    const listed = await shop.list();
    return inTurn(async (sql) => {
      const text = `SELECT unconfirmed FROM made_batches WHERE ${OF_BATCH}`;
      const unconfirmed = await withoutStored(sql, await queryValue(sql, text, [name]));
      const unwanted = new Set([...(await listWithdrawn(sql, name)), ...unconfirmed]);
      const ids = listed.filter(({ code }) => unwanted.has(code)).map(({ id }) => id);
      await mark(sql, ids.length > 0 ? 'deleting' : 'deleted');
      return ids;
    });
  }

  async function deleteCodes(): Promise<void> {
    for (let round = 0; ; round++) {
      const ids = await findUnwanted();
      if (ids.length === 0) return;
      if (round === ROUNDS)
        throw new Error(`The shop has kept ${ids.length} that it was asked to delete.`);
      await inChunks(ids, (chunk) => shop.delete(chunk));
    }
  }

  async function restoreCodes(): Promise<void> {
    const register = await shop.reopen();
    const before = await inTurn(async (_, state) => state);
    // A deletion that is still on its way must not meet a code that is back in the pool.
    if (before === 'deleting') await deleteCodes();
    const codes = await inTurn((sql) =>
      mark(sql, 'restoring').then(() => listWithdrawn(sql, name)),
    );
    await inChunks(codes, async (chunk, isRepeat) => {
      const wereSent = isRepeat || before === 'restoring';
      const { taken, fault } = await register(chunk, { batch: name, wereSent });
      if (fault) throw new Error(fault);
      if (taken[0]) throw new Error(`Another discount has ${taken.length} of them now.`);
    });
    await inTurn((sql) => mark(sql, 'live'));
  }

  async function noteFault(fault: string): Promise<void> {
    await inTurn((sql) =>
      sql.query(`UPDATE made_batches SET fault = $2 WHERE ${OF_BATCH}`, [name, fault]),
    );
  }

  return { deleteCodes, restoreCodes, noteFault };
}
