// Random work in the studio, beside a plain object that says what the screen must show.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isError } from '../../../../src/check/problem.ts';
import { inspectCampaign } from '../../../../src/check/settings/inspect-campaign.ts';
import { withoutPrize } from '../../../../tools/pages/studio/page/changes/prizes.ts';
import { tickProduct } from '../../../../tools/pages/studio/page/changes/products.ts';
import { switchOff, switchOn } from '../../../../tools/pages/studio/page/changes/switches.ts';
import { bareProject, form, keys, openProject, productExport } from './project.ts';

const EXPORT = productExport({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 });
const WHOLE = { name: 'Cup', image: 'https://a.test/c.png', price: 3, url: 'https://a.test/c' };
const VALUES = {
  title: ['Spring', 'Summer', undefined],
  'plays.perDay': [1, 5, 0, 'many', undefined],
  'schedule.start': ['2090-01-01', '2090-03-01', undefined],
  'schedule.end': ['2090-02-01', '2090-04-01', '2090-02-31', undefined],
  'theme.accent': ['#123456', 'reddish', undefined],
};

const isSound = (json) => !inspectCampaign(json).problems.some(isError);
const pick = (list, at) => list[at % list.length];
/** Without the order of the products, where an unfinished one stays last, or an `art` with nothing in it. */
const ordered = (json) =>
  JSON.parse(JSON.stringify(json), (key, value) => {
    if (key === 'products') return value.toSorted((a, b) => a.id.localeCompare(b.id));
    return key === 'art' && !value.coin ? undefined : value;
  });

function put(screen, name, value) {
  const path = keys(name);
  const parent = path.slice(0, -1).reduce((object, key) => object[key], screen);
  if (value === undefined) Reflect.deleteProperty(parent, path.at(-1));
  else parent[path.at(-1)] = value;
}

/** Each changes the model's `screen`, and does the same in the studio without waiting for it. */
const ACTIONS = {
  type(screen, studio, at, choice) {
    const [name, values] = pick(Object.entries(VALUES), at);
    put(screen, name, pick(values, choice));
    studio.set(name, pick(values, choice));
  },
  addProduct(screen, studio) {
    const id = `own-${studio.added++}`;
    studio.set(`products.${screen.products.length}.id`, id);
    screen.products.push({ id });
  },
  fillProduct(screen, studio, at, choice) {
    const product = pick(screen.products, at);
    if (!product) return;
    const place = studio.state().shown.products.findIndex(({ id }) => id === product.id);
    const values = pick([WHOLE, WHOLE, { price: 9.5 }, { price: -1 }], choice);
    Object.assign(product, values);
    const changes = Object.entries(values).map(([key, value]) => ({
      path: ['products', place, key],
      value,
    }));
    studio.state().change(changes);
  },
  removeProduct(screen, studio, at) {
    const others = (list) => list.filter(({ id }) => id !== pick(screen.products, at).id);
    studio.set('products', others(studio.state().shown.products));
    screen.products = others(screen.products);
  },
  tickProduct(screen, studio, at) {
    if (!studio.read) return;
    const { id, product } = pick(studio.read.listings, at);
    tickProduct(studio.editing, studio.read, id);
    const others = screen.products.filter((each) => each.id !== id);
    if (others.length < screen.products.length) return void (screen.products = others);
    const { url } = studio.state().shown.products.find((each) => each.id === id);
    screen.products.push({ ...product, url });
  },
  addTier(screen, studio, at, choice) {
    const tier = { score: 50 + 1000 * choice, prize: pick(Object.keys(screen.prizes), at) };
    const { tiers } = screen.games.runner;
    studio.set('games.runner.tiers', [...tiers, tier]);
    screen.games.runner.tiers = [...tiers, tier].sort((a, b) => a.score - b.score);
  },
  removePrize(screen, studio, at) {
    const ids = Object.keys(screen.prizes);
    if (ids.length === 1) return;
    const id = pick(ids, at);
    studio.state().change(withoutPrize(form, studio.state().shown, id));
    put(screen, `prizes.${id}`, undefined);
    for (const game of Object.values(screen.games))
      game.tiers = game.tiers.filter(({ prize }) => prize !== id);
  },
  tickGame(screen, studio) {
    const path = ['games', 'catch'];
    const starter = { tiers: [{ score: 5, prize: Object.keys(screen.prizes)[0] }] };
    if (screen.games.catch) switchOff(studio.editing, path);
    else switchOn(studio.editing, path, starter);
    put(screen, 'games.catch', screen.games.catch ? undefined : studio.state().shown.games.catch);
    for (const { prize } of screen.games.catch?.tiers ?? [])
      expect(screen.prizes).toHaveProperty(prize);
  },
  sprite(screen, studio, _, choice) {
    const value = pick(['resources/coin.png', undefined], choice);
    studio.set('games.catch.art.coin', value);
    const game = screen.games.catch;
    if (game) game.art = { coin: value };
  },
};

/** The promises that hold after every command. */
async function verify(model, studio) {
  await studio.state().settle();
  const { shown, status } = studio.state();
  const file = studio.json();
  if (model.screen) expect(ordered(shown)).toStrictEqual(ordered(model.screen));
  model.screen = JSON.parse(JSON.stringify(shown));
  expect(isSound(file)).toBe(true);
  if (status === 'saved') expect(JSON.stringify(shown)).toBe(JSON.stringify(file));
  else expect(shown).not.toStrictEqual(file);
  if (model.isStopped) return;
  if (isSound(shown)) expect(status).toBe('saved');
  if (status === 'saved') expect(shown).toStrictEqual((await studio.get('project')).json);
  else expect(studio.state().refusals).not.toEqual([]);
}

const command = (name, run, check = () => true) => ({
  check,
  toString: () => name,
  async run(model, studio) {
    await run(model, studio);
    await verify(model, studio);
  },
});

function noteStep(model, before, after) {
  if (JSON.stringify(ordered(before)) === JSON.stringify(ordered(after))) return;
  model.undo.push(before);
  model.redo = [];
}

const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(11), fc.nat(11));
const work = fc.array(action, { minLength: 1, maxLength: 3 }).map((actions) =>
  command(actions.join(' + '), (model, studio) => {
    for (const [name, ...numbers] of actions) {
      const before = model.screen;
      model.screen = structuredClone(before);
      ACTIONS[name](model.screen, studio, ...numbers);
      noteStep(model, before, model.screen);
    }
  }),
);

const isUp = ({ isStopped }) => !isStopped;
const travel = (route, other) =>
  command(
    route,
    (model, studio) => {
      model[other].push(model.screen);
      model.screen = model[route].pop();
      return studio.run(route);
    },
    (model) => isUp(model) && model[route].length > 0,
  );
const forget = (model, screen) => Object.assign(model, { screen, undo: [], redo: [] });

const plain = [
  travel('undo', 'redo'),
  travel('undo', 'redo'),
  travel('redo', 'undo'),
  command(
    'import',
    async (model, studio) => {
      studio.read = await studio.import(EXPORT);
      noteStep(model, model.screen, studio.state().shown);
      model.screen = undefined;
    },
    isUp,
  ),
  command(
    'reload',
    async (model, studio) => {
      forget(model, studio.json());
      await studio.reload();
    },
    isUp,
  ),
  command('stop or start the server', async (model, studio) => {
    model.isStopped = !model.isStopped;
    if (model.isStopped) return (studio.stop(), studio.state().disconnect());
    studio.restart();
    forget(model, model.screen);
    await studio.reload();
  }),
];

test('whatever is done, the form shows it, and "Saved" means that a fresh load does too', async () => {
  const commands = [work, work, work, work, work, ...plain.map((each) => fc.constant(each))];
  await fc.assert(
    fc.asyncProperty(fc.commands(commands, { maxCommands: 30, size: 'max' }), async (sequence) => {
      const root = bareProject((json) => {
        json.games = { runner: json.games.runner };
        json.products.length = 2;
      });
      const studio = Object.assign(await openProject(root), { added: 0 });
      const model = { screen: studio.json(), undo: [], redo: [], isStopped: false };
      await fc.asyncModelRun(() => ({ model, real: studio }), sequence);
    }),
    { numRuns: 60 },
  );
}, 300_000);
