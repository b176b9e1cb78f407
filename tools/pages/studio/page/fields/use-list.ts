import { useState } from 'react';
import { isSame, withValue } from '../../../../../src/check/json/values.ts';
import { useEditing, useValue } from '../context.ts';
import type { FieldProps } from './Row.tsx';

export interface ListEditing {
  items: unknown[];
  /** A key for each entry, and for one that has been asked for and has nothing in it yet. */
  keys: number[];
  add(item?: unknown): void;
  remove(at: number): void;
  raise(at: number): void;
}

/** Keys that follow the entries as they move, so that the focus and an open card do too. */
function useEntryKeys(entries: unknown[]): number[] {
  const [last, setLast] = useState({ entries, keys: [...entries.keys()], next: entries.length });
  if (last.entries.length === entries.length && isSame(last.entries, entries)) return last.keys;
  const free = new Map(last.keys.map((key, at) => [key, last.entries[at]]));
  const take = (fits: (old: unknown) => boolean): number | undefined => {
    const [key] = [...free].find(([, old]) => fits(old)) ?? [];
    if (key !== undefined) free.delete(key);
    return key;
  };
  const keys = entries
    .map((entry) => take((old) => isSame(old, entry)))
    .map((key, at) => key ?? take(() => true) ?? last.next + at);
  setLast({ entries, keys, next: last.next + entries.length });
  return keys;
}

export function useList({ path, node }: FieldProps): ListEditing {
  const change = useEditing((state) => state.change);
  const written = useValue(path) ?? node.usual;
  const items: unknown[] = Array.isArray(written) ? written : [];
  const [blankAt, setBlankAt] = useState<number>();
  if (blankAt !== undefined && blankAt !== items.length) setBlankAt(undefined);
  const save = (value: unknown): void => void change([{ path, value }]);
  return {
    items,
    keys: useEntryKeys(blankAt === items.length ? [...items, undefined] : items),
    add: (item) => (item === undefined ? setBlankAt(items.length) : save([...items, item])),
    remove: (at) =>
      at === blankAt ? setBlankAt(undefined) : save(withValue(items, [at], undefined)),
    raise: (at) => save(items.with(at - 1, items[at]).with(at, items[at - 1])),
  };
}
