import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.mp3': 'audio/mpeg',
  '.wav': 'audio/wav',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

export interface LoggedRequest {
  /** Decoded, with the sub-path and without the query: `/promo/resources/a_36ef1cca.webp`. */
  path: string;
  /** 0 until the answer is complete. */
  status: number;
  /** Of the body. */
  bytes: number;
}

export interface Exchange {
  path: string;
  request: IncomingMessage;
  response: ServerResponse;
  /** What would be sent, or nothing for a 404. */
  body: Buffer | undefined;
  /** Answers with the usual headers for this path, and any others. */
  send(status: number, body?: Buffer | string, headers?: Record<string, string>): void;
}

/** Returns true to take over a request. One that is taken and never answered stalls. */
export type Interceptor = (exchange: Exchange) => unknown;

export interface StaticServer {
  /** The site's address, with the sub-path and a last slash. */
  url: string;
  /** Every request so far. Set its length to 0 to start again. */
  requests: LoggedRequest[];
  /** Deploys another folder in place of this one. */
  setDir(dir: string): void;
  /** Replaces the interceptor, or removes it. Returns its own undo. */
  intercept(handler?: Interceptor): () => void;
  close(): Promise<void>;
}

/** Serves a folder on loopback with the headers that docs/guides/deploying.md recommends. */
export async function serve(
  dir: string,
  options: { subPath?: string; headers?: Record<string, string> } = {},
): Promise<StaticServer> {
  const prefix = path.posix.join('/', options.subPath ?? '', '/');
  const requests: LoggedRequest[] = [];
  let interceptor: Interceptor | undefined;

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(`http://site${request.url}`);
    const entry = { path: decodeURIComponent(url.pathname), status: 0, bytes: 0 };
    requests.push(entry);
    response.on('finish', () => (entry.status = response.statusCode));
    const name = path.posix.normalize(entry.path).replace(/\/$/, '/index.html');
    const body = name.startsWith(prefix)
      ? await readFile(path.join(dir, name.slice(prefix.length))).catch(() => undefined)
      : undefined;
    const send: Exchange['send'] = (status, content = '', headers = {}) => {
      const immutable = status === 200 && /\/(assets|resources)\//.test(name);
      entry.bytes = Buffer.byteLength(content);
      response.writeHead(status, {
        'Content-Type': TYPES[path.extname(name).toLowerCase()] ?? 'application/octet-stream',
        'Content-Length': entry.bytes,
        'Cache-Control': immutable ? 'public, max-age=31536000, immutable' : 'no-cache',
        'Access-Control-Allow-Origin': '*',
        ...options.headers,
        ...headers,
      });
      response.end(content);
    };
    if ((await interceptor?.({ path: entry.path, request, response, body, send })) === true) return;
    if (`${entry.path}/` === prefix) send(301, '', { Location: prefix + url.search });
    else send(body ? 200 : 404, body);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: Error) => response.destroy(error));
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    requests,
    setDir: (next) => void (dir = next),
    intercept(handler) {
      interceptor = handler;
      return () => void (interceptor = undefined);
    },
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
