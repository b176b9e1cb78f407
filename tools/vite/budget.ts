import { gzipSync } from 'node:zlib';

import type { Manifest } from '../../src/assets/assets.ts';
import { SCRIPTS_ELEMENT_ID, type ScriptSizes } from '../../src/boot/track-scripts.ts';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { error, type Problem } from '../../src/check/problem.ts';
import type { Prepared } from '../../src/check/files/prepare.ts';

import type { Outputs } from './outputs.ts';

const HEAVIEST_LISTED = 3;

/** What one game fetches before it is ready, in gzipped bytes. */
export interface Download {
  game: string;
  codeBytes: number;
  /** By logical name, the largest first. */
  resources: [name: string, bytes: number][];
  totalBytes: number;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const kb = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** Weighs each game in the output of a build: the page, its scripts and styles, the logo and its art. */
export function measureDownloads(
  contents: Outputs,
  { campaign, files: needed }: Prepared,
): Download[] {
  const read = (name = ''): Buffer => Buffer.from(contents.get(name) ?? '');
  const weigh = (name?: string): number => Math.min(read(name).length, gzipSync(read(name)).length);
  const html = String(read('index.html'));
  const { files } = JSON.parse(String(read('version.json'))) as Manifest;
  const block = new RegExp(`id="${SCRIPTS_ELEMENT_ID}">([^<]*)`).exec(html)?.[1];
  const scripts = JSON.parse(block ?? '{}') as ScriptSizes;
  const tags = String(html.match(/<(script|link) [^>]*>/g));
  const linked = [...contents.keys()].filter(
    (name) => /\.(js|css)$/.test(name) && tags.includes(name),
  );
  // A small logo is inside the page.
  const logo = /<img[^>]* src="data:/.test(html) ? [] : [campaign.brand.logo];

  return Object.keys(campaign.games).map((game) => {
    const code = new Set(['index.html', ...linked, ...Object.keys(scripts[game] ?? {})]);
    const names = new Set([...logo, ...(needed[game] ?? [])]);
    const resources = [...names]
      .map((name): [string, number] => [name, weigh(files[name.normalize()]?.url)])
      .sort((a, b) => b[1] - a[1]);
    const codeBytes = sum([...code].map(weigh));
    const fetched = resources.map(
      ([name]) =>
        (Object.values(files).find(({ parts }) => parts?.includes(name)) ?? files[name.normalize()])
          ?.url,
    );
    return {
      game,
      codeBytes,
      resources,
      totalBytes: codeBytes + sum([...new Set(fetched)].map(weigh)),
    };
  });
}

/** A line for each game. */
export function describeDownloads(downloads: Download[], { budgetKb }: Campaign): string {
  const budget = budgetKb ? `The budget is ${budgetKb} kB.` : 'No budgetKb is set.';
  return downloads
    .map(
      ({ game, codeBytes, totalBytes }) =>
        `${game} downloads ${kb(totalBytes)} gzipped before it is ready (${kb(codeBytes)} of it code). ${budget}`,
    )
    .join('\n');
}

/** No game downloads more than `budgetKb` before it is ready. */
export function checkBudget(downloads: Download[], { budgetKb = Infinity }: Campaign): Problem[] {
  return downloads
    .filter(({ totalBytes }) => totalBytes > budgetKb * 1000)
    .map(({ game, resources, totalBytes }) => {
      const heaviest = resources
        .slice(0, HEAVIEST_LISTED)
        .map(([name, bytes]) => `${name} (${kb(bytes)})`);
      return error(
        ['budgetKb'],
        `${game} downloads ${kb(totalBytes)} before it is ready, which is over the budget of ` +
          `${budgetKb} kB. Raise budgetKb to ${Math.ceil(totalBytes / 1000)}, or shrink its ` +
          `heaviest resources: ${heaviest.join(', ')}.`,
      );
    });
}
