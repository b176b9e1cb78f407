import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runByBot } from '../../../tools/browser/bot-log.ts';
import { readCampaign } from '../../../src/check/read-campaign.ts';
import { useBrowser } from '../../support/player.ts';
import { runCommand } from '../../support/run-command.ts';
import { ROOT } from '../../support/site.ts';
import { armature, exportFiles, slide } from '../../support/skeleton-export.ts';
import { serve } from '../../support/static-server.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const browser = useBrowser();
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><circle r="60"/></svg>';
const robot = armature({
  bone: [{ name: 'body' }],
  slots: { body: { parent: 'body', display: ['blue'] } },
  animation: [slide('Walk', 'body', { y: -2 })],
});

async function succeed(cwd, program, ...args) {
  const { code, output } = await runCommand(program, args, cwd);
  expect(code, output).toBe(0);
  return output;
}

function rebrand(json) {
  json.brand = { name: 'Tea & Co', logo: 'resources/brand/茶 logo.svg' };
  json.theme.primary = '#006b3c';
  json.games.runner.hero = {
    skeleton: 'resources/robot/robot',
    height: 100,
    animations: { run: 'Walk' },
  };
  json.games.runner.tuning.seconds = 6;
  json.games.runner.tiers = [{ score: 1000, prize: 'tea' }];
  json.prizes = { tea: { value: 'Free tea', code: 'TEA-1' } };
  json.products = [];
}

test('the tarball becomes a rebranded one-game site with another hero, played under a sub-path', async () => {
  const home = temporaryFolder();
  await succeed(ROOT, 'npm', 'pack', '--offline', '--pack-destination', home);
  await succeed(home, 'tar', '-xzf', readdirSync(home)[0]);
  const { bin } = JSON.parse(readFileSync(path.join(home, 'package/package.json'), 'utf8'));
  const flags = ['--game', 'runner', '--title', 'Tea Time', '--lang', 'en'];
  await succeed(
    home,
    path.join(home, 'package', bin['campaign-arcade']),
    'new',
    '秋 tea',
    ...flags,
  );

  const fork = path.join(home, '秋 tea');
  const at = (name) => path.join(fork, name);
  const readJson = (name) => JSON.parse(readFileSync(at(name), 'utf8'));
  expect(readJson('package-lock.json')).toMatchObject({
    name: 'tea',
    packages: { '': { name: 'tea' } },
  });
  expect(readJson('package.json').scripts).not.toHaveProperty('prepare');
  expect(['tools/scaffold', 'test/tools/scaffold', '.cache'].map(at).filter(existsSync)).toEqual(
    [],
  );
  expect(
    ['.gitignore', '.npmrc', '.env.production', '.prettierrc.json'].map(at).every(existsSync),
  ).toBe(true);
  expect(['Dockerfile', '.dockerignore', 'compose.yaml'].map(at).every(existsSync)).toBe(true);
  expect(statSync(at('.ci/run')).mode & 0o100).toBeTruthy();

  // In place of the install that the first npm command would run.
  symlinkSync(path.join(ROOT, 'node_modules'), at('node_modules'), 'junction');
  const files = { 'brand/茶 logo.svg': LOGO, ...exportFiles(robot, { prefix: 'robot/robot' }) };
  mkdirSync(at('public/resources/robot'));
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(at(`public/resources/${name}`), bytes);
  const json = readJson('campaign.json');
  rebrand(json);
  writeFileSync(at('campaign.json'), `\uFEFF// Ours\r\n${JSON.stringify(json, null, 2)}`);
  const output = await succeed(fork, 'npm', 'run', 'build');
  expect(output).toMatch(/runner downloads [\d.]+ kB/);
  expect(output).not.toContain('campaign.json:');
  expect(readdirSync(at('dist'), { recursive: true }).join()).not.toMatch(/duck|\bshop\b/);
  // Vitest passes over a filter that selects nothing, as long as another selects something.
  const filters = ['test/rewards/local', 'test/campaign/calendar'];
  expect(await succeed(fork, 'npm', 'test', '--', ...filters)).toMatch(
    /Test Files +2 passed \(2\)/,
  );

  const site = browser.keep(await serve(at('dist'), { subPath: 'promo/tea' }));
  const phone = await browser.phone({ size: [390, 844] });
  await phone.open(site.url);
  expect(await phone.page.title()).toBe('Tea Time');
  expect(await phone.page.locator('.brand').innerText()).toContain('Tea & Co');
  expect(await phone.find('next-game').count()).toBe(0);
  const run = runByBot(readCampaign(at('campaign.json')), 'runner');
  await phone.start();
  await phone.play(run.log);
  expect(await phone.finish()).toBe(run.state.score);
  expect(await phone.find('code').innerText()).toBe('TEA-1');

  const fetched = site.requests.map((request) => request.path).join();
  expect(fetched).toContain('/promo/tea/resources/robot/robot_tex');
  expect(fetched).not.toContain('hero');
  expect([...site.requests.filter(({ status }) => status === 404), ...phone.errors]).toEqual([]);
});
