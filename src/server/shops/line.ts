// Calls to a shop's API, with what every platform needs: patience, and errors that hold no secret.
import { setTimeout as sleep } from 'node:timers/promises';
import { retryAfterMs } from '../http/retry-after.ts';

export const ATTEMPTS = 6;
const TIMEOUT_MS = 120_000;
const MAX_WAIT_MS = 300_000;
const MAX_QUOTE_LENGTH = 300;
/** Trying again cannot mend these. */
const LASTING = /ENOTFOUND|CERT|SELF_SIGNED|UNABLE_TO_|ERR_SSL/;

/** The network and the clock. */
export interface Line {
  fetch: typeof fetch;
  wait(ms: number): Promise<unknown>;
}

export const realLine: Line = { fetch, wait: sleep };

/** What it takes to call a shop: the variables that hold its keys, and a line. */
export interface ShopAccess {
  env: NodeJS.ProcessEnv;
  line: Line;
}

/** No usable answer came, so the shop may or may not have done what was asked. */
export class Unanswered extends Error {}

export interface Call {
  /** Asked anew for each attempt, since a signature is good for one. */
  request(): { url: URL } & RequestInit;
  /** Such a call is sent again only if the shop has said that it did not take it. */
  changes?: boolean;
}

export interface Answer {
  status: number;
  text: string;
}

export const backOffMs = (failures: number): number => 1000 * 2 ** (failures - 1);

/** Repeats work that is safe to repeat, for as long as it is `Unanswered` and has attempts left. */
export async function untilAnswered<Result>(
  wait: Line['wait'],
  work: (isRepeat: boolean) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work(attempt > 1);
    } catch (error) {
      if (!(error instanceof Unanswered) || attempt === ATTEMPTS) throw error;
      await wait(backOffMs(attempt));
    }
  }
}

export const isLoopback = ({ hostname }: URL): boolean =>
  /^(localhost|127\.0\.0\.1|\[::1\])$/.test(hostname);

/** A secret from the environment. It is checked here, as fetch would print one that it refused. */
export function readSecret(env: NodeJS.ProcessEnv, name: string): string {
  const value = env[name]?.trim().replace(/^(["'])(.*)\1$/, '$2');
  if (!value) throw new Error(`Set ${name} in the environment. See docs/guides/making-codes.md.`);
  if (/^[!-~]+$/.test(value)) return value;
  throw new Error(`${name} has a space or a character that no key has. Copy it again.`);
}

/** A shop's own words, fit to print: one short line, without the secrets. */
export function quoteShop(words: string, secrets: string[]): string {
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, '[secret]'), words)
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .slice(0, MAX_QUOTE_LENGTH);
}

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Gives the shop's answer, unless that is a redirect, a request to slow down or its own failure. */
export async function call(line: Line, { request, changes }: Call): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const { url, ...init } = request();
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const answer = await line
      .fetch(url, { ...init, signal, redirect: 'manual' })
      .then(async (got) => ({ status: got.status, headers: got.headers, text: await got.text() }))
      .catch(({ cause }: { cause?: NodeJS.ErrnoException }) => {
        const reason = signal.aborted ? 'too slow' : (cause?.code ?? 'no connection');
        if (LASTING.test(reason)) throw new Error(`Cannot reach ${url.host} (${reason}).`);
        return { status: 0, headers: new Headers(), text: reason };
      });
    const { status, headers, text } = answer;
    if (status >= 300 && status < 400) {
      const location = headers.get('location') ?? '';
      const { origin, pathname } = URL.canParse(location, url) ? new URL(location, url) : url;
      throw new Error(
        `${url.host} redirects to ${origin}${pathname}, where no key is sent. Set the shop's final address.`,
      );
    }
    if (status > 0 && status < 500 && status !== 429) return { status, text };
    const fault = `${url.host} ${status ? `answered HTTP ${status}` : `did not answer (${text})`}.`;
    const isUnsure = changes && status !== 429;
    if (!isUnsure && attempt === ATTEMPTS) throw new Error(fault);
    await line.wait(
      Math.max(retryAfterMs(headers, MAX_WAIT_MS), isUnsure ? 0 : backOffMs(attempt)),
    );
    if (isUnsure) throw new Unanswered(fault);
  }
}
