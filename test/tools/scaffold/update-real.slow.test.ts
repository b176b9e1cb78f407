import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../../support/run-command.ts';
import { ROOT } from '../../support/site.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { commit, RECORD, snapshot, write } from './made-up.ts';

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const manifest = JSON.parse(read(ROOT, 'package.json'));
const cli = (template, cwd, ...args) =>
  runCommand(process.execPath, [path.join(template, 'tools/scaffold/main.js'), ...args], cwd);

/** This template as it might have been, so that the test needs no history. */
function earlierTemplate() {
  const folder = temporaryFolder();
  for (const entry of manifest.files.filter((each) => !each.startsWith('.cache'))) {
    cpSync(path.join(ROOT, entry), path.join(folder, entry), { recursive: true });
  }
  return write(folder, {
    'package.json': { ...manifest, version: '0.0.1' },
    'src/simulation/random.ts': null,
    'src/dice.ts': read(ROOT, 'src/simulation/random.ts'),
    'src/hooks.ts': `// Since removed\n${read(ROOT, 'src/hooks.ts')}`,
    'docs/guides/updating.md': null,
    LICENSE: 'Earlier terms',
  });
}

test('an updated fork of the real template is a new fork, plus its own work', async () => {
  const [old, home, fresh] = [earlierTemplate(), temporaryFolder(), temporaryFolder()];
  await Promise.all([cli(old, home, 'new', '秋 sale'), cli(ROOT, fresh, 'new', '秋 sale')]);
  const fork = path.join(home, '秋 sale');
  const work = (hooks, dice) => ({
    'src/hooks.ts': `${read(hooks, 'src/hooks.ts')}// Our hook\n`,
    'src/games/own/rules.ts': `import '../../${dice}.ts';\n`,
  });
  commit(write(fork, { ...work(old, 'dice'), LICENSE: 'Our terms' }));

  const first = await cli(ROOT, home, 'update', '秋 sale');
  expect(first.output).toContain(`from 0.0.1 to ${manifest.version}`);
  expect(first.output).toMatch(/own\/rules.ts[^]*Must do for 1.0.0[^]*Conflicts:\n {2}LICENSE/);
  expect(first.code).toBe(2);

  commit(write(fork, { LICENSE: read(ROOT, 'LICENSE') }));
  const second = await cli(ROOT, home, 'update', '秋 sale');
  expect(second).toEqual({ code: 0, output: expect.stringContaining('up to date') });
  const after = snapshot(fork);
  const expected = snapshot(write(path.join(fresh, '秋 sale'), work(ROOT, 'simulation/random')));
  const own = ['campaign.json', 'package.json', 'package-lock.json', RECORD];
  const names = Object.keys({ ...after, ...expected }).filter((name) => !own.includes(name));
  expect(names.filter((name) => after[name] !== expected[name])).toEqual([]);
});

test('the changelog starts with this version', () => {
  expect(/^## (.*)/m.exec(read(ROOT, 'CHANGELOG.md'))[1]).toBe(manifest.version);
});
