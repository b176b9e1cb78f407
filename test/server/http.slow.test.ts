import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { schemaOf } from '../../src/server/database/open-database.ts';
import { readEnvironment, warningsFor } from '../../src/server/environment.ts';
import { maskName } from '../../src/server/players/identity.ts';
import { networkOf } from '../../src/server/http/rate-limit.ts';
import { readShopKey } from '../../src/server/players/shop-key.ts';
import {
  addCodes,
  entryOf,
  campaignWith,
  NOON,
  openServer,
  SECRET,
  startBody,
  tempFolder,
  tokenFor,
  useDatabase,
} from './support.ts';

const shared = useDatabase();
const open = (edit = undefined, options = {}) => openServer(shared.database, edit, options);

describe('identity', () => {
  test("a shop's token needs the right key, algorithm, audience, expiry and subject", async () => {
    const { send, campaign } = await open();
    for (const sub of ['ann', 42, "张'; --"])
      expect((await send(await tokenFor(sub), 'status')).http).toBe(200);
    const tokens = [
      undefined,
      'nonsense',
      new UnsecuredJWT({ sub: 'ann', aud: campaign.id, exp: 4e9 }).encode(),
      tokenFor('ann', {}, Buffer.from(`not ${SECRET}`)),
      tokenFor('ann', {}, Buffer.from(SECRET), 'HS512'),
      tokenFor('ann', { aud: 'another-campaign' }),
      tokenFor('ann', { aud: undefined }),
      tokenFor('ann', { exp: NOON / 1000 - 60 }),
      tokenFor('ann', { exp: undefined }),
      ...[undefined, '', 'a\0b', 'a'.repeat(201), {}].map((sub) => tokenFor(sub)),
    ];
    for (const token of tokens) {
      expect(await send(await token, 'status')).toMatchObject({ http: 401, refused: 'log-in' });
    }
  });

  test("keys that cannot be fetched are the server's fault, and a verdict lasts minutes", async () => {
    const shopKey = { verify: async () => ({ sub: 'ann', exp: 4e9 }) };
    const { send, clock } = await open(undefined, { shopKey });
    expect((await send('token', 'status')).http).toBe(200);
    shopKey.verify = () => Promise.reject(new Error('The shop is down'));
    clock.now += 300_000;
    expect((await send('token', 'status')).http).toBe(503);
  });

  test('a token that has been accepted still expires', async () => {
    const { send, clock } = await open();
    const token = await tokenFor('ann', { exp: NOON / 1000 + 60 });
    expect((await send(token, 'status')).http).toBe(200);
    clock.now += 91_000;
    expect((await send(token, 'status')).http).toBe(401);
  });

  test.each([
    ['RS256', 'rsa', { modulusLength: 2048 }],
    ['ES256', 'ec', { namedCurve: 'P-256' }],
    ['EdDSA', 'ed25519', {}],
  ])('a public key verifies %s, and is never taken for a secret', async (alg, type, options) => {
    const { publicKey, privateKey } = generateKeyPairSync(type, options);
    const pem = publicKey.export({ type: 'spki', format: 'pem' });
    const { send } = await open(undefined, {
      shopKey: await readShopKey(pem.replaceAll('\n', '\\n')),
    });
    expect((await send(await tokenFor('ann', {}, privateKey, alg), 'status')).http).toBe(200);
    expect((await send(await tokenFor('ann', {}, Buffer.from(pem)), 'status')).http).toBe(401);
  });

  test('an anonymous token outlives a restart, and cannot be altered', async () => {
    const { token } = await (await open()).send(undefined, 'guests', {});
    const { send } = await open();
    expect((await send(token, 'status')).playsLeft).toBe(3);
    expect((await send(token.replace(/\..{4}/, '.AAAA'), 'status')).http).toBe(401);
  });

  test('a campaign that needs a log-in neither issues nor accepts anonymous tokens', async () => {
    const { token } = await (await open()).send(undefined, 'guests', {});
    const { send } = await open((json) => (json.server.anonymous = false));
    expect((await send(undefined, 'guests', {})).refused).toBe('log-in');
    expect((await send(token, 'status')).refused).toBe('log-in');
  });

  test('a masked name shows at most two letters, and no markup', () => {
    expect(
      ['Ann Lee', '王小明', 'Al', '<b>x</b>', '𠮷田さん'].map((name) => maskName(name, 'id')),
    ).toEqual(['A***e', '王***明', 'A***', 'b***b', '𠮷***ん']);
    for (const name of [undefined, 7, '', '李'])
      expect(maskName(name, 'id')).toMatch(/^\*{3}[0-9A-F]{3}$/);
  });
});

describe('limits', () => {
  test('the longest log fits in a body, and a larger or broken body is refused', async () => {
    const { app, call, start, finish } = await open();
    const longest = Array(10_000).fill([216_000, 'a-long-action', -99_999, -99_999]);
    expect((await finish('ann', await start('ann'), longest)).refused).toBe('bad-log');
    const large = await call('ann', 'runs', { key: 'x'.repeat(512 * 1024) });
    expect(large).toMatchObject({ http: 413, message: 'The body is larger than 512 KiB.' });
    const headers = { 'content-type': 'application/json' };
    const broken = await app.inject({ method: 'POST', url: '/api/runs', headers, payload: '{' });
    expect([broken.statusCode, broken.json().refused]).toEqual([400, 'bad-request']);
  });

  test('a player gets 120 requests a minute, whoever shares the address', async () => {
    const { send, call, clock } = await open();
    const token = await tokenFor('ann');
    for (let count = 0; count < 120; count++) expect((await send(token, 'status')).http).toBe(200);
    expect(await send(token, 'status')).toMatchObject({ http: 429, refused: 'too-many' });
    expect((await call('bob', 'status')).http).toBe(200);
    clock.now += 60_000;
    expect((await send(token, 'status')).http).toBe(200);
  });

  test.each([
    ['a trusted proxy', '127.0.0.1', 200],
    ['anyone else', undefined, 429],
  ])(
    'an address gets 1,200 guests a minute, with X-Forwarded-For from %s',
    async (_, trustProxy, other) => {
      const { app, call } = await open(undefined, { trustProxy });
      const guest = (from) =>
        app.inject({ method: 'POST', url: '/api/guests', headers: { 'x-forwarded-for': from } });
      for (let count = 0; count < 1200; count++)
        expect((await guest('192.0.2.1')).statusCode).toBe(200);
      const refused = await guest('192.0.2.9, 192.0.2.1');
      expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, '60']);
      expect((await guest('192.0.2.2')).statusCode).toBe(other);
      expect((await call('ann', 'status')).http).toBe(200);
    },
  );

  test('IPv6 addresses count by their /64', () => {
    expect(networkOf('2001:db8::1')).toBe(networkOf('2001:db8:0:0:a:b:c:d'));
    expect(networkOf('2001:db8::1:2:3:4:5')).not.toBe(networkOf('2001:db8::1'));
    expect(networkOf('::ffff:192.0.2.1')).not.toBe(networkOf('::ffff:192.0.2.2'));
  });
});

describe('serving', () => {
  test("only the campaign's origins may read answers, refusals included", async () => {
    const { app } = await open((json) => (json.server.origins = ['https://shop.example']));
    async function allowed(origin, method) {
      const headers = { origin, 'access-control-request-method': 'GET' };
      return (await app.inject({ method, url: '/api/status', headers })).headers[
        'access-control-allow-origin'
      ];
    }
    for (const method of ['OPTIONS', 'GET']) {
      expect(await allowed('https://shop.example', method)).toBe('https://shop.example');
      expect(await allowed('https://other.example', method)).toBeUndefined();
    }
  });

  test('the log is JSON with no token or code, even when the database fails', async () => {
    const lines = [];
    await addCodes(shared.database, ['GOLD-1', 'GOLD-2']);
    const { play, send } = await open(undefined, { log: { write: (line) => lines.push(line) } });
    const token = await tokenFor('ann');
    await send(token, `status?token=${token}`);
    await send(token, `missing?token=${token}`);
    expect((await play('ann')).voucher.code).toBe('GOLD-1');
    await shared.database.exec('UPDATE codes SET paid = false');
    expect(await play('bob')).toEqual({ http: 503, message: expect.not.stringContaining('GOLD') });
    const entries = lines.map((line) => JSON.parse(line));
    expect(entries).toContainEqual(
      expect.objectContaining({ route: '/api/runs/:runId', status: 200 }),
    );
    expect(entries).toContainEqual(expect.objectContaining({ msg: 'fault', code: '23505' }));
    expect(lines.join()).not.toMatch(/GOLD-|eyJ/);
  });

  test('the OpenAPI description fits real requests and answers, field for field', async () => {
    await addCodes(shared.database, ['G1']);
    const { app, campaign, clock, newGuest } = await open((json) => {
      json.prizes.gold.loginRequired = true;
      json.signUp = {};
    });
    const { paths } = (await app.inject('/api/openapi.json')).json();
    const fits = ({ content }, value) =>
      z.fromJSONSchema(content['application/json'].schema).parse(value);
    const unseen = new Set(Object.keys(paths).filter((path) => !/admin|metrics/.test(path)));
    async function ask(path, token, payload = undefined, parameter = '') {
      const method = payload ? 'post' : 'get';
      const { requestBody, responses } = paths[`/api/${path}`][method];
      if (requestBody) fits(requestBody, payload);
      const url = `/api/${path.replace(/\{.*/, parameter)}`;
      const headers = { authorization: `Bearer ${token}` };
      const response = await app.inject({ method, url, headers, payload });
      unseen.delete(`/api/${path}`);
      return fits(responses[response.statusCode], response.json());
    }
    const guest = await newGuest();
    await ask('sign-ups', guest.token, entryOf('ann@example.com'));
    await guest.play();
    const { runId } = await ask('runs', guest.token, startBody(campaign));
    clock.now += 10_000;
    const { status } = await ask('runs/{runId}', guest.token, { log: [[1, 'jump']] }, runId);
    expect(status).toMatchObject({ claims: [{}], wallet: [{}] });
    expect((await ask('runs/{runId}', guest.token, { log: [] }, 'x')).refused).toBe('unknown-run');
    expect((await ask('status', 'wrong')).refused).toBe('log-in');
    await ask('leaderboards/{game}', guest.token, undefined, 'runner');
    await ask('logins', await tokenFor('ann'), { guest: guest.token });
    await ask('shares', await tokenFor('ann'), {});
    await ask('guests', '', {});
    await ask('visits', '', { game: 'runner', source: 'mail', switched: false });
    await ask('health', '');
    expect(unseen).toEqual(new Set());
  });

  test('on each route, a missing token is refused before a bad body, whose faults are named', async () => {
    const { app, send, call } = await open(undefined, { adminKey: SECRET });
    const { paths } = (await app.inject('/api/openapi.json')).json();
    const guarded = Object.entries(paths).filter(([, { post }]) => post?.security.length);
    expect(guarded.length).toBeGreaterThan(15);
    for (const [path] of guarded) expect((await send('', path.slice(5), [])).http, path).toBe(401);
    expect(await call('ann', 'runs', { game: 1, key: '!', fingerprint: '' })).toEqual({
      http: 400,
      refused: 'bad-request',
      message:
        'game: Invalid input: expected string, received number; key: use 1 to 64 letters, digits, - and _',
    });
  });

  test('health follows the database', async () => {
    const database = { ...shared.database };
    const { send } = await openServer(database);
    expect(await send(undefined, 'health')).toEqual({ http: 200, ok: true });
    database.query = () => Promise.reject(new Error('Connection refused'));
    expect((await send(undefined, 'health')).http).toBe(503);
  });

  test('hashed files are kept for a year, pages are checked, and compressed copies are sent', async () => {
    const siteFolder = join(tempFolder(), '.cache');
    for (const folder of ['assets', 'shop'])
      mkdirSync(join(siteFolder, folder), { recursive: true });
    for (const file of [
      'index.html',
      'index.html.gz',
      'shop/index.html',
      'assets/a.js',
      'assets/a.js.br',
    ]) {
      writeFileSync(join(siteFolder, file), file);
    }
    const { app } = await open(undefined, { siteFolder });
    async function get(url, accepted = 'gzip, br') {
      const { statusCode, body, headers } = await app.inject({
        url,
        headers: { 'accept-encoding': accepted },
      });
      return [
        statusCode === 200 ? body : statusCode,
        headers['content-encoding'],
        headers['cache-control'],
      ];
    }
    const forever = 'public, max-age=31536000, immutable';
    expect(await get('/?game=runner')).toEqual(['index.html.gz', 'gzip', 'no-cache']);
    expect(await get('/shop/')).toEqual(['shop/index.html', undefined, 'no-cache']);
    expect((await get('/shop'))[0]).toBe(301);
    expect(await get('/assets/a.js')).toEqual(['assets/a.js.br', 'br', forever]);
    expect(await get('/assets/a.js', 'identity')).toEqual(['assets/a.js', undefined, forever]);
    expect(await get('/assets/gone.js')).toEqual([404, undefined, 'no-store']);
    expect(await get('/api/status')).toEqual([401, undefined, 'no-store']);
  });
});

describe('settings', () => {
  test('by default it listens on loopback, trusts no proxy and has no key', async () => {
    expect(await readEnvironment({}, campaignWith())).toEqual({
      host: '127.0.0.1',
      port: 3000,
      shopSecrets: { shopify: '', woocommerce: '' },
    });
  });

  test.each([
    [{}, 'Set JWT_KEY'],
    [{ JWT_KEY: 'secret' }, 'JWT_KEY is too short'],
    [{ JWT_KEY: '-----BEGIN PUBLIC KEY-----' }, 'not a usable PEM'],
    [{ PORT: 'http' }, 'PORT is "http"'],
    [{ TRUST_PROXY: 'true' }, 'TRUST_PROXY is "true"'],
    [{ TRUST_PROXY: '10.0.0.0/33' }, 'must list addresses or ranges'],
    [{ TRUST_PROXY: '127.0.0.1,' }, 'must list addresses or ranges'],
    [{ TRUST_PROXY: '0.0.0.0/0' }, 'choose their own address'],
    [{ TRUST_PROXY: '127.0.0.1, ::/0' }, 'TRUST_PROXY has ::/0'],
    [{ JWKS_URL: 'http://shop.example/jwks.json' }, 'must start with https://'],
    [{ JWKS_URL: 'jwks.json' }, 'must start with https://'],
  ])('%j is refused with its cause', async (env, message) => {
    const campaign = campaignWith((json) => (json.server.anonymous = false));
    await expect(readEnvironment(env, campaign)).rejects.toThrow(message);
  });

  test('a prize that needs a log-in needs a key too', async () => {
    const campaign = campaignWith((json) => (json.prizes.gold.loginRequired = true));
    await expect(readEnvironment({}, campaign)).rejects.toThrow('claim the prize "gold"');
  });

  test('only a live campaign on PGlite is warned of power cuts', () => {
    expect(warningsFor({}, campaignWith())).toEqual([expect.stringContaining('power cut')]);
    expect(warningsFor({ DATABASE_URL: 'set' }, campaignWith())).toEqual([]);
    expect(warningsFor({}, { demo: true })).toEqual([]);
  });

  test('long campaign ids get distinct schemas that PostgreSQL does not shorten', () => {
    const [one, two] = ['1', '2'].map((end) => schemaOf({ id: 'a'.repeat(63) + end, demo: false }));
    expect(one).not.toBe(two);
    expect(one.length).toBeLessThan(64);
  });
});
