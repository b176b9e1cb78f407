import { dayOf } from '../../campaign/calendar.ts';
import type { Campaign } from '../../campaign/campaign.ts';
import { lapsedPrizes } from '../../rewards/prizes.ts';
import { queryValue, type Sql } from '../database/database.ts';

/** How late an instance may learn that the others have issued a prize's last voucher. */
const FRESH_MS = 2000;
/** Codes are counted no further, so that a large pool is no slower to read. */
const CODES_COUNTED = 1000;

/** SQL for a number that rises with each switch, import or withdrawal, whichever process made it. */
export const LAST_ACTION = '(SELECT coalesce(max(id), 0)::float8 FROM actions)';

/** How many more of each prize can be issued today. Null is "no limit". */
type Left = Record<string, number | null>;

/** Which prizes nobody can win now. It asks the database now and then, not for each request. */
export interface Availability {
  /** With the `LAST_ACTION` that a request has just read, the answer reflects that action. */
  unavailable(now: number, lastAction?: number): Promise<string[]>;
  /** Notes a voucher that this instance has issued, so that a prize's last one shows at once. */
  noteIssued(prize: string): void;
}

export function watchAvailability(sql: Sql, campaign: Campaign): Availability {
  // The whole stock, not what is released of it: a paced prize's moments must stay secret.
  const terms = JSON.stringify(campaign.prizes);
  let left: Left = {};
  let last = { at: -Infinity, day: '', lastAction: 0, reading: Promise.resolve() };

  function read(at: number, day: string, lastAction: number): void {
    const reading: Promise<void> = queryValue<Left | null>(
      sql,
      `SELECT json_object_agg(id, CASE
         WHEN EXISTS (SELECT FROM switches WHERE kind = 'off' AND target = id) THEN 0
         ELSE least(stock_left(id, terms, $2), CASE WHEN terms->'uniqueCodes' = 'true' THEN (
           SELECT count(*) FROM (
             SELECT FROM codes WHERE prize = prizes.id AND NOT paid
             ORDER BY codes.id LIMIT ${CODES_COUNTED}) AS pool) END) END)
       FROM jsonb_each($1::text::jsonb) AS prizes (id, terms)`,
      [terms, day],
    ).then(
      (counts) => void (last.reading === reading && (left = counts ?? {})),
      // The last answer stands: a finish that is committed must not fail over this.
      () => void (last.at = -Infinity),
    );
    last = { at, day, lastAction, reading };
  }

  return {
    async unavailable(now, lastAction = last.lastAction) {
      const day = dayOf(now, campaign.schedule.timeZone);
      if (Math.abs(now - last.at) >= FRESH_MS || day !== last.day || lastAction > last.lastAction)
        read(now, day, lastAction);
      // A reading that another has overtaken is dropped, so wait for that one.
      for (let awaited; awaited !== last.reading;) await (awaited = last.reading);
      const lapsed = lapsedPrizes(campaign, now);
      return Object.keys(campaign.prizes).filter((id) => left[id] === 0 || lapsed.includes(id));
    },
    noteIssued(prize) {
      const count = left[prize];
      // A repeated finish comes here too, so only the database may say that none is left.
      if (count === 1) last.at = -Infinity;
      else if (count) left[prize] = count - 1;
    },
  };
}
