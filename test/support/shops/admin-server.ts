import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';

export const json = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(body),
});

export const page = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'text/html', ...headers },
  body: `<!doctype html><html><body>${body}</body></html>`,
});

/**
 * Serves a stand-in's `answer` on loopback, and keeps its `requests`. A test may set `intercept`,
 * which gets each request and a way to pass it on. An answer of nothing drops the connection.
 */
export async function serveAdmin(answer) {
  const server = createServer(async (incoming, response) => {
    const body = await readText(incoming).catch(() => undefined);
    if (body === undefined) return;
    const { method, headers } = incoming;
    const request = { method, headers, body, url: new URL(incoming.url, admin.url) };
    admin.requests.push(request);
    const reply = await admin.intercept(request, () => answer(request));
    if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
    else response.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const admin = {
    url: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    intercept: (_request, pass) => pass(),
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
  return admin;
}
