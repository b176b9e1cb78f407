import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { readCampaign } from '../../../../src/check/read-campaign.ts';
import { importProducts } from '../../../../tools/commands/products/import-products.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

export const CAMPAIGN = `{
  "id": "spring",
  "title": "Spring", // shown first
  "brand": { "name": "Tea", "logo": "resources/brand/logo.svg" },
  "games": { "duck-hunt": {} },
  "currency": "EUR"
}
`;

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** Imports a file into a new campaign, and checks that a refusal or a second run changes nothing. */
export async function runImport(contents, { campaign = CAMPAIGN, ...flags } = {}) {
  const folder = temporaryFolder();
  const [file, campaignFile] = ['export', 'campaign.json'].map((name) => path.join(folder, name));
  writeFileSync(file, contents);
  writeFileSync(campaignFile, campaign);
  const options = {
    file,
    campaignFile,
    now: Date.UTC(2027, 2, 8),
    shop: 'shop.example.com',
    ...flags,
  };
  let report;
  try {
    report = await importProducts(options);
  } catch (cause) {
    expect(readFileSync(campaignFile)).toEqual(Buffer.from(campaign));
    throw cause;
  }
  const bytes = readFileSync(campaignFile);
  expect(await importProducts(options)).toMatch(/unchanged\.$/);
  expect(readFileSync(campaignFile)).toEqual(bytes);
  expect(readdirSync(folder)).toHaveLength(2);
  return { ...readCampaign(campaignFile), report, bytes };
}
