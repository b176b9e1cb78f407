// What is switched off leaves the file, and comes back as it was when it is switched on again.
import { isRecord, valueAt, withValue } from '../../../../../src/check/json/values.ts';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { Editing } from '../editing.ts';
import { usesOfPrizes } from './prizes.ts';

export function switchOff(editing: Editing, path: KeyPath): Promise<boolean> {
  const { shown, change, remember } = editing.getState();
  remember(path, valueAt(shown, path));
  const isDefault = path[0] === 'games' && path.at(-1) === valueAt(shown, ['defaultGame']);
  return change([{ path }, ...(isDefault ? [{ path: ['defaultGame'] }] : [])]);
}

/** `starter` serves the first time, and for the keys that name a prize which has gone meanwhile. */
export function switchOn(editing: Editing, path: KeyPath, starter: unknown = {}): Promise<boolean> {
  const { form, shown, change, recall } = editing.getState();
  const before = recall(path);
  const value = usesOfPrizes(form, withValue({}, path, before))
    .filter(({ prize }) => valueAt(shown, ['prizes', String(prize)]) === undefined)
    .map((use) => use.path.slice(path.length, path.length + 1))
    .reduce<unknown>((entry, key) => withValue(entry, key, valueAt(starter, key)), before);
  return change([{ path, value: isRecord(value) ? value : starter }]);
}
