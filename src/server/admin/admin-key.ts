import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { LIMITS } from '../limits.ts';
import { createRateLimit, networkOf } from '../http/rate-limit.ts';
import { Refused } from '../http/refusals.ts';

const MIN_LENGTH = 24;
const LOOPBACK = /^(localhost|::1|127(\.\d+){3})$/;
const MAKE_ONE = `Make one with: node -p "crypto.randomBytes(24).toString('hex')"`;

/** The key from ADMIN_KEY, which must be sound. A demo on loopback that has none gets a new one. */
export function chooseAdminKey(
  given: string | undefined,
  host: string,
  isDemo: boolean,
): { adminKey?: string; isMadeUp?: boolean } {
  if (!given) {
    return isDemo && LOOPBACK.test(host)
      ? { adminKey: randomBytes(24).toString('hex'), isMadeUp: true }
      : {};
  }
  const adminKey = given.trim();
  if (adminKey.length < MIN_LENGTH) {
    throw new Error(
      `ADMIN_KEY is too short: it has ${adminKey.length} characters, and needs ${MIN_LENGTH} or more. ${MAKE_ONE}`,
    );
  }
  if (/[^ -~]/.test(adminKey))
    throw new Error(`ADMIN_KEY must be ASCII on one line, to be sent in a header. ${MAKE_ONE}`);
  return { adminKey };
}

/** Makes the hook that lets only the key through. */
export function requireKey(
  key: string,
  now: () => number,
): (request: FastifyRequest) => Promise<void> {
  // Digests are equally long, so the time taken tells nothing of the key, not even its length.
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const expected = digest(key);
  const countWrong = createRateLimit(LIMITS.wrongAdminKeysPerMinute, now);
  return async ({ headers, ip }) => {
    const sent = /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1];
    if (!sent) throw new Refused('admin-key');
    const isRight = timingSafeEqual(digest(sent), expected);
    // Past the limit the right key is refused too, or guessing could go on.
    countWrong(networkOf(ip), !isRight);
    if (!isRight) throw new Refused('admin-key', 'That is not the admin key.');
  };
}
