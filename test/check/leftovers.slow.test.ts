import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { checkProject } from '../../src/check/check-project.ts';
import { listPublicFiles } from '../../src/check/files/public-files.ts';
import { findUsedFiles } from '../../src/check/files/used-files.ts';
import { isError } from '../../src/check/problem.ts';
import { createCheckMemory } from '../../tools/vite/check-memory.ts';
import { figure, font, pixelAt } from '../support/material.ts';
import { buildSite, demoPublic, writeProject } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { openProject } from '../tools/pages/studio/project.ts';

const LOGO = 'resources/brand/logo.svg';
const OWN_LOGO = { 'resources/own/logo.svg': figure() };

function asFork(json) {
  Object.assign(json, { demo: false, defaultGame: undefined });
  json.games = {
    wheel: { chances: Object.keys(json.prizes).map((prize) => ({ prize, percent: 9 })) },
  };
  for (const prize of Object.values(json.prizes))
    Object.assign(prize, { uniqueCodes: false, dailyStock: undefined });
}

function asOwn(json) {
  asFork(json);
  Object.assign(json, {
    ...{ id: 'tea', title: 'Spring', description: undefined, languages: ['en'] },
    ...{ terms: [], products: [], share: {}, theme: { primary: '#0a6030' } },
    brand: { name: 'Misty Hill', logo: 'resources/own/logo.svg' },
    prizes: { cup: { value: 'A cup', code: 'CUP', url: 'https://tea.example/' } },
    games: { wheel: { chances: [{ prize: 'cup', percent: 9 }] } },
  });
}

async function open(edit, files = OWN_LOGO) {
  const root = temporaryFolder();
  await writeProject(root, { edit, files });
  const check = createCheckMemory(root);
  const studio = await openProject(root, (bytes) => check(false, bytes));
  const omitted = async () => [...(await check(false)).fileUse.omitted];
  const found = async () => (await studio.get('project')).problems;
  const places = async () =>
    (await found()).map((each) => each.studio?.file ?? each.path.join('.'));
  return Object.assign(studio, { omitted, found, places });
}

test('each leftover of the sample shop is a warning, and the check has the same as Launch', async () => {
  const { root, found, places, json } = await open(asFork, {});
  const inPrizes = Object.keys(json().prizes).flatMap((id) =>
    ['value', 'condition', 'code', 'url'].map((key) => `prizes.${id}.${key}`),
  );
  expect((await places()).sort()).toEqual(
    [
      ...['id', 'title', 'description', 'brand.name', 'brand.logo', 'theme.primary', 'share.image'],
      ...inPrizes,
      ...json().terms.map((_, at) => `terms.${at}`),
      ...json().products.map((_, at) => `products.${at}`),
    ].sort(),
  );
  const { problems } = await checkProject(root, { hasServer: false, now: 0 });
  expect(problems.map(({ path }) => path)).toEqual((await found()).map(({ path }) => path));
  expect(problems.filter(isError)).toEqual([]);
});

test('a campaign of its own has no warning, and publishes no picture of the sample shop', async () => {
  const { places, omitted } = await open(asOwn);
  expect(await places()).toEqual([]);
  expect((await omitted()).join()).toMatch(/logo\.svg.*share\.png.*(products\/\w+\.svg.*){6}/);
});

test('a picture is known by its contents, whatever its name', async () => {
  const sample = readFileSync(path.join(await demoPublic(), LOGO));
  const { places } = await open(
    (json) => (asOwn(json), Object.assign(json.brand, { logo: LOGO, icon: 'resources/mine.svg' })),
    { [LOGO]: figure(), 'resources/mine.svg': sample },
  );
  expect(await places()).toEqual(['brand.icon']);
});

test.each([
  [
    'a language that is not offered',
    { title: { en: 'Spring', 'zh-CN': '夜市游乐场' } },
    'title.zh-CN',
  ],
  ['a message', { messages: { en: { ended: 'Bye from Lantern Lane' } } }, 'messages.en.ended'],
  ['an example address', { share: { url: 'https://play.example.com/' } }, 'share.url'],
  ['the demo shop’s pages', { demo: true }, 'demo'],
  ['the folder’s name', { id: 'my-sale-0a1b2c', title: 'my-sale' }, 'title'],
  ['a prize with no link', { prizes: { cup: { value: 'A cup', code: 'C' } } }, 'prizes.cup.url'],
  ['a game that pays nothing', { games: { catch: {} }, prizes: {} }, 'games.catch.tiers'],
])('%s is named', async (_, keys, place) => {
  const { places } = await open((json) => (asOwn(json), Object.assign(json, keys)));
  expect(await places()).toEqual([place]);
});

test('the sample’s English is named in another language, and words can be kept', async () => {
  const terms = ['One voucher for each order. Vouchers cannot be exchanged for cash.'];
  const { found, post } = await open(
    (json) => (asOwn(json), Object.assign(json, { languages: ['pt-BR'], terms })),
  );
  const [problem] = await found();
  expect(problem.message).toMatch(/still the sample.*not translated into pt-BR/);
  await post('record', { kept: problem.studio.keep });
  expect(await found()).toEqual([]);
});

test('unique codes in a static build are explained with no JSON, and one button ends that', async () => {
  const { set, found, state, json } = await open(asOwn);
  await set('prizes.cup.uniqueCodes', true);
  const [problem] = await found();
  expect(problem.message).toMatch(/^All winners will get the code CUP[^"_]*$/);
  await set('prizes.cup.code', undefined);
  expect(state().refusals).toMatchObject([
    { path: ['prizes', 'cup', 'code'], message: expect.stringMatching(/^[^"_]*Type it here/) },
  ]);
  state().discard(['prizes', 'cup', 'code']);
  await state().change(problem.studio.remedy.changes);
  expect([await found(), json().prizes.cup.uniqueCodes]).toEqual([[], undefined]);
});

test('what the studio added or replaced is published only while it is used, and other files are listed', async () => {
  const extra = { 'costs.csv': 'a,b', 'robots.txt': '', 'resources/old.svg': figure('red') };
  const { upload, set, run, post, places, omitted } = await open(asOwn, { ...OWN_LOGO, ...extra });
  const ours = async () => (await omitted()).filter((name) => /own|wrong|costs|old/.test(name));
  const { name } = await upload('files?folder=brand', 'wrong (1).svg', figure('blue'));
  await set('brand.logo', name);
  expect(await ours()).toEqual(['resources/own/logo.svg']);
  await run('undo');
  expect(await ours()).toEqual([name]);
  expect(await places()).toEqual(['costs.csv', 'resources/old.svg']);
  await set('brand.icon', (await upload('files?folder=brand', 'wrong (2).svg', figure())).name);
  await post('record', { onlyIfUsed: ['costs.csv'] });
  expect([await ours(), await places()]).toEqual([['costs.csv', name], ['resources/old.svg']]);
});

test('a file that a fork’s code names is used, and so is one that such a file names', async () => {
  const home = temporaryFolder();
  const code = [
    "assets.image('resources/brand/logo.svg');",
    'assets.image(`resources/badges/${id}.png`);',
    "load('digits.fnt');",
    '// resources/old.png',
  ];
  const names = [LOGO, 'resources/badges/1.png', 'resources/f/digits.fnt', 'resources/f/0.png'];
  const files = {
    ...Object.fromEntries([...names, 'resources/old.png'].map((name) => [`public/${name}`, ''])),
    'public/resources/f/digits.fnt': 'page file="0.png"',
    'src/hooks.ts': code.join('\n'),
    'index.html': '',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    writeFileSync(path.join(home, name), text);
  }
  const listed = await listPublicFiles(path.join(home, 'public'));
  expect(findUsedFiles({ used: [], campaign: {} }, listed, home)).toEqual(new Set(names));
});

test('a plain build has the studio’s link preview, an unused file of the fork’s, and nothing of the sample shop', async () => {
  const edit = (json) => (asOwn(json), (json.theme.fontFile = 'resources/own/bars.otf'));
  const files = {
    ...OWN_LOGO,
    'resources/own/bars.otf': font('SpringAcuMstyHl '),
    'resources/own/extra.svg': figure('red'),
  };
  const site = await buildSite({ edit, files });
  const names = (await listPublicFiles(site)).map(({ name }) => name);
  expect(names.join()).toContain('own/extra_');
  expect(names.filter((name) => /brand\/(logo|share_)|products\//.test(name))).toEqual([]);
  const page = readFileSync(path.join(site, 'index.html'), 'utf8');
  const picture = readFileSync(path.join(site, /"og:image" content="(.*?)"/.exec(page)[1]));
  expect(picture.equals(await (await open(edit, files)).get('share.jpg'))).toBe(true);
  expect(await sharp(picture).metadata()).toMatchObject({ width: 1200, height: 630 });
  const [red, green] = await pixelAt(picture, 600, 540);
  expect(green - red, 'its ticket is in the main colour').toBeGreaterThan(60);
  const [ink] = await pixelAt(picture, 630, 335);
  expect(ink, 'its title is in the bars of the brand’s font').toBeGreaterThan(200);
}, 200_000);
