import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { expect } from 'vitest';

/** No picture that a campaign links to is fetched. */
export const LOOPBACK_ONLY = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

/** Opens the studio of a dev server at the address that it printed, and works it as a user would. */
export async function openStudio(browser, server) {
  const options = { desktop: true, realClock: true, size: [1000, 640], reducedMotion: 'reduce' };
  const { page, errors, find } = await browser.phone(options);
  await expect.poll(server.output).toMatch(/Studio: \S+/);
  await page.goto(/Studio: (\S+)/.exec(server.output())[1]);
  const file = path.join(server.folder, 'campaign.json');
  const field = (name) => page.locator(`[name="${name}"]`);
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const saved = async () => {
    await page.locator('.drop[aria-busy="true"]').waitFor({ state: 'detached' });
    await find('saved').filter({ hasNotText: 'Saving' }).waitFor();
  };
  return {
    ...{ page, errors, find, field, press, saved, file },
    game: page.frameLocator('[title="The game"]'),
    text: () => readFileSync(file, 'utf8'),
    json: () => parse(readFileSync(file, 'utf8')),
    step: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    screen: (name) => press(name, page.getByRole('group', { name: 'Screen' })),
    shown: () => page.locator('iframe[aria-busy="false"]').waitFor(),
    async type(name, value) {
      await field(name).fill(value);
      await field(name).blur();
      await saved();
    },
    async drop(name, files) {
      const picked = Object.entries(files).map(([each, bytes]) => ({
        name: each,
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(bytes),
      }));
      await field(name).setInputFiles(picked);
      await saved();
    },
  };
}
