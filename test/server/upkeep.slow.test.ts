import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chooseCommand } from '../../src/server/commands/choose-command.ts';
import { switchCommands } from '../../src/server/commands/switches.ts';
import { upkeepCommands } from '../../src/server/commands/upkeep.ts';
import { migrate } from '../../src/server/database/migrate.ts';
import { schemaOf } from '../../src/server/database/open-database.ts';
import { readBackup, writeBackup } from '../../src/server/database/backup-file.ts';
import { backUp, restore } from '../../src/server/database/backup.ts';
import { erasePlayer, readPlayerData } from '../../src/server/operator/player-data.ts';
import { pruneRuns } from '../../src/server/play/prune-runs.ts';
import { setHidden, setPaused } from '../../src/server/operator/switches.ts';
import {
  addCodes,
  campaignWith,
  DATABASES,
  HOUR_MS,
  NOON,
  openServer,
  POSTGRES_URL,
  tempFolder,
  useDatabase,
} from './support.ts';

const ACTOR = { by: 'test', at: NOON };
const schema = schemaOf(campaignWith());
const databases = Object.fromEntries(DATABASES.map(([name, url]) => [name, useDatabase(url)]));
const needsLogIn = (json) => (json.prizes.gold.loginRequired = true);

async function open(database, edit = undefined) {
  await addCodes(database, ['G1', 'G2', 'G3', 'G4']);
  return openServer(database, edit);
}

/** Every row of every table, as text. */
async function everything(database) {
  const rows = [];
  await backUp(database, 0, async (line) => {
    const [table, page] = line.split('\t');
    if (page) rows.push(...JSON.parse(page).map((row) => `${table} ${JSON.stringify(row)}`));
  });
  return rows.sort();
}

async function empty(database) {
  await database.exec(`DROP SCHEMA "${schema}" CASCADE`);
  await migrate(database, schema);
}

describe.each(DATABASES)('on %s', (name) => {
  const shared = databases[name];

  test('a player is shown whole and erased whole, and their codes stay paid', async () => {
    const { database } = shared;
    const { play, newGuest, call } = await open(database, (json) => (json.prizes.gold.stock = 3));
    const guest = await newGuest();
    await play('Annabel');
    await guest.play();
    await guest.play();
    await guest.logIn('Annabel');
    await play('bob');
    await setHidden(database, ACTOR, 'Annabel', true);
    const theirs = async () =>
      (await everything(database)).filter(
        (row) => row.includes('Annabel') || row.includes(guest.id),
      );
    const shown = await readPlayerData(database, ['shop:Annabel']);
    expect(shown.vouchers.map(({ content }) => content.code).sort()).toEqual([
      'G1',
      'G2',
      'SHARED',
    ]);
    const count = (await theirs()).length;
    expect(Object.values(shown).flat()).toHaveLength(count);

    await expect(erasePlayer(database, ACTOR, guest.id)).rejects.toThrow('as shop:Annabel');
    expect((await erasePlayer(database, ACTOR, 'Annabel')).rows).toBe(count);
    expect(await theirs()).toEqual([]);
    await expect(erasePlayer(database, ACTOR, 'Annabel')).rejects.toThrow('No player has the id');
    expect(await database.query('SELECT code FROM codes WHERE NOT paid')).toEqual([{ code: 'G4' }]);
    expect((await play('cy')).voucher.code).toBe('SHARED');
    expect((await call('bob', 'status')).wallet).toMatchObject([{ code: 'G3' }]);
    expect(await database.query('SELECT players FROM score_counts')).toEqual([{ players: 2 }]);
  });

  test('pruning deletes old runs, but none that has won or can still be paid', async () => {
    const { database } = shared;
    const { play, start, finish, newGuest, clock } = await open(database, (json) => {
      json.games.runner.tiers.shift();
      needsLogIn(json);
    });
    const at = () => ({ by: 'test', at: clock.now });
    await play('won');
    await play('lost', []);
    await start('left');
    await (await newGuest()).play();
    await database.exec(`
      INSERT INTO runs SELECT 'shop:many', n::text, edition, 1, 0, 0, 'score'
      FROM generate_series(1, 5100) AS n, (SELECT min(edition) AS edition FROM runs) AS one`);
    clock.now += 25 * HOUR_MS;
    const [held] = [await start('held'), await start('waiting')];
    clock.now += 10_000;
    await setPaused(database, at(), true);
    await finish('held', held);
    clock.now += 240 * HOUR_MS;
    await setPaused(database, at(), false);
    await play('recent', []);

    expect(await pruneRuns(database, at(), 7, true)).toBe(5102);
    expect(await pruneRuns(database, at(), 7)).toBe(5102);
    const kept = await database.query('SELECT player FROM runs ORDER BY 1');
    expect(kept.map(({ player }) => player).join(' ')).toMatch(
      /^guest:\S+ shop:held shop:recent shop:waiting shop:won$/,
    );
  });

  test.each(POSTGRES_URL ? ['PGlite', 'PostgreSQL'] : ['PGlite'])(
    'a backup restores on %s row for row, and play goes on',
    async (target) => {
      const { play, newGuest, clock } = await open(shared.database, needsLogIn);
      const odd = '张\u2028"\\\' 😀';
      await play(odd);
      const guest = await newGuest();
      await guest.play();
      const ticket = await guest.start();
      await setHidden(shared.database, ACTOR, 'bob', true);
      const file = join(tempFolder(), '备份 1.gz');
      const before = await everything(shared.database);
      expect(await writeBackup(shared.database, NOON, file)).toBe(before.length);
      if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);

      const { database } = databases[target];
      await empty(database);
      await restore(database, ACTOR, readBackup(file));
      const after = await everything(database);
      expect(after.filter((row) => !row.includes('"restore"'))).toEqual(before);

      const again = await openServer(database, needsLogIn, { clock });
      clock.now += 10_000;
      expect((await again.call(odd, 'status')).wallet).toMatchObject([{ code: 'G1' }]);
      expect((await again.send(guest.token, `runs/${ticket.runId}`, { log: [] })).http).toBe(200);
      expect((await again.call('bob', 'logins', { guest: guest.token })).wallet).toMatchObject([
        { code: 'G2' },
        { code: 'SHARED' },
      ]);
    },
  );

  test('a restore that cannot be whole says why, and changes nothing', async () => {
    const { database } = shared;
    await (await open(database)).play('ann');
    const file = join(tempFolder(), 'backup');
    await writeBackup(database, NOON, file);
    const bytes = readFileSync(file);
    const edited = (from, to) => gzipSync(gunzipSync(bytes).toString().replace(from, to));
    await expect(restore(database, ACTOR, readBackup(file))).rejects.toThrow(
      'has orders, plays or codes',
    );
    await expect(writeBackup(database, NOON, file)).rejects.toThrow('exists already');

    await empty(database);
    const before = await everything(database);
    for (const [content, message] of [
      [bytes.subarray(0, bytes.length - 40), 'damaged'],
      ['code\nG1\n', 'not a file that the backup command wrote'],
      [gzipSync('code\nG1\n'), 'not a file that the backup command wrote'],
      ['', /not a file that the backup command wrote/],
      [edited(/end\n$/, ''), 'cut short'],
      [edited('\nruns\t', '\nruns"; --\t'), 'damaged'],
      [edited(schema, 'live_other'), 'It holds live_other'],
      [edited('"version":2', '"version":3'), 'A newer version'],
      [edited('"migrations":[', '"migrations":["999-new.sql",'), 'migration 999-new.sql'],
      [edited(/"migration":.*\],/, '"migration":999,'), 'migration 999'],
    ]) {
      writeFileSync(file, content);
      await expect(restore(database, ACTOR, readBackup(file))).rejects.toThrow(message);
    }
    expect(await everything(database)).toEqual(before);
  });
});

test('each command does what it says, or says why not', async () => {
  const { database } = databases.PGlite;
  const { play, campaign } = await open(database);
  await play('ann');
  const folder = tempFolder();
  const context = { campaign, open: async () => database, path: (name) => join(folder, name) };
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  async function run(line) {
    log.mockClear();
    const commands = [...switchCommands, ...upkeepCommands];
    const { command, args, flags } = chooseCommand(commands, line.split(' '), {});
    await command.run(context, args, flags).catch(({ message }) => console.log(message));
    return log.mock.calls.join('\n');
  }
  for (const [line, said] of [
    ['pause', /^\S+ is paused/],
    ['pause', /^Nothing has changed/],
    ['prize-off gold', /^gold is off/],
    ['block ann', /^shop:ann is blocked.$/],
    ['hide anne', /Nobody has played under this id/],
    ['hide ann', /^shop:ann is hidden.$/],
    ['leaders runner', /shop:ann +a\*{3}n +1,100 +hidden/],
    ['leaders chess', /It has: runner/],
    ['actions', /^Paused since .*\nOff: gold\nBlocked: shop:ann\nHidden: shop:ann, shop:anne\n/],
    ['resume', /^\S+ is running/],
    ['prize-on gold', /^gold is on/],
    ['unblock ann', /^shop:ann is not blocked/],
    ['unhide ann', /^shop:ann is not hidden/],
    ['actions', /^Running\nHidden: shop:anne\n\S+ +command +unhide +shop:ann\n/],
    ['player ann', /"code": "G1"/],
    ['backup file', /^Rows written/],
    ['backup file', /exists already/],
    ['restore file', /^Nothing was restored.*has orders, plays or codes/],
    ['restore missing', /^There is no file/],
    ['prune 0', /whole number from 1/],
    ['prune 30 --dry-run', /would be deleted: 0/],
    ['erase ann', /^Rows erased/],
    ['erase ann', /^No player has the id shop:ann/],
    ['player ann', /^No player has the id/],
    ['unblock ann', /^No player has the id/],
    ['block ann@example.com', /^No player has the address/],
  ]) {
    expect(await run(line), line).toMatch(said);
  }
});
