import { setTimeout as wait } from 'node:timers/promises';
import { createLocalJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyOptions } from 'jose';
import { LIMITS } from '../limits.ts';
import type { ShopKey } from './shop-key.ts';

const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => family + bits))
  .concat('EdDSA', 'Ed25519');
const FETCH_TIMEOUT_MS = 5000;
/** However many tokens name an unknown key, the shop is asked no more often than this. */
const FETCH_GAP_MS = 2000;

type KeySet = ReturnType<typeof createLocalJWKSet>;

function readUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(url?.hostname ?? '');
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && isLocal)) return url;
  throw new Error(
    `JWKS_URL is "${text}", but must start with https://, as in https://shop.example/jwks.json`,
  );
}

async function download(url: URL): Promise<KeySet> {
  try {
    const signal = AbortSignal.timeout(FETCH_TIMEOUT_MS);
    const response = await fetch(url, { signal, redirect: 'error' });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return createLocalJWKSet(await response.json());
  } catch (cause) {
    const { message } = ((cause as Error).cause ?? cause) as Error;
    throw new Error(`JWKS_URL gave no set of keys: ${message}`, { cause });
  }
}

async function verifyWith(
  keys: KeySet,
  token: string,
  options: JWTVerifyOptions,
): Promise<JWTPayload> {
  const limited = { ...options, algorithms: ALGORITHMS };
  try {
    return (await jwtVerify(token, keys, limited)).payload;
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    // The token names no key.
    for await (const key of error) {
      try {
        return (await jwtVerify(token, key, limited)).payload;
      } catch (fault) {
        if (!(fault instanceof errors.JWSSignatureVerificationFailed)) throw fault;
      }
    }
    throw new errors.JWSSignatureVerificationFailed();
  }
}

/**
 * The keys that the shop publishes at JWKS_URL. They are fetched again for a token that none fits,
 * and every few minutes. Unlike jose's remote set, it keeps the last ones while the shop is down.
 */
export function publishedKeys(address: string, now = Date.now): ShopKey {
  const url = readUrl(address);
  let keys: KeySet | undefined;
  let askedAt = -Infinity;
  let asking: Promise<KeySet> | undefined;

  async function fetchKeys(): Promise<KeySet> {
    await wait(Math.min(FETCH_GAP_MS, Math.max(0, askedAt + FETCH_GAP_MS - now())));
    askedAt = now();
    return (keys = await download(url));
  }
  const refresh = (): Promise<KeySet> =>
    (asking ??= fetchKeys().finally(() => (asking = undefined)));

  return {
    algorithms: ALGORITHMS,
    async verify(token, options) {
      if (keys && now() - askedAt > LIMITS.keyLifeMs) await refresh().catch(() => {});
      try {
        if (keys) return await verifyWith(keys, token, options);
      } catch (error) {
        const mayBeNew =
          error instanceof errors.JWKSNoMatchingKey ||
          error instanceof errors.JWSSignatureVerificationFailed;
        if (!mayBeNew) throw error;
      }
      return verifyWith(await refresh(), token, options);
    },
  };
}
