import type { ArcadeState, Toast } from './state.ts';
import type { ArcadeStore } from './store.ts';

/** Resolves as soon as the state passes a test, and calls `act` in that same instant. */
export function when(
  store: ArcadeStore,
  test: (state: ArcadeState) => boolean,
  act?: () => void,
): Promise<void> {
  return new Promise((resolve) => {
    const undo = store.subscribe(check);
    function check(): void {
      if (!test(store.getState())) return;
      undo();
      resolve(act?.());
    }
    check();
  });
}

/** Shows the outcome of a step once the player can see it, and never over that of another. */
export function tell(
  store: ArcadeStore,
  message: Toast['message'],
  values?: Toast['values'],
): Promise<void> {
  return when(
    store,
    ({ hidden, phase, toast }) =>
      !hidden && phase !== 'loading' && phase !== 'error' && !toast?.isOutcome,
    () => store.setState({ toast: { message, values, isOutcome: true } }),
  );
}
