import { describe, expect, test } from 'vitest';
import { mayPlay } from '../../src/store/store.ts';
import { addCodes, entryOf, openServer, POSTGRES_URL, useDatabase } from '../server/support.ts';
import { FAULTS, openShopper } from './shopper.ts';

const shared = useDatabase(POSTGRES_URL);
const ENTRY = { ...entryOf('ann@example.com'), consent: true };
const FINISH = /runs\/.+/;
const withWheel = (json) => (json.games.wheel = { chances: [{ prize: 'gold', percent: 100 }] });

const start = {
  route: /runs$/,
  tap: ({ page }) => page.session.play(),
  async goOn(shopper) {
    if (shopper.state().phase === 'ready') {
      expect(mayPlay(shopper.state())).toBe(true);
      await shopper.tapPlay();
    }
    await shopper.playOn();
  },
  news: ['G1'],
};
const finish = {
  route: FINISH,
  goOn: (shopper) => shopper.playOn(),
  news: ['G1', 'earlierWon: $9 off'],
};

/** Each step: what leads up to it, its tap, what the shopper does after it, and how they may be told. */
const STEPS = {
  'the start of a run': start,
  'the start of a spin': { ...start, game: 'wheel', edit: withWheel },
  'the finish of a run': {
    ...finish,
    before: (shopper) => shopper.tapPlay(),
    tap: (shopper) => shopper.runToTheEnd(),
    // Nothing ends a run but its rules. A second tap falls on the result screen's Play again.
    secondTap: async (shopper) => (await shopper.playOn(), shopper.page.session.play()),
  },
  'the finish of a spin': { ...finish, game: 'wheel', edit: withWheel, tap: start.tap },
  'a sign-up for a prize': {
    edit: (json) => (json.signUp = { before: 'prize' }),
    route: /sign-ups/,
    before: (shopper) => shopper.play(),
    tap: (shopper) => shopper.signUp(ENTRY),
    goOn: ({ page }) => page.store.setState({ panel: null }),
    news: ['G1', 'claimed: $9 off'],
    signUps: [{ entry: ENTRY }],
  },
  'a share': {
    route: /shares/,
    before: (shopper) => shopper.play(),
    tap: ({ page }) => page.shop.share(),
    goOn: (shopper) => shopper.state().home(),
    news: ['playEarned', 'linkCopiedPlayEarned'],
    playsLeft: 1,
  },
  'a log-in': {
    edit: (json) => (json.prizes.gold.loginRequired = true),
    route: /logins/,
    before: (shopper) => shopper.play(),
    tap: ({ page }) => page.session.logInToClaim(),
    goOn: () => {},
    news: ['G1', 'claimed: $9 off'],
  },
};

/** The tag is closed, or the tab, before the server has the request. A reload comes after. */
const CUTS = {
  'no cut': {},
  'a lost request': { fault: FAULTS.requestLost },
  'a lost answer': { fault: FAULTS.answerLost },
  'a reload': { fault: FAULTS.stuckOnTheWayBack, reopens: true },
  'a closed game': { fault: FAULTS.stuckOnTheWayOut, reopens: true },
  'a double tap': { tapsAgain: true },
};

describe.each([
  ['in a page of its own', false],
  ["under the tag, with the frame's storage blocked", true],
])('%s', (_, underTag) => {
  describe.each(Object.entries(STEPS))('%s', (_, step) => {
    test.each(Object.entries(CUTS))('ends the same with %s', async (_, cut) => {
      const { database } = shared;
      await addCodes(database, ['G1', 'G2']);
      const server = await openServer(database, (json) => {
        json.plays = { perDay: 1, shareBonus: 2 };
        json.prizes.gold.perPlayer = 2;
        step.edit?.(json);
      });
      const shopper = openShopper(server, { underTag, game: step.game });
      await shopper.open();
      await step.before?.(shopper);

      if (cut.fault) await shopper.whileCut(step.route, cut.fault, () => step.tap(shopper));
      else void step.tap(shopper);
      if (cut.tapsAgain) {
        // Once at once, and once after the first tap has had its answer.
        if (!step.secondTap) void step.tap(shopper);
        await shopper.wait();
        await (step.secondTap ?? step.tap)(shopper);
      }
      await shopper.wait();
      if (cut.reopens) await shopper.open();
      await shopper.wait(5000);
      await step.goOn(shopper);
      await shopper.wait(8000);

      const end = { playsLeft: step.playsLeft ?? 0, wallet: [{ code: 'G1' }] };
      expect(shopper.state().status).toMatchObject(end);
      expect(step.news).toContain(shopper.news());
      expect(shopper.toasts.join()).not.toMatch(/soldOut|alreadyWon|rejected|claimHow|crashed/);
      expect(shopper.won).toEqual(['G1']);

      // Nothing is left to send or to say.
      const toasts = [...shopper.toasts];
      await shopper.open();
      await shopper.wait(3000);
      expect(shopper.state()).toMatchObject({ status: end, savedTurns: [], panel: null });
      expect([shopper.toasts, shopper.won]).toEqual([toasts, ['G1']]);
      expect(JSON.stringify(shopper.stored)).not.toMatch(/example\.com|eyJ/);
      expect(await database.query('SELECT code FROM codes WHERE paid')).toEqual([{ code: 'G1' }]);
      expect(await database.query('SELECT score FROM runs')).toHaveLength(1);
      expect(await database.query('SELECT entry FROM sign_ups')).toEqual(step.signUps ?? []);
    });
  });
});
