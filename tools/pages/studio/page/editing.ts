import { createStore, type StoreApi } from 'zustand/vanilla';
import { isSame, isWithin, valueAt, withValue } from '../../../../src/check/json/values.ts';
import type { KeyPath, Problem } from '../../../../src/check/problem.ts';
import type { Edit, FormNode, Outcome, Project } from '../protocol.ts';
import { nodeAt, trailOf } from './form-paths.ts';
import { keepSame } from './keep-same.ts';

export interface Server {
  get<Answer>(route: string): Promise<Answer>;
  post<Answer>(route: string, body?: unknown): Promise<Answer>;
}

/** A new value for a key. `seen` is what the user saw there, if not what shows now. */
export interface Change extends Omit<Edit, 'was'> {
  seen?: { value: unknown };
}

export interface EditingState {
  form: FormNode;
  project: Project;
  /** The file as the forms show it: with what is held, and what is on its way. */
  shown: unknown;
  /** Edits that the check refused. They stay in the forms, and go in once a later one mends them. */
  held: Edit[];
  refusals: Problem[];
  /** Edits that were not made, because an editor changed the same key first. */
  clashes: Change[];
  isBusy: boolean;
  notice?: { text: string };
  /** Saves some changes as one step. Resolves to whether they are in the file. */
  change(changes: Change[]): Promise<boolean>;
  /** Drops what is held, or has clashed, at and under a key. */
  discard(path: KeyPath): void;
  undo(): void;
  redo(): void;
  /** Reads the project again. */
  refresh(): void;
  /** Resolves when all that has been asked for is done. */
  settle(): Promise<unknown>;
  say(text: string): void;
}

export type Editing = StoreApi<EditingState>;

const apply = (json: unknown, edits: Edit[]): unknown =>
  edits.reduce((root, { path, value }) => withValue(root, path, value), json);
const overlap = (a: KeyPath, b: KeyPath): boolean => isWithin(a, b) || isWithin(b, a);

/** A change inside a list or an entry that is not written yet is a change of that whole one. */
function widen(form: FormNode, json: unknown, { path, value }: Change): Edit {
  for (let length = 1; length < path.length; length++) {
    const outer = path.slice(0, length);
    const [node, parent] = [nodeAt(form, outer), nodeAt(form, outer.slice(0, -1))];
    const isWhole = node?.type === 'list' || (node?.type === 'object' && parent?.type !== 'object');
    if (isWhole && valueAt(json, outer) === undefined)
      return { path: outer, value: withValue(node.usual, path.slice(length), value) };
  }
  return { path, value };
}

/** Adds an edit to some others, so that none lies within another. */
function merge(edits: Edit[], { path, value }: Edit, json: unknown): Edit[] {
  const outer = edits.find((each) => isWithin(path, each.path));
  const edit = outer
    ? { ...outer, value: withValue(outer.value, path.slice(outer.path.length), value) }
    : { path, value, was: valueAt(json, path) };
  const others = edits.filter((each) => !isWithin(each.path, edit.path));
  return isSame(edit.value, edit.was) ? others : [...others, edit];
}

/** The campaign as the studio edits it. Requests go one at a time, so their answers come in order. */
export function createEditing(form: FormNode, first: Project, server: Server): Editing {
  return createStore<EditingState>((set, get) => {
    let waiting: Edit[] = [];
    let saving = 0;
    let last: Promise<unknown> = Promise.resolve();
    const say = (text: string): void => set({ notice: { text } });
    const base = (): unknown => apply(get().project.json, get().held);

    function update(changes: Partial<EditingState> = {}): void {
      const old = get();
      const { project, held, refusals, clashes } = { ...old, ...changes };
      set({
        project: keepSame(old.project, project),
        shown: keepSame(old.shown, apply(project.json, [...held, ...waiting])),
        held,
        refusals: keepSame(old.refusals, held.length > 0 ? refusals : []),
        clashes: keepSame(old.clashes, clashes),
        isBusy: saving > 0,
      });
    }

    function inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
      return (last = last.then(work).catch((cause: Error) => void say(cause.message)));
    }

    function adopt(project: Project): void {
      const isStale = ({ path, was }: Edit): boolean => !isSame(valueAt(project.json, path), was);
      const { held, clashes } = get();
      update({
        project,
        held: held.filter((edit) => !isStale(edit)),
        clashes: [...clashes, ...held.filter(isStale)],
      });
    }

    async function send(edits: Edit[], at: KeyPath): Promise<boolean> {
      const outcome = await server.post<Outcome>('edits', edits);
      const others = get().held.filter((edit) => !edits.includes(edit));
      if (outcome.kind === 'saved') set({ held: others });
      if (outcome.kind === 'refused') {
        // A fault at another key is also told beside the one whose edit caused it.
        const told = outcome.problems.map((problem) => {
          if (edits.some(({ path }) => overlap(path, problem.path))) return problem;
          const trail = trailOf(form, get().shown, problem.path);
          return { ...problem, path: at, message: `${trail}: ${problem.message}` };
        });
        const isTheirs = ({ path }: Problem): boolean => others.some((e) => overlap(e.path, path));
        set({ refusals: [...get().refusals.filter(isTheirs), ...told] });
      }
      adopt(outcome.project);
      return outcome.kind === 'saved';
    }

    async function save(changes: Required<Change>[], edits: Edit[]): Promise<boolean> {
      const { project, held, clashes } = get();
      const isClash = changes.some(({ path, seen }) => !isSame(valueAt(base(), path), seen.value));
      const isOurs = ({ path }: Edit): boolean => edits.some((edit) => overlap(edit.path, path));
      const earlier = clashes.filter((clash) => !isOurs(clash));
      waiting = waiting.filter((edit) => !edits.includes(edit));
      if (isClash) {
        update({ clashes: [...earlier, ...changes] });
        return false;
      }
      const all = edits.reduce((merged, edit) => merge(merged, edit, project.json), held);
      const own = all.filter(isOurs);
      const refusals = get().refusals.filter((refusal) => !isOurs(refusal));
      update({ held: all, clashes: earlier, refusals });

      const at = changes[0]?.path ?? [];
      const isSaved = own.length === 0 || (await send(own, at));
      // Two values may be right only together, such as a new start and a new end.
      const rest = get().held;
      if (rest.every(isOurs)) return isSaved;
      const before = get().refusals;
      if (await send(rest, (rest[0] as Edit).path)) return true;
      if (!isSaved) set({ refusals: before });
      return isSaved;
    }

    async function takeBack(route: 'undo' | 'redo'): Promise<void> {
      if (route === 'undo' && get().held.length > 0) return update({ held: [] });
      const outcome = await server.post<Outcome>(route);
      adopt(outcome.project);
      if (outcome.kind === 'conflict') {
        const trail = trailOf(form, get().shown, outcome.path);
        say(`${trail} has since been changed in an editor, so it stays as it is.`);
      }
      if (outcome.kind === 'refused')
        say(`That step cannot be taken now. ${outcome.problems[0]?.message}`);
    }

    return {
      form,
      project: first,
      shown: first.json,
      held: [],
      refusals: [],
      clashes: [],
      isBusy: false,
      say,
      async change(changes) {
        const { shown } = get();
        const seen = changes.map(({ path, value, seen }) => ({
          path,
          value,
          seen: seen ?? { value: valueAt(shown, path) },
        }));
        const edits = changes.map((each) => widen(form, shown, each));
        waiting = [...waiting, ...edits];
        saving++;
        update();
        const isSaved = await inTurn(() => save(seen, edits));
        saving--;
        update();
        return Boolean(isSaved);
      },
      discard(outer) {
        const isKept = ({ path }: { path: KeyPath }): boolean => !isWithin(path, outer);
        const { held, clashes, refusals } = get();
        update({
          held: held.filter(isKept),
          clashes: clashes.filter(isKept),
          refusals: refusals.filter(isKept),
        });
      },
      undo: () => void inTurn(() => takeBack('undo')),
      redo: () => void inTurn(() => takeBack('redo')),
      refresh: () =>
        void inTurn(async () => {
          const project = await server.get<Project>('project');
          if (project.revision !== get().project.revision)
            say('campaign.json was changed in an editor. The studio now shows that change.');
          adopt(project);
        }),
      settle: () => last,
    };
  });
}
