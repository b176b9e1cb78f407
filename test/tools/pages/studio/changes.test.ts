import { expect, test } from 'vitest';
import { bestPrizeOf } from '../../../../src/campaign/best-prize.ts';
import { setLanguages } from '../../../../tools/pages/studio/page/changes/languages.ts';
import { withoutPrize } from '../../../../tools/pages/studio/page/changes/prizes.ts';
import { tickProduct } from '../../../../tools/pages/studio/page/changes/products.ts';
import { setShop, shopOf } from '../../../../tools/pages/studio/page/changes/shop-address.ts';
import { switchOff, switchOn } from '../../../../tools/pages/studio/page/changes/switches.ts';
import { sharesOf } from '../../../../tools/pages/studio/page/steps/tier-shares.ts';
import { parseCampaign } from '../../../support/demo-campaign.ts';
import { bareProject, form, openProject, productExport } from './project.ts';

const PRICES = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 };
const pricesIn = ({ products }) => products.map(({ id, price }) => id + price).join(' ');
const onlyRunner = (json) => (json.games = { runner: json.games.runner });

test('what is removed leaves the form too, and a late edit does not bring a game back', async () => {
  const { editing, set, state, json } = await openProject();
  await set('games.runner.art.coin', 'resources/coin.png');
  await set('games.runner.art.coin', undefined);
  await state().change(withoutPrize(form, state().shown, 'five-off'));
  await switchOff(editing, ['games', 'duck-hunt']);
  await set('games.duck-hunt.filters.crt', false);
  expect(Object.keys(state().shown.games)).not.toContain('duck-hunt');
  expect(state().shown).toStrictEqual(json());
});

test('Undo takes back the last step, and leaves a half-entered product', async () => {
  const { set, run, state, json } = await openProject();
  const { title, products } = json();
  await set(`products.${products.length}.id`, 'cup');
  await set('title', 'Sprnig');
  await run('undo');
  expect([json().title, state().shown.products.at(-1)]).toEqual([title, { id: 'cup' }]);
  await run('undo');
  expect([state().status, state().shown.products]).toEqual(['saved', products]);
  await run('redo');
  expect(state().shown.products.at(-1)).toEqual({ id: 'cup' });
});

test('a half-entered product holds up no change to the others', async () => {
  const { set, state, json } = await openProject();
  const { products } = json();
  await set(`products.${products.length}.id`, 'cup');
  await set('products', state().shown.products.slice(1));
  expect(json().products).toEqual(products.slice(1));
  expect(state().refusals[0].path).toEqual(['products', products.length - 1, 'name']);
});

test('edits of imported products outlast quick ticks, a reload and a newer export', async () => {
  const studio = await openProject();
  const read = await studio.import(productExport(PRICES));
  await studio.set('products.0.price', 1.5);
  await studio.set('products', studio.state().shown.products.toSpliced(1, 1));
  await Promise.all(['g', 'h', 'c'].map((id) => tickProduct(studio.editing, read, id)));
  expect(pricesIn(studio.json())).toBe('a1.5 d4 e5 f6 g7 h8');
  await studio.reload();
  await studio.import(productExport({ ...PRICES, a: 10, d: 40 }));
  expect(pricesIn(studio.json())).toBe('a1.5 d40 e5 f6 g7 h8');
});

test.each(['typed', 'imported'])('every link follows a shop address that is %s', async (way) => {
  const studio = await openProject();
  const read = await studio.import(productExport(PRICES), 'tae.example');
  await studio.set('host.origins', ['https://tae.example', 'https://tae.example.test']);
  await studio.set('terms', ['See [our terms](https://tae.example/terms).']);
  if (way === 'imported') await studio.import(productExport(PRICES), 'tea.example');
  else await studio.state().change(setShop(studio.json(), 'https://tea.example/'));
  await tickProduct(studio.editing, read, 'h');
  await studio.set('prizes.mine.value', 'A cup');
  const json = studio.json();
  expect(JSON.stringify(json).match(/tae\.example[\w.]*/g)).toEqual(['tae.example.test']);
  expect(shopOf(json)).toBe('https://tea.example/');
  expect(json.products.at(-1).url).toBe('https://tea.example/products/h');
  expect(new Set(Object.values(json.prizes).map(({ url }) => url))).toEqual(
    new Set(['https://tea.example/discount/{code}']),
  );
});

test('tiers sort themselves, and share out every run once even while they are wrong', async () => {
  const { set, state, json } = await openProject();
  const tiers = [10, 30, 40].map((score) => ({ score, prize: 'five-off' }));
  await set('games.runner.tiers', tiers);
  await set('games.runner.tiers.2.score', 20);
  expect(json().games.runner.tiers.map(({ score }) => score)).toEqual([10, 20, 30]);
  await set('games.runner.tiers.2.score', 20);
  expect(state().refusals[0].message).toMatch(/has this score too/);
  expect(sharesOf([5, 15, 25, 35], [-Infinity, 30, 10, 10])).toEqual([0.25, 0.25, 0, 0.5]);
});

test.each([
  ['the highest tier', {}, '20% off'],
  ['the highest cost', { 'free-shipping': 4, 'five-off': 9, 'twenty-percent': 7 }, '$5 off'],
])('the top prize of a wheel that is ticked is the one with %s', async (_, costs, top) => {
  const studio = await openProject(
    bareProject((json) => {
      onlyRunner(json);
      for (const [id, cost] of Object.entries(costs)) json.prizes[id].cost = cost;
    }),
  );
  await switchOn(studio.editing, ['games', 'wheel'], await studio.get('starter?game=wheel'));
  expect(bestPrizeOf(parseCampaign(studio.json()), 'wheel', 'en')).toBe(top);
  await switchOff(studio.editing, ['games', 'runner']);
  expect(bestPrizeOf(parseCampaign(studio.json()), 'wheel', 'en')).toBe(top);
});

test('the sign-up form comes back as it was, even after a reload', async () => {
  const signUp = { before: 'prize', name: 'required', url: 'https://tea.example/forms' };
  const studio = await openProject(bareProject((json) => (json.signUp = signUp)));
  await switchOff(studio.editing, ['signUp']);
  expect(studio.json().signUp).toBeUndefined();
  await studio.reload();
  await switchOn(studio.editing, ['signUp']);
  expect(studio.json().signUp).toEqual(signUp);
});

test.each([
  ['signUp.url', 'forms', false],
  ['signUp.url', 'forms/new.php', false],
  ['signUp.url', '/forms', true],
  ['analytics.beaconUrl', 'stats', false],
  ['prizes.five-off.url', 'my shop', false],
  ['products.0.url', 'sales@tea.example', false],
  ['products.0.url', 'sale.html', true],
])('%s as "%s" is saved: %s', async (name, value, isSaved) => {
  const { set, state } = await openProject(bareProject((json) => (json.signUp = {})));
  expect(await set(name, value)).toBe(isSaved);
  if (!isSaved) expect(state().refusals[0].message).toMatch(/is not a web address.*https:\/\//);
});

test('a campaign that has such an endpoint already can still be edited', async () => {
  const { set } = await openProject(bareProject((json) => (json.signUp = { url: 'forms' })));
  expect(await set('title', 'New')).toBe(true);
});

test.each(['reload', 'refresh'])(
  'what is typed while the server is stopped is saved on the next %s',
  async (way) => {
    const studio = await openProject();
    studio.stop();
    await studio.set('title', 'Typed in the dark');
    await studio.set('plays.perDay', 0);
    expect(studio.state().status).toBe('offline');
    studio.restart();
    await (way === 'reload' ? studio.reload() : studio.run('refresh'));
    expect(studio.json().title).toBe('Typed in the dark');
    expect(studio.state().refusals).toMatchObject([{ path: ['plays', 'perDay'] }]);
    await studio.set('title', 'Later');
    await studio.reload();
    expect([studio.state().status, studio.json().title]).toEqual(['saved', 'Later']);
  },
);

test('a save whose answer is lost is no clash', async () => {
  const studio = await openProject();
  studio.losesAnswers = true;
  await studio.set('title', 'Heard');
  studio.losesAnswers = false;
  await studio.run('refresh');
  expect([studio.state().status, studio.json().title]).toEqual(['saved', 'Heard']);
});

test('a language that is removed takes its words with it', async () => {
  const { state, json } = await openProject(
    bareProject((file) => (file.messages = { 'zh-CN': { ended: '结束' } })),
  );
  await state().change(setLanguages(form, state().shown, ['en']));
  expect(JSON.stringify(json())).not.toMatch(/zh-CN|\p{sc=Han}/u);
});

test('an empty file is refused in plain words', async () => {
  const { upload } = await openProject();
  for (const name of ['logo.png', 'brand.woff2'])
    await expect(upload('files?folder=brand', name, '')).rejects.toThrow(
      `${name} is an empty file`,
    );
});
