import { isDeepStrictEqual as isSame } from 'node:util';
import { DEPENDENCY_KEYS } from '../template/lock.js';

const OWN_KEYS = ['name', 'version', 'description', 'private'];

const isRecord = (value) => value?.constructor === Object;
const byName = (record) =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => a.localeCompare(b, 'en')));

function mergeValue(ours, base, theirs, keys, clashes) {
  if (isSame(base, theirs) || isSame(ours, theirs)) return ours;
  if (isSame(ours, base)) return theirs;
  if (isRecord(ours) && isRecord(theirs ?? {})) {
    const merged = Object.keys({ ...ours, ...theirs }).map((key) => [
      key,
      mergeValue(ours[key], base?.[key], theirs?.[key], [...keys, key], clashes),
    ]);
    return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
  }
  const [mine, other] = [ours, theirs].map((value) => JSON.stringify(value) ?? 'removed');
  clashes.push(`${keys.join('.')} stays ${mine}, but in the template it is now ${other}`);
  return ours;
}

function withMovedScripts(manifest, moves) {
  if (!isRecord(manifest.scripts)) return manifest;
  const follow = (command) =>
    command.replace(/(\.\/)?([\w./-]+)/g, (_, dot = '', name) => dot + (moves.get(name) ?? name));
  const scripts = Object.entries(manifest.scripts).map(([key, text]) => [key, follow(text)]);
  return { ...manifest, scripts: Object.fromEntries(scripts) };
}

/**
 * Merges package.json by key, into `{ merged, clashes }`. Markers would stop npm, so where both
 * sides changed a key, the fork's value stays and the template's is told in `clashes`.
 */
export function mergeManifest({ ours, base, theirs }, { moves, isImported }) {
  const own = Object.fromEntries(OWN_KEYS.map((key) => [key, ours[key]]));
  const offered = structuredClone({ ...theirs, ...own });
  const wanted = { ...theirs.dependencies, ...theirs.devDependencies };
  for (const key of DEPENDENCY_KEYS) {
    for (const [name, range] of Object.entries(base[key] ?? {})) {
      if (!wanted[name] && isImported(name)) offered[key] = { ...offered[key], [name]: range };
    }
  }
  // With a name in both lists, npm would leave it out of the fork's production install.
  for (const name of Object.keys(ours.dependencies ?? {})) {
    if (!base.dependencies?.[name] && !base.devDependencies?.[name]) {
      delete offered.devDependencies?.[name];
    }
  }
  const clashes = [];
  const [mine, old] = [ours, { ...base, ...own }].map((each) => withMovedScripts(each, moves));
  const merged = { ...mergeValue(mine, old, offered, [], clashes) };
  for (const key of DEPENDENCY_KEYS) {
    if (merged[key] && !isSame(merged[key], ours[key])) merged[key] = byName(merged[key]);
  }
  return { merged, clashes };
}
