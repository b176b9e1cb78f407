import type { Updates } from '../assets/updates.ts';
import type { Campaign } from '../campaign/campaign.ts';
import type { Events } from '../events/arcade-events.ts';
import type { Host } from '../host/host.ts';
import type { ShopActions } from '../host/shop-actions.ts';
import { customerOf } from '../rewards/customer-of.ts';
import { createLocalRewards } from '../rewards/local.ts';
import { adoptOldRuns } from '../rewards/old-runs.ts';
import { createRemoteRewards } from '../rewards/remote.ts';
import type { Rewards } from '../rewards/rewards.ts';
import type { SignUpParts } from '../sign-up/sign-up.tsx';
import type { OpenSaved } from '../storage/saved.ts';
import { openSteps, type Steps } from '../storage/steps.ts';
import { followClaims } from '../store/follow-claims.ts';
import { withSavedTurns } from '../store/saved-turns.ts';
import { withSavedWallet } from '../store/saved-wallet.ts';
import { createSession, type Session } from '../store/session.ts';
import { createShop, type Shop } from '../store/shop.ts';
import type { ArcadeStore } from '../store/store.ts';

export interface RewardParts {
  campaign: Campaign;
  store: ArcadeStore;
  appEvents: Events;
  events: Events;
  host: Host;
  actions: ShopActions;
  updates: Updates;
  openSaved: OpenSaved;
  /** The page's utm_source. */
  getSource(): string;
  connectSignUp?(rewards: Rewards, parts: SignUpParts): Rewards;
}

export interface RewardServices {
  rewards: Rewards;
  steps: Steps;
  session: Session;
  shop: Shop;
}

/** Builds all that deals in plays and prizes, and takes up what an earlier visit left unfinished. */
export function connectRewards(parts: RewardParts): RewardServices {
  const { campaign, store, events, host, openSaved } = parts;
  let token: string | undefined;
  host.on('token', (message) => (token = message.token ?? undefined));
  const getCustomer = (): string | undefined =>
    import.meta.env.VITE_API_URL ? customerOf(token) : undefined;
  const steps = openSteps(openSaved, getCustomer);

  let rewards: Rewards;
  if (import.meta.env.VITE_API_URL) {
    adoptOldRuns(openSaved, steps);
    rewards = createRemoteRewards({
      apiUrl: import.meta.env.VITE_API_URL as string,
      campaign,
      openSaved,
      getToken: () => token,
      getOrigin: () => ({ game: store.getState().game, source: parts.getSource() }),
    });
    rewards = withSavedTurns(rewards, campaign, store, steps);
    rewards = withSavedWallet(rewards, store, openSaved, getCustomer);
    rewards.countVisit?.();
    events.addEventListener('app:view', () => rewards.countVisit?.(true));
    followClaims({ ...parts, steps, getCustomer });
  } else rewards = createLocalRewards(campaign, openSaved);
  rewards = parts.connectSignUp?.(rewards, { ...parts, steps }) ?? rewards;
  const session = createSession({ ...parts, rewards, steps, logIn: parts.actions.logIn });
  const shop = createShop({ ...parts, rewards, steps });

  const ready = new Promise((resolve) => events.addEventListener('app:ready', resolve));
  function catchUp(): void {
    void session.refresh();
    void ready.then(steps.resume);
  }
  host.on('token', catchUp);
  host.on('kept', catchUp);
  catchUp();
  return { rewards, steps, session, shop };
}
