import { execFile } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { cleanEnv, ROOT, VITE, writeProject, type SiteOptions } from './site.ts';

const COPIED = ['src', 'tools', 'index.html', 'package.json', 'tsconfig.json', 'vite.config.ts'];

export interface ForkOptions extends SiteOptions {
  /** Folders of test/fixtures/ to register as games. Each definition is exported under that name. */
  games?: string[];
  /** Code to add or replace, by its path in the fork. */
  sources?: Record<string, string>;
}

/** A copy of this project's code, which a test file may change and build. It is removed at the end. */
export function useFork() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'arcade-fork-')));
  const at = (name) => path.join(folder, name);
  const vite = [VITE[0], '--config', at('vite.config.ts')];
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** Starts from this project's code each time, and returns the build's folder. */
  async function build({ games = [], sources = {}, ...project }: ForkOptions) {
    for (const name of COPIED) cpSync(path.join(ROOT, name), at(name), { recursive: true });
    rmSync(at('node_modules'), { force: true });
    symlinkSync(path.join(ROOT, 'node_modules'), at('node_modules'), 'junction');
    for (const id of games) {
      cpSync(path.join(ROOT, 'test/fixtures', id), at(`src/games/${id}`), { recursive: true });
      appendFileSync(at('src/games/registry.ts'), `export { ${id} } from './${id}/definition.ts';`);
    }
    for (const [name, code] of Object.entries(sources)) {
      mkdirSync(path.dirname(at(name)), { recursive: true });
      writeFileSync(at(name), code);
    }
    await writeProject(folder, project);
    const dist = mkdtempSync(at('dist-'));
    const command = [...vite, 'build', '--mode', 'test', '--outDir', dist];
    await promisify(execFile)(process.execPath, command, { cwd: folder, env: cleanEnv() });
    return dist;
  }
  return { build, vite };
}
