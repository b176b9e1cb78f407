import { createStore, type StoreApi } from 'zustand/vanilla';
import { KINDS, type Kind } from '../campaign/kinds.ts';
import type { PlayerStatus, Ticket } from '../rewards/rewards.ts';
import type { Input } from '../simulation/rules.ts';
import type { ArcadeState, Failure, Phase, Result } from './state.ts';

const COUNTDOWN_FROM = 3;

/** The phase machine. An action that does not fit the present phase does nothing. */
export interface ArcadeActions {
  /** Leaves the start screen to load another game. */
  switchTo(game: string): void;
  ready(): void;
  begin(ticket: Ticket, kind?: Kind): void;
  go(): void;
  pause(): void;
  resume(): void;
  /** Records a run's result. The phase stays while its last moments play out. */
  finish(result: Result): void;
  showResult(): void;
  home(): void;
  fail(failure: Failure): void;
  /** Back from an error to loading. */
  reload(): void;
  /** Queues an input for the stage. Nothing renders because of it. */
  input(input: Input): void;
  takeInput(): Input | undefined;
}

export type ArcadeStore = StoreApi<ArcadeState & ArcadeActions>;

export function createArcadeStore(initial: Pick<ArcadeState, 'game' | 'language'>): ArcadeStore {
  const inputs: Input[] = [];
  return createStore<ArcadeState & ArcadeActions>((set, get) => {
    const move = (from: Phase[], phase: Phase, changes?: Partial<ArcadeState>): void => {
      if (!from.includes(get().phase)) return;
      inputs.length = 0;
      set({ ...changes, phase });
    };
    const countdown = { count: COUNTDOWN_FROM, covered: false, panel: null };
    const fresh = {
      drawing: null,
      score: 0,
      newBest: false,
      result: null,
      reward: { kind: 'checking' },
    } as const;
    const unloaded = { view: null, progress: 0, readouts: {}, counters: {} };
    return {
      ...initial,
      ...fresh,
      ...countdown,
      ...unloaded,
      phase: 'loading',
      wordingsLoaded: 0,
      muted: false,
      best: 0,
      failure: null,
      layout: null,
      Canvas: null,
      spotlight: null,
      hasMascot: false,
      hidden: false,
      starting: false,
      ticket: null,
      status: null,
      savedWallet: [],
      savedTurns: [],
      toast: null,

      switchTo: (game) => move(get().starting ? [] : ['ready'], 'loading', { ...unloaded, game }),
      ready: () => move(['loading'], 'ready', { progress: 1 }),
      begin(ticket, { drawsPrize, hasCountdown } = KINDS.skill) {
        const drawing = drawsPrize ? { variety: Math.random() } : null;
        move(['ready', 'over'], hasCountdown ? 'countdown' : 'playing', {
          ...fresh,
          ...countdown,
          drawing,
          ticket,
          status: ticket.status,
        });
      },
      go: () => move(['countdown'], 'playing'),
      pause: () =>
        move(['countdown', 'playing'], get().result || get().drawing ? 'over' : 'paused'),
      resume: () => move(['paused'], 'countdown', countdown),
      finish(result) {
        const { best } = get();
        const { score } = result;
        move(['playing'], 'playing', {
          result,
          score,
          best: Math.max(best, score),
          newBest: score > best,
        });
      },
      showResult: () => move(['playing'], 'over'),
      home: () => move(['over'], 'ready', { ...fresh, ticket: null }),
      fail(failure) {
        // Only a failed download can be resumed, so it never hides a failure that cannot.
        if (!get().failure || failure.reason !== 'loadFailed') set({ phase: 'error', failure });
      },
      reload() {
        if (get().failure?.reason === 'loadFailed') move(['error'], 'loading', { failure: null });
      },
      input(input) {
        if (get().phase === 'playing') inputs.push(input);
      },
      takeInput: () => inputs.shift(),
    };
  });
}

/** Whether the campaign takes plays now. Until the status is known, the player may try. */
export function isOpen(status: PlayerStatus | null): boolean {
  return !status || (status.period === 'open' && !status.paused);
}

/** Whether the player may ask for a play, by the button or by a touch on a board. */
export function mayPlay({ status, savedTurns, game }: ArcadeState): boolean {
  return isOpen(status) && (status?.playsLeft !== 0 || savedTurns.includes(game));
}

/** Whether a countdown has only just turned the page on its side. */
export function asksToTurn({ phase, count, layout }: ArcadeState): boolean {
  return phase === 'countdown' && count === COUNTDOWN_FROM && !!layout?.turnedForRun;
}

/** Calls `listener` whenever the selected value changes. Returns its own undo. */
export function watch<Value>(
  store: ArcadeStore,
  select: (state: ArcadeState) => Value,
  listener: (value: Value) => void,
): () => void {
  let last = select(store.getState());
  return store.subscribe(() => {
    const value = select(store.getState());
    if (value !== last) listener((last = value));
  });
}
