import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { guideBlocks } from './support/guide.ts';
import { runCommand } from './support/run-command.ts';
import { ROOT } from './support/site.ts';
import { temporaryFolder } from './support/temporary-folder.ts';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const INSTALL = 'tools/commands/install.cjs';
const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId.startsWith('floors/') });

test('the guide’s game is one folder and one registry line, in under 150 lines', () => {
  const blocks = guideBlocks();
  const files = Object.keys(blocks).filter((name) => !/campaign.json|registry/.test(name));
  expect(new Set(files.map(path.dirname))).toEqual(new Set(['src/games/lanterns']));
  expect(blocks['src/games/registry.ts'].trim()).not.toContain('\n');
  expect(Object.values(blocks).join('').trim().split('\n').length).toBeLessThan(150);
});

test.each([
  ['src/text/new.ts', '../stage/scene.ts', /The ground may not import The engine/],
  ['src/stage/new.ts', '../store/store.ts', /The engine may not import The shell/],
  ['src/games/new/view.ts', '../../components/services.ts', /A game may not import The shell/],
  ['src/games/new/view.ts', '../runner/settings.ts', /Only the registry/],
  ['src/store/new.ts', '../server/limits.ts', /The shell may not import The server/],
  ['src/server/new.ts', '../../tools/vite/budget.ts', /The server may not import A tool/],
  ['src/events/arcade-events.ts', '../simulation/run.ts', /closes a circle/],
  ['src/games/new/view.ts', '../../stage/scene.ts', /^$/],
])('ESLint’s word on %s taking a type from %s is %s', async (filePath, target, message) => {
  const [{ messages }] = await eslint.lintText(`import type { A } from '${target}';`, { filePath });
  expect(messages.map((each) => each.message).join()).toMatch(message);
});

test.each(['12.22.0', '20.18.3', '21.7.0', '22.11.0'])(
  'on Node %s, npm start says in one line that it is too old',
  async (version) => {
    const pretend = path.join(temporaryFolder(), 'pretend.cjs');
    writeFileSync(
      pretend,
      `Object.defineProperty(process.versions, 'node', { value: '${version}' });`,
    );
    expect(await runCommand(process.execPath, ['-r', pretend, INSTALL], ROOT)).toEqual({
      code: 1,
      output: `This project needs Node 20.19, 22.12 or later, but this is ${version}.\n`,
    });
  },
);

test('the script that says so can be read by any Node, and no command needs a POSIX shell', () => {
  expect(() => parse(read(INSTALL), { ecmaVersion: 2017 })).not.toThrow();
  const { scripts } = JSON.parse(read('package.json'));
  expect(scripts.prestart).toBe(`node ${INSTALL}`);
  for (const name of [
    'start',
    'build',
    'preview',
    'check',
    'products',
    'simulate',
    'server',
    'test',
  ])
    expect(scripts[name]).toMatch(/^(vite|vitest|tsx|node)( [\w./-]+)*$/);
});

test('every file that the docs name in src/ or tools/ is there', () => {
  const pages = readdirSync(path.join(ROOT, 'docs'), { recursive: true }).filter(
    (name) => name.endsWith('.md') && !name.endsWith('updating.md'),
  );
  const named = pages.flatMap(
    (name) => read(`docs/${name}`).match(/(?<=`)(src|tools)\/[\w./-]+(?=`)/g) ?? [],
  );
  expect(named.length).toBeGreaterThan(30);
  // The guide's game is the reader's to write, and a fork has no scaffold.
  const missing = named.filter(
    (name) => !/lanterns|scaffold/.test(name) && !existsSync(path.join(ROOT, name)),
  );
  expect(missing).toEqual([]);
});
