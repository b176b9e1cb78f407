// Here, since a fork's docs are its own business.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { campaignJsonSchema } from '../../../src/check/settings/json-schema.ts';
import { keyReference } from '../../../tools/commands/check/key-reference.ts';
import { ROOT } from '../../support/site.ts';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');

test('the reference of keys is that of the present schema', () => {
  expect(read('docs/reference/keys.md')).toBe(keyReference(campaignJsonSchema()));
});

test('a new key appears with its limits, default and meaning, as text', () => {
  const tuning = z.object({ wind: z.int().min(1).max(5000).default(3).describe('Calm | <wild>') });
  const schema = z.object({ games: z.object({ kites: z.object({ tuning }) }) });
  expect(
    keyReference(z.toJSONSchema(schema, { io: 'input' })).split('## games.kites')[1],
  ).toContain('| `tuning.wind` | whole number, 1 to 5,000 | `3` | Calm \\| \\<wild> |');
});

test('the index lists every page', () => {
  const index = read('docs/README.md');
  const pages = readdirSync(path.join(ROOT, 'docs'), { recursive: true })
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => name.endsWith('.md') && name !== 'README.md');
  expect(pages).toContain('guides/tutorial.md');
  expect(pages.filter((page) => !index.includes(`](${page})`))).toEqual([]);
});

test('every link between the docs leads to a page, and to a heading that it has', () => {
  const anchorsOf = (page) =>
    (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const pages = [
    ...readdirSync(ROOT),
    ...readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ].filter((name) => name.endsWith('.md'));
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.(?:md|webp))?(?:#([^)]+))?\)/g)].map(
      ([, file, anchor]) => ({
        page,
        target: file ? path.join(path.dirname(page), file) : page,
        anchor,
      }),
    ),
  );
  expect(links.length).toBeGreaterThan(100);
  const isBroken = ({ target, anchor }) =>
    !existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});
