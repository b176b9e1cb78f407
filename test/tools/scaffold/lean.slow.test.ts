import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importsOf } from '../../../tools/scaffold/template/imports.js';
import { makeLean } from '../../../tools/scaffold/template/lean.js';
import { pruneLock } from '../../../tools/scaffold/template/lock.js';
import { readTemplate } from '../../../tools/scaffold/template/read-template.js';
import { updateFork } from '../../../tools/scaffold/update/update-fork.js';
import { ROOT } from '../../support/site.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { commit, lines, RECORD, snapshot, story, succeed, updated } from './made-up.ts';

describe('a lean fork of this template', () => {
  const whole = readTemplate(ROOT);
  const { files } = makeLean(whole);
  const isLeftOut = (name) => whole.files.has(name) && !files.has(name);

  test('has all of the product, in at most 70% of the files', () => {
    const product = /^(src|public|tools\/(pages|server|vite|commands\/check))\//;
    expect([...whole.files.keys()].filter((name) => product.test(name) && isLeftOut(name))).toEqual(
      [],
    );
    expect(files.size / whole.files.size).toBeLessThanOrEqual(0.7);
  });

  test('imports nothing that was left out', () => {
    expect([...files].flatMap(([name, file]) => importsOf(name, file, isLeftOut))).toEqual([]);
  });

  test('has the scripts that it can run, and the files that its Dockerfile copies', () => {
    const { scripts } = JSON.parse(files.get('package.json').text);
    const names = Object.keys(scripts);
    expect(names).toEqual(
      expect.arrayContaining(['start', 'pretest', 'preview', 'lint', 'server']),
    );
    expect(names.filter((name) => /bench|example|^art/.test(name))).toEqual([]);
    const copied = String(files.get('Dockerfile').text).match(/(?<=^COPY )\w.*(?= )/gm);
    const named = [...Object.values(scripts), ...copied].flatMap((text) => text.split(' '));
    const isIn = (template, place) =>
      [...template.keys()].some((name) => `${name}/`.startsWith(`${place}/`));
    expect(named.filter((word) => isIn(whole.files, word) && !isIn(files, word))).toEqual([]);
  });

  test('has every file and picture that its docs link to', () => {
    const links = [...files]
      .filter(([name]) => name.endsWith('.md'))
      .flatMap(([page, { text }]) =>
        [...String(text).matchAll(/(?:\]\(|src=")(\.?[\w./-]+)(#[^)]*)?[)"]/g)].map(
          ([, link, anchor]) => ({
            page,
            target: path.posix.join(path.posix.dirname(page), link),
            anchor,
          }),
        ),
      );
    expect(links.length).toBeGreaterThan(100);
    // A fork's README is not the template's, so it has other headings.
    const isDead = ({ target, anchor }) =>
      (target === 'README.md' && anchor) || (target !== 'campaign.json' && !files.has(target));
    expect(links.filter(isDead)).toEqual([]);
  });

  test('becomes a full fork by update --full', async () => {
    const [lean, full] = [temporaryFolder(), temporaryFolder()];
    const cli = (cwd, ...args) =>
      succeed(cwd, process.execPath, path.join(ROOT, 'tools/scaffold/main.js'), ...args);
    await Promise.all([cli(lean, 'new', 'a', '--lean'), cli(full, 'new', 'a')]);
    commit(lean);
    expect(await cli(lean, 'update', 'a')).toMatch(/up to date[^]*stays lean/);
    expect(await cli(lean, 'update', 'a', '--full')).toContain('npm install');
    const [after, expected] = [snapshot(lean), snapshot(full)];
    const names = Object.keys({ ...after, ...expected });
    expect(names.filter((name) => after[name] !== expected[name])).toEqual(['a/campaign.json']);
  });
});

const OLD = {
  'src/game.ts': "import 'pixi';\n",
  'test/own-campaign/a.test.ts': lines('own'),
  'test/game.test.ts': "import 'judge';\nimport 'pixi';\n",
  'tools/art/main.ts': lines('art'),
  'package.json': {
    scripts: { preart: 'install', art: 'tsx tools/art/main.ts', test: 'run test' },
    devDependencies: { '@types/judge': '1', judge: '1', pixi: '1' },
  },
};
const NEXT = {
  ...OLD,
  'src/new.ts': lines('new'),
  'test/new.test.ts': "import 'scanner';\n",
  'tools/art/tree.ts': lines('tree'),
  'package.json': {
    scripts: { ...OLD['package.json'].scripts, tree: 'tsx tools/art/tree.ts' },
    devDependencies: { ...OLD['package.json'].devDependencies, scanner: '1' },
  },
};
const OWN = { 'test/ours.test.ts': lines('ours'), 'tools/art/logo.svg': lines('logo') };
const LEAN = { old: OLD, next: NEXT, isLean: true };
const REST = ['test/game.test.ts', 'test/new.test.ts', 'tools/art/main.ts', 'tools/art/tree.ts'];

test.each([true, false])(
  'a lean fork stays lean, and keeps what its team put in the left-out folders (with a record: %s)',
  async (isRecorded) => {
    const { from, has, read, update } = await story({ ...LEAN, edits: OWN, isRecorded });
    expect(update({ from })).toMatchObject({ conflicts: [], leftOut: [], needsInstall: false });
    expect(['src/new.ts', RECORD, ...Object.keys(OWN)].every(has)).toBe(true);
    expect(REST.filter(has)).toEqual([]);
    const { scripts, devDependencies } = JSON.parse(read('package.json'));
    expect([scripts, devDependencies]).toEqual([{ test: 'run test' }, { pixi: '1' }]);
  },
);

test.each([
  ['added files', OWN],
  ['deleted its tests', { test: null }],
])('--full brings the rest to a fork that has %s, and it then stays full', async (_, edits) => {
  const { fork, has, read, update } = await story({ ...LEAN, edits });
  expect(update({ isFull: true, isDryRun: true }).counts.added).toBe(5);
  expect(REST.filter(has)).toEqual([]);
  expect(update({ isFull: true }).conflicts).toEqual([]);
  expect(REST.filter(has)).toEqual(REST);
  expect(JSON.parse(read('package.json'))).toMatchObject(NEXT['package.json']);
  commit(fork);
  expect(update()).toMatchObject({ isCurrent: true, isLean: false });
  expect(update({ isFull: true }).isCurrent).toBe(true);
});

test('a fork that was lean knows an earlier build of its version', async () => {
  const { fork, from, update } = await story({ ...LEAN, version: '1.0.0' });
  update({ isFull: true });
  commit(fork);
  expect(() => updateFork(from, fork)).toThrow('of a later template');
});

test.each(['src/hooks.ts', 'src/slots.tsx'])(
  '%s is the fork’s own, and never conflicts',
  async (name) => {
    const { read, outcome } = await updated({
      old: { [name]: lines('a') },
      edits: { [name]: lines('a', { 4: 'ours' }) },
      next: { [name]: lines('a', { 4: 'theirs' }) },
    });
    expect(outcome).toMatchObject({ conflicts: [], kept: [name] });
    expect(read(name)).toBe(lines('a', { 4: 'ours' }));
  },
);

test('the generated reference of keys does not conflict, even if it moved and is all new', async () => {
  const { has, outcome } = await updated({
    old: { 'docs/keys.md': lines('old') },
    edits: { 'docs/keys.md': lines('old', { 4: 'our game' }) },
    next: { 'docs/reference/keys.md': lines('new') },
  });
  expect([outcome.conflicts, has('docs/keys.md'), has('docs/reference/keys.md')]).toEqual([
    [],
    false,
    true,
  ]);
});

test('a pruned lock file has exactly what its packages need, however they need each other', () => {
  const name = fc.constantFrom(...'abcdef');
  const ranges = fc.dictionary(name, fc.constant('1'), { maxKeys: 2 });
  const entry = fc.record({
    dependencies: ranges,
    optionalDependencies: ranges,
    peerDependencies: ranges,
  });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 6, maxLength: 6 }), ranges, (entries, wanted) => {
      const all = Object.fromEntries(entries.map((each, at) => ['abcdef'[at], each]));
      const needsOf = (each) => Object.values(all[each]).flatMap(Object.keys);
      let needed = Object.keys(wanted);
      for (let round = 0; round < 6; round++)
        needed = [...new Set([...needed, ...needed.flatMap(needsOf)])];
      const places = Object.entries(all).map(([key, each]) => [`node_modules/${key}`, each]);
      const { packages } = pruneLock({ packages: Object.fromEntries(places) }, wanted);
      expect(Object.keys(packages).sort()).toEqual([
        '',
        ...needed.sort().map((each) => `node_modules/${each}`),
      ]);
    }),
  );
});
