import type { FastifyInstance } from 'fastify';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>The dashboard is off</title>
<style>
  body { max-width: 34rem; margin: 10vh auto; padding: 0 1.5rem; color: #1f2430; font: 1rem/1.5 system-ui, sans-serif }
  h1 { font-size: 1.5rem }
  li { margin: 0.75rem 0 }
  pre { margin: 0.5rem 0; padding: 0.75rem; border-radius: 8px; background: #f0f2f5; white-space: pre-wrap; overflow-wrap: anywhere }
</style>
<h1>The dashboard is off</h1>
<p>This server was started with no <code>ADMIN_KEY</code>. To switch the dashboard on:</p>
<ol>
  <li>Make a key:<pre>node -p "crypto.randomBytes(24).toString('hex')"</pre>
  <li>Set it as <code>ADMIN_KEY</code> in the server's environment, and restart the server.
  <li>Reload this page, and sign in with the key.
</ol>`;

/** In place of the dashboard, says how to switch it on. */
export function serveClosedPage(app: FastifyInstance): void {
  for (const path of ['/admin', '/admin/']) {
    app.get(path, (_, reply) =>
      reply
        .code(404)
        .type('text/html; charset=utf-8')
        .header('cache-control', 'no-store')
        .send(PAGE),
    );
  }
}
