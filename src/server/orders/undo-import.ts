import type { Campaign } from '../../campaign/campaign.ts';
import type { Database, Sql } from '../database/database.ts';
import { Refused } from '../http/refusals.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { saleOf } from './reports.ts';
import { holdOrders, STORED_ORDER, storeOrders, type StoredOrder } from './stored-orders.ts';

const PAGE_ORDERS = 500;

export interface Undone {
  /** How many orders the import had. 0 if it was taken back already. */
  orders: number;
  /** Those of them that stay, since another upload, a webhook or a post has them too. */
  kept: number;
}

/** Credits each order that only later uploads still have to the first of those. */
async function handOn(sql: Sql, number: number, orders: StoredOrder[]): Promise<void> {
  const heirs = orders
    .map(({ reports }) => Math.min(...reports.map((report) => report.import ?? 0)))
    .filter((heir) => heir > number && heir < Infinity);
  await sql.query(
    `UPDATE order_imports SET added = added + cardinality(array_positions($1::integer[], number))
     WHERE number = ANY ($1)`,
    [heirs],
  );
}

/** Takes back all that an import said. What else is known of its orders stays. */
export async function undoImport(
  database: Database,
  { schedule }: Campaign,
  actor: Actor,
  number: number,
): Promise<Undone> {
  const undone = { orders: 0, kept: 0 };
  for (let after = 0, isDone = false; !isDone;) {
    isDone = await database.transaction(async (sql) => {
      await holdOrders(sql);
      const [found] = await sql.query<{ name: string; state: string }>(
        'SELECT name, state FROM order_imports WHERE number = $1::bigint',
        [number],
      );
      if (!found)
        throw new Refused('bad-request', `There is no import of orders numbered ${number}.`);
      if (found.state === 'undone') return true;
      const orders = await sql.query<StoredOrder>(
        `SELECT ${STORED_ORDER} FROM orders WHERE key > $1 AND $2 = ANY (imports)
         ORDER BY orders.key LIMIT ${PAGE_ORDERS}`,
        [after, number],
      );
      for (const order of orders)
        order.reports = order.reports.filter((it) => it.import !== number);
      await storeOrders(sql, orders, schedule.timeZone);
      await handOn(sql, number, orders);
      const isLast = orders.length < PAGE_ORDERS;
      await sql.query('UPDATE order_imports SET state = $2 WHERE number = $1', [
        number,
        isLast ? 'undone' : 'partial',
      ]);
      if (isLast) await recordAction(sql, actor, 'undo-orders', found.name);
      undone.orders += orders.length;
      undone.kept += orders.filter(({ reports }) => saleOf(reports)).length;
      after = orders.at(-1)?.key ?? after;
      return isLast;
    });
  }
  return undone;
}
