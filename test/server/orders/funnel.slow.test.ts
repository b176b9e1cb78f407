import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src/server/database/migrate.ts';
import { schemaOf } from '../../../src/server/database/open-database.ts';
import { readBackup, writeBackup } from '../../../src/server/database/backup-file.ts';
import { restore } from '../../../src/server/database/backup.ts';
import { figures } from '../../../src/server/reports/figures.ts';
import { erasePlayer, readPlayerData } from '../../../src/server/operator/player-data.ts';
import { readFigures } from '../../../src/server/reports/statistics.ts';
import { demoCampaignJson } from '../../support/demo-campaign.ts';
import { ORDER_WEBHOOKS } from '../../support/shops/order-webhooks.ts';
import {
  campaignWith,
  DATABASES,
  entryOf,
  HOUR_MS,
  migrateByNumber,
  NOON,
  openServer,
  startBody,
  tempFolder,
  useDatabase,
} from '../support.ts';
import { openShop } from './support.ts';

const ACTOR = { by: 'test', at: NOON };
const schema = schemaOf(campaignWith());
const { shopify } = ORDER_WEBHOOKS;
/** Each row as its name, then visits, players, sign-ups, wins, redeemed and dollars. */
const lines = (rows) =>
  rows.map(({ name, visits, players, signUps, wins, redeemed, revenue }) =>
    [String(name), visits, players, signUps, wins, redeemed, revenue.USD].join(' ').trim(),
  );

describe.each(DATABASES)('on %s', (_, url) => {
  const shared = useDatabase(url);
  const readFunnel = async () =>
    figures.parse(await readFigures(shared.database, campaignWith(), NOON)).funnel;
  const reset = () => shared.database.exec(`DROP SCHEMA "${schema}" CASCADE`);

  async function playFrom({ call, campaign, clock, finish }, who, source) {
    const ticket = await call(who, 'runs', { ...startBody(campaign), source });
    clock.now += 10_000;
    return finish(who, ticket);
  }

  test('each step counts for its day, game, prize and source', async () => {
    const shop = await openShop(shared.database, (json) => (json.signUp = { before: 'prize' }));
    const visit = (source, more = {}) =>
      shop.send('', 'visits', { game: 'runner', source, ...more });
    await Promise.all(['Mail', ' mail ', '', '__proto__'].map((source) => visit(source)));
    await visit('mail', { switched: true });
    await visit('mail', { game: 'constructor' });
    shop.clock.now += 12 * HOUR_MS;
    for (let sent = 0; sent < 2; sent++)
      await shop.call('cy', 'sign-ups', {
        ...entryOf('cy@example.com'),
        game: 'runner',
        source: 'mail',
      });
    expect((await playFrom(shop, 'cy', 'MAIL')).voucher.code).toBe('GOLD-C3');
    await playFrom(shop, 'cy', 'mail');
    await playFrom(shop, 'cy', '');
    await shop.hear(
      shopify({ id: 1, total: '10.00', codes: { 'GOLD-C3': '9' }, at: shop.clock.now }),
      shopify({ id: 2, total: '5.00', codes: { SHARED: '1' } }),
    );

    const { total, days, games, prizes, sources } = await readFunnel();
    expect(lines([{ name: 'all', ...total }, ...days])).toEqual([
      'all 5 3 1 4 2 15.00',
      '2026-11-11 5 2 0 2 1 5.00',
      '2026-11-12 0 1 1 2 1 10.00',
    ]);
    expect(lines(games)).toEqual(['runner 5 3 1 4 1 10.00', 'null 1 0 0 0 1 5.00']);
    expect(lines(prizes)).toEqual(['bronze    1 1 5.00', 'gold    3 1 10.00']);
    expect(lines(sources)).toEqual([
      'mail 3 1 1 2 1 10.00',
      '(none) 1 1 0 0 0',
      '__proto__ 1 0 0 0 0',
      'null 0 2 0 2 1 5.00',
    ]);
    expect(await readFunnel()).toEqual({ total, days, games, prizes, sources });
  });

  test('a player counts once in all, and once for each game', async () => {
    const edit = ({ games }) =>
      (games['duck-hunt'] = {
        ...demoCampaignJson().games['duck-hunt'],
        tiers: games.runner.tiers,
      });
    const { call, campaign } = await openServer(shared.database, edit);
    for (const [who, game] of [
      ['ann', 'runner'],
      ['ann', 'duck-hunt'],
      ['ann', 'runner'],
      ['bob', 'runner'],
    ])
      await call(who, 'runs', startBody(campaign, undefined, game));
    const funnel = await readFunnel();
    expect([funnel.total, ...funnel.games].map(({ players }) => players)).toEqual([2, 2, 1]);
  });

  test('no source keeps a player from playing, and only so many get a row', async () => {
    const server = await openServer(shared.database);
    expect((await playFrom(server, 'ann', `a\0\ud800'${'é'.repeat(5000)}`)).http).toBe(200);
    await Promise.all(
      Array.from({ length: 510 }, (_, index) => server.send('', 'visits', { source: `s${index}` })),
    );
    const { sources } = await readFunnel();
    expect([sources.length, lines(sources)[0]]).toEqual([501, '(other) 11 0 0 0 0']);
    expect(sources.at(-1)).toMatchObject({ name: `a '${'é'.repeat(57)}`, wins: 1 });
  });

  test('a win that is committed after a later one is still counted, once', async () => {
    const win = (id) =>
      shared.database.query(
        `INSERT INTO vouchers OVERRIDING SYSTEM VALUE VALUES ($1::bigint, 'p' || $1, 'r', 'gold', '', NULL, '{}')`,
        [id],
      );
    const counts = [];
    for (const id of [3, 1, 4, 2]) counts.push(await win(id).then(readFunnel));
    expect(counts.map(({ sources }) => sources[0].wins)).toEqual([1, 2, 3, 4]);
  });

  test('look-up shows the order, and erasing and a backup change no figure', async () => {
    const shop = await openShop(shared.database);
    const order = { codes: { 'GOLD-C3': '9.00' } };
    await playFrom(shop, 'cy', 'mail');
    await shop.hear(shopify(order));
    expect(await shop.admin('find', { text: 'gold-c3' })).toMatchObject({
      codes: [{ orders: [{ order: '1001', state: 'paid', revenue: '59.9' }] }],
      players: [{ vouchers: [{ used: true }], runs: [{ source: 'mail' }] }],
    });
    expect((await readPlayerData(shared.database, ['shop:cy'])).redemptions).toMatchObject([
      { label: '1001' },
    ]);
    await erasePlayer(shared.database, ACTOR, 'cy');
    expect(Object.values(await readPlayerData(shared.database, ['shop:cy'])).flat()).toEqual([]);
    const before = await readFunnel();
    expect(lines(before.sources)[0]).toBe('mail 0 1 0 1 1 59.90');

    const file = join(tempFolder(), 'backup');
    await writeBackup(shared.database, NOON, file);
    await reset().then(() => migrate(shared.database, schema));
    await restore(shared.database, ACTOR, readBackup(file));
    expect(await readFunnel()).toEqual(before);
    await shop.hear(shopify({ ...order, refunds: ['9.90'] }));
    await playFrom(shop, 'di', 'mail');
    expect(lines((await readFunnel()).sources)[0]).toBe('mail 0 2 0 2 1 50.00');
  });

  test('play from before the funnel keeps its day and game, and its vouchers can be redeemed', async () => {
    await migrateByNumber(shared.database, 8);
    // Half past midnight on the 11th in Shanghai, where it is still the 10th by UTC.
    const at = NOON - 11.5 * HOUR_MS;
    await shared.database.exec(`
      INSERT INTO editions VALUES ('old', '{"game": "runner", "prizes": {"bronze": {"code": "FORMER"}}}');
      SELECT start_run('shop:old', '2026-11-11', 'k', 'old', 1, ${at}, true, null, 0);
      INSERT INTO codes (code, prize, paid) VALUES ('OLD-1', 'gold', true);
      INSERT INTO vouchers VALUES (DEFAULT, 'shop:old', 'k', 'gold', '2026-11-11', 'OLD-1', '{"wonAt": ${at}}');
      INSERT INTO paid_counts VALUES ('gold', '2026-11-11', 0, 1);
      INSERT INTO sign_ups VALUES (DEFAULT, 'shop:old', 'a@example.com', ${at}, '{}')`);
    await migrate(shared.database, schema);
    const { hear } = await openShop(shared.database);
    await hear(
      shopify({ codes: { 'old-1': '9' } }),
      shopify({ id: 2, total: '1', codes: { former: '1' } }),
    );
    const { days, games, sources } = await readFunnel();
    expect(lines([...days, ...games, ...sources])).toEqual([
      '2026-11-11 0 3 1 3 2 60.90',
      'runner 0 3 0 3 1 59.90',
      'null 0 0 1 0 1 1.00',
      'null 0 3 1 3 2 60.90',
    ]);
  });
});
