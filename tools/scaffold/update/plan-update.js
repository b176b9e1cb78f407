import { LOCK, MANIFEST } from '../template/read-template.js';
import { findMoves } from './find-moves.js';
import { followMoves, importsOf } from '../template/imports.js';
import { findLeftOut } from './left-out.js';
import { ASIDE, obstacleFinder } from './obstacles.js';
import { planFile, planSpare } from './plan-file.js';
import { planPackages } from './plan-packages.js';

function emptyPlan() {
  const plan = {
    writes: new Map(),
    removals: new Set(),
    moved: [],
    merged: [],
    rewritten: [],
    kept: [],
    leftOut: [],
    stranded: [],
    conflicts: [],
    /** For a conflict that markers cannot show. `blocked` is `name` or one of its folders. */
    setAside(name, file, reason, blocked = name) {
      const aside = blocked + ASIDE + name.slice(blocked.length);
      plan.writes.set(aside, file);
      plan.conflicts.push(`${name}: ${reason}. See ${aside}`);
    },
  };
  return plan;
}

function avoidObstacles(plan, fork) {
  const findObstacle = obstacleFinder(fork, plan.removals);
  for (const [name, file] of [...plan.writes]) {
    const blocked = findObstacle(name);
    if (!blocked) continue;
    plan.writes.delete(name);
    const what = blocked === name ? 'an ignored file, a link or a folder' : 'a file or a link';
    plan.setAside(name, file, `${what} of yours is at ${blocked}`, blocked);
  }
  const taken = [...plan.writes.keys()].map(findObstacle).find(Boolean);
  if (taken) throw new Error(`${taken} is left from an earlier update. Settle it, and delete it.`);
}

function findBrokenImports(plan, { fork, base, theirs }, leftOut) {
  const isRemoved = (name) => plan.removals.has(name) && !theirs.has(name);
  for (const [name, file] of new Map([...fork.files, ...plan.writes])) {
    if (plan.removals.has(name)) continue;
    for (const target of new Set(importsOf(name, file, isRemoved))) {
      plan.conflicts.push(`${name}: it imports ${target}, which the template removed`);
    }
    const isFresh = plan.writes.has(name) && base.get(name)?.hash !== file.hash;
    if (isFresh && importsOf(name, file, (each) => leftOut.has(each)).length > 0) {
      plan.stranded.push(name);
    }
  }
}

/**
 * All that an update would write, remove and report. It only reads the disk. The files that were
 * `asked` for come even if the fork has deleted their folder.
 */
export function planUpdate(fork, base, theirs, asked) {
  const moves = findMoves(base, theirs);
  // A file cannot follow a move to a name that the fork has used for something else.
  const origins = new Map(
    [...moves].filter(([, to]) => !fork.files.has(to)).map(([from, to]) => [to, from]),
  );
  const exists = (name) => base.has(name) || fork.files.has(name);
  const follow = (file, from, to) => followMoves(file, { from, to, moves, exists });
  const sides = { fork, base, theirs, moves, origins, follow };

  const plan = emptyPlan();
  const leftOut = findLeftOut(sides);
  for (const name of asked) leftOut.delete(name);
  const planned = new Set([MANIFEST, LOCK]);
  for (const [name, file] of theirs) {
    if (planned.has(name)) continue;
    const from = origins.get(name) ?? name;
    planned.add(from);
    if (!leftOut.has(name)) planFile(plan, sides, name, from);
    else if (base.get(from)?.hash !== file.hash) plan.leftOut.push(name);
  }
  for (const name of fork.files.keys()) if (!planned.has(name)) planSpare(plan, sides, name);
  planPackages(plan, sides);
  avoidObstacles(plan, fork);
  findBrokenImports(plan, sides, leftOut);
  return plan;
}
