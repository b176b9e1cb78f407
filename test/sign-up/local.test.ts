import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { formatProblems } from '../../src/check/problem.ts';
import { checkLaunch } from '../../src/check/settings/checks/launch.ts';
import { inspectCampaign } from '../../src/check/settings/inspect-campaign.ts';
import { createLocalRewards } from '../../src/rewards/local.ts';
import { withLocalSignUp } from '../../src/sign-up/local.ts';
import { openStorage } from '../../src/storage/saved.ts';
import { openSteps } from '../../src/storage/steps.ts';
import { demoCampaign, demoCampaignJson } from '../support/demo-campaign.ts';

const ENTRY = { email: 'A+b@example.com', consent: false, consentText: 'Yes', language: 'en' };
let stored;
let fetch;
beforeEach(() => {
  stored = new Map();
  fetch = vi.fn(async () => ({ ok: true }));
  vi.useFakeTimers();
  vi.stubGlobal('fetch', fetch).stubGlobal('addEventListener', () => {});
});
afterEach(() => void vi.unstubAllGlobals().useRealTimers());

/** A page load, which ends the timers of the one before. */
function visit(signUp, request = async () => 'unavailable') {
  vi.clearAllTimers();
  const campaign = demoCampaign((json) => (json.signUp = signUp));
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
  };
  const openSaved = openStorage('c', () => storage);
  const rewards = createLocalRewards(campaign, openSaved);
  return withLocalSignUp(
    rewards,
    campaign.signUp,
    { on() {}, request },
    openSaved,
    openSteps(openSaved),
  );
}

test('no play is used before the sign-up, which is asked for once', async () => {
  const rewards = visit({});
  const { playsLeft } = await rewards.status();
  await expect(rewards.startRun('runner')).rejects.toMatchObject({ reason: 'sign-up' });
  expect((await rewards.signUp(ENTRY)).playsLeft).toBe(playsLeft);
  expect((await visit({}).startRun('runner')).status.signUpDue).toBeUndefined();
});

test('a prize has no code until the sign-up, in this visit or a later one', async () => {
  const rewards = visit({ before: 'prize' });
  const { runId } = await rewards.startRun('runner');
  const result = await rewards.finishRun({ runId, game: 'runner', score: 1e6, log: [] });
  const later = visit({ before: 'prize' });
  const seen = [
    result,
    await later.status(),
    await later.claimShareBonus(),
    await later.startRun('runner'),
  ];
  expect(result.voucher.code).toBe('');
  expect(JSON.stringify(seen)).not.toContain('LANE-');
  expect((await later.signUp(ENTRY)).wallet[0].code).toMatch(/^LANE-/);
});

test('an entry is sent until it is taken, under one id, and is then forgotten', async () => {
  fetch.mockRejectedValueOnce(new Error('offline')).mockResolvedValueOnce({ ok: false });
  await visit({ url: 'form' }).signUp(ENTRY);
  await vi.advanceTimersByTimeAsync(3000);
  expect(fetch).toHaveBeenCalledTimes(2);
  visit({ url: 'form' });
  await vi.advanceTimersByTimeAsync(3_600_000);
  const bodies = fetch.mock.calls.map(([, { body }]) => Object.fromEntries(body));
  expect(bodies).toEqual(Array(3).fill({ ...bodies[0], ...ENTRY, consent: 'false' }));
  expect([...stored.values()].join()).not.toContain('example.com');
});

test('an entry that version 1.0.0 could not send is sent under its id, and then forgotten', async () => {
  const value = { id: '1-2', ...ENTRY, at: '2030-01-01T00:00:00.000Z' };
  stored.set('arcade:c:sign-up-unsent', JSON.stringify({ version: 1, value }));
  visit({ url: 'form' });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(fetch.mock.calls.map(([, { body }]) => body.get('id'))).toEqual(['1-2']);
  expect([...stored.values()].join()).not.toContain('example.com');
});

test('a host that takes the entry comes before the endpoint', async () => {
  const request = vi.fn(async () => 'done');
  await visit({ url: 'form' }, request).signUp(ENTRY);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(request.mock.calls).toEqual([['signUp', expect.objectContaining(ENTRY)]]);
  expect(fetch).not.toHaveBeenCalled();
});

test.each([
  [{}, false, 'only a host that takes signUp'],
  [{ url: 'https://shop.example/f' }, true, 'nothing is sent here'],
  [{ url: 'http://shop.example/f' }, false, 'unencrypted'],
  [{ url: 'javascript:x' }, false, 'not a link'],
  [{ consent: ' ' }, true, 'It is empty'],
  [{ before: 'win' }, true, 'prize'],
])('the check remarks on %j', (signUp, hasServer, remark) => {
  const { problems, subject } = inspectCampaign(demoCampaignJson((json) => (json.signUp = signUp)));
  const all = [...problems, ...checkLaunch(subject, { hasServer, now: 0 })];
  expect(
    formatProblems(
      'c',
      all.filter(({ path }) => path[0] === 'signUp'),
    ),
  ).toContain(remark);
});

test('only a campaign with the form carries its wording', () => {
  expect(JSON.stringify(demoCampaign())).not.toContain('signUp');
  expect(demoCampaign((json) => (json.signUp = {})).messages.en['signUp.email']).toBe(
    'E-mail address',
  );
});
