// Here, since a fork cannot make a fork.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { readCampaign } from '../../../src/check/read-campaign.ts';
import { unzip } from '../../support/unzip.ts';
import { runByBot } from '../../../tools/browser/bot-log.ts';
import { serveFolder } from '../../support/dev-server.ts';
import { marksIn } from '../../support/marks.ts';
import { figure, pixelAt, raster, svg } from '../../support/material.ts';
import { useBrowser } from '../../support/player.ts';
import { runCommand } from '../../support/run-command.ts';
import { ROOT, VITE } from '../../support/site.ts';
import { serve } from '../../support/static-server.ts';
import { LOOPBACK_ONLY, openStudio } from '../../support/studio.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const browser = useBrowser(LOOPBACK_ONLY);

const PALE_LOGO = svg(
  'width="900" height="900"',
  '<circle cx="450" cy="450" r="300" fill="none" stroke="#c8f0dc" stroke-width="90"/>',
);
const EXPORT = [
  '\uFEFFHandle,Title,Published,Variant Price,Image Src,Status',
  'longjing,西湖龙井,TRUE,18.50,https://cdn.tea.example/longjing.jpg,active',
  'sample,Not for sale yet,FALSE,1.00,https://cdn.tea.example/sample.jpg,draft',
].join('\r\n');

test('a fresh fork is rebranded in the studio alone, mistakes included, and its zip plays and has nothing of the sample shop', async () => {
  const home = temporaryFolder();
  const scaffold = [path.join(ROOT, 'tools/scaffold/main.js'), 'new', '春茶 sale'];
  await runCommand(process.execPath, [...scaffold, '--game', 'runner', '--lang', 'en'], home);
  const fork = path.join(home, '春茶 sale');
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(fork, 'node_modules'), 'junction');
  const server = browser.keep(await serveFolder(fork, VITE.slice(0, 1)));
  const studio = await openStudio(browser, server);
  const { page, field, type, drop, step, press, json } = studio;

  await drop('brand.logo', { 'wrong.svg': figure() });
  await press('Undo');
  await expect.poll(() => json().brand.logo).not.toContain('wrong');
  await drop('brand.logo', { '标志 (浅色).png': await raster(PALE_LOGO).png().toBuffer() });
  await page.locator('.themes img[src*="%E6%A0%87"]').first().waitFor();
  await press('Soft');
  await type('brand.name', 'Misty Hill');
  await type('title', 'Spring Harvest');
  await step('Characters and art');
  await drop('mascot', {
    '吉祥物 1.JPG': await raster(figure('#e000e0', '#fff')).jpeg().toBuffer(),
  });
  await step('Prizes');
  for (const [at, id] of Object.keys(json().prizes).entries())
    await type(`prizes.${id}.code`, `MISTY-${at}`);
  await step('Products');
  await drop('products', { '商品 导出.csv': EXPORT });
  await field('shop').fill('tae.example');
  await page.keyboard.press('Enter');
  await page.getByText('Took 1 of 2').waitFor();
  await type('shop', 'tea.example');
  await step('Launch');
  const keep = page.getByRole('button', { name: /^Keep/ });
  // The words of three prizes, and two terms.
  for (let left = 8; left > 0; left--) {
    await expect.poll(() => keep.count()).toBe(left);
    await keep.first().click();
  }
  await page.getByText('The check finds nothing to fix').waitFor();
  await press('Add https://tea.example');
  await type('share.url', 'play.tea.example/spring');
  await press('Build the site');
  const link = page.getByRole('link', { name: 'Download the site' });
  await link.or(page.getByRole('alert')).waitFor({ timeout: 170_000 });
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  expect(await studio.find('tag').innerText()).toBe(
    '<script async src="https://play.tea.example/spring/embed.js"></script>',
  );

  const site = temporaryFolder();
  const files = await unzip(readFileSync(await download.path()));
  await page.close();
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(site, name)), { recursive: true });
    writeFileSync(path.join(site, name), bytes);
  }
  expect(Object.keys(files)).toContain('embed.js');
  expect(Object.keys(files).filter((name) => /studio|\.csv/.test(name))).toEqual([]);
  const ofTheSample =
    /lantern.lane|LANE-|shop\/\?|tae\.example|brand\/(logo|share)[._]|products\/\w+\.svg|brand\/wrong|hero_/i;
  const texts = Object.entries(files).map(
    ([name, bytes]) => name + (/\.(html|json|txt)$/.test(name) ? bytes : ''),
  );
  expect(texts.flatMap((text) => ofTheSample.exec(text) ?? [])).toEqual([]);
  expect(marksIn(site)).toEqual(expect.arrayContaining(['puppet']));
  expect(marksIn(site)).not.toContain('studio');

  const campaign = readCampaign(studio.file);
  const phone = await browser.phone();
  await phone.open(browser.keep(await serve(site)).url);
  expect(await phone.page.title()).toBe('Spring Harvest');
  expect(await phone.page.locator('.brand').innerText()).toBe('Misty Hill');
  const shared = await phone.page.locator('[property="og:image"]').getAttribute('content');
  const picture = files[decodeURI(shared).replace('https://play.tea.example/spring/', '')];
  expect(await sharp(picture).metadata()).toMatchObject({ width: 1200, height: 630 });
  const [red, green] = await pixelAt(picture, 600, 540);
  expect(green - red, 'its ticket is in the green of the logo').toBeGreaterThan(20);

  await phone.start();
  await phone.play(runByBot(campaign, 'runner', 1, 'strong').log.slice(0, 2));
  const { data } = await sharp(await phone.page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const mascot = data.filter(
    (value, at) => at % 3 === 0 && value > 210 && data[at + 1] < 20 && data[at + 2] > 210,
  );
  expect(mascot.length, 'pixels of the mascot').toBeGreaterThan(1500);
  await phone.finish();
  expect(await phone.find('reward').textContent()).toContain('MISTY-0');
  expect(await phone.page.locator('.product').textContent()).toMatch(/西湖龙井.*\$18\.50/);
  expect(campaign.prizes['five-off'].url).toBe('https://tea.example/discount/{code}');
  expect(phone.errors.filter((error) => !error.includes('ERR_NAME_NOT_RESOLVED'))).toEqual([]);
}, 400_000);
