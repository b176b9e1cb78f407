import { valueAt, withValue } from '../../../../../src/check/json/values.ts';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { Edit, FormNode } from '../../protocol.ts';
import { walk } from '../form-paths.ts';

/** Every tier, chance and picture that names a prize, in the file's order. */
export function usesOfPrizes(form: FormNode, json: unknown): { prize: unknown; path: KeyPath }[] {
  return [...walk(form, json)].flatMap(({ node, value, path }) => {
    if (node.type === 'map' && node.key.control === 'prize')
      return Object.keys(Object(value)).map((prize) => ({ prize, path: [...path, prize] }));
    if (node.control !== 'prize') return [];
    return [{ prize: value, path: node.required ? path.slice(0, -1) : path }];
  });
}

/** Removes a prize, with all that names it. */
export function withoutPrize(form: FormNode, json: unknown, id: string): Edit[] {
  const uses = usesOfPrizes(form, json).flatMap(({ prize, path }) => (prize === id ? [path] : []));
  // From the end, so that no item moves before its turn.
  const after = uses.reduceRight((root, path) => withValue(root, path, undefined), json);
  const keys = new Map(uses.map((path) => [path.slice(0, 3).join(), path.slice(0, 3)]));
  const changes = [...keys.values()].map((path) => ({ path, value: valueAt(after, path) }));
  return [{ path: ['prizes', id] }, ...changes];
}
