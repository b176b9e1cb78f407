import { LEAVE_TIMEOUT_MS, type Updates } from '../assets/updates.ts';
import type { Failure } from '../store/state.ts';
import { watch, type ArcadeStore } from '../store/store.ts';
import { hasNotArrived } from './not-arrived.ts';

const NO_PROGRESS_MS = 20_000;

/** Shows a message whose Retry loads the page afresh. */
export function crash(
  store: ArcadeStore,
  error: unknown,
  reason: Failure['reason'] = 'crashed',
): void {
  console.error(error);
  store.getState().fail({ reason, detail: String(error), retry: () => location.reload() });
}

/** A deploy may have removed a file. This moves to the live build, and resolves if it cannot. */
export async function leaveIfStale(updates: Updates): Promise<void> {
  if (await updates.recover()) await new Promise((stay) => setTimeout(stay, LEAVE_TIMEOUT_MS));
}

/**
 * For a script that did not arrive, or that threw. Never resolves. Retry reloads the page, because a
 * browser does not try a failed import again.
 */
export async function scriptFailed(
  store: ArcadeStore,
  updates: Updates,
  error: unknown,
): Promise<never> {
  if (hasNotArrived(error)) {
    await leaveIfStale(updates);
    // Clears a failed download's message, whose Retry would not bring the script.
    store.getState().reload();
    crash(store, error, 'loadFailed');
    addEventListener('online', () => location.reload());
  } else {
    crash(store, error);
    // A newer build may have the repair.
    void updates.recover();
  }
  return new Promise(() => {});
}

/** Offers Retry while loading stands still, because a browser waits for a script for ever. */
export function watchForStall(store: ArcadeStore): void {
  const retry = (): void => location.reload();
  const stalled: Failure = { reason: 'loadFailed', detail: 'Loading has stalled.', retry };
  let timer: ReturnType<typeof setTimeout> | undefined;

  function restart(): void {
    clearTimeout(timer);
    const { phase, progress, fail } = store.getState();
    if (phase === 'loading' && progress < 1)
      timer = setTimeout(() => fail(stalled), NO_PROGRESS_MS);
  }
  watch(store, (state) => state.phase, restart);
  for (const key of ['progress', 'view'] as const) {
    watch(
      store,
      (state) => state[key],
      () => (store.getState().failure === stalled ? store.getState().reload() : restart()),
    );
  }
  restart();
}
