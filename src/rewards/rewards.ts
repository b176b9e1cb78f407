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
  /** The prizes that nobody can win now: off, expired or out of stock. Absent when there are none. */
  unavailable?: string[];
  /** The campaign has a form, which the player has yet to fill in. */
  signUpDue?: true;
}

export interface Ticket {
  runId: string;
  seed: number;
  /** The token of the guest who started it. It finishes the run too, even after a log-in. */
  guest?: string;
  status: PlayerStatus;
}

export interface FinishedRun extends Pick<Ticket, 'runId' | 'guest'> {
  game: string;
  score: number;
  log: InputLog;
}

export interface RunResult {
  score: number;
  voucher: Voucher | null;
  /** Why there is none: too low a score or "no prize", the player's cap, no stock, or it is a claim. */
  missed?: 'score' | 'cap' | 'stock' | 'log-in';
  /** With `cap`, the prize that a spin drew. */
  drawn?: string;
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
  /** A game of chance has no prize that can be won now. */
  | 'no-prizes'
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

/** Hears why a request has failed, each time before it is sent again. */
export type OnDelay = (reason: RefusalReason) => void;

/** Plays and prizes, kept in the browser or by the reward server. */
export interface Rewards {
  status(): Promise<PlayerStatus>;
  /** Uses up a play, once for each `key`. With `resume` it only gives a run that the key has started. */
  startRun(game: string, key?: string, resume?: boolean): Promise<Ticket>;
  /** Keeps trying until there is an answer, which is the same each time. */
  finishRun(run: FinishedRun, onDelay?: OnDelay): Promise<RunResult>;
  /** Keeps trying too, and counts once for each `key`. */
  claimShareBonus(key?: string, onDelay?: OnDelay): Promise<PlayerStatus>;
  signUp?(entry: SignUpEntry): Promise<PlayerStatus>;
  /** With `switched`, the visitor has only changed game. */
  countVisit?(switched?: boolean): void;
  leaderboard?(game: string): Promise<Leaderboard>;
}
