import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import type { Steps } from '../storage/steps.ts';
import type { FinishedRun } from './rewards.ts';

/** Turns the unanswered runs that versions up to 1.0.0 stored into steps, for `resume` to find. */
export function adoptOldRuns(openSaved: OpenSaved, steps: Steps): void {
  const old = openSaved<FinishedRun[]>('runs', {
    version: 1,
    parse: (stored) => (Array.isArray(stored) ? stored.filter((run) => fieldsOf(run).runId) : []),
  });
  const runs = old.read();
  if (runs.length === 0) return;
  steps.adopt(runs.map((run) => ({ kind: 'finish', key: run.runId, body: run })));
  old.write([]);
}
