import { expect, onTestFinished, test } from 'vitest';
import { bestPrizeOf } from '../../src/campaign/best-prize.ts';
import { inspectCampaign } from '../../src/check/settings/inspect-campaign.ts';
import { definitionOf } from '../../src/games/definitions.ts';
import { fingerprintOf } from '../../src/rewards/fingerprint.ts';
import { demoCampaignJson } from '../support/demo-campaign.ts';

/** Changes a registered definition for the rest of a test. */
function redefine(id, changes) {
  const before = { ...definitionOf(id) };
  Object.assign(definitionOf(id), changes);
  onTestFinished(() => void Object.assign(definitionOf(id), before));
}

const { runner } = demoCampaignJson().games;
const wheel = {
  chances: [
    { prize: 'five-off', percent: 30 },
    { prize: 'free-shipping', percent: 5 },
  ],
};

function inspect(games) {
  const json = demoCampaignJson((json) => {
    json.games = games;
    delete json.defaultGame;
  });
  const { campaign, problems } = inspectCampaign(json);
  return { campaign, errors: problems.filter(({ severity }) => severity === 'error') };
}

test('a definition with no kind gives the entry and the fingerprint of one that states it', () => {
  const stated = inspect({ runner, wheel }).campaign;
  for (const id of ['runner', 'wheel']) redefine(id, { kind: undefined });
  const { campaign, errors } = inspect({ runner, wheel });
  const { games } = campaign;
  expect([games.runner.kind, games.wheel.kind, errors]).toEqual(['skill', 'chance', []]);
  expect(campaign).toEqual(stated);
  for (const entry of Object.values(games))
    expect(fingerprintOf({ ...entry, kind: undefined })).toBe(fingerprintOf(entry));
});

test('the wording of a kind comes only with a game of that kind', () => {
  const wording = (games) => Object.keys(inspect(games).campaign.messages.en);
  expect(wording({ wheel })).toContain('chance.noPrize');
  expect(wording({ runner })).not.toContain('chance.noPrize');
});

test('the best prize is the top tier, or the rarest chance', () => {
  const tiers = [
    { score: 10, prize: 'free-shipping' },
    { score: 20, prize: 'five-off' },
  ];
  const { campaign } = inspect({ runner: { ...runner, tiers }, wheel });
  campaign.prizes['five-off'].value = 'Five off';
  campaign.prizes['free-shipping'].value = 'Free shipping';
  expect(['runner', 'wheel', 'gone'].map((game) => bestPrizeOf(campaign, game, 'en'))).toEqual([
    'Five off',
    'Free shipping',
    '',
  ]);
});

test.each([
  [{ draw: undefined }, 'has the kind "chance", but no "draw".'],
  [{ kind: 'skill' }, 'has the kind "skill", but also a "draw".'],
  [{ kind: 'Chanse' }, 'has the kind "Chanse", which does not exist. Did you mean "chance"?'],
  [
    { kind: 'constructor' },
    'has the kind "constructor", which does not exist. The choices are: skill, chance',
  ],
])('the check names a definition with %o', (changes, fault) => {
  redefine('wheel', changes);
  expect(inspect({ wheel }).errors).toMatchObject([
    {
      path: ['games', 'wheel'],
      message: expect.stringContaining(`src/games/wheel/definition.ts ${fault}`),
    },
  ]);
});
