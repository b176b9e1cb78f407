import { createHash, createHmac } from 'node:crypto';
import { retryAfterMs } from '../http/retry-after.ts';

const MIN_SECRET_BYTES = 24;
const MAX_RETRY_AFTER_MS = 86_400_000;
const OVERLOADED = [429, 502, 504];
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;

/** Where events go, and the key that signs them. */
export interface Receiver {
  url: URL;
  key: Buffer;
}

/** How one attempt went. */
export interface Attempt {
  /** Null if the event was taken. */
  failure: string | null;
  /** The receiver wants fewer requests. */
  isOverloaded?: boolean;
  retryAfterMs?: number;
}

/** Starts the failure of an event that was answered with 410. */
export const GONE = 'HTTP 410: ';

/** That failure. It tells this receiver from another, without giving its address away. */
export function goneFailure({ url }: Receiver): string {
  const mark = createHash('sha256').update(url.href).digest('hex').slice(0, 6);
  return `${GONE}receiver ${mark} wants no more events. All wait until you send again, or change WEBHOOK_URL`;
}

/** Reads WEBHOOK_URL and WEBHOOK_SECRET. No error repeats them, since the URL may hold a secret too. */
export function readReceiver(env: NodeJS.ProcessEnv): Receiver | undefined {
  const address = env.WEBHOOK_URL?.trim();
  if (!address) return undefined;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(url?.hostname ?? '');
  if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && isLocal))) {
    throw new Error('WEBHOOK_URL must start with https://, as in https://shop.example/hooks');
  }
  if (url.username || url.password) {
    throw new Error('WEBHOOK_URL cannot hold a user or password. The signature tells who sent it.');
  }
  const secret = env.WEBHOOK_SECRET?.trim().replace(/^whsec_/, '') ?? '';
  const key = Buffer.from(secret, 'base64');
  if (!BASE64.test(secret) || secret.length % 4 > 0 || key.length < MIN_SECRET_BYTES) {
    throw new Error(
      `WEBHOOK_URL needs a WEBHOOK_SECRET: whsec_ and ${MIN_SECRET_BYTES} bytes or more in base64. ` +
        'Make one with: echo whsec_$(openssl rand -base64 32)',
    );
  }
  return { url, key };
}

/** Posts one message, signed as Standard Webhooks says. */
export async function deliver(
  receiver: Receiver,
  id: string,
  body: string,
  signal: AbortSignal,
): Promise<Attempt> {
  const { url, key } = receiver;
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  try {
    const answer = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    // Its body is never read or kept: it may be endless, or repeat an address.
    answer.body?.cancel().catch(() => {});
    const { ok, status } = answer;
    if (ok) return { failure: null };
    if (status === 410) return { failure: goneFailure(receiver) };
    const askedMs = retryAfterMs(answer.headers, MAX_RETRY_AFTER_MS);
    return {
      failure: `HTTP ${status}${status < 400 ? ', a redirect, which is not followed' : ''}`,
      isOverloaded: OVERLOADED.includes(status) || askedMs > 0,
      retryAfterMs: askedMs,
    };
  } catch (error) {
    if (signal.aborted) return { failure: 'No answer in time' };
    const { code } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
    return { failure: `No connection${code ? ` (${code})` : ''}` };
  }
}
