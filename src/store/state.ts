import type { ComponentType } from 'react';
import type { MessageKey } from '../campaign/language.ts';
import type { AnyView, Drawing, Readouts } from '../games/game.ts';
import type { PlayerStatus, RunResult, Ticket, Voucher } from '../rewards/rewards.ts';
import type { Outcome } from '../simulation/rules.ts';
import type { InputLog } from '../simulation/run.ts';
import type { Arrangement } from '../viewport/arrange.ts';

export type Phase = 'loading' | 'ready' | 'countdown' | 'playing' | 'paused' | 'over' | 'error';

export interface Failure {
  reason: 'loadFailed' | 'crashed' | 'unsupported';
  /** What went wrong, for developers. */
  detail: string;
  retry(): void;
}

export interface Result {
  outcome: Outcome;
  score: number;
  ticks: number;
  log: InputLog;
}

/** How far the last run's prize has got. */
export type Reward =
  | { kind: 'checking' }
  | { kind: 'waiting' }
  /** The campaign is paused, and the run will be paid when it resumes. */
  | { kind: 'held' }
  | { kind: 'rejected' }
  /** The address that was given for the prize had reached its limit. */
  | { kind: 'signUp.withheld' }
  | ({ kind: 'settled' } & RunResult);

export type Panel = 'wallet' | 'rules' | 'leaderboard' | 'poster' | 'signUp';

export interface Toast {
  message: MessageKey;
  values?: Record<string, string>;
  /** It says how a step ended, so it stays longer and the next such toast waits for it. */
  isOutcome?: boolean;
}

/** All that the UI shows. */
export interface ArcadeState {
  phase: Phase;
  game: string;
  /** Null until the game's code has arrived. */
  view: AnyView | null;
  /** Pixi's application, from the first game that needs it. */
  Canvas: ComponentType | null;
  /** Of the bytes needed before ready, from 0 to 1. */
  progress: number;
  failure: Failure | null;
  language: string;
  layout: Arrangement | null;
  muted: boolean;
  hidden: boolean;
  /** The host app has covered the game. */
  covered: boolean;
  /** A run has been asked for, and its ticket has not arrived. */
  starting: boolean;
  /** The present run. A new one tells the stage to start afresh. */
  ticket: Ticket | null;
  /** Only in a game of chance. */
  drawing: Drawing | null;
  /** The number that the countdown shows. */
  count: number;
  score: number;
  /** Rises when a language's wording arrives, which makes the screens show it. */
  wordingsLoaded: number;
  readouts: Readouts;
  counters: Readouts;
  best: number;
  newBest: boolean;
  /** Set as soon as the rules end the run, a moment before the phase is `over`. */
  result: Result | null;
  reward: Reward;
  /** Where the result screen wants the game's mascot drawn, and in what mood. */
  spotlight: { canvas: HTMLCanvasElement; glad: boolean } | null;
  /** The game on the stage has one. */
  hasMascot: boolean;
  /** Null until known. */
  status: PlayerStatus | null;
  /** What the wallet shows until the status is known. */
  savedWallet: Voucher[];
  /** The games with a play that the server has counted, and that has not begun. */
  savedTurns: string[];
  panel: Panel | null;
  toast: Toast | null;
}
