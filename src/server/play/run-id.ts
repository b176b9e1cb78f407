import { z } from 'zod';
import { Refused } from '../http/refusals.ts';

const KEY = /^[\w-]{1,64}$/;
/** The client's own name for a run or another step. */
export const stepKey = z.string().regex(KEY, 'use 1 to 64 letters, digits, - and _');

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
  if (!edition || !KEY.test(key)) throw new Refused('unknown-run');
  return { edition, seed: Number(seed), key };
}
