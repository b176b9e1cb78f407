import type { SignUpSettings } from '../campaign/campaign.ts';
import type { Host } from '../host/host.ts';
import { Refusal, type PlayerStatus, type Rewards } from '../rewards/rewards.ts';
import type { OpenSaved } from '../storage/saved.ts';
import type { Steps } from '../storage/steps.ts';
import { openOutbox } from './outbox.ts';
import { awaitingSignUp } from './seal.ts';

/** Adds the sign-up to the rewards of a static site. The player never waits for it to be sent. */
export function withLocalSignUp(
  rewards: Rewards,
  settings: SignUpSettings,
  host: Host,
  openSaved: OpenSaved,
  steps: Steps,
): Rewards {
  const isDone = openSaved('signed-up', {
    version: 1,
    parse: (stored) => stored === true,
    merge: (own, kept) => own || kept,
  });
  const post = openOutbox(host, settings.url, openSaved, steps);
  const shown = (status: PlayerStatus): PlayerStatus =>
    isDone.read() ? status : awaitingSignUp(settings, status);

  return {
    ...rewards,
    status: () => rewards.status().then(shown),
    claimShareBonus: (key) => rewards.claimShareBonus(key).then(shown),
    async startRun(game) {
      if (settings.before === 'play' && !isDone.read()) {
        const { period } = await rewards.status();
        throw new Refusal(period === 'open' ? 'sign-up' : period);
      }
      const ticket = await rewards.startRun(game);
      return { ...ticket, status: shown(ticket.status) };
    },
    async finishRun(run, onDelay) {
      const result = await rewards.finishRun(run, onDelay);
      const status = shown(result.status);
      const voucher = status.wallet.find(({ id }) => id === result.voucher?.id) ?? null;
      return { ...result, voucher, status };
    },
    signUp(entry) {
      if (!isDone.read()) post(entry);
      isDone.write(true);
      return rewards.status();
    },
  };
}
