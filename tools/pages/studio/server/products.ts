import { fork } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ProductImport } from '../protocol.ts';
import type { DroppedFile } from './resource-files.ts';
import { inScratch } from './scratch.ts';
import { tryImport, type Trial, type TrialResult } from './try-import.ts';

/** Up to this size, reading an export takes far less time than starting a process. */
const SMALL_BYTES = 200_000;

export interface ProductRequest extends Pick<Trial, 'shop' | 'answers'> {
  dropped: DroppedFile;
}

/** In a process of its own, so that the dev server goes on answering, even if the memory runs out. */
function tryApart(trial: Trial): Promise<TrialResult> {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const entry = fileURLToPath(new URL('try-import-process.ts', import.meta.url));
  const child = fork(entry, { execArgv: ['--import', tsx] });
  return new Promise<TrialResult>((resolve, reject) => {
    const message = `${trial.name}: Reading it stopped halfway. Export only one collection or category.`;
    child.on('message', resolve).on('error', reject);
    child.on('close', () => resolve({ kind: 'refused', message }));
    child.send(trial);
  }).finally(() => child.kill());
}

/** Runs the products command on a copy of campaign.json. The export is not kept: it may hold costs. */
export function readProducts(
  campaign: Buffer,
  { dropped: { name, bytes }, ...request }: ProductRequest,
): Promise<ProductImport> {
  return inScratch(async (folder) => {
    const [campaignFile, file] = [path.join(folder, 'campaign.json'), path.join(folder, 'export')];
    await writeFile(campaignFile, campaign);
    await writeFile(file, bytes);
    const run = bytes.length > SMALL_BYTES ? tryApart : tryImport;
    const result = await run({ ...request, campaignFile, file, name });
    if (result.kind === 'refused') throw new Error(result.message);
    return result;
  });
}
