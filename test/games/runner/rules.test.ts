import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createBot } from '../../../src/games/runner/bot.ts';
import { rules } from '../../../src/games/runner/rules.ts';
import { playOut, replay, startRun } from '../../../src/simulation/run.ts';
import { demoCampaign } from '../../support/demo-campaign.ts';

const { settings } = demoCampaign().games.runner;
const seeds = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const byBot = (seed, skill = 'strong', given = settings) =>
  playOut(startRun(rules, given, seed), createBot(given, skill, seed));

/** An empty street, on which a test puts what it needs. */
function emptyStreet() {
  const heard = [];
  const run = startRun(rules, settings, 1, (type, detail) =>
    heard.push({ type, tick: run.ticks, detail }),
  );
  run.state.nextArrivalTick = Infinity;
  return {
    state: run.state,
    heard: (type) => heard.filter((event) => event.type === `runner:${type}`),
    press: (action) => run.input({ action }),
    wait: (ticks) => Array.from({ length: ticks }, run.step),
    put(kind, x) {
      const id = 10 + run.state.things.length;
      run.state.things.push({
        id,
        active: true,
        kind,
        variant: 0,
        x,
        previousX: x,
        y: 0,
        width: 30,
        height: 36,
        ownSpeedPxPerTick: 0,
      });
    },
  };
}

describe('whole runs', () => {
  test('a bot with a quarter of a second of reaction time finishes every seed', () => {
    fc.assert(
      fc.property(seeds, (seed) => byBot(seed).state.outcome === 'won'),
      { numRuns: 300 },
    );
  });

  test('doing nothing loses, with no points', () => {
    fc.assert(
      fc.property(
        seeds,
        (seed) =>
          void expect(replay(rules, settings, seed, []).state).toMatchObject({
            outcome: 'lost',
            score: 0,
          }),
      ),
    );
  });

  test('holding or mashing one button, at any pace, does not win', () => {
    fc.assert(
      fc.property(
        seeds,
        fc.constantFrom('attack', 'jump'),
        fc.integer({ min: 1, max: 60 }),
        (seed, action, pace) => {
          const bot = { act: ({ tick }) => (tick % pace === 0 ? { action } : undefined) };
          return playOut(startRun(rules, settings, seed), bot).state.outcome === 'lost';
        },
      ),
      { numRuns: 400 },
    );
  });

  test('a log replays to the very same state', () => {
    fc.assert(
      fc.property(seeds, fc.constantFrom('weak', 'average', 'strong'), (seed, skill) => {
        const { log, state } = byBot(seed, skill);
        expect(replay(rules, settings, seed, log).state).toEqual(state);
      }),
    );
  });

  test('a run lasts its time limit, over which the speed rises', () => {
    const short = { ...settings, tuning: { ...settings.tuning, seconds: 20, endSpeed: 360 } };
    expect(byBot(5, 'strong', short).state).toMatchObject({
      outcome: 'won',
      tick: 1200,
      speedPxPerTick: 6,
    });
  });

  test('a run meets every kind of thing, from a pool that stays small', () => {
    const run = startRun(rules, settings, 1);
    const bot = createBot(settings, 'strong', 1);
    const met = new Set();
    let most = 0;
    playOut(run, {
      act(state) {
        for (const { kind, variant } of state.things) met.add(kind + variant);
        most = Math.max(most, state.things.length);
        return bot.act(state);
      },
    });
    expect([...met].sort()).toEqual([
      'coin0',
      'gift0',
      'monster0',
      'monster1',
      'monster2',
      'obstacle0',
    ]);
    expect(most).toBeLessThan(run.state.spawned / 3);
  });
});

describe('moves', () => {
  test('an attack in range defeats a monster and scores, and one out of range does not', () => {
    const street = emptyStreet();
    street.put('monster', 100);
    street.put('monster', 400);
    street.press('attack');
    street.wait(30);
    expect(street.state).toMatchObject({
      score: 100,
      outcome: null,
      things: [{ active: false }, { active: true }],
    });
  });

  test.each(['monster', 'obstacle'])('touching a %s ends the run', (kind) => {
    const street = emptyStreet();
    street.put(kind, 100);
    street.wait(30);
    expect(street.state.outcome).toBe('lost');
  });

  test('an obstacle can be jumped but not cut', () => {
    const outcomes = ['jump', 'attack'].map((action) => {
      const street = emptyStreet();
      street.put('obstacle', 85);
      street.press(action);
      street.wait(60);
      return street.state.outcome;
    });
    expect(outcomes).toEqual([null, 'lost']);
  });

  test.each([
    ['jump', 42],
    ['attack', 22],
  ])('a press early in a %s is dropped, and a late one follows it', (action, ticks) => {
    const startsAfter = (delay) => {
      const street = emptyStreet();
      street.press(action);
      street.wait(delay);
      street.press(action);
      street.wait(100);
      return street.heard(action).map(({ tick }) => tick);
    };
    expect(startsAfter(5)).toEqual([0]);
    expect(startsAfter(ticks - 5)).toEqual([0, ticks]);
  });

  test('every third kill in a row raises the multiplier, and an empty swing ends the combo', () => {
    const street = emptyStreet();
    for (const hit of [true, true, true, true, false, true]) {
      if (hit) street.put('monster', 100);
      street.press('attack');
      street.wait(40);
    }
    expect(street.heard('kill').map(({ detail }) => detail.points)).toEqual([
      100, 100, 200, 200, 100,
    ]);
  });
});

test('a run with no enemies has only obstacles and pick-ups, and jumping gets through it', () => {
  const campaign = demoCampaign((json) => (json.games.runner.enemies = []));
  const { settings } = campaign.games.runner;
  const heard = new Set();
  const run = playOut(
    startRun(rules, settings, 1, (type) => heard.add(type)),
    createBot(settings, 'strong', 1),
  );
  expect([run.state.outcome, heard.has('runner:coin'), heard.has('runner:kill')]).toEqual([
    'won',
    true,
    false,
  ]);
  expect(run.log.length).toBeGreaterThan(30);
  expect(campaign.messages.en['runner.howTo']).toBe('Jump the obstacles and collect the coins!');
});
