import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { addProbes, requestsBeforeReady } from '../../tools/browser/probes.ts';
import { demoCampaignJson } from '../support/demo-campaign.ts';
import { startDevServer } from '../support/dev-server.ts';
import { useBrowser } from '../support/player.ts';
import { runTool } from '../support/run-command.ts';
import { buildSite, writeProject } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const browser = useBrowser();

async function project(edit) {
  const folder = temporaryFolder();
  await writeProject(folder, { edit });
  return folder;
}

test('the check reports the budget beside other errors, and weighs what a browser fetches', async () => {
  const folder = await project((json) => Object.assign(json, { budgetKb: 100, autostart: true }));
  const { code, output } = await runTool('tools/commands/check/main.ts', [], folder);
  expect(output).toMatch(/campaign.json:\d+: error: budgetKb: runner .*over the budget of 100 kB/);
  expect(output).toMatch(/campaign.json:\d+: error: autostart: /);
  expect([code, existsSync(path.join(folder, 'dist'))]).toEqual([1, false]);

  const [dist, site, phone] = [await buildSite(), await browser.site(), await browser.phone()];
  await addProbes(phone.page);
  await phone.open(site.url);
  const bytes = (await requestsBeforeReady(phone.page))
    .map((url) => url.slice(site.url.length).split('?')[0] || 'index.html')
    // It is asked for at the very moment of ready, and nothing waits for it.
    .filter((name) => name !== 'version.json')
    .reduce((sum, name) => sum + gzipSync(readFileSync(path.join(dist, name))).length, 0);
  const reportedKb = Number(/^runner downloads ([\d.]+) kB/m.exec(output)[1]);
  expect(Math.abs(reportedKb - bytes / 1000)).toBeLessThan(1);
});

test('dev starts on a broken file, shows errors in the overlay, and follows every edit', async () => {
  const server = browser.keep(await startDevServer({ edit: (json) => delete json.brand }));
  const { page, waitFor } = await browser.phone();
  const overlay = (text) => page.locator('vite-error-overlay').getByText(text).waitFor();
  const save = (name, text) => writeFileSync(path.join(server.folder, name), text);
  async function saveTitle(title) {
    save('campaign.json', JSON.stringify(demoCampaignJson((json) => (json.title = title))));
    await page.locator('[data-phase="ready"]').getByText(title).waitFor();
  }

  await page.goto(server.url);
  await overlay('error: brand: It is missing');
  expect(server.output()).toContain('error: brand: It is missing');
  await saveTitle('First title');

  save('campaign.json', '{\n"id": </script><b>');
  await overlay(/campaign.json:2: error: This is not valid JSON/);
  await saveTitle('Second title');

  const logo = 'public/resources/brand/logo.svg';
  rmSync(path.join(server.folder, logo));
  await overlay('There is no file "resources/brand/logo.svg"');
  save(logo, '<svg xmlns="http://www.w3.org/2000/svg" width="77" height="20"/>');
  await waitFor('ready');
  await page.waitForFunction(() => [...document.images].some((each) => each.naturalWidth === 77));
  expect(await page.locator('vite-error-overlay').count()).toBe(0);
});
