import { withText } from '../template/file.js';
import { isWithin } from '../template/names.js';
import { likeness, linesOf } from './find-moves.js';
import { markRemoved, mergeText } from './merge-text.js';

/** The check writes them afresh, so nothing in them is the fork's own. The last is of 1.0.0. */
const GENERATED = ['campaign.schema.json', 'docs/reference/keys.md', 'docs/keys.md'];
/** The template only starts these off. Where a change to one clashes, the fork's text stays. */
const FORKS_OWN = ['src/hooks.ts', 'src/slots.tsx'];
/** A README with less than this in common with the template's has been written anew. */
const MIN_README_LIKENESS = 0.25;

function isForksOwn(name, ours, base) {
  if (!base) return false;
  if (name === 'README.md') return likeness(linesOf(ours), linesOf(base)) < MIN_README_LIKENESS;
  return FORKS_OWN.includes(name);
}

function mergeContent(plan, name, { ours, base, theirs }) {
  if (ours.hash === theirs.hash || base?.hash === theirs.hash) return ours;
  if (ours.hash === base?.hash) {
    if (!ours.text || !theirs.text) return theirs;
    return withText({ ...ours, hasBom: ours.hasBom || theirs.hasBom }, theirs.text);
  }
  if (!ours.text || !theirs.text || (base && !base.text)) {
    plan.setAside(name, theirs, 'both sides changed it, and it is not text');
    return ours;
  }
  const texts = { ours: ours.text, base: base?.text ?? '', theirs: theirs.text };
  const { text, isClean } = mergeText(name, texts);
  if (isClean) plan.merged.push(name);
  else if (GENERATED.includes(name)) return withText(ours, theirs.text);
  else if (isForksOwn(name, ours, base)) {
    plan.kept.push(name);
    return ours;
  } else plan.conflicts.push(`${name}: both sides ${base ? 'changed the same lines' : 'added it'}`);
  return withText(ours, text);
}

/** Plans the template's file `name`, which the fork has at `from` if it has it at all. */
export function planFile(plan, { fork, base, theirs, follow }, name, from) {
  const [before, old, offered] = [fork.files.get(from), base.get(from), theirs.get(name)];
  const isChanged = old?.hash !== offered.hash;
  if (isWithin(name, 'public') && fork.has(name)) {
    if (isChanged && before?.hash !== offered.hash) plan.kept.push(name);
    return;
  }
  if (!before) {
    const isIgnored = fork.has(from);
    if (isIgnored && from === name && (!isChanged || GENERATED.includes(name))) return;
    if (isIgnored && from !== name) {
      plan.conflicts.push(`${from}: it is ignored or a link, so it did not follow to ${name}`);
    }
    plan.writes.set(name, offered);
    return;
  }

  // With the imports of both already moved, only real edits are left to merge.
  const isUntouched = before.hash === old?.hash;
  const sides = isUntouched
    ? { ours: before, base: old }
    : { ours: follow(before, from, name), base: old && follow(old, from, name) };
  const content = mergeContent(plan, name, { ...sides, theirs: offered });
  const { isExecutable } = old?.isExecutable === offered.isExecutable ? before : offered;
  if (from !== name) {
    plan.removals.add(from);
    plan.moved.push({ from, to: name, isUntouched });
  } else if (content.hash === before.hash && isExecutable === before.isExecutable) return;
  if (!isUntouched && sides.ours !== before) plan.rewritten.push(name);
  plan.writes.set(name, { ...content, isExecutable });
}

/** Plans a file of the fork that the new template does not have: the fork's own, or a removed one. */
export function planSpare(plan, { fork, base, follow }, name) {
  if (isWithin(name, 'public')) return;
  const before = fork.files.get(name);
  const isUnedited = before.hash === base.get(name)?.hash || GENERATED.includes(name);
  if (base.has(name) && isUnedited) return void plan.removals.add(name);
  const ours = follow(before, name, name);
  if (!base.has(name)) {
    if (ours === before) return;
    plan.writes.set(name, ours);
    plan.rewritten.push(name);
    return;
  }
  if (ours.text) plan.writes.set(name, withText(ours, markRemoved(ours.text)));
  plan.conflicts.push(`${name}: you edited it, and the template removed it`);
}
