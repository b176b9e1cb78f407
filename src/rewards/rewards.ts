import type { SignUpEntry, Voucher } from '../campaign/campaign.ts';
import type { InputLog } from '../simulation/run.ts';

export type { Voucher };

/** A prize that a guest has earned, and is paid after logging in. Its id is its cause. */
export type Claim = Pick<Voucher, 'id' | 'prize' | 'value' | 'condition' | 'wonAt'>;

export interface PlayerStatus {
  period: 'not-started' | 'open' | 'ended';
  /** Null when plays are unlimited. */
  playsLeft: number | null;
  /** When the campaign's next day begins. */
  resetsAt: number;
  /** How many more plays sharing can earn today. */
  shareBonusLeft: number;
  /** Newest first. */
  wallet: Voucher[];
  /** Absent when there are none. */
  claims?: Claim[];
  /** An operator has stopped the campaign for now. */
  paused?: true;
  /** The campaign has a form, which the player has yet to fill in. */
  signUpDue?: true;
}

export interface Ticket {
  runId: string;
  seed: number;
  status: PlayerStatus;
}

export interface FinishedRun {
  runId: string;
  game: string;
  score: number;
  log: InputLog;
}

export interface RunResult {
  score: number;
  voucher: Voucher | null;
  /** Why there is none: too low a score or "no prize", the player's cap, no stock, or it is a claim. */
  missed?: 'score' | 'cap' | 'stock' | 'log-in';
  status: PlayerStatus;
}

export interface Leaderboard {
  /** Names arrive masked. */
  top: { rank: number; name: string; score: number; you: boolean }[];
  you: { rank: number; score: number } | null;
}

export type RefusalReason =
  | 'not-started'
  | 'ended'
  | 'no-plays'
  /** The campaign needs a token from the shop. */
  | 'log-in'
  /** The form comes before the first play. */
  | 'sign-up'
  /** The page's game settings are not the server's. */
  | 'stale'
  /** An operator has stopped the campaign for now. */
  | 'paused'
  /** An operator has shut this player out. */
  | 'blocked'
  /** The server could not be reached, or is too busy. */
  | 'offline'
  /** The server did not accept the run. */
  | 'rejected';

/** What every method of `Rewards` rejects with. */
export class Refusal extends Error {
  constructor(readonly reason: RefusalReason) {
    super(`The request was refused: ${reason}`);
  }
}

/** Plays and prizes, kept in the browser or by the reward server. */
export interface Rewards {
  status(): Promise<PlayerStatus>;
  /** Uses up a play. */
  startRun(game: string): Promise<Ticket>;
  /** Keeps the run, and keeps trying, until there is an answer. `onDelay` reports each failure. */
  finishRun(run: FinishedRun, onDelay?: (reason: RefusalReason) => void): Promise<RunResult>;
  /** Runs from an earlier visit that never got their answer. Pass each to `finishRun`. */
  unfinishedRuns(): FinishedRun[];
  claimShareBonus(): Promise<PlayerStatus>;
  signUp?(entry: SignUpEntry): Promise<PlayerStatus>;
  /** With `switched`, the visitor has only changed game. */
  countVisit?(switched?: boolean): void;
  leaderboard?(game: string): Promise<Leaderboard>;
}
