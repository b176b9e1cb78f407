import type { PlayerStatus } from '../rewards/rewards.ts';
import type { Steps } from '../storage/steps.ts';
import { watch, type ArcadeStore } from './store.ts';

/** A kind of prize that waits for something, such as a log-in or the form. */
export interface Awaited<Prize> {
  kind: string;
  waitingIn(status: PlayerStatus): Prize[];
  /** Whether a prize that no longer waits in this status has had its outcome. */
  decides(status: PlayerStatus): boolean;
  /** Resolves once the player has been told. */
  announce(prize: Prize, status: PlayerStatus): Promise<void>;
}

/** Keeps each waiting prize as a step, so that its outcome is announced in whichever visit it comes. */
export function followAwaited<Prize extends { id: string }>(
  store: ArcadeStore,
  steps: Steps,
  { kind, waitingIn, decides, announce }: Awaited<Prize>,
): void {
  const announced = new Set<string>();
  watch(
    store,
    (state) => state.status,
    (status) => {
      if (!status) return;
      const waiting = waitingIn(status);
      for (const prize of waiting) steps.add(kind, prize, `${kind}:${prize.id}`);
      if (!decides(status)) return;
      for (const { key, body } of steps.list<Prize>(kind)) {
        if (announced.has(key) || waiting.some(({ id }) => id === body.id)) continue;
        announced.add(key);
        void announce(body, status).then(() => steps.end(key));
      }
    },
  );
}
