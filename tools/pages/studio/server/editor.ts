import { lstatSync, readFileSync } from 'node:fs';
import type { CheckedProject } from '../../../../src/check/check-project.ts';
import { replaceFile } from '../../../../src/check/json/replace-file.ts';
import { isWithin, valueAt } from '../../../../src/check/json/values.ts';
import { isError, type KeyPath, type Problem } from '../../../../src/check/problem.ts';
import type { Edit, Verdict } from '../protocol.ts';
import { forForms } from './advice.ts';
import { applyEdits, editableJson } from './apply-edits.ts';
import { Refused } from './reply.ts';

const STEPS_KEPT = 200;

/** One save. */
interface Step {
  before: Buffer;
  after: Buffer;
  paths: KeyPath[];
}

/** Saves to campaign.json, one at a time. None brings in an error, or undoes an editor's change. */
export interface Editor {
  save(edits: Edit[]): Promise<Verdict>;
  undo(): Promise<Verdict>;
  redo(): Promise<Verdict>;
  history(): { canUndo: boolean; canRedo: boolean };
}

const isRefused = (problem: Problem): boolean => isError(problem) || !!problem.studio?.isRefused;

/** In a file that has errors already, one may hide others, so only those at the edited keys count. */
function newErrors(before: Problem[], after: Problem[], paths: KeyPath[]): Problem[] {
  const wordsOf = ({ path, message }: Problem): string => `${path} ${message}`;
  const known = before.map(wordsOf);
  const isAtEdit = (at: KeyPath): boolean =>
    paths.some((path) => isWithin(at, path) || isWithin(path, at));
  return (
    after
      .filter((problem) => isRefused(problem) && !known.includes(wordsOf(problem)))
      // An entry that has only moved up its list brings its warning with it.
      .filter(
        (problem) => isError(problem) || !before.some((old) => old.message === problem.message),
      )
      .filter(({ path }) => !before.some(isError) || isAtEdit(path))
      .map((problem) => ({ ...forForms(problem), severity: 'error' }))
  );
}

/** The edits that take a step back. A list is taken whole, because its items may have moved. */
function reverse({ before, after, paths }: Step): Edit[] {
  const [old, saved] = [editableJson(before), editableJson(after)];
  return paths.map((keys) => {
    const item = keys.findIndex((key) => typeof key === 'number');
    const path = item < 0 ? keys : keys.slice(0, item);
    return { path, value: valueAt(old, path), was: valueAt(saved, path) };
  });
}

/** `onRelease` hears of the files in public/ that a save stops using. */
export function createEditor(
  file: string,
  judge: (bytes: Buffer) => Promise<Pick<CheckedProject, 'problems' | 'fileUse'>>,
  onRelease?: (names: string[]) => void,
): Editor {
  const done: Step[] = [];
  const undone: Step[] = [];
  let last: Promise<unknown> = Promise.resolve();

  function inTurn(work: () => Promise<Verdict>): Promise<Verdict> {
    return (last = last.then(work, work));
  }

  async function write(
    change: (bytes: Buffer) => Buffer | Edit,
    paths: KeyPath[],
    record: (step: Step) => void,
  ): Promise<Verdict> {
    const before = readFileSync(file);
    const after = change(before);
    if (!Buffer.isBuffer(after)) return { kind: 'conflict', path: after.path };
    if (after.equals(before)) return { kind: 'saved' };
    const [old, next] = [await judge(before), await judge(after)];
    const problems = newErrors(old.problems, next.problems, paths);
    if (problems.length > 0) return { kind: 'refused', problems };
    // An editor may have saved during the check.
    if (!readFileSync(file).equals(before)) return write(change, paths, record);
    if (lstatSync(file).isSymbolicLink())
      throw new Refused('campaign.json is a link, and the studio writes through none.', 403);
    onRelease?.([...(old.fileUse?.used ?? [])].filter((name) => next.fileUse?.unused.has(name)));
    replaceFile(file, after);
    record({ before, after, paths });
    return { kind: 'saved' };
  }

  /** A step that cannot be taken back is forgotten, so that those before it still can. */
  async function takeBack(from: Step[], to: Step[]): Promise<Verdict> {
    const step = from.at(-1);
    if (!step) return { kind: 'saved' };
    const change = (bytes: Buffer): Buffer | Edit =>
      bytes.equals(step.after) ? step.before : applyEdits(bytes, reverse(step));
    const verdict = await write(change, step.paths, (taken) => to.push(taken));
    from.pop();
    return verdict;
  }

  function keep(step: Step): void {
    if (done.push(step) > STEPS_KEPT) done.shift();
    undone.length = 0;
  }

  return {
    save(edits) {
      const paths = edits.map(({ path }) => path);
      return inTurn(() => write((bytes) => applyEdits(bytes, edits), paths, keep));
    },
    undo: () => inTurn(() => takeBack(done, undone)),
    redo: () => inTurn(() => takeBack(undone, done)),
    history: () => ({ canUndo: done.length > 0, canRedo: undone.length > 0 }),
  };
}
