import type { Database } from '../../database/database.ts';
import type { Actor } from '../../operator/actions.ts';
import { untilAnswered, type Line } from '../../shops/line.ts';
import type { Discount } from '../../shops/shop.ts';
import { findProgress, openLedger, TakenOver, type Ledger, type Progress } from './ledger.ts';
import { newCodes } from './new-codes.ts';

/** Random codes all but never meet another's. More than this means that ours are not recognised. */
const MAX_TAKEN = 10;

export interface MakeOptions {
  prize: string;
  /** How many codes the batch should hold in all. */
  count: number;
  /** A name from `batchName`. */
  batch: string;
  prefix: string;
  actor: Actor;
  dryRun?: boolean;
  wait: Line['wait'];
  onProgress?(made: number): void;
}

export interface MakeReport {
  /** In a dry run, the codes that would be. */
  added: number;
  /** The batch's size with them. */
  total: number;
  withdrawn: boolean;
}

/** Codes that were sent are always seen through, also past the count or into a withdrawn batch. */
function countToAdd(count: number, progress?: Progress): number {
  if (!progress) return count;
  const { made, unconfirmed, withdrawn } = progress;
  return Math.max(unconfirmed.length, withdrawn ? 0 : count - made);
}

async function fill(ledger: Ledger, discount: Discount, options: MakeOptions): Promise<void> {
  const { batch, prefix, wait, onProgress } = options;
  let taken = 0;
  for (;;) {
    const { codes, wereSent } = await ledger.next(discount.chunkSize, (n) => newCodes(n, prefix));
    if (codes.length === 0) return;
    const outcome = await untilAnswered(wait, (isRepeat) =>
      discount.register(codes, { batch, wereSent: wereSent || isRepeat }),
    );
    taken += outcome.taken.length;
    if (taken > MAX_TAKEN) {
      outcome.taken = [];
      outcome.fault = `The shop says that ${taken} new codes belong to other discounts, which cannot be chance.`;
    }
    const made = await ledger.settle(outcome);
    onProgress?.(made);
    if (outcome.fault) throw new Error(outcome.fault);
  }
}

/**
 * Fills a batch up to `count` with new codes that the shop has confirmed. It is safe to repeat:
 * after an interruption it goes on, and after a success it does nothing.
 */
export async function makeCodes(
  database: Database,
  discount: Discount,
  options: MakeOptions,
): Promise<MakeReport> {
  const { prize, count, batch, actor, dryRun } = options;
  const wish = { name: batch, prize, discount: discount.id, wanted: count };
  const before = await findProgress(database, wish);
  const { made = 0, withdrawn = false, wanted = count } = before ?? {};
  const added = countToAdd(count, before);
  // A lower count ends a batch that was left short.
  const isDone = added === 0 && (withdrawn || wanted <= made);
  if (dryRun || isDone) return { added, total: made + added, withdrawn };

  const size = (made + added).toLocaleString('en');
  const start = made > 0 ? `, of which ${made.toLocaleString('en')} were made before` : '';
  const ledger = await openLedger(database, wish, actor, `Codes for ${prize}: ${size}${start}`);
  await fill(ledger, discount, options).catch((cause: Error) => {
    if (cause instanceof TakenOver) throw cause;
    const advice = 'Confirmed codes are in the batch. Run the same command again to go on.';
    throw new Error(`${cause.message}\n${advice}`, { cause });
  });
  await database.exec('ANALYZE codes');
  const after = (await findProgress(database, wish)) as Progress;
  return { added: after.made - made, total: after.made, withdrawn: after.withdrawn };
}
