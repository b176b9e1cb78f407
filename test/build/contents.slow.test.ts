import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { marksIn } from '../support/marks.ts';
import { runCommand } from '../support/run-command.ts';
import { buildSite, VITE, writeProject } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

test('the demo’s build holds its own characters and languages, and no dev tool', async () => {
  const dist = await buildSite();
  expect(marksIn(dist)).toEqual(['skeleton', 'chinese']);
  expect(
    readdirSync(dist, { recursive: true }).filter((name) =>
      /debug|preview|skeletons|studio/.test(name),
    ),
  ).toEqual([]);
});

test('the entry script waits for no other', async () => {
  const dist = await buildSite();
  const [, entry] = /<script type="module"[^>]* src="([^"]+)"/.exec(
    readFileSync(path.join(dist, 'index.html'), 'utf8'),
  );
  expect(readFileSync(path.join(dist, entry), 'utf8')).not.toMatch(/\bimport\s*[{"'*]/);
});

test('an error stops the build, which then writes nothing', async () => {
  const folder = temporaryFolder();
  await writeProject(folder, { edit: (json) => (json.brand.logo = 'resources/none.png') });
  const { code, output } = await runCommand(process.execPath, [...VITE, 'build'], folder);
  expect(output).toMatch(/error: brand.logo/);
  expect([code, existsSync(path.join(folder, 'dist/index.html'))]).toEqual([1, false]);
});
