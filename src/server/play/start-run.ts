import { randomInt } from 'node:crypto';
import { z } from 'zod';
import { dayOf } from '../../campaign/calendar.ts';
import { hasNothingToWin, periodAt } from '../../rewards/prizes.ts';
import type { Ticket } from '../../rewards/rewards.ts';
import { queryValue, type Sql } from '../database/database.ts';
import type { Editions } from './editions.ts';
import { origin, sourceOf } from '../reports/funnel/count-steps.ts';
import type { Player } from '../players/identity.ts';
import type { ServerParts } from '../parts.ts';
import { statusOf, type Standing } from '../players/players.ts';
import { Refused, type RefusalCode } from '../http/refusals.ts';
import { LAST_ACTION } from '../prizes/availability.ts';
import { stepKey, writeRunId } from './run-id.ts';
import { checkingAddress } from '../players/sign-ups/address-limits.ts';

export const startRequest = z.object({
  game: z.string(),
  key: stepKey.describe("The client's own name for the run"),
  resume: z.boolean().optional().describe('Give the run only if this key has started one'),
  fingerprint: z.string().describe("A checksum of the game's settings and tiers"),
  source: origin.shape.source,
});

type Started = { edition: string; seed: number; standing: Standing } | { refused: RefusalCode };

/** A log-in renames a guest's runs. This gives an open one its key back, for the account to resume. */
function takeOverRun(sql: Sql, { id }: Player, key: string): Promise<unknown> {
  return sql.query(
    `UPDATE runs SET key = $2 WHERE player = $1 AND score IS NULL
       AND key = (SELECT min(runs.key) FROM logins JOIN runs USING (player)
         WHERE player = $1 AND runs.key = guest || '/' || $2::text)
       AND NOT EXISTS (SELECT FROM runs WHERE player = $1 AND key = $2)`,
    [id, key],
  );
}

/** Uses up a play and issues a seed. The same key gives the same run again, at no cost. */
export async function startRun(
  parts: ServerParts,
  editions: Editions,
  player: Player,
  { game, key, resume, fingerprint, source }: z.infer<typeof startRequest>,
): Promise<Ticket> {
  const { campaign } = parts;
  const now = parts.now();
  const edition = editions.current.get(game);
  const period = periodAt(campaign.schedule, now);
  const stale = edition?.fingerprint !== fingerprint;
  const day = dayOf(now, campaign.schedule.timeZone);
  if (resume) await takeOverRun(parts.database, player, key);
  const entry = campaign.games[game];
  // A spin is played only for its prizes, so it must not miss a switch that was just made.
  const lastAction =
    entry?.draw && (await queryValue<number>(parts.database, `SELECT ${LAST_ACTION}`));
  const unavailable = await parts.availability?.unavailable(now, lastAction);
  const empty = entry?.draw && hasNothingToWin(entry, unavailable) ? 'no-prizes' : undefined;
  const run = await checkingAddress(parts, player, day, async (sql, bar): Promise<Started> => {
    const started = await queryValue<Started | null>(
      sql,
      'SELECT start_run($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)',
      [
        player.id,
        day,
        key,
        edition?.id ?? null,
        randomInt(2 ** 32),
        now,
        period === 'open' && !stale && !empty && !bar && !resume,
        // With a sign-up, the plays of the whole address have just been counted.
        campaign.signUp ? null : (campaign.plays.perDay ?? null),
        campaign.plays.shareBonus,
        sourceOf(source),
      ],
    );
    if (resume) return started ?? { refused: 'unknown-run' };
    return (
      started ?? {
        refused: period !== 'open' ? period : stale ? 'stale' : (empty ?? bar ?? 'no-plays'),
      }
    );
  });
  if ('refused' in run) {
    const moved = "This guest has logged in. Send the shop's token, or ask for a new guest.";
    throw new Refused(run.refused, run.refused === 'log-in' ? moved : undefined);
  }
  if ((await editions.find(run.edition))?.game !== game) throw new Refused('key-used');
  return {
    runId: writeRunId({ ...run, key }),
    seed: run.seed,
    status: statusOf(campaign, now, { ...run.standing, unavailable }),
  };
}
