import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import type { RunResult } from './rewards.ts';

const SPINS_KEPT = 20;

export interface Spin {
  runId: string;
  /** Absent until it has drawn. */
  drawn?: string;
  missed?: RunResult['missed'];
}

export interface Spins {
  find(runId: string): Spin | undefined;
  keep(spin: Spin): void;
}

/** The browser's latest spins. One that is not among them cannot draw. */
export function openSpins(openSaved: OpenSaved): Spins {
  const saved = openSaved<Spin[]>('spins', {
    version: 1,
    parse: (stored) => (Array.isArray(stored) ? stored.filter((it) => fieldsOf(it).runId) : []),
    // Of two copies of a spin, one that has drawn counts.
    merge: (own, kept) => [
      ...new Map(
        [...own, ...kept, ...own.filter((it) => it.drawn)].map((it) => [it.runId, it]),
      ).values(),
    ],
  });
  return {
    find: (runId) => saved.read().find((spin) => spin.runId === runId),
    keep(spin) {
      const others = saved.read().filter(({ runId }) => runId !== spin.runId);
      saved.write([spin, ...others].slice(0, SPINS_KEPT));
    },
  };
}
