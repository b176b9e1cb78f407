import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { erasePlayer, readPlayerData } from '../../src/server/operator/player-data.ts';
import { addCodes, DATABASES, entryOf, NOON, openServer, useDatabase } from './support.ts';

const ADMIN_KEY = 'an-admin-key-that-only-these-tests-use';
const codesOf = ({ wallet }) => wallet.map(({ code }) => code);

describe.each(DATABASES)('sign-ups on %s', (_, url) => {
  const shared = useDatabase(url);

  async function open(signUp, edit = undefined) {
    await addCodes(shared.database, ['GOLD-1', 'GOLD-2', 'GOLD-3', 'GOLD-4']);
    const lines = [];
    const server = await openServer(
      shared.database,
      (json) => (Object.assign(json, { signUp }), edit?.(json)),
      { adminKey: ADMIN_KEY, log: { write: (line) => lines.push(line) } },
    );
    async function guestWith(email) {
      const guest = await server.newGuest();
      return { ...guest, status: await guest.call('sign-ups', entryOf(email)) };
    }
    const read = async (path) =>
      (await server.app.inject({ url: path, headers: { authorization: `Bearer ${ADMIN_KEY}` } }))
        .body;
    return { ...server, lines, guestWith, read };
  }

  test('no run starts before a sound sign-up, and only the first counts', async () => {
    const { call, start, lines } = await open({ name: 'required' });
    expect(await start('ann')).toMatchObject({ http: 403, refused: 'sign-up' });
    const refusals = [];
    for (const fault of [
      { name: ' ' },
      { email: 'secret@nowhere' },
      { consent: 'yes' },
      { consentText: '\0' },
    ])
      refusals.push(
        await call('ann', 'sign-ups', { ...entryOf('secret@example.com'), name: 'Ann', ...fault }),
      );
    expect(refusals.map(({ http }) => http)).toEqual([400, 400, 400, 400]);
    expect(await call('ann', 'status')).toMatchObject({ signUpDue: true, playsLeft: 3 });

    for (const email of [' Secret+1@Example.com ', 'secret@other.example'])
      await call('ann', 'sign-ups', { ...entryOf(email), name: 'Ann', phone: '12345678' });
    expect((await start('ann')).status).toMatchObject({ playsLeft: 2 });
    expect(await shared.database.query('SELECT at::float8, entry FROM sign_ups')).toEqual([
      { at: NOON, entry: { ...entryOf('Secret+1@Example.com'), name: 'Ann' } },
    ]);
    expect(JSON.stringify([lines, refusals])).not.toMatch(/secret/i);
    expect(await shared.database.query('SELECT id FROM outbox')).toEqual([]);
  });

  test('one address has one set of plays and prizes, and no shared wallet', async () => {
    const { guestWith } = await open({});
    const first = await guestWith('jürgen@bücher.example');
    expect((await first.play()).voucher.code).toBe('GOLD-1');
    const second = await guestWith('JU\u0308RGEN+2@xn--bcher-kva.example');
    expect(second.status).toMatchObject({ playsLeft: 2, wallet: [] });
    expect(codesOf((await second.play()).status)).toEqual(['SHARED']);
    expect(await first.play()).toMatchObject({ voucher: null, missed: 'cap' });
    const third = await guestWith('Jürgen@Bücher.example');
    expect((await third.start()).refused).toBe('no-plays');

    for (const guest of [first, second, third]) await guest.call('shares', {});
    expect(await third.call('status')).toMatchObject({
      playsLeft: 2,
      shareBonusLeft: 0,
      wallet: [],
    });
    expect((await (await guestWith('other@bücher.example')).play()).voucher.code).toBe('GOLD-2');
  });

  test('the limits hold when the guests of one address all act at once', async () => {
    const { guestWith } = await open({});
    const guests = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((n) => guestWith(`ann+${n}@example.com`)),
    );
    const tickets = await Promise.all(guests.map((guest) => guest.start()));
    const results = await Promise.all(
      guests.flatMap((guest, index) => (tickets[index].runId ? guest.finish(tickets[index]) : [])),
    );
    expect(results.map(({ voucher, missed }) => voucher?.code ?? missed).sort()).toEqual([
      'GOLD-1',
      'SHARED',
      'cap',
    ]);
  });

  test('a sign-up follows its guest into an account, whose claims keep to its limits', async () => {
    const { guestWith } = await open({}, (json) => (json.prizes.gold.loginRequired = true));
    const guests = [await guestWith('ann@example.com'), await guestWith('ANN@example.com')];
    for (const guest of guests) expect((await guest.play()).missed).toBe('log-in');
    expect(codesOf(await guests[0].logIn('a'))).toEqual(['GOLD-1']);
    expect(codesOf(await guests[1].logIn('b'))).toEqual(['SHARED']);
    expect((await (await guestWith('new@example.com')).logIn('c')).signUpDue).toBeUndefined();
  });

  test('before the prize, no answer has the code until the sign-up', async () => {
    const { newGuest } = await open({ before: 'prize' });
    const guest = await newGuest();
    const ticket = await guest.start();
    const seen = [await guest.finish(ticket), await guest.finish(ticket), await guest.start()];
    seen.push(await guest.call('status'), await guest.call('shares', {}));
    expect(seen[0].voucher).toMatchObject({ prize: 'gold', code: '' });
    expect(JSON.stringify(seen)).not.toContain('GOLD');
    expect(codesOf(await guest.call('sign-ups', entryOf('ann@example.com')))).toEqual(['GOLD-1']);
    expect((await guest.finish(ticket)).voucher.code).toBe('GOLD-1');
  });

  test("a prize that waited is withheld if it is beyond the address's limits", async () => {
    const { newGuest, call, play } = await open({ before: 'prize' });
    await call('ann', 'sign-ups', entryOf('ann@example.com'));
    await call('ann2', 'sign-ups', entryOf('ann+2@example.com'));
    await play('ann');
    const [second, third] = [await newGuest(), await newGuest()];
    await third.play();
    expect(codesOf(await third.logIn('ann2'))).toEqual([]);

    // The address has used two plays. Gold is over its cap, and bronze was a fourth play.
    const ticket = await second.start();
    await second.finish(ticket);
    await second.play();
    expect(codesOf(await second.call('sign-ups', entryOf('Ann@example.com')))).toEqual([]);
    expect(await second.finish(ticket)).toMatchObject({ voucher: null, missed: 'cap' });
  });

  test('operators see, export and erase sign-ups, and their record holds no address', async () => {
    const { call, send, read } = await open({ name: 'optional', phone: 'optional' });
    const entry = {
      ...entryOf('=1+1@Example.com'),
      name: '@SUM(1),"山田"',
      phone: '+49 30 123456',
    };
    await call('ann', 'sign-ups', { ...entry, consent: true });
    await call('bob', 'sign-ups', entryOf('bob@example.com'));
    expect(JSON.parse(await read('/api/admin/sign-ups'))).toMatchObject({
      total: 2,
      consenting: 1,
    });
    expect(await read('/metrics')).toContain('arcade_sign_ups 2');
    expect(parse(await read('/api/admin/sign-ups.csv'), { bom: true, columns: true })[0]).toEqual({
      signed_up_at_utc: new Date(NOON).toISOString(),
      player: 'shop:ann',
      email: `'${entry.email}`,
      name: `'${entry.name}`,
      phone: `'${entry.phone}`,
      consent: 'yes',
      consent_text: entry.consentText,
      language: 'en',
    });
    expect((await send(undefined, 'admin/sign-ups.csv')).http).toBe(401);
    const { players } = await send(ADMIN_KEY, 'admin/find', { text: 'BOB+x@example.com' });
    expect(players).toMatchObject([{ id: 'shop:bob', signUps: [{ email: 'bob@example.com' }] }]);

    expect((await readPlayerData(shared.database, ['shop:bob'])).sign_ups).toHaveLength(1);
    await erasePlayer(shared.database, { by: 'test', at: NOON }, 'bob');
    expect(await read('/api/admin/sign-ups.csv')).not.toContain('bob');
    expect(await read('/api/admin/actions')).not.toContain('@');
  });
});
