import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { guideBlocks } from '../../support/guide.ts';
import { runCommand } from '../../support/run-command.ts';
import { ROOT } from '../../support/site.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { commit, git, RECORD, snapshot, succeed, write } from './made-up.ts';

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

const RELEASE = '42191d8';
const hasRelease = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: ROOT }).status === 0;
const PETS = 'src/server/database/migrations/011-pets.sql';
const HOOK = `({ campaign }) => {
  campaign.addEventListener('run:end', ({ detail }) => console.log(detail.score));
};`;

/** What a team did to its fork of that release, by that release's guide. */
function workOn(fork) {
  const {
    'campaign.json': entry,
    'src/games/registry.ts': line,
    ...game
  } = guideBlocks(path.join(fork, 'docs/adding-a-game.md'));
  const view = game['src/games/lanterns/view.ts']
    .replace(/import .* from 'pixi.js'/, "import * as PIXI from 'pixi.js'")
    .replace(/\b(Container|Graphics|Rectangle)\b/g, 'PIXI.$1');
  const campaign = JSON.parse(read(fork, 'campaign.json'));
  return write(fork, {
    ...game,
    'src/games/lanterns/view.ts': view,
    'src/games/registry.ts': read(fork, 'src/games/registry.ts') + line,
    'campaign.json': { ...campaign, games: { ...campaign.games, ...JSON.parse(`{${entry}}`) } },
    'src/hooks.ts': read(fork, 'src/hooks.ts').replace('() => {};', HOOK),
    'src/server/shop-key.ts': `${read(fork, 'src/server/shop-key.ts')}\nexport const PET_SHOP = 1;\n`,
    [PETS]: 'CREATE TABLE pets (name text PRIMARY KEY);\n',
  });
}

// A shallow clone or an unpacked tarball has no such commit.
test.skipIf(!hasRelease)(
  'a fork of 1.0.0 with its own game, hook and migration updates with no conflict, and passes its check',
  async () => {
    const [old, home] = [temporaryFolder(), temporaryFolder()];
    git(ROOT, 'archive', '--output', path.join(old, 'release.tar'), RELEASE);
    await succeed(old, 'tar', '-xf', 'release.tar');
    await cli(old, home, 'new', 'pets', '--game', 'wheel');
    const fork = workOn(path.join(home, 'pets'));
    // The two files that its check would have written, as far as the new game shows in them.
    write(fork, {
      'docs/keys.md': read(fork, 'docs/keys.md').replace('## Top level', '## games.lanterns\n\n$&'),
      'campaign.schema.json': read(fork, 'campaign.schema.json').replace(
        '"wheel": {',
        '"lanterns": {},\n$&',
      ),
    });
    commit(fork);

    const { code, output } = await cli(ROOT, home, 'update', 'pets');
    expect(code, output).toBe(0);
    expect(output).toMatch(/from 1.0.0 to[^]*Must do for 1.1.0/);
    const [, moved] = /src\/server\/shop-key.ts -> (.*)/.exec(output);
    expect(read(fork, moved)).toContain('PET_SHOP');
    expect(read(fork, 'src/hooks.ts')).toContain(HOOK);
    expect(read(fork, PETS)).toContain('CREATE TABLE pets');
    expect(existsSync(path.join(fork, 'docs/keys.md'))).toBe(false);

    // In place of the install, which would bring the same packages.
    const packagesOf = (folder) => ({
      ...JSON.parse(read(folder, 'package-lock.json')).packages,
      '': 0,
    });
    expect(packagesOf(fork)).toEqual(packagesOf(ROOT));
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(fork, 'node_modules'), 'junction');
    await succeed(fork, 'npm', 'run', 'typecheck');
    expect(await succeed(fork, 'npm', 'run', 'check', '--', '--play')).toContain(
      'lanterns played to the end',
    );
    expect(read(fork, 'docs/reference/keys.md')).toContain('## games.lanterns');
  },
  600_000,
);

test('the changelog starts with this version', () => {
  expect(/^## (.*)/m.exec(read(ROOT, 'CHANGELOG.md'))[1]).toBe(manifest.version);
});
