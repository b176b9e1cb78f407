import { readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inspectCampaignFile } from '../../../../src/check/read-campaign.ts';
import { campaignSchema } from '../../../../src/check/settings/schema.ts';
import { createEditing } from '../../../../tools/pages/studio/page/editing.ts';
import { editableJson } from '../../../../tools/pages/studio/server/apply-edits.ts';
import { createEditor } from '../../../../tools/pages/studio/server/editor.ts';
import { formOf } from '../../../../tools/pages/studio/server/form.ts';
import { demoCampaignJson } from '../../../support/demo-campaign.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

const form = formOf(campaignSchema);

/** The page's store and the server's editor on a real file, with no network between them. */
function open(edit = undefined) {
  const file = path.join(temporaryFolder(), 'campaign.json');
  const text = () => readFileSync(file, 'utf8');
  const first = `// Ours\n${JSON.stringify(demoCampaignJson(edit), null, '\t')}`.replace(
    '"plays": {',
    '"plays": { // per shopper',
  );
  writeFileSync(file, first);
  const hooks = { onCheck() {} };
  const editor = createEditor(file, async (bytes) => {
    hooks.onCheck();
    return inspectCampaignFile(file, bytes);
  });
  const wire = (value) => JSON.parse(JSON.stringify(value));
  const json = () => wire(editableJson(readFileSync(file)));
  const project = () => ({ revision: text(), json: json(), problems: [], ...editor.history() });
  const store = createEditing(form, project(), {
    get: async () => project(),
    post: async (route, body) => ({
      ...(await (route === 'edits' ? editor.save(wire(body)) : editor[route]())),
      project: project(),
    }),
  });
  const state = () => store.getState();
  const keys = (name) => name.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  return {
    ...{ file, first, text, json, state, hooks },
    set: (name, value, seen) => state().change([{ path: keys(name), value, seen }]),
    run: (action) => (state()[action](), state().settle()),
    outside: (from, to) => writeFileSync(file, text().replace(from, to)),
  };
}

test('a bad value stays in the form with the check’s message, and blocks no other save', async () => {
  const { set, state, text, first, json } = open();
  expect(await set('plays.perDay', 0)).toBe(false);
  expect(text()).toBe(first);
  expect(await set('currency', 'EUR')).toBe(true);
  expect(state().shown.plays.perDay).toBe(0);
  expect(state().refusals).toMatchObject([
    { path: ['plays', 'perDay'], message: expect.stringMatching(/at least 1/) },
  ]);
  expect(await set('plays.perDay', 2)).toBe(true);
  expect(json()).toMatchObject({ currency: 'EUR', plays: { perDay: 2 } });
  expect([state().held, state().refusals]).toEqual([[], []]);
});

test('two values that are right only together are saved together', async () => {
  const dates = { start: '2030-01-01', end: '2030-01-31' };
  const { set, state, json } = open((file) => Object.assign(file.schedule, dates));
  expect(await set('schedule.start', '2030-03-01')).toBe(false);
  expect(state().refusals).toHaveLength(1);
  expect(state().refusals[0].path).toEqual(['schedule', 'start']);
  expect(state().refusals[0].message).toMatch(/^Schedule › End: .* is not after the start/);
  await set('schedule.end', '2030-03-31');
  expect(json().schedule).toMatchObject({ start: '2030-03-01', end: '2030-03-31' });
});

test('a new product is saved once it is whole', async () => {
  const { set, state, json } = open((file) => (file.products = []));
  await set('products.0.id', 'a');
  expect(state().refusals.map(({ path }) => path[2])).toEqual(['name', 'image', 'price', 'url']);
  const product = {
    id: 'a',
    name: 'A',
    image: 'resources/a.png',
    price: 2,
    url: 'https://a.test/',
  };
  const saved = [];
  for (const [key, value] of Object.entries(product))
    saved.push(await set(`products.0.${key}`, value));
  expect(saved).toEqual([false, false, false, false, true]);
  expect(json().products).toEqual([product]);
});

test('a change to one item of a default list keeps the others', async () => {
  const { set, json } = open();
  await set('games.runner.scenery.1.height', 300);
  expect(json().games.runner.scenery.map(({ height }) => height)).toEqual([500, 300, 300, 96]);
});

test('undo brings back the very bytes, and redo those that it took', async () => {
  const { set, run, text, first } = open();
  await set('plays', undefined);
  await set('title', 'New');
  const last = text();
  await run('undo');
  await run('undo');
  expect(text()).toBe(first);
  await run('redo');
  await run('redo');
  expect(text()).toBe(last);
});

test('an editor’s change to another key outlasts a save and its undo, even one made during the check', async () => {
  const { set, run, outside, hooks, text, first, json } = open();
  hooks.onCheck = () => outside('// Ours', '// Theirs');
  await set('currency', 'EUR');
  outside('"shareBonus": 3', '"shareBonus": 4');
  expect(json().currency).toBe('EUR');
  await run('undo');
  expect(text()).toBe(first.replace('Ours', 'Theirs').replace('Bonus": 3', 'Bonus": 4'));
});

test.each(['heard of', 'not heard of'])(
  'an editor’s change to the same key wins, when the page has %s it',
  async (heard) => {
    const { set, run, outside, state, json } = open();
    outside('"USD"', '"GBP"');
    if (heard === 'heard of') await run('refresh');
    expect(await set('currency', 'EUR', { value: 'USD' })).toBe(false);
    expect([json().currency, state().shown.currency]).toEqual(['GBP', 'GBP']);
    expect(state().clashes).toMatchObject([{ path: ['currency'], value: 'EUR' }]);
  },
);

test('undo leaves alone a key that an editor has changed since', async () => {
  const { set, run, outside, state, json } = open();
  await set('currency', 'EUR');
  outside('"EUR"', '"GBP"');
  await run('undo');
  expect(json().currency).toBe('GBP');
  expect(state().notice.text).toMatch(/^Currency has since been changed/);
});

test('a file with errors can be mended one at a time, but gets no new one', async () => {
  const { set } = open((file) => Object.assign(file, { currency: 'euro', id: '!' }));
  expect(await set('currency', 'EUR')).toBe(true);
  expect(await set('plays.perDay', -1)).toBe(false);
});

test('a campaign.json that is a link is not written through', async () => {
  const { file, set, state, text, first } = open();
  const elsewhere = path.join(temporaryFolder(), 'other.json');
  renameSync(file, elsewhere);
  symlinkSync(elsewhere, file);
  expect(await set('currency', 'EUR')).toBe(false);
  expect(state().notice.text).toMatch(/is a link/);
  expect(text()).toBe(first);
});
