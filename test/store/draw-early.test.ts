import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createDispatcher } from '../../src/events/dispatcher.ts';
import { createLocalRewards } from '../../src/rewards/local.ts';
import { Refusal } from '../../src/rewards/rewards.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { openSteps } from '../../src/storage/steps.ts';
import { PATIENCE_MS } from '../../src/store/draw-early.ts';
import { createSession } from '../../src/store/session.ts';
import { createArcadeStore } from '../../src/store/store.ts';
import { demoCampaign } from '../support/demo-campaign.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());
const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A spin that has begun, and is answered by `answer()`. */
async function spin() {
  const campaign = demoCampaign(
    (json) => (json.games.wheel = { chances: [{ prize: 'five-off', percent: 100 }] }),
  );
  const store = createArcadeStore({ game: 'wheel', language: 'en' });
  const rewards = createLocalRewards(
    campaign,
    openStorage('test', () => null),
  );
  const { finishRun } = rewards;
  const asked = [];
  rewards.finishRun = (run, delay) =>
    new Promise((resolve, reject) =>
      asked.push({
        run,
        delay,
        reject,
        answer: (edit = (paid) => paid) => resolve(finishRun(run).then(edit)),
      }),
    );
  const events = createDispatcher(expect.unreachable);
  const heard = [];
  for (const type of ['run:start', 'run:end', 'reward:won'])
    events.addEventListener(type, ({ detail }) => heard.push(detail.outcome ?? type));
  const updates = { applyIfStale: () => false };
  const steps = openSteps(openStorage('test', () => null));
  const session = createSession({ campaign, store, rewards, steps, updates, events });
  store.getState().ready();
  await session.play();
  return { state: store.getState, session, asked, heard, ...asked[0] };
}

test('only the board knows the prize until it has shown it, and the spin is sent once', async () => {
  const { state, answer, heard, asked } = await spin();
  answer();
  await wait(5000);
  expect(state()).toMatchObject({
    phase: 'playing',
    drawing: { answer: { prize: 'five-off' } },
    reward: { kind: 'checking' },
    status: { wallet: [] },
  });
  expect(heard).toEqual(['run:start']);
  state().showResult();
  await wait(PATIENCE_MS);
  expect(state()).toMatchObject({
    drawing: { answer: { prize: 'five-off' } },
    reward: { voucher: { prize: 'five-off' } },
  });
  expect([heard, asked.length]).toEqual([['run:start', 'won', 'reward:won'], 1]);
});

test('a claim is shown as its prize', async () => {
  const { state, answer } = await spin();
  answer(({ voucher, status }) => ({
    voucher: null,
    missed: 'log-in',
    status: { ...status, claims: [voucher] },
  }));
  await wait();
  expect(state().drawing.answer).toEqual({ prize: 'five-off' });
});

test('with no answer the board gives up, and a late one is still shown', async () => {
  const { state, answer, delay } = await spin();
  delay('offline');
  await wait(PATIENCE_MS - 1);
  expect(state().drawing.answer).toBeUndefined();
  await wait(1);
  expect(state().drawing.answer).toBe('unknown');
  state().showResult();
  expect(state().reward).toEqual({ kind: 'waiting' });
  answer();
  await wait();
  expect(state()).toMatchObject({
    drawing: { answer: { prize: 'five-off' } },
    reward: { kind: 'settled' },
  });
});

test('an answer that comes while the board gives up waits for the result screen', async () => {
  const { state, answer } = await spin();
  await wait(PATIENCE_MS);
  answer();
  await wait();
  expect(state().drawing.answer).toBe('unknown');
  state().showResult();
  expect(state().drawing.answer).toEqual({ prize: 'five-off' });
});

test.each([
  ['held', ({ delay }) => delay('paused')],
  ['rejected', ({ reject }) => reject(new Refusal('rejected'))],
])('a spin that is %s ends at once, on no prize', async (kind, refuse) => {
  const play = await spin();
  refuse(play);
  await wait();
  expect(play.state().drawing.answer).toBe('unknown');
  play.state().showResult();
  await wait();
  expect(play.state().reward).toEqual({ kind });
});

test("an earlier spin's answer does not stop the next", async () => {
  const { state, session, answer } = await spin();
  state().pause();
  await session.play();
  answer();
  await wait();
  expect(state()).toMatchObject({ phase: 'playing', toast: { message: 'earlierWon' } });
  expect(state().drawing.answer).toBeUndefined();
});
