import path from 'node:path';
import { parseJson, withJson } from './file.js';
import { importsPackage } from './imports.js';
import { pruneLock } from './lock.js';
import { isWithin } from './names.js';
import { CAMPAIGN_TESTS, LOCK, MANIFEST } from './read-template.js';
import { fingerprintOf } from './record.js';

/** What serves the template's own upkeep. The scripts and packages to leave out follow from it. */
const UPKEEP = [
  'docs/pictures',
  'examples',
  'test',
  'tools/art',
  'tools/commands/example.ts',
  'tools/measure',
  'tools/pictures',
];

const isUpkeep = (name) => UPKEEP.some((each) => isWithin(name, each));

function picturesInDocs(files) {
  return [...files]
    .filter(([name]) => name.endsWith('.md'))
    .flatMap(([name, { text }]) =>
      [...String(text).matchAll(/(?:\]\(|src=")([^)"\s]+)/g)].map(([, link]) =>
        path.posix.join(path.posix.dirname(name), link),
      ),
    )
    .filter((name) => isWithin(name, 'docs/pictures'));
}

/** The scripts that name nothing of the upkeep, with their `pre` and `post` ones. */
function liveScripts(scripts = {}) {
  const isDead = (key) =>
    scripts[key]?.split(' ').some((word) => word.includes('/') && isUpkeep(word));
  return Object.fromEntries(
    Object.entries(scripts).filter(
      ([key]) => !isDead(key) && !isDead(key.replace(/^(pre|post)/, '')),
    ),
  );
}

/** All but the packages that only the `dropped` files import, and their types. */
function livePackages({ devDependencies = {}, scripts }, kept, dropped) {
  const commands = Object.values(scripts).flatMap((command) => command.split(' '));
  const isIn = (files, dependency) =>
    files.some(([name, file]) => importsPackage(name, file, dependency));
  const isDead = (name) => isIn(dropped, name) && !isIn(kept, name) && !commands.includes(name);
  return Object.fromEntries(
    Object.entries(devDependencies).filter(([name]) => {
      const typed = name.replace(/^@types\//, '');
      return !isDead(typed in devDependencies ? typed : name);
    }),
  );
}

/** What a lean fork holds of a template. `leanOf` is the fingerprint of the whole. */
export function makeLean(template) {
  const pictures = picturesInDocs(template.files);
  const isKept = (name) =>
    !isUpkeep(name) || isWithin(name, CAMPAIGN_TESTS) || pictures.includes(name);
  const kept = [...template.files].filter(([name]) => isKept(name));
  const dropped = [...template.files].filter(([name]) => !isKept(name));

  const files = new Map(kept);
  const manifest = parseJson(files.get(MANIFEST), MANIFEST);
  manifest.scripts = liveScripts(manifest.scripts);
  manifest.devDependencies = livePackages(manifest, kept, dropped);
  files.set(MANIFEST, withJson(files.get(MANIFEST), manifest));
  if (files.has(LOCK)) {
    const lock = pruneLock(parseJson(files.get(LOCK), LOCK), manifest.devDependencies);
    files.set(LOCK, withJson(files.get(LOCK), lock));
  }
  return { ...template, files, leanOf: fingerprintOf(template) };
}

/** Whether a fork that has lost its record was made from this template with `--lean`. */
export function looksLean(fork, template) {
  const { files } = makeLean(template);
  const names = [...template.files.keys()];
  const hadLean = names.some((name) => isWithin(name, CAMPAIGN_TESTS));
  return hadLean && names.every((name) => files.has(name) || !fork.files.has(name));
}
