import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { listArtSets } from '../../tools/art/build.ts';
import { demoCampaignJson } from './demo-campaign.ts';
import { readFiles, siteSources } from './site-sources.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const VITE = [
  path.join(ROOT, 'node_modules/vite/bin/vite.js'),
  '--config',
  path.join(ROOT, 'vite.config.ts'),
];
const CACHE = path.join(ROOT, '.cache/test');
const run = promisify(execFile);

function digest(parts: (string | Buffer)[]) {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 12);
}

function writeInto(folder: string, name: string, contents: string | Uint8Array) {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, contents);
}

/** A folder that `fill` makes once for each state of its sources. Older states are removed. */
async function cached(
  kind: string,
  state: string,
  name: string,
  fill: (folder: string) => Promise<unknown>,
) {
  const home = path.join(CACHE, kind);
  const folder = path.join(home, state, name);
  if (existsSync(folder)) return folder;
  mkdirSync(path.dirname(folder), { recursive: true });
  for (const old of readdirSync(home))
    if (old !== state) rmSync(path.join(home, old), { recursive: true, force: true });
  const draft = mkdtempSync(`${folder}-`);
  await fill(draft);
  // Another worker may have been quicker.
  if (!existsSync(folder)) renameSync(draft, folder);
  return folder;
}

/** The demo's art, built from its sources, so that a fork may replace anything in public/. */
export async function demoPublic() {
  return cached(
    'art',
    digest(readFiles(ROOT, ['tools/art', 'src/check/files/sheets/pack-atlas.ts']).flat()),
    'public',
    async (folder) => {
      const tsx = path.join(ROOT, 'node_modules/tsx/dist/cli.mjs');
      const sets = await listArtSets();
      await run(process.execPath, [tsx, 'tools/art/main.ts', ...sets, '--out', folder], {
        cwd: ROOT,
      });
    },
  );
}

export interface SiteOptions {
  /** Changes the fixture campaign. */
  edit?(json): void;
  /** Such as VITE_BASE. */
  env?: Record<string, string>;
  /** Files to add to public/ or to replace there. Null removes one. */
  files?: Record<string, string | Uint8Array | null>;
}

/** Fills a folder with a campaign.json and a public/, which is all that Vite needs there. */
export async function writeProject(folder: string, { edit, files = {} }: SiteOptions = {}) {
  cpSync(await demoPublic(), path.join(folder, 'public'), { recursive: true });
  writeFileSync(
    path.join(folder, 'campaign.json'),
    JSON.stringify(demoCampaignJson(edit), null, 2),
  );
  for (const [name, contents] of Object.entries(files)) {
    if (contents === null) rmSync(path.join(folder, 'public', name), { recursive: true });
    else writeInto(folder, `public/${name}`, contents);
  }
}

/** The environment of a user's shell: without Vitest's settings, or the fork's own VITE_ ones. */
export function cleanEnv(env: Record<string, string> = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(VITE|NODE_ENV$|MODE$|DEV$|PROD$|TEST$)/.test(name),
  );
  return { ...Object.fromEntries(kept), ...env };
}

/** A production build of the fixture campaign. Returns its dist/, which is shared: do not change it. */
export async function buildSite(options: SiteOptions = {}) {
  const sources = siteSources(ROOT);
  const state = digest(sources.flat());
  const code = await cached('sites', state, 'code', async (folder) => {
    for (const [name, contents] of sources) writeInto(folder, name, contents);
    // The build's own caches outlast an edit, as they do for a user.
    mkdirSync(path.join(folder, '.cache'));
    for (const cache of ['.cache/resources', '.cache/rehearsals']) {
      mkdirSync(path.join(ROOT, cache), { recursive: true });
      symlinkSync(path.join(ROOT, cache), path.join(folder, cache), 'junction');
    }
  });
  const name = digest([
    await demoPublic(),
    JSON.stringify([demoCampaignJson(options.edit), options.env, options.files]),
  ]);
  const project = await cached('sites', state, name, async (folder) => {
    await writeProject(folder, options);
    const config = path.join(code, 'vite.config.ts');
    await run(process.execPath, [VITE[0], 'build', '--config', config, '--mode', 'test'], {
      cwd: folder,
      env: cleanEnv(options.env),
    });
  });
  return path.join(project, 'dist');
}
