import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { newerCss, newerScript } from '../support/browser-floor.ts';
import { buildSite } from '../support/site.ts';

async function built(extension) {
  const dist = await buildSite();
  const names = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(extension));
  expect(names.length).toBeGreaterThan(0);
  return names.map((name) => [name, readFileSync(path.join(dist, name), 'utf8')]);
}

test('every script in the build is within Chrome 80 and iOS 14', async () => {
  for (const [name, code] of await built('.js')) expect(newerScript(code), name).toEqual([]);
});

test('every style sheet in the build is, and so are the styles in its pages', async () => {
  for (const [name, css] of await built('.css')) expect(newerCss(css), name).toEqual([]);
  for (const [name, html] of await built('.html'))
    for (const [, css] of html.matchAll(/<style[^>]*>(.*?)<\/style>/gs))
      expect(newerCss(css), name).toEqual([]);
});
