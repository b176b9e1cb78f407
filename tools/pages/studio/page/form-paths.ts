import { valueAt } from '../../../../src/check/json/values.ts';
import { localize, type Text } from '../../../../src/campaign/language.ts';
import type { KeyPath } from '../../../../src/check/problem.ts';
import type { FormNode } from '../protocol.ts';

export function childrenOf(node: FormNode | undefined): Record<string, FormNode> {
  return node?.type === 'object' ? node.keys : {};
}

export function nodeAt(form: FormNode, path: KeyPath): FormNode | undefined {
  return path.reduce<FormNode | undefined>(
    (node, key) => (node && 'entry' in node ? node.entry : childrenOf(node)[key]),
    form,
  );
}

/** Whether a node is an object that is off until it is asked for, as a game is. */
export const isExtra = (node: FormNode): boolean =>
  node.type === 'object' && !node.required && node.usual === undefined && !node.beside;

/** Whether a node, or any under it, passes a test. */
export function contains(node: FormNode, test: (node: FormNode) => boolean): boolean {
  const inner = 'entry' in node ? [node.entry] : Object.values(childrenOf(node));
  return test(node) || inner.some((each) => contains(each, test));
}

/** Every written value that has a node of its own, outermost first. */
export function* walk(
  node: FormNode | undefined,
  value: unknown,
  path: KeyPath = [],
): Iterable<{ node: FormNode; value: unknown; path: KeyPath }> {
  if (!node || value === undefined) return;
  yield { node, value, path };
  if (typeof value !== 'object' || !value) return;
  for (const [key, inner] of Object.entries(value))
    yield* walk(nodeAt(node, [key]), inner, [...path, Array.isArray(value) ? Number(key) : key]);
}

/** `startGapSeconds` as "Start gap seconds". */
export function inWords(key: string | number): string {
  const words = String(key)
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What a key is called. An entry of a list goes by its own name where it has one. */
export function titleAt(form: FormNode, json: unknown, path: KeyPath): string {
  const [key = '', parent] = [path.at(-1), nodeAt(form, path.slice(0, -1))];
  if (!parent || !('entry' in parent)) return nodeAt(form, path)?.title ?? inWords(key);
  if (parent.type === 'map' && parent.key.control === 'prize')
    return titleAt(form, json, ['prizes', key]);
  const { name, value } = Object(valueAt(json, path)) as Record<string, Text | undefined>;
  const own = localize(name ?? value ?? undefined, String(valueAt(json, ['languages', 0])));
  return own || inWords(typeof key === 'number' ? `${parent.item ?? 'item'} ${key + 1}` : key);
}

/** Such as "Prizes › $5 off › Voucher code". */
export function trailOf(form: FormNode, json: unknown, path: KeyPath): string {
  return path.map((_, at) => titleAt(form, json, path.slice(0, at + 1))).join(' › ');
}
