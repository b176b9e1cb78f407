import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newerCss, newerScript } from '../support/browser-floor.ts';

test('the checks see what is too new', () => {
  for (const code of ['await 1', 'a ||= 1', 'class A { b = 1 }', 'RegExp("(?<!a)b")', 'a.at(-1)'])
    expect(newerScript(code), code).toHaveLength(1);
  for (const css of [
    'a { inset: 0 }',
    'a { display: flex; gap: 1px }',
    'a { height: 100dvh }',
    'a { clip-path: path("M0 0") }',
    'a { user-select: none }',
    'a:hover, a:focus-visible { top: 0 }',
    'a:focus:not(:focus-visible) { outline: none }',
    'a { background: linear-gradient(#0000, var(--surface) 50%) }',
    'a { background: radial-gradient(circle, #f00 10%, transparent) }',
    'a { background: linear-gradient(var(--accent), var(--surface-clear)) }',
    '@media (width >= 1px) {}',
  ])
    expect(newerCss(css), css).toHaveLength(1);
});

test('every style sheet for shoppers is within Chrome 80 and iOS 14, whichever a campaign uses', () => {
  const source = new URL('../../src/', import.meta.url);
  // The dashboard is never in their download, and states a floor of its own.
  const names = readdirSync(source, { recursive: true }).filter(
    (name) => name.endsWith('.css') && !name.startsWith('server'),
  );
  expect(names.length).toBeGreaterThan(10);
  // The build splits a list of selectors that has :focus-visible in it.
  for (const name of names) {
    const faults = newerCss(readFileSync(new URL(name, source), 'utf8'));
    expect(
      faults.filter((fault) => !/:focus-visible.*\{/s.test(fault)),
      name,
    ).toEqual([]);
  }
});
