import { parseJson, withJson, withText } from './file.js';
import { isSafeName, isWithin } from './names.js';
import { openSource } from './open-source.js';
import { isVersion } from './versions.js';

export const MANIFEST = 'package.json';
export const LOCK = 'package-lock.json';
/** The tests of a fork's own campaign.json, where all the others use a fixture. */
export const CAMPAIGN_TESTS = 'test/own-campaign';
const STOWED_LOCK = '.cache/stowed-lock.json';
/** What only the template needs, and campaign.json, which each fork has its own of. */
const LEFT_BEHIND = [
  'tools/scaffold',
  'test/tools/scaffold',
  'CHANGELOG.md',
  'campaign.json',
  STOWED_LOCK,
];
/** Files kept in fork/, the first two under other names because npm drops or renames them. */
const FORK_FILES = { '.gitignore': 'gitignore', '.npmrc': 'npmrc', 'README.md': 'README.md' };
/** What a checkout may hold and a tarball never does. */
const LITTER = /(^|\/)(node_modules|\.git|\.DS_Store|\._[^/]*|[^/]*\.orig)(\/|$)/;

const isWanted = (name) => !LITTER.test(name) && !LEFT_BEHIND.some((each) => isWithin(name, each));

/**
 * What a fork of the template at `place` holds, before it has a name: `{ version, files }`.
 * Both `new` and `update` go by this, for older templates too, so a change here must still
 * give what their own `new` wrote.
 */
export function readTemplate(place) {
  const source = openSource(place);
  const need = (name) => {
    const file = source.read(name);
    if (!file) throw new Error(`it has no ${name}`);
    return file;
  };
  const manifest = parseJson(need(MANIFEST), MANIFEST);
  if (!Array.isArray(manifest.files)) throw new Error(`its ${MANIFEST} lists no "files"`);

  const files = new Map();
  for (const entry of manifest.files.map((each) => each.replace(/\/$/, '')).filter(isWanted)) {
    if (!isSafeName(entry)) throw new Error(`"${entry}" in its "files" leads outside it`);
    const names = source.list(entry);
    if (names.length === 0) throw new Error(`it has no ${entry}`);
    for (const name of names.filter(isWanted)) {
      if (!isSafeName(name)) throw new Error(`"${name}" is not a name that every system allows`);
      const file = need(name);
      // A package made on Windows has no executable bits.
      files.set(name, { ...file, isExecutable: file.isExecutable || isWithin(name, '.ci') });
    }
  }
  for (const [name, kept] of Object.entries(FORK_FILES)) {
    files.set(name, need(`tools/scaffold/fork/${kept}`));
  }
  // Templates before 1.1.0 have none.
  const playTest = source.read('tools/scaffold/fork/play.slow.test.ts');
  if (playTest) files.set(`${CAMPAIGN_TESTS}/play.slow.test.ts`, playTest);
  if (!isVersion(manifest.version)) throw new Error(`its ${MANIFEST} has no version such as 1.0.0`);

  // A key set to undefined is left out.
  const scripts = { ...manifest.scripts, prepare: undefined };
  const forFork = { name: '', private: true, ...manifest, bin: undefined, files: undefined };
  files.set(MANIFEST, withJson(need(MANIFEST), { ...forFork, scripts }));
  const lockFile = source.read(LOCK) ?? source.read(STOWED_LOCK);
  if (lockFile) {
    const lock = parseJson(lockFile, LOCK);
    delete lock.packages[''].bin;
    files.set(LOCK, withJson(lockFile, lock));
  }
  return { version: manifest.version, files, changelog: source.read('CHANGELOG.md')?.text };
}

/** A template's `files` as they are in the fork of this name. */
export function nameFiles(files, { name, description }) {
  const named = new Map(files);
  const edit = (key, change) => files.has(key) && named.set(key, change(files.get(key)));
  edit('README.md', (file) =>
    withText(
      file,
      String(file.text).replace('NAME', () => name),
    ),
  );
  edit(MANIFEST, (file) => withJson(file, { ...parseJson(file, MANIFEST), name, description }));
  edit(LOCK, (file) => {
    const lock = parseJson(file, LOCK);
    lock.packages[''].name = name;
    return withJson(file, { ...lock, name });
  });
  return named;
}
