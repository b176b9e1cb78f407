import { describe, expect, test } from 'vitest';
import { mayPlay } from '../../src/store/store.ts';
import {
  addCodes,
  campaignWith,
  entryOf,
  HOUR_MS,
  openServer,
  POSTGRES_URL,
  tokenFor,
  useDatabase,
  winningRun,
} from '../server/support.ts';
import { FAULTS, openShopper } from './shopper.ts';

const shared = useDatabase(POSTGRES_URL);
const ENTRY = entryOf('ann@example.com');
const START = /runs$/;

function edit(json, signUp = undefined) {
  json.plays = { perDay: 1, shareBonus: 2 };
  json.games.wheel = { chances: [{ prize: 'bronze', percent: 100 }] };
  json.signUp = signUp;
}

async function visit({ signUp = undefined, hasServer = true, ...options } = {}) {
  await addCodes(shared.database, ['G1', 'G2']);
  const server = hasServer
    ? await openServer(shared.database, (json) => edit(json, signUp))
    : { campaign: campaignWith((json) => edit(json, signUp)) };
  const shopper = openShopper(server, options);
  await shopper.open();
  return { shopper, server };
}

describe.each([
  ['in a page of its own', false],
  ['under the tag', true],
])('%s', (_, underTag) => {
  describe.each([
    ['with the server', true],
    ['in a static build', false],
  ])('%s', (_, hasServer) => {
    test('a reload while the wheel turns announces the win, once', async () => {
      const { shopper } = await visit({ underTag, hasServer, game: 'wheel' });
      await shopper.tapPlay();
      expect(shopper.state().drawing.answer).toEqual({ prize: 'bronze' });
      await shopper.open();
      await shopper.open();
      expect(shopper.toasts).toEqual(['chance.checking', 'earlierWon: $1 off']);
      expect(shopper.state().status).toMatchObject({ playsLeft: 0, wallet: [{ code: 'SHARED' }] });
    });

    test('that win brings the form if one is due, and then its code', async () => {
      const signUp = { before: 'prize' };
      const { shopper } = await visit({ underTag, hasServer, game: 'wheel', signUp });
      await shopper.tapPlay();
      await shopper.open();
      expect([shopper.state().panel, shopper.won]).toEqual(['signUp', []]);
      expect(shopper.news()).toBe('youWon: $1 off');
      await shopper.signUp(ENTRY);
      await shopper.wait();
      expect(shopper.won).toEqual(['SHARED']);
    });

    test('a win that ends in a hidden page is announced at the next visit', async () => {
      const { shopper } = await visit({ underTag, hasServer, game: 'wheel' });
      await shopper.tapPlay();
      shopper.page.store.setState({ hidden: true });
      await shopper.playOn();
      await shopper.open();
      expect(shopper.news()).toBe('earlierWon: $1 off');
    });

    test('a double tap on Share earns one play, and a later share another', async () => {
      const { shopper } = await visit({ underTag, hasServer });
      for (const [pauseMs, playsLeft] of [
        [500, 2],
        [5000, 2],
        [0, 3],
      ]) {
        void shopper.page.shop.share();
        await shopper.wait(pauseMs);
        expect(shopper.state().status.playsLeft).toBe(playsLeft);
      }
    });
  });

  test('a run can be taken up again until it moves, and never after', async () => {
    const { shopper } = await visit({ underTag });
    await shopper.tapPlay();
    const { runId } = shopper.state().ticket;
    // The pause screen reads this.
    expect(shopper.state().savedTurns).toEqual(['runner']);
    await shopper.open();
    expect(shopper.state()).toMatchObject({ savedTurns: ['runner'], status: { playsLeft: 0 } });
    await shopper.tapPlay();
    expect(shopper.state().ticket.runId).toBe(runId);
    shopper.state().go();
    await shopper.wait();
    expect(shopper.state().savedTurns).toEqual([]);
    await shopper.open();
    expect(mayPlay(shopper.state())).toBe(false);
    await shopper.tapPlay();
    expect(shopper.state().phase).toBe('ready');
  });

  test('a run that two tabs have counted down can be played in only one', async () => {
    const { shopper } = await visit({ underTag });
    await shopper.tapPlay();
    const first = shopper.page;
    await shopper.open({ inNewTab: true });
    await shopper.tapPlay();
    shopper.state().go();
    await shopper.wait();
    if (underTag) first.shopWindow.dispatchEvent(new Event('visibilitychange'));
    await shopper.wait();
    first.store.getState().go();
    await shopper.wait();
    expect([first.store.getState().phase, shopper.state().phase]).toEqual(['ready', 'playing']);
  });

  test('with the server down the wallet has its codes, and the status is asked for again', async () => {
    const { shopper } = await visit({ underTag });
    await shopper.play();
    shopper.isOffline = true;
    await shopper.open();
    await shopper.wait(20_000);
    expect(shopper.state()).toMatchObject({ status: null, savedWallet: [{ code: 'G1' }] });
    shopper.isOffline = false;
    await shopper.wait(30_000);
    expect(shopper.state().status.wallet).toMatchObject([{ code: 'G1' }]);
  });

  test("a customer's wallet and steps wait for that customer", async () => {
    const { shopper } = await visit({ underTag });
    await shopper.setCustomer('ann');
    await shopper.open();
    await shopper.play();
    shopper.isOffline = true;
    void shopper.page.shop.share();
    await shopper.wait();
    const seen = [];
    for (const isOffline of [true, false]) {
      for (const who of isOffline ? [undefined, 'bob', 'ann'] : ['bob', 'ann']) {
        shopper.isOffline = isOffline;
        await shopper.setCustomer(who);
        await shopper.open();
        seen.push(
          isOffline ? shopper.state().savedWallet.length : shopper.state().status.playsLeft,
        );
      }
    }
    // Bob has his one play of the day, and Ann the one for her share.
    expect(seen).toEqual([0, 0, 1, 1, 1]);
  });

  test('a sign-up that is sent offline keeps its tick through a reload, and then arrives', async () => {
    const { shopper } = await visit({ underTag, signUp: {} });
    const entry = { ...ENTRY, consent: true };
    shopper.isOffline = true;
    await shopper.signUp(entry);
    await shopper.wait();
    await shopper.open();
    expect(shopper.page.steps.list('sign-up')).toMatchObject([{ body: entry }]);
    shopper.isOffline = false;
    await shopper.wait(10_000);
    expect(await shared.database.query('SELECT entry FROM sign_ups')).toEqual([{ entry }]);
    expect(shopper.news()).toBe('signUp.done');
  });
});

test('a start that never reached the server is not called saved, and costs nothing', async () => {
  const { shopper } = await visit();
  await shopper.whileCut(START, FAULTS.requestLost, shopper.tapPlay);
  await shopper.open();
  expect(shopper.state()).toMatchObject({ savedTurns: [], status: { playsLeft: 1 } });
});

test.each([false, true])(
  "a guest's saved turn is the account's after a log-in, in a page that opened offline: %s",
  async (isOffline) => {
    const { shopper } = await visit();
    await shopper.whileCut(START, FAULTS.answerLost, shopper.tapPlay);
    await shopper.setCustomer('ann');
    shopper.isOffline = isOffline;
    await shopper.open();
    shopper.isOffline = false;
    await shopper.play();
    expect([shopper.news(), shopper.state().status.playsLeft]).toEqual(['G1', 0]);
  },
);

test('a win that arrives late behind a panel brings the form once that is closed', async () => {
  const { shopper } = await visit({ game: 'wheel', signUp: { before: 'prize' } });
  await shopper.whileCut(/runs\/.+/, FAULTS.requestLost, shopper.tapPlay);
  shopper.isOffline = true;
  await shopper.open();
  shopper.page.store.setState({ panel: 'rules' });
  shopper.isOffline = false;
  await shopper.wait(10_000);
  const panels = [shopper.state().panel];
  for (let closed = 0; closed < 2; closed++) {
    shopper.page.store.setState({ panel: null });
    panels.push(shopper.state().panel);
  }
  expect(panels).toEqual(['rules', 'signUp', null]);
});

test('an entry is not sent again while it is being corrected, and the correction counts', async () => {
  const { shopper } = await visit({ signUp: {} });
  await shopper.tapPlay();
  const mistyped = entryOf('ann@example.cmo');
  await shopper.whileCut(/sign-ups/, FAULTS.requestLost, () => shopper.signUp(mistyped));
  await shopper.wait(20_000);
  await shopper.signUp(ENTRY);
  await shopper.wait(20_000);
  expect(await shared.database.query('SELECT entry FROM sign_ups')).toEqual([{ entry: ENTRY }]);
});

test.each([
  ['at once', undefined, { reward: { kind: 'signUp.withheld' }, drawing: { answer: 'unknown' } }],
  ['after a reload', FAULTS.stuckOnTheWayBack, { toast: { message: 'signUp.withheld' } }],
])('a winner whose address has had the prize is told so %s', async (_, fault, told) => {
  const { shopper, server } = await visit({ game: 'wheel', signUp: { before: 'prize' } });
  const earlier = await server.newGuest();
  await earlier.finish(await earlier.start());
  await earlier.call('sign-ups', ENTRY);
  await shopper.play();
  await shopper.whileCut(/sign-ups/, fault ?? ((send) => send()), () => shopper.signUp(ENTRY));
  if (fault) await shopper.open();
  expect(shopper.state()).toMatchObject({ ...told, panel: null, status: { wallet: [] } });
  expect(shopper.won).toEqual([]);
});

test('a run that version 1.0.0 left unanswered is sent and announced, once', async () => {
  const { shopper, server } = await visit();
  const guest = await server.newGuest();
  const { runId, seed } = await guest.start();
  const { log } = winningRun(server.campaign, seed);
  const run = { guest: guest.token, runId, game: 'runner', score: 1100, log };
  for (const [name, value] of Object.entries({ guest: guest.token, runs: [run] }))
    shopper.stored[`arcade:${server.campaign.id}:${name}`] = JSON.stringify({ version: 1, value });
  server.clock.now += 10_000;
  await shopper.open();
  await shopper.open();
  expect([shopper.toasts, shopper.won]).toEqual([['sendingEarlier', 'earlierWon: $9 off'], ['G1']]);
});

test('the server counts a share once for its key, across a log-in and a midnight, and each without one', async () => {
  const server = await openServer(shared.database);
  const guest = await server.newGuest();
  const share = async (body) => (await server.call('ann', 'shares', body)).playsLeft;
  await Promise.all([1, 2, 3].map(() => guest.call('shares', { key: 'a' })));
  await guest.logIn('ann');
  expect(await share({ key: 'a' })).toBe(4);
  server.clock.now += 24 * HOUR_MS;
  expect([await share({ key: 'a' }), await share({})]).toEqual([3, 4]);
  const headers = { authorization: `Bearer ${await tokenFor('ann')}` };
  const bare = await server.app.inject({ method: 'POST', url: '/api/shares', headers });
  expect(bare.json().playsLeft).toBe(5);
});

test.each([true, false])(
  'a spin that draws a prize twice says which, with a server: %s',
  async (hasServer) => {
    const { shopper } = await visit({ game: 'wheel', hasServer });
    void shopper.page.shop.share();
    await shopper.wait();
    await shopper.play();
    await shopper.play();
    expect(shopper.state().reward).toMatchObject({ missed: 'cap', drawn: 'bronze' });
  },
);
