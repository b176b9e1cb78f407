import type { ImportError } from '../../../shop-files/tables/cells.ts';

const STORED_KEY = 'arcade:admin-key:1';

/** The server's refusal, or status 0 if it could not be reached. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly ask?: ImportError['ask'],
  ) {
    super(message);
  }
}

/** Calls an admin route: a POST if there is a body. It rejects with a `Failure`. */
export async function send(
  key: string,
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(`../api/admin/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      authorization: `Bearer ${key}`,
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
    },
    body: isFile ? body : JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new Failure(
      `The server ${signal?.aborted ? 'does not answer' : 'cannot be reached'}.`,
      0,
    );
  });
  if (response.ok) return response;
  const { message, ask } = await response.json().catch(() => ({}));
  throw new Failure(message ?? `The server answered ${response.status}.`, response.status, ask);
}

/** Keeps the key until this tab is closed, where the browser allows it. */
export function storeKey(key: string): void {
  try {
    sessionStorage.setItem(STORED_KEY, key);
  } catch {
    // It is asked for again after a reload.
  }
}

/** The key in the link, which is then taken out of the address, or else the one that was kept. */
export function findKey(): string {
  const linked = /^#key=(.+)/.exec(location.hash)?.[1];
  if (linked) history.replaceState(null, '', location.pathname);
  try {
    return linked ? decodeURIComponent(linked) : (sessionStorage.getItem(STORED_KEY) ?? '');
  } catch {
    return linked ?? '';
  }
}
