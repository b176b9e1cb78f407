import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { errors, SignJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { readEnvironment } from '../../src/server/environment.ts';
import { publishedKeys } from '../../src/server/players/published-keys.ts';
import { demoCampaign } from '../support/demo-campaign.ts';

const SECRET = 'a secret that only these tests use';
const sign = (header, key) => new SignJWT({ sub: 'ann' }).setProtectedHeader(header).sign(key);

function newKey(kid, [alg, type, options] = ['ES256', 'ec', { namedCurve: 'P-256' }]) {
  const { publicKey, privateKey } = generateKeyPairSync(type, options);
  const jwk = { ...publicKey.export({ format: 'jwk' }), kid };
  return { jwk, token: sign({ alg, kid }, privateKey) };
}

/** A shop that publishes `keys`, or is down without them. Each look at the clock takes 3 s. */
async function openShop(keys) {
  const shop = { keys, asked: 0, now: 0 };
  const server = createServer((_, response) => {
    shop.asked++;
    response.statusCode = shop.keys ? 200 : 502;
    response.end(JSON.stringify({ keys: shop.keys?.map(({ jwk }) => jwk) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  shop.url = `http://127.0.0.1:${server.address().port}/jwks.json`;
  const shopKey = publishedKeys(shop.url, () => (shop.now += 3000));
  shop.verdict = async ({ token }) =>
    shopKey.verify(await token, {}).then(
      ({ sub }) => sub,
      (error) => (error instanceof errors.JOSEError ? 'refused' : error.message),
    );
  return shop;
}

test('a new key works at once, and a withdrawn one stops within minutes', async () => {
  const [old, next] = [newKey('1'), newKey('2', ['RS256', 'rsa', { modulusLength: 2048 }])];
  const shop = await openShop([old]);
  expect([await shop.verdict(old), await shop.verdict(old), shop.asked]).toEqual(['ann', 'ann', 1]);
  shop.keys = [old, next];
  expect([await shop.verdict(next), await shop.verdict(old)]).toEqual(['ann', 'ann']);
  shop.keys = [next];
  shop.now += 300_000;
  expect([await shop.verdict(old), await shop.verdict(next)]).toEqual(['refused', 'ann']);
});

test('keys without ids rotate too', async () => {
  const [old, next] = [newKey(), newKey()];
  const shop = await openShop([old]);
  await shop.verdict(old);
  shop.keys = [old, next];
  expect([await shop.verdict(next), await shop.verdict(newKey())]).toEqual(['ann', 'refused']);
});

test('while the shop is down known keys still work, and an unknown one is no verdict', async () => {
  const key = newKey('1');
  const shop = await openShop([key]);
  await shop.verdict(key);
  shop.keys = undefined;
  shop.now += 3_600_000;
  expect(await shop.verdict(key)).toBe('ann');
  expect(await shop.verdict(newKey('2'))).toBe('JWKS_URL gave no set of keys: HTTP 502');
});

test('strange tokens share one request, and a published secret verifies nothing', async () => {
  const jwk = { kty: 'oct', kid: 's', k: Buffer.from(SECRET).toString('base64url') };
  const shop = await openShop([{ jwk }]);
  const tokens = await Promise.all([...'abcdef'].map((kid) => newKey(kid).token));
  const verdicts = await Promise.all(tokens.map((token) => shop.verdict({ token })));
  expect([new Set(verdicts), shop.asked]).toEqual([new Set(['refused']), 1]);
  const token = sign({ alg: 'HS256', kid: 's' }, Buffer.from(SECRET));
  expect(await shop.verdict({ token })).toBe('refused');
});

test('JWKS_URL works beside JWT_KEY', async () => {
  const key = newKey('1');
  const env = { JWKS_URL: (await openShop([key])).url, JWT_KEY: SECRET };
  const { shopKey } = await readEnvironment(env, demoCampaign());
  const signed = (secret) => sign({ alg: 'HS256' }, Buffer.from(secret));
  for (const token of [key.token, signed(SECRET)])
    expect(await shopKey.verify(await token, {})).toEqual({ sub: 'ann' });
  await expect(shopKey.verify(await signed(`not ${SECRET}`), {})).rejects.toThrow('signature');
});
