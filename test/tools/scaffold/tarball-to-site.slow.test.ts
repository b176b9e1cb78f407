import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runByBot } from '../../../tools/browser/bot-log.ts';
import { readCampaign } from '../../../src/check/read-campaign.ts';
import { spawnServer } from '../../server/support.ts';
import { useBrowser } from '../../support/player.ts';
import { runCommand } from '../../support/run-command.ts';
import { ROOT } from '../../support/site.ts';
import { armature, exportFiles, slide } from '../../support/skeleton-export.ts';
import { serve } from '../../support/static-server.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { git, snapshot, succeed, write } from './made-up.ts';

const browser = useBrowser();
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><circle r="60"/></svg>';
const robot = armature({
  bone: [{ name: 'body' }],
  slots: { body: { parent: 'body', display: ['blue'] } },
  animation: [slide('Walk', 'body', { y: -2 })],
});

const SLOTS = `import type { Slots } from './components/slot-props.ts';
export const slots: Slots = { startTop: () => <p>Free treats today</p> };`;
const FLAGS = ['--game', 'runner', '--title', 'Tea Time', '--lang', 'en'];
const NPM_QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];
const LIMIT_MS = 600_000;

/** Packs the template at `source` as npm does for npx, and gives a way to run its `new`. */
async function unpack(source) {
  const home = temporaryFolder();
  await succeed(home, 'npm', 'pack', source, ...NPM_QUIETLY);
  await succeed(home, 'tar', '-xzf', readdirSync(home)[0]);
  const { bin } = JSON.parse(readFileSync(path.join(home, 'package/package.json'), 'utf8'));
  return async (...flags) => {
    const fork = path.join(temporaryFolder(), '秋 tea');
    const command = path.join(home, 'package', bin['campaign-arcade']);
    await succeed(home, command, 'new', fork, ...FLAGS, ...flags);
    const at = (name) => path.join(fork, name);
    return { fork, at, readJson: (name) => JSON.parse(readFileSync(at(name), 'utf8')) };
  };
}

/** The URL of a repository that holds the files as they are now, committed or not. */
function gitUrl() {
  const repository = temporaryFolder();
  git(repository, 'init', '--template=');
  git(repository, '--work-tree', ROOT, 'add', '-A');
  // The pattern in .gitignore misses a node_modules that is a link.
  git(repository, 'rm', '--cached', '--ignore-unmatch', 'node_modules');
  git(repository, 'commit', '-m', 'Save');
  return `git+${pathToFileURL(repository)}`;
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
  json.prizes = { tea: { value: 'Free tea', code: 'TEA-1', url: 'https://tea-and-co.test/' } };
  json.terms = ['One cup each.'];
  json.products = [];
}

test('the tarball becomes a full fork, in which the template’s tests run', async () => {
  const { fork, at, readJson } = await (await unpack(ROOT))();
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
  // Vitest passes over a filter that selects nothing, as long as another selects something.
  const filters = ['test/rewards/local', 'test/campaign/calendar'];
  expect(await succeed(fork, 'npm', 'test', '--', ...filters)).toMatch(
    /Test Files +2 passed \(2\)/,
  );
});

test(
  'a git URL gives the same lean fork as the tarball',
  async () => {
    const forks = [];
    for (const source of [gitUrl(), ROOT]) {
      const { fork, readJson } = await (await unpack(source))('--lean');
      forks.push({
        ...snapshot(fork),
        'campaign.json': JSON.stringify({ ...readJson('campaign.json'), id: '' }),
      });
    }
    const names = Object.keys(Object.assign({}, ...forks));
    expect(names).toContain('package-lock.json');
    expect(names.filter((name) => forks[0][name] !== forks[1][name])).toEqual([]);
  },
  LIMIT_MS,
);

test(
  'a lean fork installs, is rebranded, plays under a sub-path, tests itself and serves a prize',
  async () => {
    const { fork, at, readJson } = await (await unpack(ROOT))('--lean');
    // A real install, since the template's own node_modules would hide a package that is missing.
    await succeed(fork, 'npm', 'ci', ...NPM_QUIETLY);
    expect(existsSync(at('node_modules/fast-check'))).toBe(false);
    writeFileSync(at('src/slots.tsx'), SLOTS);
    await succeed(fork, 'npm', 'run', 'typecheck');
    await succeed(fork, 'npm', 'exec', '--no', '--', 'eslint', 'src/hooks.ts', 'test');
    await succeed(fork, 'npm', 'exec', '--no', '--', 'prettier', '--check', 'package.json', 'test');

    const files = { 'brand/茶 logo.svg': LOGO, ...exportFiles(robot, { prefix: 'robot/robot' }) };
    mkdirSync(at('public/resources/robot'));
    rmSync(at('public/resources/runner/hero'), { recursive: true });
    for (const [name, bytes] of Object.entries(files))
      writeFileSync(at(`public/resources/${name}`), bytes);
    const json = readJson('campaign.json');
    rebrand(json);
    writeFileSync(at('campaign.json'), `\uFEFF// Ours\r\n${JSON.stringify(json, null, 2)}`);
    const output = await succeed(fork, 'npm', 'run', 'build');
    expect(output).toMatch(/runner downloads [\d.]+ kB/);
    expect(output).not.toContain('campaign.json:');
    expect(readdirSync(at('dist'), { recursive: true }).join()).not.toMatch(/duck|\bshop\b/);

    const site = browser.keep(await serve(at('dist'), { subPath: 'promo/tea' }));
    const phone = await browser.phone({ size: [390, 844] });
    await phone.open(site.url);
    expect(await phone.page.title()).toBe('Tea Time');
    expect(await phone.page.locator('.brand').innerText()).toContain('Tea & Co');
    await phone.page.getByText('Free treats today').waitFor();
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

    // The team changes its mind, and adds a test of its own.
    json.games = { wheel: { chances: [{ prize: 'coffee', percent: 100 }] } };
    write(fork, {
      'campaign.json': json,
      'src/own.test.ts': "import { test } from 'vitest';\ntest('ours', () => {});\n",
    });
    const failure = await runCommand('npm', ['test'], fork);
    expect(failure.output).toMatch(/"coffee"[^]*Tests +2 failed \| 1 passed/);
    json.games.wheel.chances[0].prize = 'tea';
    write(fork, { 'campaign.json': json });
    expect(await succeed(fork, 'npm', 'test')).toMatch(
      /wheel played to the end.*TEA-1[^]*Tests +3 passed/,
    );

    const shopper = await browser.phone({ size: [390, 844] });
    await shopper.open((await spawnServer(fork, {}, [], at('tools/server/main.ts'))).url);
    await shopper.page.getByText('Free treats today').waitFor();
    expect(await shopper.page.content(), 'only the server knows the code').not.toContain('TEA-1');
    const answered = shopper.page.waitForResponse('**/api/runs');
    await shopper.start();
    await (await answered).finished();
    await shopper.finish();
    expect([await shopper.find('code').innerText(), ...shopper.errors]).toEqual(['TEA-1']);
  },
  LIMIT_MS,
);
