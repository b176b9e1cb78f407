import { useState } from 'react';
import { withValue } from '../../../../../src/check/json/values.ts';
import { useEditing, useValue } from '../context.ts';
import type { FieldProps } from './Row.tsx';

export interface ListEditing {
  items: unknown[];
  /** With the place of an entry that has been asked for, and has nothing in it yet. */
  places: number[];
  add(item?: unknown): void;
  remove(at: number): void;
  raise(at: number): void;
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
    places: Array.from({ length: items.length + Number(blankAt === items.length) }, (_, at) => at),
    add: (item) => (item === undefined ? setBlankAt(items.length) : save([...items, item])),
    remove: (at) =>
      at === blankAt ? setBlankAt(undefined) : save(withValue(items, [at], undefined)),
    raise: (at) => save(items.with(at - 1, items[at]).with(at, items[at - 1])),
  };
}
