import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chooseLanguage } from '../../../src/campaign/language.ts';
import { wordsFor } from '../../../src/embed/words.ts';
import { buildEmbed, embedScript, settingsOf } from '../../../tools/vite/embed.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { demoCampaign } from '../../support/demo-campaign.ts';
import { BUILT_IN, inEveryLanguage } from '../../support/shop-sites.ts';

const campaign = demoCampaign((json) => {
  inEveryLanguage('arcade').edit(json);
  json.games.catch = {};
  json.theme.font = `'Avenir Next', 'Helvetica Neue'`;
  json.schedule = { start: '2030-11-01', end: '2030-11-11' };
});

test('with all 11 languages, dates and a font, embed.js is at most 3 kB gzipped, in ASCII', async () => {
  const code = await buildEmbed(campaign);
  expect(gzipSync(code).length).toBeLessThanOrEqual(3000);
  expect(code).toContain('Spielen');
  expect(code).toMatch(/^[\n -~]+$/);
});

test('the tag knows the portrait games, and opens upright unless the campaign never turns', () => {
  expect(settingsOf(campaign).portrait).toEqual(['catch']);
  const opensAs = (orientation) => settingsOf({ ...campaign, orientation }).orientation;
  expect(['forced', 'play', 'never'].map(opensAs)).toEqual(['play', 'play', 'never']);
});

test('the launcher speaks the language that the game will choose', () => {
  const offered = [...BUILT_IN, 'pt', 'pt-PT', 'en-GB', 'de-CH'];
  const wished = [
    ...offered,
    '',
    'zh',
    'zh-HK',
    'zh-Hant-TW',
    'zh-Hans',
    'DE-at',
    'de_DE',
    'zh_TW',
    'nl',
    'fry',
  ];
  fc.assert(
    fc.property(
      fc.shuffledSubarray(offered, { minLength: 1 }),
      fc.array(fc.constantFrom(...wished), { maxLength: 3 }),
      (languages, wishes) => {
        const messages = Object.fromEntries(languages.map((start) => [start, { start }]));
        const { words } = settingsOf({ ...campaign, languages, messages });
        expect(wordsFor(words, wishes)[1]).toBe(chooseLanguage(languages, wishes));
      },
    ),
    { numRuns: 1000 },
  );
});

test('the dev server gives the scripts under its base, as the campaign is now', async () => {
  let current = campaign;
  const server = await createServer({
    configFile: false,
    root: temporaryFolder(),
    base: '/promo/',
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
    plugins: [embedScript(() => current)],
  });
  onTestFinished(() => server.close());
  await server.listen();
  const get = (name) => fetch(server.resolvedUrls.local[0] + name);
  expect(await (await get('embed.js?v=2')).text()).toContain('Spielen');
  current = demoCampaign();
  expect(await (await get('embed.js')).text()).not.toContain('Spielen');
  const host = await get('embed-host.js');
  expect([host.headers.get('cache-control'), await host.text()]).toEqual([
    'no-cache',
    expect.stringContaining('respondWith'),
  ]);
});
