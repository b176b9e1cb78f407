import type { ReactNode } from 'react';
import { isSame, valueAt } from '../../../../../src/check/json/values.ts';
import type { Problem } from '../../../../../src/check/problem.ts';
import { post } from '../client.ts';
import { useEditing, useStores } from '../context.ts';

/** The button that deals with a problem at once, if there is one. `of` names its subject. */
export function Remedy({ problem, of }: { problem: Problem; of: string }): ReactNode {
  const { change, during, refresh, say } = useStores().editing.getState();
  const { remedy, keep, file } = problem.studio ?? {};
  // Until a save is answered, an index in a problem's path may be that of another entry.
  const isOutOfDate = useEditing(
    ({ status, shown, project, refusals }) =>
      status === 'saving' ||
      (!refusals.includes(problem) &&
        !isSame(valueAt(shown, problem.path), valueAt(project.json, problem.path)) &&
        problem.path.some((key) => typeof key === 'number')),
  );
  const label = remedy?.label ?? (keep ? 'Keep' : file && 'Leave out');
  if (!label) return null;

  const note = (): Promise<void> =>
    post('record', { kept: keep, onlyIfUsed: file && [file] }).then(refresh, (cause: Error) =>
      say(cause.message),
    );
  return (
    <button
      className="button remedy"
      aria-label={`${label}: ${of}`}
      aria-disabled={isOutOfDate}
      onClick={({ detail }) =>
        // The second click of a double one would land on the next problem's button.
        !isOutOfDate && detail < 2 && (remedy ? change(remedy.changes) : during(note))
      }
    >
      {label}
    </button>
  );
}
