import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { freePort } from '../../tools/measure/engines/free-port.ts';
import { precompress } from '../../tools/vite/resources/precompress.ts';
import { maySkip } from '../support/programs.ts';
import { useBrowser } from '../support/player.ts';
import { buildSite } from '../support/site.ts';
import { documentedServer, manifestOf, SMALL } from '../support/webview.ts';

const browser = useBrowser();

/** Runs the docs' example on loopback, with only its port and its root changed. */
async function startNginx(dist) {
  const home = mkdtempSync(path.join(tmpdir(), 'arcade-nginx-'));
  chmodSync(home, 0o755);
  cpSync(dist, path.join(home, 'www/promo'), { recursive: true });
  await precompress(path.join(home, 'www/promo/index.html'), path.join(home, 'cache'));
  const port = await freePort();
  const example = documentedServer()
    .nginx.replace('8080', `127.0.0.1:${port}`)
    .replace('/srv/www', `${home}/www`);
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const types = 'text/html html; application/javascript js; text/css css; image/svg+xml svg;';
  writeFileSync(
    path.join(home, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {}
    http { access_log off; types { ${types} } ${folders.join(' ')} ${example} }`,
  );
  const nginx = spawn('nginx', ['-p', home, '-c', 'nginx.conf', '-e', 'error.log']);
  const closed = once(nginx, 'close');
  browser.keep({
    async close() {
      nginx.kill();
      await closed;
      rmSync(home, { recursive: true });
    },
  });
  const url = `http://127.0.0.1:${port}/promo/`;
  const problems = () => readFileSync(path.join(home, 'error.log'), 'utf8');
  await expect.poll(() => fetch(url).then(({ status }) => status, problems)).toBe(200);
  return url;
}

test.skipIf(maySkip('nginx'))(
  "the docs' nginx example sends the docs' headers, and the game plays under it",
  async () => {
    const dist = await buildSite();
    const url = await startNginx(dist);
    const header = async (file, name) => (await fetch(url + file)).headers.get(name);
    const resource = Object.values(manifestOf(dist).files)[0].url;
    expect(await header('', 'Content-Encoding')).toBe('gzip');
    expect(await header('', 'Content-Security-Policy')).toBe(documentedServer().policy);
    expect(await header(resource, 'Access-Control-Allow-Origin')).toBe('*');
    expect(
      await Promise.all(
        ['', 'version.json', resource, 'resources/gone.png'].map((file) =>
          header(file, 'Cache-Control'),
        ),
      ),
    ).toEqual(['no-cache', 'no-cache', 'public, max-age=31536000, immutable', null]);

    const phone = await browser.phone({ size: SMALL });
    await phone.open(url.slice(0, -1));
    await phone.start();
    await phone.finish();
    expect(phone.errors).toEqual([]);
  },
);
