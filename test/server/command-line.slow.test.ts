import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stampSources } from '../../src/server/commands/build-site.ts';
import { campaignWith, projectWith, spawnCommand, spawnServer, startBody } from './support.ts';

const run = (root, ...args) => spawnCommand(root, args).ended;

async function win(server, who, edit) {
  const { runId } = await server.call(who, 'runs', startBody(campaignWith(edit)));
  const finish = () => server.call(who, `runs/${runId}`, { log: [] });
  // The server's clock is the real one here, and it takes the run once that could have ended.
  await expect.poll(async () => (await finish()).http, { interval: 600 }).toBe(200);
  return (await finish()).voucher?.code;
}

// It starts eight processes, each with PGlite.
const slowly = { timeout: 600_000 };

test(
  'a campaign goes from demo to live in one data folder, and survives a kill',
  slowly,
  async () => {
    const live = (json) => (json.games.runner.tiers = [{ score: 0, prize: 'gold' }]);
    const root = projectWith((json) => (live(json), (json.demo = true)));
    const demo = await spawnServer(root);
    expect(demo.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await win(demo, 'ann', live)).toMatch(/^DEMO-/);
    const { prizes } = JSON.parse((await run(root, 'stats', '--json')).stdout);
    expect(prizes.gold).toMatchObject({ paid: 1, left: 999 });
    const [, key] = /\/admin\/#key=(\w+)/.exec(demo.output.stderr);
    const asAdmin = { headers: { authorization: `Bearer ${key}` } };
    expect((await fetch(`${demo.url}/api/admin/stats`, asAdmin)).status).toBe(200);
    expect(demo.output.stdout).not.toContain(key);
    const second = await run(root, '--api-only');
    expect(second).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`in use by process ${demo.child.pid}`),
    });

    // A request that is under way at shutdown is answered.
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${demo.url}/api/guests`, { method: 'POST', headers });
    await once(slow, 'continue');
    demo.child.kill('SIGTERM');
    await expect.poll(() => demo.output.stdout).toContain('stopping');
    const [response] = await once(slow.end('{}'), 'response');
    expect(response.resume().statusCode).toBe(200);
    expect((await demo.ended).code).toBe(0);

    projectWith(live, root);
    const server = await spawnServer(root);
    expect((await fetch(`${server.url}/admin/`)).status).toBe(404);
    writeFileSync(join(root, 'my codes.csv'), 'code\n007\n008\n007\n');
    const imported = await run(root, 'import', 'gold', 'my codes.csv');
    expect(imported.stdout).toContain(
      'Codes added to gold: 2\nDuplicates left out: 1\n  row 4: 007',
    );
    expect(await win(server, 'ann', live)).toBe('007');
    expect(server.output.stderr).toContain('power cut');
    expect((await run(root, 'pause')).stdout).toContain('is paused');
    expect((await server.call('bob', 'runs', startBody(campaignWith(live)))).refused).toBe(
      'paused',
    );
    expect(await run(root, 'erase', 'nobody@example.com')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No player has the address'),
    });
    server.child.kill('SIGKILL');
    await server.ended;

    expect((await run(root, 'stats')).stdout).toMatch(/^gold +1 +1 /m);
    expect((await run(root, 'export', 'winners.csv')).code).toBe(0);
    expect(readFileSync(join(root, 'winners.csv'), 'utf8')).toMatch(
      /^.*\r\n.*"shop:ann".*"'007","","no"\r\n$/,
    );
  },
);

test.each([
  [['--help'], 0, 'import PRIZE FILE'],
  [['import', 'gold'], 1, 'is not a whole command'],
  [['import', 'bronze', 'campaign.json'], 1, 'It has: gold'],
  [['import', 'gold', 'missing.csv'], 1, 'There is no file'],
  [['export', 'campaign.json'], 1, 'exists already'],
])('%j ends with %i and says why', async (args, status, message) => {
  const { code, stdout, stderr } = await run(projectWith(), ...args);
  expect([code, stdout + stderr]).toEqual([status, expect.stringContaining(message)]);
});

test('a build is stale once a source changes, and only then', () => {
  const root = projectWith();
  mkdirSync(join(root, 'public/resources'), { recursive: true });
  const stamps = [
    'README.md',
    'winners.csv',
    '.env.production',
    'public/resources/a.png',
    'campaign.json',
  ].map((file) => {
    writeFileSync(join(root, file), 'changed');
    return stampSources(root);
  });
  expect(stamps[1]).toBe(stamps[0]);
  expect(new Set(stamps).size).toBe(4);
});
