// Here, since only the template has the sample shop as `new` hands it out.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listPublicFiles } from '../../../src/check/files/public-files.ts';
import { stringsIn } from '../../../src/check/json/values.ts';
import { checkLeftovers } from '../../../src/check/leftovers/check-leftovers.ts';
import { findSampleFiles } from '../../../src/check/leftovers/sample-files.ts';
import { messageSets } from '../../../src/check/settings/built-in-messages.ts';
import { inspectCampaign } from '../../../src/check/settings/inspect-campaign.ts';
import { forkCampaign } from '../../../tools/scaffold/fork-campaign.js';

const ROOT = path.join(import.meta.dirname, '../../..');
const demo = JSON.parse(readFileSync(path.join(ROOT, 'campaign.json'), 'utf8'));
const sampleFiles = findSampleFiles(await listPublicFiles(path.join(ROOT, 'public')));

test('every picture of the sample shop is known', () => {
  const named = [demo.brand.logo, demo.share.image, ...demo.products.map(({ image }) => image)];
  expect(sampleFiles).toEqual(new Set(named));
});

test.each(Object.keys(messageSets([])[0]))('a new fork in %s has all its samples named', (tag) => {
  const json = forkCampaign(demo, 'tea', { title: 'Tea', games: ['wheel'], languages: [tag] });
  const found = checkLeftovers(inspectCampaign(json).subject, sampleFiles, []);
  const { brand, prizes, terms, products } = json;
  const samples = [...stringsIn({ brand, prizes, terms })].map(({ path }) => path.join());
  expect(found.map(({ path }) => path.join())).toEqual(
    expect.arrayContaining([...samples, ...products.map((_, at) => `products,${at}`)]),
  );
  const { message } = found.find(({ path }) => path[0] === 'terms');
  expect(message.includes(`not translated into ${tag}`)).toBe(!/^(en|zh)/.test(tag));
});
