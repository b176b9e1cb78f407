import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { playFrames } from '../../tools/measure/bench/play/frames.ts';
import { replayAndWeigh } from '../../tools/measure/bench/play/replays.ts';
import { percentile } from '../../tools/measure/bench/report.ts';
import { addProbes, requestsBeforeReady } from '../../tools/browser/probes.ts';
import { demoCampaign } from '../support/demo-campaign.ts';
import { botRun, useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';

const browser = useBrowser();

describe.each(Object.keys(demoCampaign().games))('%s', (game) => {
  async function open() {
    const [site, phone] = [await browser.site(), await browser.phone()];
    await addProbes(phone.page);
    await phone.open(`${site.url}?game=${game}`);
    return { site, phone };
  }

  test('is ready within its bytes, and can be played with no further download', async () => {
    const { site, phone } = await open();
    const dist = await buildSite();
    const files = (await requestsBeforeReady(phone.page)).map(
      (url) => url.slice(site.url.length).split('?')[0] || 'index.html',
    );
    const kB = (names) =>
      names.reduce((sum, name) => sum + gzipSync(readFileSync(path.join(dist, name))).length, 0) /
      1000;
    const scriptKb = kB(files.filter((name) => name.endsWith('.js')));
    // React alone is over 50 kB, so less than that would mean that scripts went uncounted.
    expect(scriptKb).toBeGreaterThan(50);
    expect(scriptKb).toBeLessThanOrEqual(290);
    expect(kB(files)).toBeLessThanOrEqual(390);
    expect(files.filter((name) => /\.mp3$|\/products\/|\/(bat|racer)_/.test(name))).toEqual([]);

    await phone.page.context().setOffline(true);
    await phone.start();
    await phone.finish();
    expect(await phone.phase()).toBe('over');
  });

  test('draws in few calls, renders React only for a change, and draws nothing when still', async () => {
    const { phone } = await open();
    await phone.tap('rules');
    expect(await phone.frames(100)).toBeLessThanOrEqual(1);
    await phone.tap('close');
    await phone.start();
    const costs = await playFrames(phone, botRun(game).log, 1500, false);
    const drawCalls = costs.map((cost) => cost.drawCalls);
    expect(Math.min(...drawCalls)).toBeGreaterThan(0);
    // The rest is the flash of a hit, which takes passes of its own.
    expect(percentile(drawCalls, 0.85)).toBeLessThanOrEqual(4);
    const renders = costs.filter((cost) => cost.reactCommits > 0);
    expect(renders.length).toBeGreaterThan(0);
    expect(renders.filter((cost) => !cost.shownChanged)).toEqual([]);
    // The duck hunt's tally renders at each hit. Elsewhere numbers change with no render.
    const changes = costs.filter((cost) => cost.shownChanged);
    if (game !== 'duck-hunt') expect(renders.length).toBeLessThan(changes.length / 3);

    await phone.tap('pause');
    expect(await phone.frames(100)).toBeLessThanOrEqual(1);
    await phone.start('resume');
    await phone.finish();
    // The mascot reacts for four seconds.
    await phone.frames(4 * 60);
    expect(await phone.frames(100)).toBe(0);
  });

  test('gains no textures or listeners from replays', async () => {
    const { phone } = await open();
    const opening = botRun(game).log.slice(0, 2);
    const { textures, listeners } = await replayAndWeigh(phone, opening, 2);
    expect(Math.min(textures, listeners)).toBeGreaterThan(0);
    expect(await replayAndWeigh(phone, opening, 2)).toMatchObject({ textures, listeners });
  });
});
