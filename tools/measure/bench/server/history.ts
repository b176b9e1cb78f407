import { createHash } from 'node:crypto';
import type { Campaign } from '../../../../src/campaign/campaign.ts';
import { queryValue, type Database, type Sql } from '../../../../src/server/database/database.ts';
import { countWins } from '../../../../src/server/reports/funnel/count-wins.ts';
import { recordOrders } from '../../../../src/server/orders/record-orders.ts';

const MONTH_MS = 30 * 86_400_000;
const SOURCES = 50;
const ORDERS_PER_CALL = 1000;

/** The shop's id for the player of a stored run, from 1. */
export const pastCustomer = (run: number): string =>
  createHash('md5').update(String(run)).digest('hex').slice(0, 16);

/**
 * Stores a month's runs, each by another player, which makes the largest leaderboard. Scores take
 * every tenth value to 20,000, and each run has won a code. Returns the bytes stored for each.
 */
export async function storeHistory(sql: Sql, runs: number): Promise<number> {
  await sql.exec(`
    CREATE TEMPORARY TABLE past AS
    SELECT n, 'shop:' || left(md5(n::text), 16) AS player, at, to_timestamp(at / 1000)::date::text AS day
    FROM generate_series(1, ${runs}) AS n, LATERAL (SELECT ${Date.now()} - n * ${MONTH_MS} / ${runs}) AS run (at);
    INSERT INTO player_days SELECT player, day, 1 FROM past;
    INSERT INTO runs (player, key, edition, seed, started_at, score, source) SELECT player, '1234567890-1234567890',
      (SELECT min(id) FROM editions), n, at, 10 + abs(hashint4(n) % 2000) * 10, known_source('source-' || n % ${SOURCES}) FROM past;
    INSERT INTO best_scores SELECT 'runner', player, 'A***z', score, started_at FROM runs;
    INSERT INTO score_counts SELECT 'runner', score, count(*) FROM runs GROUP BY score;
    INSERT INTO codes (code, prize, paid) SELECT player, 'five-off', true FROM runs;
    INSERT INTO vouchers (player, cause, prize, game, source, day, unique_code, content)
    SELECT player, '1234567890-1234567890', 'five-off', 'runner', 'source-' || n % ${SOURCES}, day, player,
      jsonb_build_object('wonAt', at, 'padding', repeat('x', 300))
    FROM past;
    INSERT INTO paid_counts SELECT 'five-off', day, n % 8, count(*) FROM past GROUP BY 2, 3;
    DROP TABLE past;
    INSERT INTO codes (code, prize) SELECT md5(prize || n), prize
    FROM unnest(ARRAY['free-shipping', 'five-off', 'twenty-percent']) AS prize, generate_series(1, 20000) AS n`);
  await countWins(sql);
  const tables = await queryValue<string>(
    sql,
    "SELECT string_agg(tablename, ',') FROM pg_tables WHERE schemaname = current_schema()",
  );
  await sql.exec(`VACUUM ANALYZE ${tables}`);
  const bytes = await queryValue<string>(
    sql,
    'SELECT sum(pg_total_relation_size(tablename::text)) FROM pg_tables WHERE schemaname = current_schema()',
  );
  return Number(bytes) / runs;
}

/** Records a month's paid orders in three currencies, each with another voucher. Returns how many a second. */
export async function storeOrders(
  database: Database,
  campaign: Campaign,
  orders: number,
  runs: number,
): Promise<number> {
  const began = performance.now();
  for (let done = 0; done < orders; done += ORDERS_PER_CALL) {
    const news = Array.from({ length: Math.min(ORDERS_PER_CALL, orders - done) }, (_, index) => {
      const n = done + index + 1;
      const at = Math.round(Date.now() - (n * MONTH_MS) / orders);
      // An order counts only after its voucher was won.
      const codes = [
        { code: `shop:${pastCustomer(Math.ceil((n * runs) / orders))}`, discount: '5' },
      ];
      const currency = ['USD', 'EUR', 'GBP'][n % 3];
      const facts = { at, updatedAt: at, seenAt: at, currency, total: '59.90', codes };
      return { id: String(n), shop: 'shopify', state: 'paid' as const, ...facts };
    });
    await recordOrders(database, campaign, news);
  }
  const perSecond = (1000 * orders) / (performance.now() - began);
  await database.exec('VACUUM ANALYZE orders, redemptions, sales, vouchers');
  return perSecond;
}
