import { cp } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { readCampaign } from '../../../../src/check/read-campaign.ts';
import { launchChrome } from '../../../browser/launch.ts';
import { inScratch } from '../../../pages/studio/server/scratch.ts';
import { percentile, report } from '../report.ts';

const ROUNDS = 5;
const TARGET_MS = 1000;
const PATIENCE_MS = 120_000;
/** As a person's pause between two fields. */
const REST_MS = 1200;

interface Change {
  name: string;
  step: string;
  /** It is left out if the campaign lacks this game. */
  game: string;
  field: string;
  value(round: number): string;
}

const colour = (round: number): string => `#${(Date.now() % 90) + 10}${round}060`;
const CHANGES: Change[] = [
  { name: 'the title', step: 'Brand', game: 'runner', field: 'title', value: (n) => `Sale ${n}` },
  { name: 'a colour', step: 'Brand', game: 'runner', field: 'theme.primary', value: colour },
  {
    name: 'a tier, on the winning screen',
    step: 'Prizes',
    game: 'runner',
    field: 'games.runner.tiers.0.score',
    value: (round) => String(10 + round),
  },
  {
    name: "the hero's height (a new scene)",
    step: 'Characters and art',
    game: 'runner',
    field: 'games.runner.hero.height',
    value: (round) => String(100 + round),
  },
  {
    name: "a colour in catch's art (a new scene)",
    step: 'Brand',
    game: 'catch',
    field: 'theme.primary',
    value: colour,
  },
];

const whenShown = (page: Page): Promise<void> =>
  page.locator('iframe[aria-busy="false"]').waitFor();

/** From the key that saves a field, to the preview's first frame with the saved campaign. */
async function time(page: Page, field: string, value: string): Promise<number> {
  await page.locator(`[name="${field}"]`).fill(value);
  await page.waitForTimeout(REST_MS);
  const watch = await page.evaluateHandle(() => {
    let fromMs = NaN;
    addEventListener('keydown', ({ timeStamp }) => (fromMs = timeStamp), { once: true });
    const tookMs = new Promise<number>((resolve) =>
      addEventListener('message', ({ data }) => {
        if (data.studio === 'shown') resolve(performance.now() - fromMs);
      }),
    );
    return { tookMs };
  });
  await page.keyboard.press('Enter');
  return watch.evaluate(({ tookMs }) => tookMs);
}

async function measure(url: string, games: string[]): Promise<void> {
  const browser = await launchChrome();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(PATIENCE_MS);
  try {
    const reloads: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const fromMs = performance.now();
      await page.goto(url, { waitUntil: 'commit' });
      await page.locator('#app[data-phase="ready"]').waitFor({ state: 'attached' });
      reloads.push(performance.now() - fromMs);
    }
    const reloadMs = percentile(reloads, 0.5);
    console.log(`Reloading the game's own page in dev takes ${Math.round(reloadMs)} ms.`);

    await page.goto(`${url}studio/`);
    await whenShown(page);
    for (const { name, step, game, field, value } of CHANGES) {
      if (!games.includes(game)) continue;
      await page.getByRole('navigation').getByRole('button', { name: step }).click();
      if (games.length > 1) await page.getByLabel('Game in the preview').selectOption(game);
      await whenShown(page);
      const samples: number[] = [];
      for (let round = 0; round < ROUNDS; round++)
        samples.push(await time(page, field, value(round)));
      const ms = percentile(samples, 0.5);
      const detail = `${(ms / reloadMs).toFixed(2)} of a reload; slowest ${Math.round(Math.max(...samples))}`;
      report(`${name}, ms`, ms, TARGET_MS, detail);
    }
  } finally {
    await browser.close();
  }
}

/** How soon a change in the studio shows in its preview. It edits a copy of the project. */
export async function benchStudio(): Promise<void> {
  const home = process.cwd();
  const games = Object.keys(readCampaign('campaign.json').games);
  await inScratch(async (folder) => {
    for (const name of ['campaign.json', 'public'])
      await cp(name, path.join(folder, name), { recursive: true, dereference: true });
    process.chdir(folder);
    const server = await createServer({
      configFile: path.join(home, 'vite.config.ts'),
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    try {
      await server.listen();
      await measure(server.resolvedUrls?.local[0] ?? '', games);
    } finally {
      await server.close();
      process.chdir(home);
    }
  });
}
