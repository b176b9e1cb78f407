import type { KeyPath } from '../problem.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What lies at a path, if anything does. */
export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((value, key) => Object(value)[key], root);
}

/** A copy with a value at a path. An item that is set to undefined leaves its list. */
export function withValue(parent: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof key === 'string') {
    const object = isRecord(parent) ? parent : {};
    return { ...object, [key]: withValue(object[key], rest, value) };
  }
  const list: unknown[] = Array.isArray(parent) ? [...parent] : [];
  list[key] = withValue(list[key], rest, value);
  return list.filter((item) => item !== undefined);
}

/** Whether a path is another, or lies under it. */
export function isWithin(path: KeyPath, outer: KeyPath): boolean {
  return outer.every((key, at) => key === path[at]);
}

/** Whether two values would be the same JSON, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = [...Object.keys(a), ...Object.keys(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.every((key) => isSame(valueAt(a, [key]), valueAt(b, [key])))
  );
}
