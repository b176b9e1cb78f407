import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { cleanEnv, VITE, writeProject, type SiteOptions } from './site.ts';

/** The dev server on loopback, on a project folder of its own that a test may edit. */
export async function startDevServer(options: SiteOptions = {}, vite = VITE) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'arcade-dev-')));
  await writeProject(folder, options);
  return serveFolder(folder, vite, options.env);
}

/** The same on a project that is there already. Closing it removes the folder. */
export async function serveFolder(folder: string, vite: string[], env?: SiteOptions['env']) {
  const child = spawn(process.execPath, [...vite, '--host', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    env: cleanEnv(env),
  });
  const closed = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        output += stripVTControlCharacters(String(data));
        const address = /Local:\s+(http\S+)\s/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    void closed.then(() => reject(new Error(`The dev server stopped:\n${output}`)));
  });
  return {
    url,
    folder,
    output: () => output,
    async close() {
      child.kill();
      await closed;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
