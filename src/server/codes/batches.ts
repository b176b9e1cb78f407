import { z } from 'zod';
import { queryValue, type Database, type Sql } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { Refused } from '../http/refusals.ts';
import { quote } from '../../shop-files/tables/cells.ts';

const MAX_NAME_LENGTH = 100;

export const batch = z.object({
  name: z.string(),
  prize: z.string(),
  /** Null for the codes that came from no named import. */
  importedAt: z.int().nullable(),
  isWithdrawn: z.boolean(),
  left: z.int(),
  paid: z.int(),
  withdrawn: z.int(),
  inShop: z
    .enum(['live', 'deleting', 'deleted', 'restoring'])
    .nullable()
    .describe('Whether the shop has its unissued codes. Null unless they were made here'),
  note: z.string().optional().describe('That in words, while it is withdrawn, and what to do'),
});
export type Batch = z.infer<typeof batch>;

const IN_SHOP = {
  live: 'The withdrawn codes still work in the shop.',
  deleting: 'Some of the withdrawn codes may still work in the shop: their deletion has not ended.',
  deleted: 'The withdrawn codes are deleted in the shop.',
  restoring: 'The codes go back to the pool once the shop has them all again.',
};

/** In a transaction: one import or withdrawal at a time. Play goes on meanwhile. */
export async function takeTurn(sql: Sql): Promise<void> {
  await sql.exec('SELECT pg_advisory_xact_lock(3, 0); SET LOCAL jit = off');
}

/** A typed name as it is stored, or `fallback` if nothing is left of it. */
export function batchName(wish: string, fallback: string): string {
  const letters = [
    ...wish
      .normalize()
      .replace(/[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu, ' ')
      .trim(),
  ];
  return letters.slice(0, MAX_NAME_LENGTH).join('').trim() || fallback;
}

/** The number of a prize's next batch, and a name that no batch has. */
export async function planBatch(
  sql: Sql,
  prize: string,
  wish: string,
): Promise<{ number: number; name: string }> {
  const batches = await sql.query<{ prize: string; number: number; name: string }>(
    'SELECT prize, number, name FROM batches',
  );
  const stem = batchName(wish, prize);
  let name = stem;
  for (let copy = 2; batches.some((it) => it.name === name); copy++) name = `${stem} (${copy})`;
  return {
    name,
    number: 1 + Math.max(0, ...batches.map((it) => (it.prize === prize ? it.number : 0))),
  };
}

/** Every batch, newest first. */
export async function listBatches(sql: Sql): Promise<Batch[]> {
  const total = (kind: string): string =>
    `coalesce(sum(count) FILTER (WHERE kind = '${kind}'), 0)::float8 AS "${kind}"`;
  const rows = await sql.query<Batch & { fault: string | null }>(
    `SELECT name, prize, imported_at::float8 AS "importedAt", batches.withdrawn AS "isWithdrawn",
       ${['left', 'paid', 'withdrawn'].map(total).join()}, in_shop AS "inShop", fault
     FROM batches LEFT JOIN made_batches USING (prize, number) LEFT JOIN (
       SELECT * FROM tallies WHERE kind IN ('left', 'paid', 'withdrawn')) AS codes USING (prize, number)
     GROUP BY batches.prize, batches.number, in_shop, fault
     ORDER BY imported_at DESC NULLS LAST, number DESC, name`,
  );
  return rows.map(({ fault, ...it }) =>
    it.isWithdrawn && it.inShop
      ? { ...it, note: `${IN_SHOP[it.inShop]}\n${fault ?? ''}`.trim() }
      : it,
  );
}

/**
 * Takes a batch's unpaid codes out of the pool, or puts them back, and gives how many.
 * Vouchers that were paid stay with their winners. It tells no shop: `withdrawal.ts` does.
 */
export function setWithdrawn(
  database: Database,
  actor: Actor,
  name: string,
  withdrawn: boolean,
): Promise<number> {
  return database.transaction(async (sql) => {
    await takeTurn(sql);
    const [found] = await sql.query<{
      prize: string;
      number: number;
      withdrawn: boolean;
      isMissing: boolean | null;
    }>(
      `SELECT prize, number, withdrawn, in_shop <> 'live' AS "isMissing"
       FROM batches LEFT JOIN made_batches USING (prize, number) WHERE name = $1`,
      [name.normalize()],
    );
    if (!found) throw new Refused('bad-request', `There is no batch ${quote(name)}.`);
    if (found.withdrawn === withdrawn) return 0;
    if (found.isMissing) {
      throw new Refused(
        'bad-request',
        `The shop lacks codes of ${quote(name)}. Reinstate it again.`,
      );
    }
    const change = withdrawn ? 'paid = NULL WHERE NOT paid' : 'paid = false WHERE paid IS NULL';
    const count = await queryValue<number>(
      sql,
      `WITH marked AS (UPDATE batches SET withdrawn = $3 WHERE prize = $1 AND number = $2),
       moved AS (UPDATE codes SET ${change} AND prize = $1 AND batch = $2 RETURNING 1)
       SELECT count(*)::integer FROM moved`,
      [found.prize, found.number, withdrawn],
    );
    await recordAction(
      sql,
      actor,
      withdrawn ? 'withdraw' : 'reinstate',
      name,
      `Codes for ${found.prize}: ${count.toLocaleString('en')}`,
    );
    return count;
  });
}

/** A batch's codes that are out of the pool, and that nobody holds. */
export async function listWithdrawn(sql: Sql, name: string): Promise<string[]> {
  const rows = await sql.query<{ code: string }>(
    `SELECT code FROM batches JOIN codes ON (codes.prize, batch) = (batches.prize, number)
     WHERE name = $1 AND paid IS NULL ORDER BY code`,
    [name.normalize()],
  );
  return rows.map(({ code }) => code);
}
