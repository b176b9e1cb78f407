import { z } from 'zod';
import { dayOf } from '../../campaign/calendar.ts';
import { definitionOf } from '../../games/definitions.ts';
import { prizesEarned } from '../../rewards/awards.ts';
import { drawPrize } from '../../rewards/draw.ts';
import type { RunResult } from '../../rewards/rewards.ts';
import { TICK_MS } from '../../simulation/fixed-step.ts';
import { MAX_LOG_ENTRIES, replay, type InputLog } from '../../simulation/run.ts';
import type { Edition, Editions } from './editions.ts';
import type { Player } from '../players/identity.ts';
import { LIMITS } from '../limits.ts';
import { accountOf } from '../players/log-in.ts';
import type { OffersFor } from '../prizes/offers.ts';
import type { ServerParts } from '../parts.ts';
import { readStatus, resultOf } from '../players/players.ts';
import { Refused } from '../http/refusals.ts';
import { readRunId } from './run-id.ts';
import type { Finish, Settle } from './settle.ts';

function isLogEntry(entry: unknown): boolean {
  if (!Array.isArray(entry) || (entry.length !== 2 && entry.length !== 4)) return false;
  return entry.every((part, index) =>
    index === 1 ? typeof part === 'string' : part === (part | 0),
  );
}

export const finishRequest = z.object({
  // A schema for each entry would list every fault of a long, bad log, at great cost.
  log: z
    .custom<InputLog>(
      (log) => Array.isArray(log) && log.length <= MAX_LOG_ENTRIES && log.every(isLogEntry),
      `send at most ${MAX_LOG_ENTRIES} entries of [tick, action] or [tick, action, x, y], in whole numbers`,
    )
    .meta({
      description: 'The inputs, as [tick, action] or [tick, action, x, y]',
      type: 'array',
      maxItems: MAX_LOG_ENTRIES,
      items: {
        type: 'array',
        prefixItems: ['integer', 'string', 'integer', 'integer'].map((type) => ({ type })),
        minItems: 2,
        maxItems: 4,
      },
    }),
});

interface Verdict {
  score: number;
  drawn: string | null;
  isSound: boolean;
  /** How long it must have taken. */
  leastMs: number;
}

/** Replays a run, or draws for a spin. Neither the seed nor anything else that was sent sways a draw. */
function judge({ game, settings, draw }: Edition, seed: number, log: InputLog): Verdict {
  const rules = definitionOf(game)?.rules;
  if (!rules) throw new Refused('unknown-run');
  // Even the clock of another instance cannot make a spin too fast.
  if (draw)
    return {
      score: 0,
      drawn: drawPrize(draw),
      isSound: log.length === 0,
      leastMs: -LIMITS.runLifeMs,
    };
  const { state, ticks, log: used } = replay(rules, settings, seed, log);
  // An honest log is exactly what its own replay records.
  const isSound = used.length === log.length;
  return { score: state.score, drawn: null, isSound, leastMs: Math.floor(ticks * TICK_MS) };
}

/** Judges a run and pays what it earned. Sent again, it gets the first answer and nothing more. */
export async function finishRun(
  parts: ServerParts,
  editions: Editions,
  offersFor: OffersFor,
  settle: Settle,
  player: Player,
  runId: string,
  log: InputLog,
): Promise<RunResult> {
  const { campaign } = parts;
  const claimed = readRunId(runId);
  const edition = await editions.find(claimed.edition);
  if (!edition) throw new Refused('unknown-run');

  const verdict = judge(edition, claimed.seed, log);
  const now = parts.now();
  const finish: Finish = {
    edition: claimed.edition,
    seed: claimed.seed,
    key: claimed.key,
    player: player.id,
    name: player.name,
    game: edition.game,
    day: dayOf(now, campaign.schedule.timeZone),
    at: now,
    earliest_start: now - LIMITS.runLifeMs,
    latest_start: now - verdict.leastMs + LIMITS.clockSlackMs,
    score: verdict.isSound ? Math.round(verdict.score) : null,
    drawn: verdict.drawn,
    offers: offersFor({ cause: runId, prizes: prizesEarned(edition, verdict) }, now, edition),
  };
  let settled = await settle(finish);
  // A guest's run has moved if the guest has logged in since it began.
  const isUnknown = 'refused' in settled && settled.refused === 'unknown-run';
  const account = isUnknown ? await accountOf(parts.database, player) : undefined;
  if (account) {
    const key = `${player.id}/${claimed.key}`;
    settled = await settle({ ...finish, player: account.id, name: account.name, key });
  }
  if ('refused' in settled) throw new Refused(settled.refused);
  const { score, missed, drawn, standing } = settled;
  const won = standing.wallet.find(({ id }) => id === runId);
  if (won) parts.availability?.noteIssued(won.prize);
  standing.unavailable = await parts.availability?.unavailable(now);
  const result = resultOf(campaign, now, standing, runId, missed ?? undefined);
  // A guest's token never opens the account's wallet.
  if (account) result.status = await readStatus(parts, player);
  return { score, ...result, drawn: (missed === 'cap' && drawn) || undefined };
}
