import type { Drawing } from '../games/game.ts';
import type { OnDelay, RefusalReason, Rewards, RunResult, Ticket } from '../rewards/rewards.ts';
import { TICKS_PER_SECOND } from '../simulation/rules.ts';
import type { Steps } from '../storage/steps.ts';
import { watch, type ArcadeStore } from './store.ts';

/** How long a board waits for its answer. The play is kept after that, and is still sent. */
export const PATIENCE_MS = 8000;

type Answer = Drawing['answer'];

/** The prize that was paid, or that waits for a log-in. */
function prizeOf({ voucher, status }: RunResult, runId: string): string | null {
  return (voucher ?? status.claims?.find(({ id }) => id === runId))?.prize ?? null;
}

/**
 * Sends a play of a game of chance as soon as it starts, and tells only the board. Returns a
 * `finishRun` that gives that same answer, for when the board has shown it.
 */
export function drawEarly(
  rewards: Rewards,
  store: ArcadeStore,
  steps: Steps,
): Rewards['finishRun'] {
  const sent = new Map<string, Rewards['finishRun']>();

  function send(ticket: Ticket): void {
    const { runId, guest } = ticket;
    const startMs = Date.now();
    let answer: Answer;
    let delay: RefusalReason | undefined;
    let onDelay: OnDelay | undefined;

    function tell(next: Answer): void {
      clearTimeout(timer);
      answer = next;
      const { ticket: present, drawing, phase } = store.getState();
      // A board that has begun to stop is not turned from its course.
      if (present === ticket && drawing && !(phase === 'playing' && drawing.answer))
        store.setState({ drawing: { ...drawing, answer } });
    }
    const timer = setTimeout(() => {
      delay ??= 'offline';
      onDelay?.(delay);
      tell('unknown');
    }, PATIENCE_MS);

    const run = { runId, guest, game: store.getState().game, score: 0, log: [] };
    steps.add('finish', run, runId);
    const result = rewards.finishRun(run, (reason) => {
      delay = reason;
      onDelay?.(reason);
      if (reason === 'paused') tell('unknown');
    });
    result.then(
      (paid) => {
        delay = undefined;
        tell({ prize: prizeOf(paid, runId) });
      },
      () => tell('unknown'),
    );
    sent.set(runId, (_, listener) => {
      sent.delete(runId);
      onDelay = listener;
      if (delay) onDelay?.(delay);
      return result;
    });

    const unwatch = store.subscribe(({ phase }) => {
      if (phase === 'playing') return;
      unwatch();
      if (answer) tell(answer);
      const outcome = typeof answer === 'object' && answer.prize ? 'won' : 'lost';
      const ticks = Math.round(((Date.now() - startMs) / 1000) * TICKS_PER_SECOND);
      store.setState({ result: { outcome, score: 0, ticks, log: [] } });
    });
  }

  watch(
    store,
    (state) => state.ticket,
    (ticket) => void (ticket && store.getState().drawing && send(ticket)),
  );
  return (run, onDelay) => (sent.get(run.runId) ?? rewards.finishRun)(run, onDelay);
}
