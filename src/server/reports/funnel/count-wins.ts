// Wins are counted by game and source afterwards, many at a time, so that a finish does no more work.
import type { FastifyInstance } from 'fastify';
import { queryValue, type Sql } from '../../database/database.ts';

const PAGE_WINS = 2000;
const EVERY_MS = 15_000;

/** Counts the wins that are not yet in the funnel. */
export async function countWins(sql: Sql): Promise<void> {
  while ((await queryValue(sql, 'SELECT count_wins($1)', [PAGE_WINS])) === PAGE_WINS);
}

/** Counts them for as long as the server runs, so that the figures never have much to catch up on. */
export function keepCountingWins(app: FastifyInstance, sql: Sql): void {
  let counting: Promise<void> | undefined;
  const timer = setInterval(() => {
    counting ??= countWins(sql)
      .catch(({ code, stack }) => app.log.error({ code, stack }, 'fault'))
      .finally(() => (counting = undefined));
  }, EVERY_MS).unref();
  app.addHook('onClose', async () => {
    clearInterval(timer);
    await counting;
  });
}
