import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { ORDER_WEBHOOKS } from '../support/shops/order-webhooks.ts';
import { openShop } from './orders/support.ts';
import { addCodes, DATABASES, entryOf, HOUR_MS, openServer, useDatabase } from './support.ts';

const adminKey = 'a key that only these tests use';
const codesOf = ({ wallet }) => wallet.map(({ code }) => code);

describe.each(DATABASES)("an operator's players on %s", (_, url) => {
  const shared = useDatabase(url);

  async function open(signUp) {
    await addCodes(shared.database, ['G1', 'G2', 'G3']);
    const edit = (json) => (json.signUp = signUp);
    const server = await openServer(shared.database, edit, { adminKey });
    const admin = (path, body) => server.send(adminKey, `admin/${path}`, body);
    async function guestWith(email, more = {}) {
      const guest = await server.newGuest();
      return { ...guest, answer: await guest.call('sign-ups', { ...entryOf(email), ...more }) };
    }
    const find = async (text) => (await admin('find', { text })).players;
    return { ...server, admin, guestWith, find };
  }

  test('an address in any spelling stands for its players, and for a customer with it as an id', async () => {
    const { admin, guestWith, call } = await open({});
    const guests = [await guestWith('Ann.Lee@gmail.com'), await guestWith('annlee+2@gmail.com')];
    await call('annlee@gmail.com', 'sign-ups', entryOf('other@example.com'));
    await guestWith('bob@gmail.com');
    const players = [...guests.map(({ id }) => id), 'shop:annlee@gmail.com'];
    const player = 'Ann <A.N.N.LEE＠googlemail.com> ';
    for (const path of ['hide', 'unhide', 'block', 'unblock']) {
      const answer = await admin(path, { player });
      expect([answer.changed, answer.players.sort()]).toEqual([true, players.toSorted()]);
      expect((await admin(path, { player })).changed).toBe(false);
    }
    expect(await admin('erase', { player })).toMatchObject({ http: 200, players });
    expect(await shared.database.query('SELECT address FROM sign_ups')).toEqual([
      { address: 'bob@gmail.com' },
    ]);
  });

  test("an unknown address or id is refused, but a customer's id can be blocked ahead", async () => {
    const { admin, start } = await open(undefined);
    for (const path of ['erase', 'block', 'unblock', 'hide']) {
      for (const player of ['nobody@example.com', `guest:${'a'.repeat(22)}`])
        expect(await admin(path, { player })).toMatchObject({
          http: 400,
          message: expect.stringContaining('No player has'),
        });
    }
    expect((await admin('erase', { player: 'ann' })).http).toBe(400);
    expect(await admin('unblock', { player: 'ann' })).toMatchObject({
      changed: false,
      known: false,
    });
    for (const player of ['ann', 'shop:bob@example.com']) {
      expect(await admin('block', { player })).toMatchObject({ changed: true, known: false });
      expect((await start(player.replace('shop:', ''))).refused).toBe('blocked');
    }
  });

  test('a block follows the address to other windows, and unblocking any of them undoes it', async () => {
    const { admin, guestWith, find } = await open({});
    const [first, second] = [
      await guestWith('ann@example.com'),
      await guestWith('ann@example.com'),
    ];
    const begun = await second.start();
    await admin('block', { player: first.id });
    const third = await guestWith('ANN+x@example.com');
    const answers = [await second.start(), await second.finish(begun), third.answer];
    expect(answers.map(({ refused }) => refused)).toEqual(['blocked', 'blocked', 'blocked']);
    expect((await third.start()).http).toBe(403);
    expect(await find(second.id)).toMatchObject([
      { blocked: true, runs: [{ refused: 'blocked' }] },
    ]);
    expect((await admin('unblock', { player: second.id })).players).toEqual([first.id]);
    expect((await second.finish(begun)).voucher.code).toBe('G1');
  });

  test("a win that came before the address gets no code from a blocked one, nor from its account's log-in", async () => {
    const { admin, guestWith, newGuest, call, start } = await open({ before: 'prize' });
    const first = await guestWith('ann@example.com');
    await first.logIn('ann');
    await call('twin', 'sign-ups', entryOf('ann@example.com'));
    expect((await admin('block', { player: first.id })).players).toEqual(['shop:ann']);
    expect((await start('twin')).refused).toBe('blocked');

    const guest = await newGuest();
    await guest.play();
    expect((await guest.call('sign-ups', entryOf('ann@example.com'))).refused).toBe('blocked');
    expect(codesOf(await guest.logIn('twin'))).toEqual([]);
    expect(codesOf(await guest.call('status'))).toEqual(['']);
    await admin('unblock', { player: 'ann@example.com' });
    expect(codesOf(await guest.call('sign-ups', entryOf('ann@example.com')))).toEqual(['G1']);
  });

  test("the winners' export has each address, and marks a withheld voucher", async () => {
    const { app, newGuest } = await open({ before: 'prize' });
    for (const email of ['=ann@example.com', '=Ann+2@example.com', undefined]) {
      const guest = await newGuest();
      await guest.play();
      if (email) await guest.call('sign-ups', entryOf(email));
    }
    const headers = { authorization: `Bearer ${adminKey}` };
    const { body } = await app.inject({ url: '/api/admin/winners.csv', headers });
    expect(parse(body).map((row) => row.slice(6))).toEqual([
      ['code', 'email', 'withheld'],
      ['G1', "'=ann@example.com", 'no'],
      ['G2', "'=Ann+2@example.com", 'yes'],
      ['G3', '', 'no'],
    ]);
  });

  test('the look-up gives the reason that was recorded at the time, and invents none', async () => {
    const { admin, find, start, finish, play, clock } = await open(undefined);
    await finish('fast', await start('fast'));
    await play('forged', [[1, 'fly']]);
    await admin('prize-off', { prize: 'gold' });
    await play('off');
    await admin('prize-on', { prize: 'gold' });
    await admin('withdraw', { batch: 'codes' });
    for (const who of ['withdrawn', 'withdrawn', 'old', 'old']) await play(who);
    await admin('reinstate', { batch: 'codes' });
    const [late, held] = [await start('late'), await start('held'), await start('left')];
    clock.now += 10_000;
    await admin('pause', {});
    await finish('held', held);
    await admin('resume', {});
    clock.now += 25 * HOUR_MS;
    await finish('late', late);
    await shared.database.exec("UPDATE runs SET passed_over = NULL WHERE player = 'shop:old'");

    for (const [who, refused, reason] of [
      ['fast', 'too-fast', /^Refused as too fast/],
      ['forged', 'bad-log', /^Refused: its inputs/],
      ['late', 'expired', /^Refused as expired/],
      ['held', 'paused', /^Held by a pause/],
      ['off', null, /^Won \$1 off\. \$9 off was switched off\.$/],
      ['withdrawn', null, /^No voucher\. \$9 off .* withdrawn\. \$1 off was at its limit/],
      ['old', null, /The reason was not recorded/],
      ['left', null, /^No result was recorded\.$/],
    ]) {
      const [run] = (await find(who))[0].runs;
      expect(run).toMatchObject({ refused, reason: expect.stringMatching(reason) });
    }
  });

  test('the look-up finds a name and a phone number however they are typed', async () => {
    const { guestWith, find } = await open({ name: 'optional', phone: 'optional' });
    const people = [
      [
        'José O’Hara-Weiß',
        '+44 (0)20 7946 0018',
        ["jose o'hara", 'WEISS, JOSÉ', '020 7946 0018', '00442079460018'],
      ],
      [
        '山田 太郎',
        '090-0000-1111',
        ['山田太郎', '山田', '+81 90 0000 1111', '０９０００００１１１１'],
      ],
      ['Иван Петров', '٠٥٠١٢٣٤٥٦٧', ['ПЕТРОВ', '(050) 123.4567']],
    ];
    const ids = [];
    for (const [name, phone] of people)
      ids.push((await guestWith(`${ids.length}@example.com`, { name, phone })).id);
    for (const [index, [, , texts]] of people.entries()) {
      for (const text of texts)
        expect([text, ...(await find(text)).map(({ id }) => id)]).toEqual([text, ids[index]]);
    }
    for (const text of ['jose smith', '080-0000-1111', '-', '%', '00000'])
      expect(await find(text)).toEqual([]);
  });

  test("the look-up goes from an order's number to its code and winner", async () => {
    const { hear, admin } = await openShop(shared.database);
    await hear(ORDER_WEBHOOKS.shopify({ codes: { 'GOLD-A1': '9.00' } }));
    const number = (await admin('orders')).latest[0].order.replace('#', '');
    for (const text of [number, `#${number}`, `＃ ${number}`]) {
      expect(await admin('find', { text })).toMatchObject({
        orders: [{ code: 'GOLD-A1' }],
        players: [{ id: 'shop:ann' }],
      });
    }
  });
});
