import { readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { formatProblems } from '../../src/check/problem.ts';
import { checkProject } from '../../src/check/check-project.ts';

import { demoPublic, writeProject } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { rehearse } from '../../tools/vite/dragonbones/rehearsal.ts';

const HERO = 'resources/runner/hero/hero';
const art = await demoPublic();
const original = (name) => readFileSync(path.join(art, name));
const blank = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

function edited(name, edit) {
  const json = JSON.parse(original(name));
  edit(json);
  return { [name]: JSON.stringify(json) };
}

/** Of a campaign that is not the demo, what is left of the sample shop has tests of its own. */
async function expectProblems({ hasServer = false, ...options }, ...patterns) {
  const folder = temporaryFolder();
  await writeProject(folder, options);
  const { problems } = await checkProject(folder, {
    hasServer,
    now: Date.parse('2026-06-01'),
    rehearse,
  });
  const lines = formatProblems('c', problems)
    .split('\n')
    .filter((line) => line && !/still the sample shop|leads to the demo shop/.test(line));
  expect(lines).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
}

test('the demo has no problems', () => expectProblems({}));

test('a fault in the schema hides none in the theme, the wording, the files or the skeletons', () =>
  expectProblems(
    {
      edit(json) {
        json.id = 7;
        delete json.title['zh-CN'];
        json.brand.logo = 'resources/brand/Logo.svg';
        json.theme.surface = '#665';
        json.games.runner.hero.height = 'tall';
        json.games.runner.hero.animations.run = 'rnu';
      },
    },
    /^c:3: error: id/,
    /error: title: The translation into zh-CN is missing/,
    /error: brand.logo: .*letter case from "resources\/brand\/logo.svg".*CDN/,

    /error: theme.text: .*contrast of 2\.\d:1.*nearest text that passes is #/,
    /error: games.runner.hero.height/,
    /hero.animations.run: hero_ske.json has no animation "rnu". It has: .*idle.*Did you mean "run"/,
  ));

test('white on a brand’s orange only earns a warning', () =>
  expectProblems(
    { edit: (json) => Object.assign(json.theme, { primary: '#ff5000', onPrimary: '#fff' }) },
    /warning: theme.onPrimary: .*buttons/,
  ));

test('a language without built-in wording is warned of, with the keys to add', () => {
  const everywhere = (json) => JSON.parse(JSON.stringify(json), (_, value) => value?.en ?? value);
  const edit = (json) =>
    Object.assign(json, everywhere(json), {
      languages: ['en-GB', 'zh-HK', 'sv'],
      messages: { sv: { loading: 'Laddar' } },
    });
  return expectProblems({ edit }, /warning: languages\[2\]: .*messages.sv: loadFailed, /);
});

test.each([
  'public/resources/brand/logo.svg',
  '/resources/brand/logo.svg',
  'resources\\brand\\logo.svg',
  'resources/brand/logo.png',
  'resources/brand/lgoo.svg',
  'logo.svg',
])('for the path %s, the real file is offered', (logo) =>
  expectProblems(
    { edit: (json) => (json.brand.logo = logo) },
    /brand.logo: .*Did you mean "resources\/brand\/logo.svg"/,
  ),
);

test('files that only defaults and sprite sheets name are checked too', () =>
  expectProblems(
    { files: { 'resources/runner/props.png': null, 'resources/runner/scenery/sky.svg': 'oops' } },
    /games.runner.props: There is no file "resources\/runner\/props.png"/,
    /games.runner.scenery\[0\].image: .*sky.svg is damaged/,
  ));

test.each([
  [{ armature: 'knight' }, /armature: hero_ske.json has no armature "knight". It has: \w+/],
  [{ skin: 'gold' }, /skin: .*has no skin "gold". It has: default/],
  [{ skeleton: `${HERO}_ske.json` }, /skeleton: .*Did you mean "resources\/runner\/hero\/hero"/],
  [{ skeleton: 'resources/runner/Hero/hero' }, /skeleton: .*letter case/],
])('a hero with %j is told what the export has', (keys, pattern) =>
  expectProblems({ edit: (json) => Object.assign(json.games.runner.hero, keys) }, pattern),
);

test.each([
  ['no atlas', { [`${HERO}_tex.json`]: null }, /needs resources\/runner\/hero\/hero_tex.json/],
  [
    'a picture in other case',
    { [`${HERO}_tex.png`]: null, [`${HERO}_TEX.png`]: 'x' },
    /letter case/,
  ],
  [
    'a picture cut short',
    { [`${HERO}_tex.png`]: original(`${HERO}_tex.png`).subarray(0, 999) },
    /damaged/,
  ],
  ['a huge picture', { [`${HERO}_tex.png`]: await blank(4097, 600) }, /4097×600 px.*over 4096/],
  ['a shrunken picture', { [`${HERO}_tex.png`]: await blank(64, 64) }, /64×64 px, too small for/],
  ['a damaged skeleton', { [`${HERO}_ske.json`]: '{}' }, /hero_ske.json is damaged/],
  [
    'a region too few',
    edited(
      `${HERO}_tex.json`,
      (atlas) => (atlas.SubTexture.find(({ name }) => name === 'sword').name = 'axe'),
    ),
    /lacks the regions sword. It has: .*axe/,
  ],
  [
    'surface bones',
    edited(`${HERO}_ske.json`, ({ armature }) => (armature[0].bone[0].type = 'surface')),
    /uses surface bones, which cannot be played/,
  ],
])('an export with %s is an error at its character', (_, files, pattern) =>
  expectProblems({ files }, new RegExp(`error: games.runner.hero.skeleton: .*${pattern.source}`)),
);

test('a texture of exactly 4096 px is allowed', async () =>
  expectProblems({ files: { [`${HERO}_tex.png`]: await blank(4096, 1024) } }));

test('a prize with only unique codes needs the server', async () => {
  const edit = (json) => delete json.prizes['five-off'].code;
  await expectProblems({ edit }, /error: prizes.five-off: .*VITE_API_URL/);
  await expectProblems({ edit, hasServer: true });
});

test('a limited prize that guests can win is warned of, as is a log-in that nothing checks', async () => {
  const edit = (json) => {
    Object.assign(json, { demo: false, products: [] });
    json.prizes['free-shipping'].uniqueCodes = false;
    json.prizes['twenty-percent'].loginRequired = true;
  };
  await expectProblems({ edit, hasServer: true }, /warning: prizes.five-off: .*loginRequired/);
  await expectProblems({
    edit: (json) => (edit(json), (json.server.anonymous = false)),
    hasServer: true,
  });
  await expectProblems(
    { edit },
    /warning: prizes.five-off.uniqueCodes: .*gives everybody.*loginRequired/,
    /warning: prizes.twenty-percent.uniqueCodes: .*gives everybody.*serves the game\)\.$/,
    /warning: prizes.twenty-percent.dailyStock: .*limits nothing/,
    /warning: prizes.twenty-percent.loginRequired: .*pays everybody/,
  );
});

test('two prizes with one code are warned of, unless the server pays others', async () => {
  const edit = (json) => (json.prizes['five-off'].code = 'lane-ship');
  await expectProblems({ edit }, /warning: prizes.five-off.code: "free-shipping" has this code/);
  await expectProblems({ edit, hasServer: true });
});

test('what would disappoint once live is warned of', () =>
  expectProblems(
    {
      edit(json) {
        json.demo = false;
        json.games.runner.tiers[2].score = 900_000;
        json.schedule.end = '2025-11-11';
        for (const prize of Object.values(json.prizes)) delete prize.uniqueCodes;
      },
    },
    /warning: games.runner.tiers\[2\].score: .*900000 may be out of reach/,
    /warning: schedule.end: "2025-11-11" has passed/,
    /warning: prizes.twenty-percent.dailyStock: .*limits nothing/,
  ));
