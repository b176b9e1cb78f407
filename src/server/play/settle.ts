import { withTimeLimit } from '../../assets/time-limit.ts';
import type { RunResult } from '../../rewards/rewards.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { inBatches } from './in-batches.ts';
import type { Offer } from '../prizes/offers.ts';
import type { Standing } from '../players/players.ts';
import type { RefusalCode } from '../http/refusals.ts';

/** A connection that has gone silent must not hold up the runs behind it. Clients send again. */
const CALL_TIMEOUT_MS = 10_000;

/** A replayed run, as the SQL type `finish` has it. */
export interface Finish {
  player: string;
  day: string;
  key: string;
  game: string;
  name: string;
  at: number;
  edition: string;
  seed: number;
  earliest_start: number;
  latest_start: number;
  score: number | null;
  /** What a spin has drawn. It counts only if this finish is the one that settles the run. */
  drawn: string | null;
  offers: Offer[];
}

export type Settled =
  | { refused: RefusalCode }
  | { score: number; missed: RunResult['missed'] | null; drawn: string | null; standing: Standing };

/** Records a run and pays its prize. It resolves only once that is committed. */
export type Settle = (finish: Finish) => Promise<Settled>;

/** Runs that end together share a call and a commit, which costs the database far less for each. */
export function createSettle(sql: Sql, byAddress = false): Settle {
  const statement = `SELECT finish_runs${byAddress ? '_by_address' : ''}($1::text::jsonb)`;
  function send(finishes: Finish[]): Promise<(Settled | null)[]> {
    const call = queryValue<(Settled | null)[]>(sql, statement, [JSON.stringify(finishes)]);
    return withTimeLimit(call, CALL_TIMEOUT_MS);
  }
  const enqueue = inBatches(send, ({ player }) => player);
  // A run has no answer if another of the same address was ahead of it.
  const settle: Settle = async (finish) => (await enqueue(finish)) ?? settle(finish);
  return settle;
}
