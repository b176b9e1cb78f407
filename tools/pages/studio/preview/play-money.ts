import type { Campaign } from '../../../../src/campaign/campaign.ts';
import type { Services } from '../../../../src/components/services.ts';
import { createLocalRewards } from '../../../../src/rewards/local.ts';
import type { Rewards } from '../../../../src/rewards/rewards.ts';
import { openStorage } from '../../../../src/storage/saved.ts';

/** Shown where the code is the server's to give. */
const SAMPLE_CODE = 'SAMPLE-CODE';

/** A new player's plays and wallet, in memory, in a campaign that is open whatever its dates. */
function newPlayer(campaign: Campaign): Rewards {
  const prizes = Object.entries(campaign.prizes).map(([id, prize]) => {
    const expires = (prize.expires ?? 0) > Date.now() ? prize.expires : undefined;
    return [id, { ...prize, expires, code: prize.code ?? SAMPLE_CODE }];
  });
  const schedule = { timeZone: campaign.schedule.timeZone };
  return createLocalRewards(
    { ...campaign, schedule, prizes: Object.fromEntries(prizes) },
    openStorage(campaign.id, () => null),
  );
}

/**
 * Turns the game's rewards into ones that reach no server and never run out: each run is a new
 * player's first. Returns a way to begin afresh, with other odds if need be.
 */
export function switchToPlayMoney({
  rewards,
  steps,
  campaign,
}: Services): (odds?: Campaign) => Rewards {
  let player = newPlayer(campaign);
  const begin = (odds = campaign): Rewards => (player = newPlayer(odds));
  // No step is stored, or the next visit would send it to the real rewards.
  steps.add = (kind, body, key = '') => ({ kind, key, body });
  Object.assign(rewards, {
    status: () => player.status(),
    startRun: (game) => begin().startRun(game),
    finishRun: (run) => player.finishRun(run),
    claimShareBonus: () => player.claimShareBonus(),
    signUp: () => player.status(),
    leaderboard: undefined,
    countVisit: undefined,
  } satisfies Rewards);
  return begin;
}
