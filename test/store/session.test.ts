import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createDispatcher } from '../../src/events/dispatcher.ts';
import { createLocalRewards } from '../../src/rewards/local.ts';
import { Refusal } from '../../src/rewards/rewards.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { openSteps } from '../../src/storage/steps.ts';
import { followClaims } from '../../src/store/follow-claims.ts';
import { createSession } from '../../src/store/session.ts';
import { createArcadeStore } from '../../src/store/store.ts';
import { demoCampaign } from '../support/demo-campaign.ts';

beforeEach(() => vi.useFakeTimers({ now: Date.parse('2030-01-01T23:00+08:00') }));
afterEach(() => vi.unstubAllEnvs().useRealTimers());

function setUp({ edit = undefined, logIn = async () => false, stale = false } = {}) {
  const campaign = demoCampaign(edit);
  const store = createArcadeStore({ game: 'runner', language: 'en' });
  const rewards = createLocalRewards(
    campaign,
    openStorage('test', () => null),
    () => Date.now(),
  );
  const updates = { applyIfStale: () => stale, recover: async () => false };
  const events = createDispatcher(expect.unreachable);
  const steps = openSteps(openStorage('test', () => null));
  const session = createSession({ campaign, store, rewards, steps, updates, logIn, events });
  followClaims({ campaign, store, events, steps, getCustomer: () => 'ann' });
  store.getState().ready();
  function end(score) {
    const { go, finish, showResult } = store.getState();
    go();
    finish({ outcome: 'lost', score, ticks: 60, log: [] });
    showResult();
  }
  return { state: store.getState, session, rewards, events, end };
}

test('a double tap on Play uses one play', async () => {
  const { state, session, rewards } = setUp();
  await Promise.all([session.play(), session.play()]);
  await session.play();
  expect([state().phase, (await rewards.status()).playsLeft]).toEqual(['countdown', 19]);
});

test('a page that is moving to a newer build uses no play', async () => {
  const { state, session, rewards } = setUp({ stale: true });
  await session.play();
  expect([state().phase, (await rewards.status()).playsLeft]).toEqual(['ready', 20]);
});

test.each([
  [true, { phase: 'countdown', toast: null }],
  [false, { phase: 'ready', toast: { message: 'logIn' }, starting: false }],
])(
  'when the player must log in and the host answers %s, the state is %j',
  async (answer, expected) => {
    const { state, session, rewards } = setUp({ logIn: async () => answer });
    vi.spyOn(rewards, 'startRun').mockRejectedValueOnce(new Refusal('log-in'));
    await session.play();
    expect(state()).toMatchObject(expected);
  },
);

test('an answer that comes during the next run is announced, and not shown as its prize', async () => {
  const { state, session, rewards, end } = setUp();
  const { finishRun } = rewards;
  let answer;
  rewards.finishRun = (run, onDelay) => (
    onDelay(),
    new Promise((resolve) => (answer = () => resolve(finishRun(run))))
  );
  await session.play();
  end(5000);
  expect(state().reward).toEqual({ kind: 'waiting' });
  await session.play();
  answer();
  await vi.advanceTimersByTimeAsync(0);
  expect(state()).toMatchObject({
    reward: { kind: 'checking' },
    toast: { message: 'earlierWon', values: { prize: '$5 off' } },
  });
});

test("an open page gets its plays back at the campaign's midnight", async () => {
  const { state, session } = setUp({ edit: (json) => (json.plays.perDay = 1) });
  await session.play();
  await vi.advanceTimersByTimeAsync(3_599_000);
  expect(state().status.playsLeft).toBe(0);
  await vi.advanceTimersByTimeAsync(1000);
  expect(state().status.playsLeft).toBe(1);
});

test('a held run says so, and the page sees by itself when the pause is over', async () => {
  const { state, session, rewards, end } = setUp();
  await session.play();
  rewards.finishRun = (_, onDelay) => new Promise(() => onDelay('paused'));
  vi.spyOn(rewards, 'status').mockResolvedValueOnce({ ...state().status, paused: true });
  end(5000);
  await vi.advanceTimersByTimeAsync(0);
  expect(state()).toMatchObject({ reward: { kind: 'held' }, status: { paused: true } });
  await vi.advanceTimersByTimeAsync(15_000);
  expect(state().status.paused).toBeUndefined();
});

test("the status after a log-in stands, though the guest's was answered first", async () => {
  const { state, session, rewards } = setUp();
  const status = await rewards.status();
  vi.spyOn(rewards, 'status').mockResolvedValueOnce({ ...status, playsLeft: 1 });
  await Promise.all([session.refresh(), session.refresh()]);
  expect(state().status.playsLeft).toBe(20);
});

test.each([
  ['paid', true, (claim) => [claim], { voucher: { prize: 'five-off' } }, 1],
  ['out of stock', true, () => [], { voucher: null, missed: 'stock' }, 0],
  ['one too many', true, (claim) => [{ ...claim, id: 'older' }], { missed: 'cap' }, 0],
  ['left unclaimed', false, () => [], { missed: 'log-in' }, 0],
])('a claim that is %s shows so on the result screen', async (_, logsIn, wallet, reward, wins) => {
  vi.stubEnv('VITE_API_URL', './');
  const { state, session, rewards, events, end } = setUp({ logIn: async () => logsIn });
  const onWon = vi.fn();
  events.addEventListener('reward:won', onWon);
  await session.play();
  const { status, ticket } = state();
  const claim = { id: ticket.runId, prize: 'five-off', value: '$5 off' };
  const claimed = { ...status, claims: [claim] };
  rewards.finishRun = async () => ({ voucher: null, missed: 'log-in', status: claimed });
  rewards.status = async () => ({ ...status, wallet: wallet(claim) });
  end(5000);
  await vi.advanceTimersByTimeAsync(0);
  await session.logInToClaim();
  expect(state()).toMatchObject({ reward, toast: logsIn ? null : { message: 'claimHow' } });
  expect(onWon).toHaveBeenCalledTimes(wins);
});
