import type { KeyPath } from '../problem.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What lies at a path, if anything does. */
export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>((value, key) => Object(value)[key], root);
}

/** A copy with a value at a path. A key or an item that is set to undefined is removed. */
export function withValue(parent: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && valueAt(parent, [key, ...rest]) === undefined) return parent;
  if (typeof key === 'string') {
    const object = isRecord(parent) ? parent : {};
    const entries = Object.entries({ ...object, [key]: withValue(object[key], rest, value) });
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  }
  const list: unknown[] = Array.isArray(parent) ? [...parent] : [];
  list[key] = withValue(list[key], rest, value);
  return list.filter((item) => item !== undefined);
}

/** Every string in a value, with its path. */
export function* stringsIn(
  value: unknown,
  path: KeyPath = [],
): Iterable<{ path: KeyPath; value: string }> {
  if (typeof value === 'string') yield { path, value };
  if (typeof value !== 'object' || !value) return;
  for (const [key, inner] of Object.entries(value))
    yield* stringsIn(inner, [...path, Array.isArray(value) ? Number(key) : key]);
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
