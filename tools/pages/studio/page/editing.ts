import { createStore, type StoreApi } from 'zustand/vanilla';
import { isSame, isWithin, valueAt } from '../../../../src/check/json/values.ts';
import type { KeyPath, Problem } from '../../../../src/check/problem.ts';
import { openStorage } from '../../../../src/storage/saved.ts';
import type { Edit, FormNode, Outcome, Project } from '../protocol.ts';
import { plan } from './changes/plan.ts';
import { apply, combine, editsOf, rebase, touches, withEdits, type Draft } from './drafts.ts';
import { trailOf } from './form-paths.ts';
import { keepSame } from './keep-same.ts';
import { openMemory, type Memory } from './memory.ts';

/** A request that got no answer. */
export class Unreachable extends Error {}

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
  /** Edits that are refused or unsent. They stay in the forms, and go in as soon as they can. */
  held: Edit[];
  refusals: Problem[];
  /** Edits that were not made, because an editor changed the same key first. */
  clashes: Change[];
  /** Only `saved` promises that the file holds all that is on the screen. */
  status: 'saved' | 'saving' | 'offline' | 'refused' | 'typing';
  canUndo: boolean;
  canRedo: boolean;
  notice?: { text: string };
  /** Saves some changes as one step. Resolves to whether they are in the file. */
  change(changes: Change[]): Promise<boolean>;
  /** Drops what is held, or has clashed, at and under a key. */
  discard(path: KeyPath): void;
  /** Takes back the last step, whether it was saved or is held. */
  undo(): void;
  redo(): void;
  /** Reads the project again, and sends what is unsent. */
  refresh(): void;
  /** The dev server has gone. */
  disconnect(): void;
  /** Counts work that will end in a change, such as an upload, as saving. */
  during<Result>(work: () => Promise<Result>): Promise<Result>;
  /** A control shows something that is no change yet. Returns the end of that. */
  beginTyping(): () => void;
  remember(key: KeyPath, value: unknown): void;
  recall(key: KeyPath): unknown;
  /** Resolves when all that has been asked for is done. */
  settle(): Promise<unknown>;
  say(text: string): void;
}

export type Editing = StoreApi<EditingState>;

/** One of the user's steps: the drafts before it, and how often it wrote the file. */
interface Step {
  drafts: Draft[];
  saves: number;
}

/** The campaign as the studio edits it. Requests go one at a time, so their answers come in order. */
export function createEditing(
  form: FormNode,
  first: Project,
  server: Server,
  memory: Memory = openMemory(openStorage('', () => null)),
): Editing {
  let project = first;
  let drafts = memory.unsent.read();
  let clashes: Change[] = [];
  let waiting: Change[][] = [];
  let steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  let [saving, typing] = [0, 0];
  let isOffline = false;
  let hasUnsent = drafts.length > 0;
  let last: Promise<unknown> = Promise.resolve();

  const say = (text: string): void => store.setState({ notice: { text } });
  const withDrafts = (): unknown => apply(project.json, editsOf(drafts));
  const isUnseen = ({ problems }: Draft): boolean => !problems;
  const matters = (step: Step): boolean =>
    step.saves > 0 || !isSame(editsOf(step.drafts), editsOf(drafts));

  function statusNow(): EditingState['status'] {
    if (isOffline && drafts.length + waiting.length > 0) return 'offline';
    if (saving > 0) return 'saving';
    if (drafts.length + clashes.length > 0) return 'refused';
    return typing > 0 ? 'typing' : 'saved';
  }

  function update(): void {
    const all = waiting.reduce((earlier, changes) => {
      const edits = plan(form, apply(project.json, editsOf(earlier)), changes);
      return withEdits(project.json, earlier, edits);
    }, drafts);
    // Vite reloads the page when its server is back.
    if (isOffline || hasUnsent) memory.unsent.write(isOffline || saving > 0 ? all : []);
    hasUnsent = isOffline || (hasUnsent && saving > 0);
    const next = {
      project,
      shown: apply(project.json, editsOf(all)),
      held: editsOf(drafts),
      refusals: drafts.flatMap(({ problems = [] }) => problems),
      clashes,
      status: statusNow(),
      canUndo: project.canUndo || drafts.length > 0 || steps.undo.some(matters),
      canRedo: project.canRedo || steps.redo.some(matters),
    };
    store.setState((old) => keepSame(old, next));
  }

  function adopt(next: Project, own = drafts): void {
    project = next;
    // While the file cannot be read, there is nothing to compare with.
    if (next.json === undefined) return;
    const { kept, clashed } = rebase(next.json, own);
    [drafts, clashes] = [kept, [...clashes, ...clashed]];
  }

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    const fail = (cause: Error): undefined => {
      if (!isOffline) say(cause.message);
      isOffline ||= cause instanceof Unreachable;
    };
    return (last = last.then(work).catch(fail).finally(update));
  }

  async function answerTo<Answer>(request: Promise<Answer>): Promise<Answer> {
    const answer = await request;
    // The server's own list of steps may have ended, or have one whose answer was lost.
    if (isOffline) steps = { undo: [], redo: [] };
    isOffline = false;
    return answer;
  }

  async function during<Result>(work: () => Promise<Result>): Promise<Result> {
    saving++;
    update();
    try {
      return await work();
    } finally {
      saving--;
      update();
    }
  }

  /** Gives each problem to the draft that has its key. Returns the drafts that may do without those. */
  function blame(tried: Draft[], problems: Problem[]): Draft[] {
    const ownerOf = (problem: Problem): Draft | undefined =>
      tried.findLast((draft) => touches(draft, [problem]));
    const owners = tried.filter((draft) => problems.some((each) => ownerOf(each) === draft));
    const faulty = owners.length > 0 ? owners : tried.slice(0, 1);
    // A fault at another key is told beside the edit that caused it.
    const retell = (problem: Problem, { edits }: Draft): Problem => ({
      ...problem,
      path: edits[0]?.path ?? [],
      message: `${trailOf(form, withDrafts(), problem.path)}: ${problem.message}`,
    });
    const told = (draft: Draft): Problem[] | undefined =>
      tried.length === 1
        ? problems.map((each) => (ownerOf(each) ? each : retell(each, draft)))
        : owners.length > 0
          ? problems.filter((each) => ownerOf(each) === draft)
          : draft.problems;
    drafts = drafts.map((each) =>
      faulty.includes(each) ? { ...each, problems: told(each) } : each,
    );
    return tried.filter(
      (draft, at) =>
        !faulty.some((each) => tried.indexOf(each) <= at && touches(draft, each.edits)),
    );
  }

  /** Saves all the drafts that the check allows. Two may be right only together, as a new start and end. */
  async function flush(step: Step): Promise<void> {
    let tried = drafts;
    while (tried.length > 0) {
      const edits = combine(project.json, editsOf(tried));
      const outcome = await answerTo(server.post<Outcome>('edits', edits));
      const isUnchanged = outcome.project.revision === project.revision;
      if (outcome.kind === 'refused' && isUnchanged) {
        project = outcome.project;
        tried = blame(tried, outcome.problems);
        continue;
      }
      const isSaved = outcome.kind === 'saved';
      if (isSaved && !isUnchanged) step.saves++;
      adopt(outcome.project, isSaved ? drafts.filter((each) => !tried.includes(each)) : drafts);
      tried = drafts.some(isUnseen) && !isUnchanged ? drafts : [];
    }
  }

  async function save(changes: Change[]): Promise<boolean> {
    const json = withDrafts();
    const own = { edits: plan(form, json, changes) };
    waiting = waiting.filter((each) => each !== changes);
    clashes = clashes.filter((clash) => !touches(own, [clash]));
    if (changes.some(({ path, seen }) => !isSame(valueAt(json, path), seen?.value))) {
      clashes = [...clashes, ...changes];
      return false;
    }
    const step = { drafts, saves: 0 };
    steps = { undo: [...steps.undo, step], redo: [] };
    drafts = withEdits(project.json, drafts, own.edits);
    update();
    await flush(step);
    return own.edits.length > 0 && !touches(own, [...editsOf(drafts), ...clashes]);
  }

  async function takeBack(route: 'undo' | 'redo', other: 'undo' | 'redo'): Promise<void> {
    const at = steps[route].findLastIndex(matters);
    // After a reload, only the server knows the steps.
    const isHeld = route === 'undo' && drafts.length > 0;
    const step = steps[route][at] ?? { drafts: isHeld ? [] : drafts, saves: Number(!isHeld) };
    const taken = { drafts, saves: step.saves };
    let outcome: Outcome = { kind: 'saved', project };
    for (let count = 0; count < step.saves && outcome.kind === 'saved'; count++)
      outcome = await answerTo(server.post<Outcome>(route));
    steps[route] = steps[route].slice(0, Math.max(0, at));
    adopt(outcome.project, outcome.kind === 'saved' ? step.drafts : drafts);
    if (outcome.kind === 'saved') steps[other].push(taken);
    if (outcome.kind === 'conflict') {
      const trail = trailOf(form, withDrafts(), outcome.path);
      say(`${trail} has since been changed in an editor, so it stays as it is.`);
    }
    if (outcome.kind === 'refused')
      say(`That step cannot be taken now. ${outcome.problems[0]?.message}`);
  }

  async function sendUnsent(): Promise<void> {
    if (!drafts.some(isUnseen)) return;
    const step = { drafts: drafts.filter((draft) => !isUnseen(draft)), saves: 0 };
    await during(() => flush(step));
    if (step.saves > 0) steps.undo.push(step);
  }

  async function refresh(): Promise<void> {
    const wasOffline = isOffline;
    const next = await answerTo(server.get<Project>('project'));
    if (next.revision !== project.revision && !wasOffline)
      say('campaign.json was changed in an editor. The studio now shows that change.');
    adopt(next);
    await sendUnsent();
  }

  const store: Editing = createStore<EditingState>(() => ({
    form,
    project,
    shown: project.json,
    held: [],
    refusals: [],
    clashes,
    status: 'saved',
    canUndo: false,
    canRedo: false,
    say,
    during,
    change(given) {
      const { shown } = store.getState();
      // As it will travel: a key that holds `undefined` is no key.
      const changes = given.map(({ path, value, seen }) => ({
        path,
        value: value === undefined ? value : JSON.parse(JSON.stringify(value)),
        seen: seen ?? { value: valueAt(shown, path) },
      }));
      waiting = [...waiting, changes];
      const saved = during(() => inTurn(() => save(changes))).then(Boolean);
      return (last = saved);
    },
    discard(outer) {
      const isInside = ({ path }: { path: KeyPath }): boolean => isWithin(path, outer);
      clashes = clashes.filter((clash) => !isInside(clash));
      adopt(
        project,
        drafts.filter(({ edits }) => !edits.some(isInside)),
      );
      update();
    },
    undo: () => void (last = during(() => inTurn(() => takeBack('undo', 'redo')))),
    redo: () => void (last = during(() => inTurn(() => takeBack('redo', 'undo')))),
    refresh: () => void inTurn(refresh),
    disconnect() {
      isOffline = true;
      update();
    },
    beginTyping() {
      typing++;
      update();
      return () => void (typing--, update());
    },
    remember: (key, value) =>
      memory.setAside.write({ ...memory.setAside.read(), [JSON.stringify(key)]: value }),
    recall: (key) => memory.setAside.read()[JSON.stringify(key)],
    settle: () => last,
  }));
  adopt(first);
  if (hasUnsent) last = during(() => inTurn(sendUnsent));
  update();
  return store;
}
