import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startDevServer } from '../support/dev-server.ts';
import { figure, font } from '../support/material.ts';
import { useBrowser } from '../support/player.ts';
import { armature, exportFiles, slide } from '../support/skeleton-export.ts';
import { fixture } from '../tools/commands/products/run-import.ts';
import { LOOPBACK_ONLY, openStudio } from '../support/studio.ts';

// One dev server, on which each test edits keys of its own. The wheel opens first, as it needs no WebGL.
const browser = useBrowser(LOOPBACK_ONLY);
let server;
beforeAll(async () => {
  server = await startDevServer({
    edit(json) {
      json.games = {
        wheel: { chances: [{ prize: 'five-off', percent: 1 }] },
        runner: json.games.runner,
      };
      json.defaultGame = 'wheel';
      json.plays = { perDay: 1 };
    },
  });
});
afterAll(() => server?.close());

const resources = () => readdirSync(path.join(server.folder, 'public'), { recursive: true });

test('a write is taken from the studio’s own origin, and from no other', async () => {
  const { origin } = new URL(server.url);
  const file = path.join(server.folder, 'campaign.json');
  const edit = (headers) =>
    new Promise((resolve, reject) => {
      request(`${server.url}studio/api/edits`, { method: 'POST', headers }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end(JSON.stringify([{ path: ['share', 'params'], value: ['ref'] }]));
    });
  const upload = async (folder, name, from = origin) => {
    const body = new FormData();
    body.append('file', new Blob(['{}']), name);
    const url = `${server.url}studio/api/files?${new URLSearchParams({ folder })}`;
    return (await fetch(url, { method: 'POST', body, headers: { origin: from } })).status;
  };
  const [text, files] = [readFileSync(file, 'utf8'), resources()];
  expect([
    await edit({}),
    await edit({ origin: 'http://localhost:1' }),
    await edit({ host: 'shop.localhost', origin: 'http://shop.localhost' }),
    await upload('art', 'a.json', 'https://shop.example'),
    await upload('..', 'a.json'),
    await upload('art', '../../../a.json'),
  ]).toEqual([403, 403, 403, 403, 403, 403]);
  expect([readFileSync(file, 'utf8'), resources()]).toEqual([text, files]);
  expect(await edit({ origin })).toBe(200);
  expect(readFileSync(file, 'utf8')).toContain('"ref"');
});

test('a field is saved when it is left, refused with the check’s words, undone, and never overwrites an editor', async () => {
  const { page, field, type, press, saved, shown, game, text, file, errors } = await openStudio(
    browser,
    server,
  );
  await shown();
  const first = text();
  await game.locator('body').evaluate(() => (window.sameVisit = true));
  await field('brand.name').fill('<b>Tea</b> & Co');
  expect(text()).toBe(first);
  await page.keyboard.press('Tab');
  await game.getByText('<b>Tea</b> & Co').waitFor();
  expect(text()).toBe(first.replace('"Lantern Lane"', '"<b>Tea</b> & Co"'));
  expect(await game.locator('body').evaluate(() => window.sameVisit)).toBe(true);
  await press('Undo');
  await expect.poll(text).toBe(first);

  await type('theme.primary', 'reddish');
  const notes = page.locator(
    `[id="${await field('theme.primary').getAttribute('aria-describedby')}"]`,
  );
  expect(await notes.getByRole('alert').innerText()).toBe(
    'It is "reddish". Write a colour like #ff5a5f.',
  );
  expect(text()).toBe(first);
  await type('theme.primary', '123456');
  await shown();
  expect(
    await game
      .locator('html')
      .evaluate((root) => getComputedStyle(root).getPropertyValue('--primary')),
  ).toBe('#123456');

  await field('title').fill('Mine');
  const theirs = text().replace('Night Market Arcade', 'Theirs').replace('#123456', '#654321');
  writeFileSync(file, theirs);
  await expect.poll(() => field('theme.primary').inputValue()).toBe('#654321');
  await page.keyboard.press('Enter');
  await page.getByText('your “Mine” was not saved').waitFor();
  expect([text(), await field('title').inputValue()]).toEqual([theirs, 'Theirs']);
  await press('Use mine');
  await saved();
  expect(text()).toBe(theirs.replace('Theirs', 'Mine'));

  // The preview would be refused a file that broke while it was catching up.
  await game.getByText('Mine').waitFor();
  await shown();
  const sound = text();
  writeFileSync(file, sound.replace('"id":', 'id:'));
  await page.getByText('This is not valid JSON').waitFor();
  writeFileSync(file, sound);
  await game.getByText('Mine').waitFor();
  expect(errors).toEqual([]);
});

test('the preview jumps to each screen, language and size, and uses up no play', async () => {
  const { page, game, screen, shown, press, errors } = await openStudio(browser, server);
  const reach = async (name, words) => {
    await screen(name);
    await shown();
    await game.getByText(words).first().waitFor();
  };
  await reach('Win', 'LANE-FIVE');
  await reach('Win', 'LANE-FIVE');
  await reach('Miss', 'No prize');
  await reach('Ended', 'This campaign has ended');
  await screen('Loading');
  await game.getByRole('progressbar').waitFor();
  await reach('Start', 'left today: 1');
  await page.getByLabel('Game in the preview').selectOption('runner');
  await reach('Win', 'LANE-TWENTY');
  await reach('Miss', 'Not won yet');
  await page.getByLabel('Language of the preview').selectOption('zh-CN');
  await game.getByText('再玩一次').waitFor();
  await page.getByLabel('Size of the preview').selectOption('Small phone');
  await press('Turn');
  await game.locator('.stage[data-turned="true"]').waitFor();
  expect(await game.locator('body').evaluate(() => [innerWidth, innerHeight])).toEqual([320, 568]);
  await screen('Play');
  await game.locator('#app[data-phase="playing"]').waitFor({ state: 'attached' });
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  expect(errors).toEqual([]);
});

test('an export and a font go into the game, and a drop that the check refuses leaves no file', async () => {
  const { page, game, step, drop, press, saved, shown, json, errors } = await openStudio(
    browser,
    server,
  );
  await drop('theme.fontFile', { '品牌 字体.otf': font('Spin') });
  await expect
    .poll(() =>
      game.locator('body').evaluate(() => [...document.fonts].map(({ family }) => family).join()),
    )
    .toContain('Campaign Brand');

  await step('Characters and art');
  const fox = armature({
    bone: [{ name: 'body' }],
    slots: { body: { parent: 'body', display: ['flag'] } },
    animation: [{ name: 'Stand', duration: 10 }, slide('walk_01', 'body', { x: 20 })],
  });
  const files = exportFiles(fox, { prefix: '小 狐' });
  await drop('mascot', { '小 狐_ske.json': files['小 狐_ske.json'] });
  expect(await page.getByRole('alert').innerText()).toContain('小 狐_tex.json');
  expect(resources().filter((name) => name.includes('狐'))).toEqual([]);
  await drop('mascot', files);
  const hero = {
    skeleton: 'resources/art/小 狐/小 狐',
    height: 112,
    animations: { idle: 'Stand', run: 'walk_01' },
  };
  expect(json().games.runner.hero).toEqual(hero);
  await shown();
  await game.locator('#app[data-game="runner"][data-phase="ready"]').waitFor({ state: 'attached' });

  await press('Open in the skeleton preview', page.getByRole('group', { name: 'Hero' }));
  const skeletons = page.frameLocator('iframe[title="Skeleton preview"]');
  await skeletons.getByLabel('Drawn facing').selectOption('left');
  await press('Use it in the game', skeletons);
  await expect.poll(() => json().games.runner.hero).toEqual({ ...hero, facing: 'left' });
  await saved();
  expect(errors).toEqual([]);
});

test('a tier is moved on the chart by mouse and by keys, and a prize goes with its tiers', async () => {
  const { page, step, press, saved, json } = await openStudio(browser, server);
  await step('Prizes');
  await press('Courier Dash');
  const handle = page.getByRole('slider', { name: 'Score for 20% off' });
  const score = () => json().games.runner.tiers[2].score;
  const share = async () =>
    parseInt(await page.getByRole('row', { name: '20% off' }).getByRole('cell').last().innerText());
  const [firstScore, firstShare] = [score(), await share()];
  await handle.hover();
  const { x, y } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x - 100, y + 50);
  await page.mouse.up();
  await expect.poll(score).toBeLessThan(firstScore);
  expect(await share()).toBeGreaterThan(firstShare);
  const dragged = score();
  await handle.press('ArrowRight');
  await expect.poll(score).toBeGreaterThan(dragged);

  await press('Remove Free delivery');
  await saved();
  expect(Object.keys(json().prizes)).toEqual(['five-off', 'twenty-percent']);
  expect(json().games.runner.tiers.map(({ prize }) => prize)).toEqual([
    'five-off',
    'twenty-percent',
  ]);
});

test('a game, a language, a message, a date and a product are added, and axe finds no fault on any step', async () => {
  const { page, field, step, type, drop, press, saved, shown, game, json, errors } =
    await openStudio(browser, server);
  await step('Wording');
  await field('languages').selectOption('de');
  await page.getByLabel('Search the wording').fill('ended');
  await type('messages.de.ended', 'Vorbei!');
  await step('Rules');
  await type('schedule.end', '2099-11-11');
  await step('Products');
  await press('Add a product');
  const added = `products.${json().products.length}`;
  await page.keyboard.type('cup');
  await drop(`${added}.image`, { 'cup.svg': figure() });
  for (const [key, value] of Object.entries({ name: 'Cup', price: '3,50', url: 'tea.example/cup' }))
    await type(`${added}.${key}`, value);
  expect(json().products.at(-1)).toEqual({
    id: 'cup',
    name: 'Cup',
    image: 'resources/products/cup.svg',
    price: 3.5,
    url: 'https://tea.example/cup',
  });
  await step('Game');
  await field('games.catch').check();
  await game.locator('#app[data-game="catch"][data-phase="ready"]').waitFor({ state: 'attached' });
  expect(json()).toMatchObject({
    languages: ['en', 'zh-CN', 'de'],
    messages: { de: { ended: 'Vorbei!' } },
    schedule: { end: '2099-11-11' },
  });
  expect(json().games.catch.tiers.map(({ prize }) => prize)).toEqual(Object.keys(json().prizes));
  await saved();

  await page.getByLabel('Game in the preview').selectOption('wheel');
  await shown();
  await page.evaluate(axe.source);
  for (const button of await page.getByRole('navigation').getByRole('button').all()) {
    await button.press('Enter');
    const { violations } = await page.evaluate(() =>
      window.axe.run({ iframes: false, preload: false }),
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  expect(errors).toEqual([]);
});

test('a game that is ticked later gets the mascot of the others', async () => {
  const { page, field, step, drop, saved, json } = await openStudio(browser, server);
  await step('Characters and art');
  await drop('mascot', { 'bear.svg': figure('#a05020') });
  const { image } = json().games.runner.hero;
  expect(await page.locator('img.mascot').getAttribute('src')).toContain('bear.svg');
  await step('Game');
  await field('games.catch').check({ force: true });
  await expect.poll(() => json().games.catch?.art).toEqual({ basket: image });
  await saved();
});

test('half a date changes nothing, "Saved" waits for what is typed, and Back goes to the last step', async () => {
  const { page, find, field, step, type, saved, json } = await openStudio(browser, server);
  await step('Rules');
  await type('schedule.end', '2099-11-11');
  await field('schedule.end').pressSequentially('0231');
  expect(await find('saved').innerText()).toBe('Editing');
  await field('schedule.end').blur();
  await page.getByText('That date is incomplete or does not exist').waitFor();
  await page.getByLabel('End, time of day').pressSequentially('10');
  await page.getByLabel('End, time of day').blur();
  await page.getByText('That time is incomplete').waitFor();
  expect([await field('schedule.end').inputValue(), json().schedule.end]).toEqual([
    '2099-11-11',
    '2099-11-11',
  ]);

  await type('plays.perDay', '7');
  await field('plays.perDay').fill('8');
  await page.goBack();
  await page.getByRole('heading', { name: 'Brand', exact: true }).waitFor();
  await saved();
  expect(json().plays.perDay).toBe(8);
  await step('Prizes');
  await type('games.wheel.chances.0.percent', '');
  await page.getByText('Percent cannot be empty. Fill it in.').waitFor();
  await step('Launch');
  expect(await page.getByRole('button', { name: 'Build the site' }).isDisabled()).toBe(true);
});

test('a table of an unknown shop is imported once its columns and an unknown word are confirmed', async () => {
  const { page, step, drop, press, saved, json, errors } = await openStudio(browser, server);
  const before = json().products;
  await step('Products');
  const table = fixture('own-platform.csv')
    .replace('Preço;', 'Quanto;')
    .replace(';7;', ';consulte;');
  await drop('products', { 'loja.csv': table });
  await page.getByRole('button', { name: /Show \d unused/ }).click();
  await page.getByLabel('Meaning of Quanto').selectOption('price');
  await page.getByLabel('Meaning of Preço promocional').selectOption('salePrice');
  await press('Confirm the columns');
  await page.getByText('"consulte" in row 3 is not a known word').waitFor();
  expect(json().products).toEqual(before);
  await press('Yes, take them');
  await page.getByText('Took 2 of 3').waitFor();
  await saved();
  expect(json()).toMatchObject({
    currency: 'BRL',
    products: [{ price: 34.9, formerPrice: 42.5 }, { price: 1180 }],
  });
  expect(errors.filter((error) => !/ERR_NAME_NOT_RESOLVED/.test(error))).toEqual([]);
});
