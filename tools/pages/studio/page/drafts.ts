// What the forms show and the file does not hold yet.
import { isSame, isWithin, valueAt, withValue } from '../../../../src/check/json/values.ts';
import type { KeyPath, Problem } from '../../../../src/check/problem.ts';
import type { Edit } from '../protocol.ts';

/** Edits that go into the file together, or not at all. */
export interface Draft {
  edits: Edit[];
  /** Why the check refused it. Absent until the check has seen it. */
  problems?: Problem[];
}

export const editsOf = (drafts: Draft[]): Edit[] => drafts.flatMap(({ edits }) => edits);

export const apply = (json: unknown, edits: Edit[]): unknown =>
  edits.reduce((root, { path, value }) => withValue(root, path, value), json);

export const overlap = (a: KeyPath, b: KeyPath): boolean => isWithin(a, b) || isWithin(b, a);

export const touches = ({ edits }: Draft, others: { path: KeyPath }[]): boolean =>
  edits.some(({ path }) => others.some((other) => overlap(path, other.path)));

/** The same result in edits of which none lies within another, and each changes `json`. */
export function combine(json: unknown, edits: Edit[]): Edit[] {
  const valueOf = (outer: KeyPath): unknown =>
    edits
      .filter(({ path }) => isWithin(path, outer))
      .reduce(
        (whole, { path, value }) => withValue(whole, path.slice(outer.length), value),
        valueAt(json, outer),
      );
  const isInner = (path: KeyPath, at: number): boolean =>
    edits.some(
      (other, place) =>
        isWithin(path, other.path) && (other.path.length < path.length || place < at),
    );
  return edits
    .filter(({ path }, at) => !isInner(path, at))
    .map(({ path }) => ({ path, value: valueOf(path), was: valueAt(json, path) }))
    .filter(({ value, was }) => !isSame(value, was));
}

/** The edit of a draft that only adds an entry to a list, such as a half-entered product. */
function newEntryOf({ edits: [edit, ...others] }: Draft): Edit | undefined {
  const isNew = typeof edit?.path.at(-1) === 'number' && edit.was === undefined;
  return isNew && others.length === 0 ? edit : undefined;
}

/** Keeps each new entry at the end of its list, however long that has become. */
export function renumber(json: unknown, drafts: Draft[]): Draft[] {
  return drafts.reduce<Draft[]>((earlier, draft) => {
    const entry = newEntryOf(draft);
    if (!entry) return [...earlier, draft];
    const home = entry.path.slice(0, -1);
    const list = valueAt(apply(json, editsOf(earlier)), home);
    if (!Array.isArray(list)) return earlier;
    const path = [...home, list.length];
    const problems = draft.problems?.map((problem) =>
      isWithin(problem.path, entry.path)
        ? { ...problem, path: [...path, ...problem.path.slice(path.length)] }
        : problem,
    );
    return [...earlier, { edits: [{ ...entry, path }], problems }];
  }, []);
}

/** Adds one step's edits. They join every draft that they touch, but a new entry holds up no change to its list. */
export function withEdits(json: unknown, drafts: Draft[], given: Edit[]): Draft[] {
  const apart: Draft[] = [];
  const edits = given.map((edit) =>
    drafts.reduce((whole, draft) => {
      const entry = newEntryOf(draft);
      if (!entry || !isSame(entry.path.slice(0, -1), whole.path)) return whole;
      const items: unknown[] = Array.isArray(whole.value) ? whole.value : [];
      const at = items.findLastIndex((item) => isSame(item, entry.value));
      if (at < 0) return whole;
      apart.push(draft);
      return { ...whole, value: items.toSpliced(at, 1) };
    }, edit),
  );
  const rest = drafts.filter((draft) => !apart.includes(draft));
  const direct = editsOf(rest.filter((draft) => touches(draft, edits)));
  const joined = rest.filter((draft) => touches(draft, direct));
  const own = combine(json, [...editsOf(joined), ...edits]);
  const others = rest.filter((draft) => !joined.includes(draft));
  const place = joined[0] ? rest.indexOf(joined[0]) : others.length;
  const all = own.length > 0 ? others.toSpliced(place, 0, { edits: own }) : others;
  return renumber(json, [...all, ...apart]);
}

/** Sorts drafts by a new state of the file. Those that it holds already are dropped. */
export function rebase(json: unknown, drafts: Draft[]): { kept: Draft[]; clashed: Edit[] } {
  const open = drafts.filter(
    ({ edits }) => !edits.every(({ path, value }) => isSame(valueAt(json, path), value)),
  );
  const isStale = (draft: Draft): boolean =>
    !newEntryOf(draft) && draft.edits.some(({ path, was }) => !isSame(valueAt(json, path), was));
  return {
    kept: renumber(
      json,
      open.filter((draft) => !isStale(draft)),
    ),
    clashed: editsOf(open.filter(isStale)),
  };
}
