import path from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import type { Browser, Page } from 'playwright-core';
import { readCampaign } from '../../../../src/check/read-campaign.ts';
import { launchChrome } from '../../../browser/launch.ts';
import { newPhone } from '../../../browser/player.ts';
import { addReadyProbe, requestsBeforeReady } from '../../../browser/probes.ts';
import { percentile, report } from '../report.ts';
import { buildAndServe, buildAndServeCheckout, type Site } from '../../../browser/site.ts';

const ROUNDS = 5;
/** The most that a lighter game may take of the runner's time. */
const SHARE_OF_RUNNER: Record<string, number> = { catch: 0.8, wheel: 0.55 };
const BYTES_PER_MS = 200;
const LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: BYTES_PER_MS * 1000,
  uploadThroughput: 94_000,
};

interface Visit {
  readyMs: number;
  paintMs: number;
  scriptBytes: number;
  bytes: number;
}

async function visit(page: Page, site: Site, query: string): Promise<Visit> {
  await page.goto('about:blank');
  await Promise.all([
    page.waitForEvent('console', (message) => message.text() === 'ready'),
    page.goto(site.url + query, { waitUntil: 'commit' }),
  ]);
  const urls = await requestsBeforeReady(page);
  const sum = (some: string[]): number => some.reduce((total, url) => total + site.bytesOf(url), 0);
  return {
    readyMs: await page.evaluate(() => window.readyMs ?? NaN),
    paintMs: await page.evaluate(
      () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime ?? NaN,
    ),
    scriptBytes: sum(urls.filter((url) => url.endsWith('.js'))),
    bytes: sum(urls),
  };
}

/** A first visit with empty caches, and a second in the same profile. */
async function visitTwice(browser: Browser, site: Site, query: string): Promise<[Visit, Visit]> {
  const { page, close } = await newPhone(browser, { realClock: true });
  await addReadyProbe(page);
  const network = await page.context().newCDPSession(page);
  await network.send('Network.enable');
  await network.send('Network.emulateNetworkConditions', LINK);
  const visits: [Visit, Visit] = [await visit(page, site, query), await visit(page, site, query)];
  await close();
  return visits;
}

/** How soon each game opens on a slow link, beside a page that shows one sprite, and another checkout. */
export async function benchLoad(checkout?: string): Promise<void> {
  const root = fileURLToPath(new URL('baseline', import.meta.url));
  const baseline = await buildAndServe('baseline', { root, configFile: false, plugins: [react()] });
  const ours = await buildAndServe('site');
  const { games } = readCampaign('campaign.json');
  const theirs = checkout === undefined ? undefined : await buildAndServeCheckout(checkout);
  const theirGames = checkout ? readCampaign(path.join(checkout, 'campaign.json')).games : {};
  const pages = [
    { name: 'baseline', site: baseline, query: '' },
    ...Object.keys(games).flatMap((name) => {
      const page = { name, site: ours, query: `?game=${name}` };
      return theirs && theirGames[name]
        ? [{ ...page, name: `${name} beside`, site: theirs }, page]
        : [page];
    }),
  ].map((page) => ({ ...page, rounds: [] as [Visit, Visit][] }));

  const browser = await launchChrome();
  // In turns, so that a busy moment falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { site, query, rounds } of pages)
      rounds.push(await visitTwice(browser, site, query));
  }
  await browser.close();
  for (const site of [baseline, ours, theirs]) site?.close();

  const coldMsOf = (page: string): number =>
    percentile(
      pages.find(({ name }) => name === page)?.rounds.map(([cold]) => cold.readyMs) ?? [],
      0.5,
    );
  const baselineMs = coldMsOf('baseline');
  for (const { name, site, rounds } of pages) {
    const median = (key: keyof Visit, which: 0 | 1 = 0): number =>
      percentile(
        rounds.map((visits) => visits[which][key]),
        0.5,
      );
    const [coldMs, warmMs, paintMs, bytes] = [
      median('readyMs'),
      median('readyMs', 1),
      median('paintMs'),
      median('bytes'),
    ];
    const ms = (value: number): string => `${Math.round(value)} ms`;
    console.log(`${name}: ${ms(coldMs)}, ${Math.round(bytes / 1000)} kB`);
    if (site !== ours) continue;
    if (theirGames[name])
      report("cold start / the other checkout's", coldMs / coldMsOf(`${name} beside`), 1);
    const share = games.runner && SHARE_OF_RUNNER[name];
    if (share) report("cold start / the runner's", coldMs / coldMsOf('runner'), share);
    if (games[name]?.draw) {
      report('all bytes before ready, kB', bytes / 1000, 130);
      continue;
    }
    report('cold start / baseline', coldMs / baselineMs, 0.9);
    report('cold start / time for its bytes', coldMs / (bytes / BYTES_PER_MS), 1.4);
    report('branded first paint / baseline', paintMs / baselineMs, 0.25, ms(paintMs));
    report('gzipped JS before ready, kB', median('scriptBytes') / 1000, 290);
    report('all bytes before ready, kB', bytes / 1000, 390);
    report('second visit / cold start', warmMs / coldMs, 0.35, ms(warmMs));
  }
}
