// What the database knows of a batch that is being made. A code is written here before the shop
// hears of it, so however a run ends, the shop holds no code that the next run does not know.
import { randomUUID } from 'node:crypto';
import { planBatch, takeTurn } from '../batches.ts';
import { quote } from '../../../shop-files/tables/cells.ts';
import type { Database, Sql } from '../../database/database.ts';
import { recordAction, type Actor } from '../../operator/actions.ts';
import type { Outcome } from '../../shops/shop.ts';

export interface Wish {
  name: string;
  prize: string;
  discount: string;
  /** How many codes the batch should hold in all. */
  wanted: number;
}

export interface Progress extends Wish {
  number: number;
  runner: string;
  withdrawn: boolean;
  /** Confirmed by the shop. */
  made: number;
  unconfirmed: string[];
}

export class TakenOver extends Error {
  override message = 'A later run has taken this batch over.';
}

/** One run's hold on a batch. Each call throws `TakenOver` once a later run has the batch. */
export interface Ledger {
  /** The codes to send next: those still unconfirmed, else up to `size` new ones, else none. */
  next(size: number, draw: (count: number) => string[]): Promise<Chunk>;
  /** Puts the confirmed codes in the batch, and forgets those that are taken. Gives its size. */
  settle(outcome: Outcome): Promise<number>;
}

interface Chunk {
  codes: string[];
  wereSent: boolean;
}

const PROGRESS = `
  SELECT name, prize, number, withdrawn, discount, wanted, runner, unconfirmed,
    (SELECT coalesce(sum(count), 0)::integer FROM tallies
     WHERE kind IN ('left', 'paid', 'withdrawn')
       AND (prize, number) = (batches.prize, batches.number)) AS made
  FROM batches LEFT JOIN made_batches USING (prize, number)`;

/** The batches that a run left short, or with codes that the shop has not confirmed. */
export function listUnfinished(sql: Sql): Promise<Progress[]> {
  return sql.query(
    `SELECT * FROM (${PROGRESS}) AS progress
     WHERE unconfirmed <> '{}' OR (made < wanted AND NOT withdrawn) ORDER BY name`,
  );
}

/** How far the batch has come, if it exists. Throws if its name is that of other codes. */
export async function findProgress(sql: Sql, wish: Wish): Promise<Progress | undefined> {
  const [found] = await sql.query<Progress>(`${PROGRESS} WHERE name = $1`, [wish.name]);
  if (!found || (found.prize === wish.prize && found.discount === wish.discount)) return found;
  const source = found.discount ? `made like ${found.discount}` : 'imported';
  throw new Error(
    `The batch ${quote(wish.name)} holds codes for ${found.prize} that were ${source}. ` +
      'Name a new one with --batch.',
  );
}

export async function withoutStored(sql: Sql, codes: string[]): Promise<string[]> {
  const stored = await sql.query<{ key: string }>(
    "SELECT code_key(code) AS key FROM find_codes(string_to_array($1, ','))",
    [codes.join()],
  );
  const keys = new Set(stored.map(({ key }) => key));
  return codes.filter((code) => !keys.has(code));
}

/** Starts the batch or takes it over, and records that with `note`. */
export async function openLedger(
  database: Database,
  wish: Wish,
  actor: Actor,
  note: string,
): Promise<Ledger> {
  const { name, prize, discount, wanted } = wish;
  const runner = randomUUID();
  await database.transaction(async (sql) => {
    await takeTurn(sql);
    const { number } = (await findProgress(sql, wish)) ?? (await planBatch(sql, prize, name));
    await sql.query('INSERT INTO batches VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING', [
      prize,
      number,
      name,
      actor.at,
    ]);
    // The unconfirmed codes of a withdrawn batch are sent too, so the shop may hold some again.
    await sql.query(
      `INSERT INTO made_batches VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (prize, number) DO UPDATE SET wanted = $4, runner = $5,
         in_shop = replace(made_batches.in_shop, 'deleted', 'deleting')`,
      [prize, number, discount, wanted, runner],
    );
    await recordAction(sql, actor, 'make-codes', name, note);
  });

  const inTurn = <Result>(work: (sql: Sql, now: Progress) => Promise<Result>): Promise<Result> =>
    database.transaction(async (sql) => {
      await takeTurn(sql);
      const now = await findProgress(sql, wish);
      if (now?.runner !== runner) throw new TakenOver();
      return work(sql, now);
    });
  const keep = (sql: Sql, { number }: Progress, codes: string[]): Promise<unknown> =>
    sql.query(
      "UPDATE made_batches SET unconfirmed = string_to_array($3, ',') WHERE prize = $1 AND number = $2",
      [prize, number, codes.join()],
    );

  return {
    next: (size, draw) =>
      inTurn(async (sql, now) => {
        if (now.unconfirmed.length > 0) return { codes: now.unconfirmed, wereSent: true };
        const count = now.withdrawn ? 0 : Math.min(size, wanted - now.made);
        let codes: string[] = [];
        while (count > 0 && codes.length === 0) codes = await withoutStored(sql, draw(count));
        await keep(sql, now, codes);
        return { codes, wereSent: false };
      }),
    settle: ({ confirmed, taken }) =>
      inTurn(async (sql, now) => {
        // Since an interruption, the shop's own export may have been imported.
        const fresh = await withoutStored(sql, confirmed);
        await sql.query(
          `INSERT INTO codes (code, prize, batch, paid)
           SELECT string_to_table($1, ','), $2, $3, $4`,
          [fresh.join(), prize, now.number, now.withdrawn ? null : false],
        );
        const settled = new Set([...confirmed, ...taken]);
        const open = now.unconfirmed.filter((code) => !settled.has(code));
        await keep(sql, now, open);
        return now.made + fresh.length;
      }),
  };
}
