import { foldersOf, isWithin } from '../template/names.js';
import { importsOf } from '../template/imports.js';

/**
 * The template's files that the fork does without: those it deleted, wherever they are now, and
 * new ones in a folder that it deleted, such as a game's.
 */
export function findLeftOut({ fork, base, theirs, origins }) {
  const inUse = new Set([...fork.files.keys()].flatMap(foldersOf));
  /** Gives a test of whether a name's nearest folder among those of `names` is wholly gone. */
  function inGoneFolder(names, isGone) {
    const gone = new Map();
    for (const name of names) {
      for (const folder of foldersOf(name)) {
        gone.set(folder, !inUse.has(folder) && gone.get(folder) !== false && isGone(name));
      }
    }
    return (name) => gone.get(foldersOf(name).find((folder) => gone.has(folder))) ?? false;
  }

  const originOf = (name) => (base.has(name) ? name : origins.get(name));
  const isDeleted = (name) => !fork.has(originOf(name));
  const names = [...theirs.keys()];
  const isAmongDeleted = inGoneFolder(names.filter(originOf), isDeleted);
  const isInDeletedFolder = inGoneFolder(base.keys(), (name) => !fork.has(name));
  const isUnwanted = (name) =>
    originOf(name) ? isDeleted(name) : isAmongDeleted(name) || isInDeletedFolder(name);
  const leftOut = new Set(names.filter((name) => !fork.has(name) && isUnwanted(name)));

  // The code that stays may now need a module from a deleted folder, or a new resource in one.
  const resources = [...leftOut].filter((name) => isWithin(name, 'public') && !base.has(name));
  const needed = names.filter((name) => !leftOut.has(name) && !isWithin(name, 'test'));
  for (const name of needed) {
    const file = theirs.get(name);
    for (const target of importsOf(name, file, (each) => leftOut.has(each))) {
      if (!base.has(target) && !isInDeletedFolder(target) && leftOut.delete(target)) {
        needed.push(target);
      }
    }
    for (const resource of isWithin(name, 'src') ? resources : []) {
      if (file.text?.includes(resource.slice('public/'.length))) leftOut.delete(resource);
    }
  }
  return leftOut;
}
