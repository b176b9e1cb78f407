import { valueAt } from '../../../../src/check/json/values.ts';

/** `next`, made of `old`'s own parts wherever they are the same. Only what differs then renders again. */
export function keepSame<Value>(old: unknown, next: Value): Value {
  // As text, because the order of the games and the prizes matters.
  if (JSON.stringify(old) === JSON.stringify(next)) return old as Value;
  if (typeof next !== 'object' || !next) return next;
  if (Array.isArray(next))
    return next.map((item, at) => keepSame(valueAt(old, [at]), item)) as Value;
  const entries = Object.entries(next).map(([key, item]) => [
    key,
    keepSame(valueAt(old, [key]), item),
  ]);
  return Object.fromEntries(entries);
}
