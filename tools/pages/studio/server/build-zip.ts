import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { listPublicFiles } from '../../../../src/check/files/public-files.ts';
import { writeZip } from '../../../../src/shop-files/zip/write-zip.ts';
import { inScratch } from './scratch.ts';

export type Zipped = { zip: Uint8Array; files: number } | { log: string };

/** Builds the site as `npm run build` does, but into a zip. `dist/` is left as it is. */
export function buildZip(root: string, configFile: string, signal: AbortSignal): Promise<Zipped> {
  const home = path.dirname(createRequire(import.meta.url).resolve('vite/package.json'));
  // The dev server has set NODE_ENV, which would put React's development code in the site.
  const env = { ...process.env, NODE_ENV: 'production' };
  return inScratch(async (outDir) => {
    const command = [path.join(home, 'bin/vite.js'), 'build', '--config', configFile];
    try {
      await promisify(execFile)(process.execPath, [...command, '--outDir', outDir], {
        cwd: root,
        env,
        signal,
      });
    } catch (cause) {
      const { stderr, message } = cause as Error & { stderr?: string };
      return { log: stripVTControlCharacters(stderr || message).trim() };
    }
    const files = await listPublicFiles(outDir);
    const entries = files.map(async (file) => [file.name, await readFile(file.path)] as const);
    return { zip: writeZip(await Promise.all(entries)), files: files.length };
  });
}
