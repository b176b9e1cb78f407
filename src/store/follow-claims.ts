import type { Campaign } from '../campaign/campaign.ts';
import { localize } from '../campaign/language.ts';
import type { Events } from '../events/arcade-events.ts';
import { hasRoomFor } from '../rewards/prizes.ts';
import type { Claim, PlayerStatus } from '../rewards/rewards.ts';
import type { Steps } from '../storage/steps.ts';
import { followAwaited } from './follow-awaited.ts';
import type { ArcadeStore } from './store.ts';
import { tell } from './tell.ts';

export interface ClaimParts {
  campaign: Campaign;
  store: ArcadeStore;
  events: Events;
  steps: Steps;
  getCustomer(): string | undefined;
}

/** Tells the player what a log-in has made of each claim. */
export function followClaims({ campaign, store, events, steps, getCustomer }: ClaimParts): void {
  async function announce({ id, prize }: Claim, status: PlayerStatus): Promise<void> {
    const { ticket, phase, panel, language } = store.getState();
    const voucher = status.wallet.find((each) => each.id === id) ?? null;
    const isSoldOut = hasRoomFor(status.wallet, prize, campaign.prizes[prize]);
    if (voucher) events.dispatch('reward:won', { voucher });

    const { reward } = store.getState();
    if (reward.kind === 'settled' && ticket?.runId === id) {
      const missed = voucher ? undefined : isSoldOut ? 'stock' : 'cap';
      store.setState({ reward: { ...reward, voucher, missed, drawn: prize, status } });
      if (phase === 'over' && !panel) return;
    }
    const won = voucher?.code ? 'claimed' : 'youWon';
    const message = voucher ? won : isSoldOut ? 'soldOut' : 'alreadyWon';
    await tell(store, message, { prize: localize(voucher?.value, language) });
  }

  followAwaited(store, steps, {
    kind: 'claim',
    waitingIn: ({ claims = [] }) => claims,
    // No claim is paid to a guest or in a pause, so then it is only another player's wallet.
    decides: ({ paused }) => !paused && !!getCustomer(),
    announce,
  });
}
