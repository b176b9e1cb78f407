import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepWithHost } from '../../src/host/keep-with-host.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { openSteps } from '../../src/storage/steps.ts';
import { message, pageInApp } from '../host/page.ts';

/** A visit in an app, with the browser's `items` and the app's copy, which arrives as JSON text. */
function visit(items = {}, kept = {}) {
  const { window, host, sent } = pageInApp(['keep']);
  const storage = { getItem: (key) => items[key], setItem: (key, text) => (items[key] = text) };
  const steps = openSteps(
    keepWithHost(
      openStorage('t', () => storage),
      host,
    ),
  );
  window.CampaignArcade.receive(JSON.stringify(message('kept', kept)));
  return { steps, copy: () => sent.at(-1).payload };
}

test("however old the host's copy is, no step is lost and none comes back", () => {
  const changes = fc.array(fc.tuple(fc.boolean(), fc.constantFrom(...'abcdef')), { maxLength: 20 });
  fc.assert(
    fc.property(changes, fc.nat(), (changes, age) => {
      const items = {};
      const { steps, copy } = visit(items);
      const copies = [copy()];
      for (const [ends, key] of changes) {
        if (ends) steps.end(key);
        else steps.add('step', {}, key);
        copies.push(copy());
      }
      const keysThat = (end) => changes.filter(([ends]) => ends === end).map(([, key]) => key);
      const open = [...new Set(keysThat(false))].filter((key) => !keysThat(true).includes(key));
      for (const later of [visit(items, copies[age % copies.length]), visit({}, copies.at(-1))])
        expect(later.steps.list('step').map(({ key }) => key)).toEqual(open);
    }),
  );
});

test("an app's copy that holds the longest log still arrives", () => {
  const { steps, copy } = visit();
  const log = Array(10_000).fill([12_345, 'steer', 375, 540]);
  steps.add('finish', { log });
  expect(visit({}, copy()).steps.list('finish')[0].body.log).toHaveLength(10_000);
});

test('a step is resumed once, and one of an unknown kind is left for the version that knows it', async () => {
  const items = {};
  const earlier = visit(items).steps;
  for (const kind of ['pour', 'later']) earlier.add(kind, { kind });
  const { steps } = visit(items);
  const done = [];
  steps.define('pour', async ({ body }) => void done.push(body));
  await Promise.all([steps.resume(), steps.resume()]);
  expect([done, steps.list('pour'), steps.list('later').length]).toEqual([
    [{ kind: 'pour' }],
    [],
    1,
  ]);
});

test.each([null, 7, { open: [null, 1, { key: 'a' }], ended: 'x' }])(
  '%j holds no steps',
  (value) => {
    const { steps } = visit({ 'arcade:t:steps': JSON.stringify({ version: 1, value }) });
    expect(steps.list(undefined)).toEqual([]);
  },
);
