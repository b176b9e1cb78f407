import { createPublicKey, subtle, type KeyObject } from 'node:crypto';
import {
  decodeProtectedHeader,
  importSPKI,
  jwtVerify,
  type CryptoKey,
  type JWTPayload,
  type JWTVerifyOptions,
} from 'jose';

const MIN_SECRET_BYTES = 32;

/** Verifies the shop's tokens. The key decides the algorithm; a token never does. */
export interface ShopKey {
  algorithms: string[];
  /** Rejects with one of jose's errors if the token is at fault. */
  verify(token: string, options: JWTVerifyOptions): Promise<JWTPayload>;
}

const fixedKey = (algorithm: string, key: CryptoKey): ShopKey => ({
  algorithms: [algorithm],
  verify: async (token, options) =>
    (await jwtVerify(token, key, { ...options, algorithms: [algorithm] })).payload,
});

/** Takes a token that either key verifies, so that a shop can move from one to the other. */
export const eitherKey = (first: ShopKey, second: ShopKey): ShopKey => ({
  algorithms: [...first.algorithms, ...second.algorithms],
  verify: (token, options) =>
    first.verify(token, options).catch((error: { code?: string }) => {
      const isAnothers = /ALG_NOT_ALLOWED|SIGNATURE_VERIFICATION/.test(error.code ?? '');
      if (!isAnothers || !second.algorithms.includes(decodeProtectedHeader(token).alg ?? ''))
        throw error;
      return second.verify(token, options);
    }),
});

function algorithmOf({ asymmetricKeyType, asymmetricKeyDetails }: KeyObject): string {
  const { modulusLength = 0, namedCurve } = asymmetricKeyDetails ?? {};
  if (asymmetricKeyType === 'rsa' && modulusLength >= 2048) return 'RS256';
  if (namedCurve === 'prime256v1') return 'ES256';
  if (asymmetricKeyType === 'ed25519') return 'EdDSA';
  throw new Error('Unsupported key');
}

/** Reads the value of JWT_KEY: a public key in PEM form, or else a shared secret. */
export async function readShopKey(text: string): Promise<ShopKey> {
  if (!text.includes('-----BEGIN')) {
    if (Buffer.byteLength(text) < MIN_SECRET_BYTES) {
      throw new Error(`JWT_KEY is too short. A secret needs ${MIN_SECRET_BYTES} bytes or more.`);
    }
    const hmac = { name: 'HMAC', hash: 'SHA-256' };
    const key = await subtle.importKey('raw', Buffer.from(text), hmac, false, ['verify']);
    return fixedKey('HS256', key);
  }
  try {
    // Many hosts keep a variable on one line.
    const key = createPublicKey(text.replaceAll('\\n', '\n'));
    const algorithm = algorithmOf(key);
    const pem = key.export({ type: 'spki', format: 'pem' }).toString();
    return fixedKey(algorithm, await importSPKI(pem, algorithm));
  } catch (cause) {
    const kinds = 'RSA of 2048 bits or more, P-256 or Ed25519';
    throw new Error(`JWT_KEY is not a usable PEM public key. Use ${kinds}.`, { cause });
  }
}
