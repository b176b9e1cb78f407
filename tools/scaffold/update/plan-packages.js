import { isDeepStrictEqual as isSame } from 'node:util';
import { parseJson, withJson } from '../template/file.js';
import { DEPENDENCY_KEYS } from '../template/lock.js';
import { LOCK, MANIFEST } from '../template/read-template.js';
import { importsPackage } from '../template/imports.js';
import { mergeLock } from './merge-lock.js';
import { mergeManifest } from './merge-manifest.js';

/** Adds package.json and the lock file to the plan. */
export function planPackages(plan, { fork, base, theirs, moves }) {
  const read = (files, name) => files.has(name) && parseJson(files.get(name), name);
  const sidesOf = (name) => ({
    ours: read(fork.files, name),
    base: read(base, name),
    theirs: read(theirs, name),
  });
  const write = (name, json, before) => {
    if (isSame(JSON.parse(JSON.stringify(json)), before)) return false;
    plan.writes.set(name, withJson(fork.files.get(name), json));
    return true;
  };

  const edited = [...fork.files].filter(([name, file]) => file.hash !== base.get(name)?.hash);
  const isImported = (dependency) =>
    edited.some(([name, file]) => importsPackage(name, file, dependency));
  const { merged, clashes } = mergeManifest(sidesOf(MANIFEST), { moves, isImported });
  write(MANIFEST, merged, fork.manifest);
  if (clashes.length > 0) plan.setAside(MANIFEST, theirs.get(MANIFEST), clashes.join('; '));
  plan.needsInstall = DEPENDENCY_KEYS.some((key) => !isSame(merged[key], fork.manifest[key]));

  // A fork with no lock file, or an ignored one, manages its packages in its own way.
  if (!fork.files.has(LOCK) || !theirs.has(LOCK)) return;
  if (!plan.needsInstall && base.get(LOCK)?.hash === theirs.get(LOCK).hash) return;
  const locks = sidesOf(LOCK);
  if (write(LOCK, mergeLock(locks, merged), locks.ours)) plan.needsInstall = true;
}
