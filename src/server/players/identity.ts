import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { errors } from 'jose';
import { LIMITS } from '../limits.ts';
import type { ServerParts } from '../parts.ts';
import { Refused } from '../http/refusals.ts';
import { readSecret } from '../database/secrets.ts';

/** The 1 is the format's version. */
const GUEST_TOKEN = /^guest1\.([\w-]{22})\.([\w-]{43})$/;
const SUBJECT = /^[^\p{Cc}\p{Cs}]{1,200}$/u;
const SHOP_CLOCK_SLACK_SECONDS = 30;
const MAX_KNOWN_TOKENS = 20_000;

export interface Player {
  /** `shop:` and the token's subject, or `guest:` and a random id. */
  id: string;
  /** Masked. The whole name is never stored. */
  name: string;
}

export const isGuest = ({ id }: Player): boolean => id.startsWith('guest:');

export interface Identity {
  /** Makes an anonymous token. It stores nothing, so a visitor who never plays costs no row. */
  issueGuestToken(): string;
  /** The player behind an Authorization header. Throws if there is none. */
  identify(header: string | undefined): Promise<Player>;
  /** The guest to whom this server issued a token, even if it now takes no guests. */
  findGuest(token: string): Player | undefined;
}

/** Keeps a name's first character, and the last of a longer one. The nameless get a short tag. */
export function maskName(name: unknown, id: string): string {
  const letters = (typeof name === 'string' && name.match(/[\p{L}\p{N}]/gu)) || [];
  if (letters.length > 1) return `${letters[0]}***${letters.length > 2 ? letters.at(-1) : ''}`;
  return `***${createHash('sha256').update(id).digest('hex').slice(0, 3).toUpperCase()}`;
}

/** Tells who is playing. The secret behind anonymous tokens is made once, and kept in the database. */
export async function createIdentity(parts: ServerParts): Promise<Identity> {
  const { campaign, database, shopKey, now } = parts;
  const secret = await readSecret(database, 'guest');
  const sign = (id: string): string => createHmac('sha256', secret).update(id).digest('base64url');

  /** A visit sends one token many times, and verifying it is a fifth of a request's work. */
  const known = new Map<string, { player: Player; expiresAt: number }>();

  function requireAnonymous(): void {
    if (!campaign.server.anonymous) throw new Refused('log-in', 'This campaign needs a log-in.');
  }

  function findGuest(token: string): Player | undefined {
    const [, id, signature] = GUEST_TOKEN.exec(token) ?? [];
    const isOurs =
      id && signature && timingSafeEqual(Buffer.from(signature), Buffer.from(sign(id)));
    return isOurs ? { id: `guest:${id}`, name: maskName(undefined, id) } : undefined;
  }

  function guest(token: string): Player {
    requireAnonymous();
    const player = findGuest(token);
    if (!player) throw new Refused('log-in', 'This server did not issue the anonymous token.');
    return player;
  }

  async function customer(token: string): Promise<Player> {
    if (!shopKey) throw new Refused('guests-only');
    const seen = known.get(token);
    if (seen && now() < seen.expiresAt) return seen.player;
    const payload = await shopKey
      .verify(token, {
        audience: campaign.id,
        requiredClaims: ['sub', 'exp'],
        currentDate: new Date(now()),
        clockTolerance: SHOP_CLOCK_SLACK_SECONDS,
      })
      .catch((error: Error) => {
        // Keys that cannot be fetched are no fault of the player's.
        if (!(error instanceof errors.JOSEError)) throw error;
        throw new Refused('log-in', `The shop's token is not valid: ${error.message}`);
      });
    const subject = Number.isSafeInteger(payload.sub) ? String(payload.sub) : payload.sub;
    if (typeof subject !== 'string' || !SUBJECT.test(subject)) {
      throw new Refused('log-in', 'The "sub" claim must be text of 1 to 200 characters.');
    }
    // With the secret, nobody can find a customer by hashing likely ids.
    const player = { id: `shop:${subject}`, name: maskName(payload.name, secret + subject) };
    if (known.size >= MAX_KNOWN_TOKENS) known.clear();
    const expiresAt = Math.min((payload.exp as number) * 1000, now() + LIMITS.keyLifeMs);
    known.set(token, { player, expiresAt });
    return player;
  }

  return {
    findGuest,
    issueGuestToken() {
      requireAnonymous();
      const id = randomBytes(16).toString('base64url');
      return `guest1.${id}.${sign(id)}`;
    },
    async identify(header = '') {
      const token = /^Bearer (\S+)$/i.exec(header)?.[1];
      if (!token) throw new Refused('log-in');
      return GUEST_TOKEN.test(token) ? guest(token) : customer(token);
    },
  };
}
