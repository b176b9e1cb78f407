import type { Campaign, GameEntry } from '../campaign/campaign.ts';
import { fingerprintOf } from '../rewards/fingerprint.ts';
import type { Refusal, Rewards } from '../rewards/rewards.ts';
import type { Step, Steps } from '../storage/steps.ts';
import { watch, type ArcadeStore } from './store.ts';

/** An hour less than the server waits for a run's result. */
const TURN_LIFE_MS = 23 * 3_600_000;

interface Start {
  game: string;
  fingerprint: string;
  at: number;
}

/** Whether the run may exist although the request failed. */
const isUnanswered = (error: unknown): boolean => /offline|log-in/.test((error as Refusal).reason);

/**
 * Keeps a start until its run moves, so that Play gives the same run after any cut. From the first
 * move on it is gone: nobody can practise on a seed and then begin it again.
 */
export function withSavedTurns(
  rewards: Rewards,
  campaign: Campaign,
  store: ArcadeStore,
  steps: Steps,
): Rewards {
  const fingerprintNow = (game: string): string => fingerprintOf(campaign.games[game] as GameEntry);
  /** The keys that the server has taken a play for. */
  const counted = new Set<string>();
  let present: Step<Start> | undefined;

  function starts(): Step<Start>[] {
    for (const { key, body } of steps.list<Start>('start')) {
      const isSameGame =
        campaign.games[body.game] && body.fingerprint === fingerprintNow(body.game);
      if (!isSameGame || Date.now() - body.at > TURN_LIFE_MS) steps.end(key);
    }
    return steps.list('start');
  }

  function show(): void {
    const turns = starts().filter(({ key }) => counted.has(key));
    store.setState({ savedTurns: turns.map(({ body }) => body.game) });
  }

  function end(): void {
    if (present) steps.end(present.key);
    present = undefined;
    show();
  }

  function move(): void {
    const { drawing, showResult, home } = store.getState();
    const isPlayedElsewhere = !drawing && !starts().some(({ key }) => key === present?.key);
    end();
    if (!isPlayedElsewhere) return;
    // Another tab has taken the same run further, and has seen its course.
    showResult();
    home();
  }
  watch(
    store,
    (state) => state.phase,
    // Not at once: a spin first stores its finish.
    (phase) => void (phase === 'playing' && present && Promise.resolve().then(move)),
  );

  return {
    ...rewards,
    async status() {
      const status = await rewards.status();
      for (const { key, body } of starts()) {
        if (key === present?.key) continue;
        const isCounted = await rewards.startRun(body.game, key, true).catch(isUnanswered);
        counted[isCounted ? 'add' : 'delete'](key);
      }
      show();
      return status;
    },
    async startRun(game) {
      const saved = starts().find(({ body }) => body.game === game);
      present =
        saved ?? steps.add('start', { game, fingerprint: fingerprintNow(game), at: Date.now() });
      const { key } = present;
      try {
        // Only a request to resume gives the account a run that was started before a log-in.
        if (saved)
          await rewards.startRun(game, key, true).catch((error: unknown) => {
            if (isUnanswered(error)) throw error;
          });
        const ticket = await rewards.startRun(game, key);
        counted.add(key);
        show();
        return ticket;
      } catch (error) {
        if (!isUnanswered(error)) end();
        present = undefined;
        throw error;
      }
    },
  };
}
