import { Refused } from '../http/refusals.ts';

/** The client's own name for a run. */
export const RUN_KEY = /^[\w-]{1,64}$/;

/**
 * A run's id holds all that a replay needs, which saves a round trip to the database.
 * It needs no signature: `finish_runs` compares it with the stored run.
 */
export interface RunId {
  edition: string;
  seed: number;
  key: string;
}

export function writeRunId({ edition, seed, key }: RunId): string {
  return `${edition}.${seed}.${key}`;
}

export function readRunId(text: string): RunId {
  const [, edition, seed, key = ''] = /^([0-9a-f]{16})\.(0|[1-9]\d{0,9})\.(.*)$/.exec(text) ?? [];
  if (!edition || !RUN_KEY.test(key)) throw new Refused('unknown-run');
  return { edition, seed: Number(seed), key };
}
