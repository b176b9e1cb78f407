import { isRecord, valueAt, withValue } from '../../../../../src/check/json/values.ts';
import type { Edit, FormNode } from '../../protocol.ts';
import { apply } from '../drafts.ts';
import { isExtra, nodeAt } from '../form-paths.ts';
import { voucherLinkOf } from './shop-address.ts';

/**
 * A change inside a list or an entry that is not written yet is a change of that whole one. One
 * that comes late, for a game or a form that has been switched off, is nothing.
 */
function widen(form: FormNode, json: unknown, { path, value }: Edit): Edit | undefined {
  for (let length = 1; length < path.length; length++) {
    const outer = path.slice(0, length);
    const [node, parent] = [nodeAt(form, outer), nodeAt(form, outer.slice(0, -1))];
    if (!node || valueAt(json, outer) !== undefined) continue;
    const isEntry = parent?.type !== 'object';
    if (!isEntry && isExtra(node)) return undefined;
    if (node.type !== 'list' && !(node.type === 'object' && isEntry)) continue;
    const whole = withValue(node.usual, path.slice(length), value);
    return whole === undefined ? undefined : { path: outer, value: whole };
  }
  // The entries after one that is removed move up.
  const list = typeof path.at(-1) === 'number' && value === undefined && path.slice(0, -1);
  return list ? { path: list, value: valueAt(apply(json, [{ path }]), list) } : { path, value };
}

/** Tiers sort themselves. */
function withTiersInOrder(json: unknown, edit: Edit): Edit {
  const path = edit.path.slice(0, 3);
  const tiers = path[0] === 'games' && path[2] === 'tiers' && valueAt(apply(json, [edit]), path);
  const scoreOf = (tier: unknown): number => Number(valueAt(tier, ['score']));
  if (!Array.isArray(tiers) || tiers.map(scoreOf).some(Number.isNaN)) return edit;
  const sorted = tiers.toSorted((a, b) => scoreOf(a) - scoreOf(b));
  return sorted.every((tier, at) => tier === tiers[at]) ? edit : { path, value: sorted };
}

/** A new prize leads where the others do. */
function withVoucherLink(json: unknown, edit: Edit): Edit {
  const { path, value } = edit;
  const isNew = path.length === 2 && path[0] === 'prizes' && valueAt(json, path) === undefined;
  const url = isNew && isRecord(value) && !value.url && voucherLinkOf(json);
  return url ? { path, value: { ...value, url } } : edit;
}

/** The edits that some changes in the forms come to. */
export function plan(form: FormNode, json: unknown, changes: Edit[]): Edit[] {
  return changes.reduce<Edit[]>((edits, change) => {
    const now = apply(json, edits);
    const edit = widen(form, now, change);
    return edit ? [...edits, withVoucherLink(now, withTiersInOrder(now, edit))] : edits;
  }, []);
}
