import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SignJWT } from 'jose';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { definitions } from '../../src/games/definitions.ts';
import { parseCampaign } from '../support/demo-campaign.ts';
import { fingerprintOf } from '../../src/rewards/fingerprint.ts';
import { migrate } from '../../src/server/database/migrate.ts';
import { openDatabase, schemaOf } from '../../src/server/database/open-database.ts';
import { readSqlFiles } from '../../src/server/database/sql-files.ts';
import { importCodes } from '../../src/server/codes/import-codes.ts';
import { createServer } from '../../src/server/server.ts';
import { readShopKey } from '../../src/server/players/shop-key.ts';
import { playOut, startRun } from '../../src/simulation/run.ts';
import { demoCampaignJson } from '../support/demo-campaign.ts';

export const POSTGRES_URL = process.env.TEST_DATABASE_URL;
/** The databases to run a suite on, as names and URLs. */
export const DATABASES = [
  ['PGlite', undefined],
  ...(POSTGRES_URL ? [['PostgreSQL', POSTGRES_URL]] : []),
];
export const SECRET = 'a secret that only these tests use';
export const HOUR_MS = 3_600_000;
/** Noon on 11 November in Shanghai. */
export const NOON = Date.parse('2026-11-11T04:00Z');
/** Keeps this file's schema apart from others on a shared PostgreSQL. */
const ID = `test-${randomUUID()}`;

/** A real campaign with a five-second runner. Finishing it wins gold, and anything wins bronze. */
export function campaignJson(edit = undefined) {
  return demoCampaignJson((json) => {
    const tiers = [
      { score: 0, prize: 'bronze' },
      { score: 1000, prize: 'gold' },
    ];
    Object.assign(json, {
      id: ID,
      demo: false,
      games: { runner: { ...json.games.runner, tuning: { seconds: 5 }, tiers } },
      plays: { perDay: 3, shareBonus: 2 },
      prizes: {
        bronze: { value: '$1 off', code: 'SHARED' },
        gold: { value: '$9 off', uniqueCodes: true, validDays: 1 },
      },
    });
    edit?.(json);
  });
}
export const campaignWith = (edit = undefined) => parseCampaign(campaignJson(edit));

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'arcade-server-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** One database for a whole suite, since PGlite starts slowly, emptied before each test. */
export function useDatabase(url = undefined) {
  const shared = { database: undefined };
  const schema = schemaOf(campaignWith());
  const drop = () => shared.database.exec(`DROP SCHEMA "${schema}" CASCADE`);
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'arcade-server-'));
    shared.database = await openDatabase(campaignWith(), { url, folder });
  });
  beforeEach(() => drop().then(() => migrate(shared.database, schema)));
  afterAll(async () => {
    await drop();
    await shared.database.close();
    rmSync(folder, { recursive: true });
  });
  return shared;
}

/** Makes the schema anew as the released versions did, by numbers, up to `last`. */
export async function migrateByNumber(database, last, own = {}) {
  const schema = schemaOf(campaignWith());
  await database.exec(`
    DROP SCHEMA IF EXISTS "${schema}" CASCADE; CREATE SCHEMA "${schema}";
    CREATE TABLE migrations (number integer PRIMARY KEY)`);
  const released = readSqlFiles().migrations.filter(({ name }) => parseInt(name) <= last);
  for (const [name, text] of [...released.map((it) => [it.name, it.text]), ...Object.entries(own)])
    await database.exec(`${text}; INSERT INTO migrations VALUES (${parseInt(name)})`);
}

export function addCodes(database, codes, prize = 'gold') {
  async function* rows() {
    yield codes.map((code, index) => ({ row: index + 1, code }));
  }
  return importCodes(database, rows(), { prize, batch: 'codes', actor: { by: 'test', at: NOON } });
}

/** A shop's token, valid for years unless `claims` say otherwise. */
export function tokenFor(sub, claims = {}, key = Buffer.from(SECRET), alg = 'HS256') {
  return new SignJWT({ sub, aud: ID, exp: 4e9, ...claims }).setProtectedHeader({ alg }).sign(key);
}

/** A run that is won, whatever seed the server chose. */
export function winningRun(campaign, seed, game = 'runner') {
  const { settings } = campaign.games[game];
  const { rules, createBot } = definitions.find(({ id }) => id === game);
  for (let attempt = 0; ; attempt++) {
    const run = playOut(startRun(rules, settings, seed), createBot(settings, 'strong', attempt));
    if (run.state.outcome === 'won') return run;
  }
}

export const startBody = (campaign, key = randomUUID(), game = 'runner') => ({
  game,
  key,
  fingerprint: fingerprintOf(campaign.games[game]),
});

export const entryOf = (email) => ({
  email,
  consent: false,
  consentText: 'Send me offers',
  language: 'en',
});

/** A server in this process, on a clock that the test moves, and ways to call it as a customer. */
export async function openServer(database, edit = undefined, options = {}) {
  const { clock = { now: NOON }, ...rest } = options;
  const campaign = campaignWith(edit);
  const shopKey = await readShopKey(SECRET);
  const app = await createServer({ campaign, database, shopKey, now: () => clock.now, ...rest });
  onTestFinished(() => app.close());

  async function send(token, path, payload = undefined) {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const method = payload ? 'POST' : 'GET';
    const response = await app.inject({ method, url: `/api/${path}`, headers, payload });
    return { http: response.statusCode, ...response.json() };
  }
  const call = async (who, path, body) => send(await tokenFor(who, { name: who }), path, body);
  const start = (who, key) => call(who, 'runs', startBody(campaign, key));
  const finish = (who, ticket, log = winningRun(campaign, ticket.seed).log) =>
    call(who, `runs/${ticket.runId}`, { log });
  async function play(who, log = undefined) {
    const ticket = await start(who);
    clock.now += 10_000;
    return finish(who, ticket, log);
  }
  async function newGuest() {
    const { token } = await send(undefined, 'guests', {});
    const guest = {
      token,
      id: `guest:${token.split('.')[1]}`,
      call: (path, body) => send(token, path, body),
      start: (key) => guest.call('runs', startBody(campaign, key)),
      finish({ runId, seed }) {
        clock.now += 10_000;
        return guest.call(`runs/${runId}`, { log: winningRun(campaign, seed).log });
      },
      play: async () => guest.finish(await guest.start()),
      logIn: (who) => call(who, 'logins', { guest: token }),
    };
    return guest;
  }
  return { app, campaign, clock, send, call, start, finish, play, newGuest };
}

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const MAIN = fileURLToPath(new URL('../../tools/server/main.ts', import.meta.url));

/** A project folder that holds only a campaign.json. */
export function projectWith(edit = undefined, root = tempFolder()) {
  writeFileSync(join(root, 'campaign.json'), JSON.stringify(campaignJson(edit)));
  return root;
}

/** Starts `npm run server -- ARGS` in a project, with no variables but those given. */
export function spawnCommand(root, args, env = {}, main = MAIN) {
  const child = spawn(process.execPath, ['--import', TSX, main, ...args], { cwd: root, env });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  return { child, output, ended };
}

/** A server in a process of its own, once it listens. */
export async function spawnServer(root, env = {}, args = ['--api-only'], main = MAIN) {
  const server = spawnCommand(root, args, { PORT: '0', JWT_KEY: SECRET, ...env }, main);
  const url = await new Promise((resolve, reject) => {
    server.child.stdout.on('data', function look() {
      const [found] = /http:\/\/[\d.:]+/.exec(server.output.stdout) ?? [];
      if (!found) return;
      server.child.stdout.off('data', look);
      resolve(found);
    });
    void server.ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  async function send(token, path, body = undefined) {
    const response = await fetch(`${url}/api/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: {
        authorization: `Bearer ${token}`,
        'content-type': 'application/json',
      },
      body: JSON.stringify(body),
    });
    return { http: response.status, ...(await response.json()) };
  }
  const call = async (who, path, body = undefined) => send(await tokenFor(who), path, body);
  return { ...server, url, send, call };
}
