import type { Updates } from '../assets/updates.ts';
import type { Events } from '../events/arcade-events.ts';
import type { Session } from './session.ts';
import { watch, type ArcadeStore } from './store.ts';

export interface PageParts {
  store: ArcadeStore;
  events: Events;
  session: Session;
  updates: Updates;
  onScriptError(error: unknown): void;
}

/** Pauses when the page is hidden, catches up when it returns, and keeps its address and build fresh. */
export function followPage({ store, events, session, updates, onScriptError }: PageParts): void {
  async function checkForUpdate(): Promise<void> {
    await updates.check();
    // Elsewhere the next press of Play moves: never in a run, nor away from a voucher just won.
    const { phase, starting, panel } = store.getState();
    if (phase === 'ready' && !starting && !panel) updates.applyIfStale();
  }

  store.setState({ hidden: document.hidden });
  document.addEventListener('visibilitychange', () => {
    store.setState({ hidden: document.hidden });
    if (document.hidden) return store.getState().pause();
    void session.refresh();
    void checkForUpdate();
  });

  // An importer that handles its failure can go on without the script. Pixi, which asks for its
  // renderer by itself, does not handle it.
  addEventListener('vite:preloadError', ({ payload }) => {
    void updates.check();
    addEventListener('unhandledrejection', ({ reason }) => {
      if (reason === payload && store.getState().phase === 'loading') onScriptError(reason);
    });
  });

  watch(
    store,
    (state) => state.phase,
    (phase) => {
      if (phase === 'ready' || phase === 'over') void checkForUpdate();
    },
  );
  watch(
    store,
    (state) => state.failure,
    (failure) => {
      if (failure) events.dispatch('app:error', { message: failure.detail });
    },
  );
  watch(
    store,
    (state) => state.game,
    (game) => {
      // Edited as text, because URLSearchParams would re-encode a host's signed parameters.
      const others = location.search
        .slice(1)
        .split('&')
        .filter((part) => part && !part.startsWith('game='));
      history.replaceState(
        history.state,
        '',
        `?${[...others, `game=${game}`].join('&')}${location.hash}`,
      );
    },
  );
}
