import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { maySkip } from './programs.ts';
import { DEV_PLUGINS, siteSources } from './site-sources.ts';
import { ROOT } from './site.ts';

const sources = new Map(siteSources(ROOT));

test('an edit to the game, the check or the build rebuilds the test sites', () => {
  for (const name of [
    'src/hooks.ts',
    'src/check/check-project.ts',
    'src/shops/shopify/cart/main.ts',
    'tools/vite/dragonbones/repairs.patch',
    'tools/pages/demo-shop/page/index.html',
    'package-lock.json',
  ])
    expect(sources.get(name), name).toEqual(readFileSync(path.join(ROOT, name)));
});

test('an edit to the server, the studio, a benchmark or the scaffold does not', () => {
  const names = [...sources.keys()].filter((name) => !(name in DEV_PLUGINS));
  expect(names.filter((name) => /\/(server|studio|measure|scaffold)\//.test(name))).toEqual([]);
});

test.each(Object.entries(DEV_PLUGINS))('%s is no part of a real build', async (file, name) => {
  const plugins = [(await import(path.join(ROOT, file)))[name](ROOT, {})].flat();
  expect(new Set(plugins.map(({ apply }) => apply))).toEqual(new Set(['serve']));
});

test('a missing program skips its test, but fails in CI', () => {
  expect(maySkip(process.execPath, { CI: 'true' })).toBe(false);
  expect(maySkip('no-such-program', {})).toBe(true);
  expect(() => maySkip('no-such-program', { CI: 'true' })).toThrow('no-such-program is missing');
});
