import type { SignUpEntry, SignUpSettings } from '../campaign/campaign.ts';
import type { Rewards } from '../rewards/rewards.ts';
import { untilAnswered } from '../rewards/until-answered.ts';
import type { Steps } from '../storage/steps.ts';
import type { ArcadeStore } from '../store/store.ts';
import { tell, when } from '../store/tell.ts';

/** Keeps an entry that the server has not answered, and sends it again once the form is closed. */
export function withRemoteSignUp(
  rewards: Rewards,
  settings: SignUpSettings,
  store: ArcadeStore,
  steps: Steps,
): Rewards {
  const send = rewards.signUp as NonNullable<Rewards['signUp']>;
  const sendLater = steps.define<SignUpEntry>('sign-up', async ({ key, body }) => {
    const status = await untilAnswered(async () => {
      // While it is open, the player may be correcting the entry.
      await when(store, ({ panel }) => panel !== 'signUp');
      return steps.list('sign-up').some((step) => step.key === key) && send(body);
    }).catch(() => undefined);
    if (!status) return;
    store.setState({ status });
    // Otherwise the prize is announced.
    if (settings.before === 'play') await tell(store, 'signUp.done');
  });

  return {
    ...rewards,
    async signUp(entry) {
      for (const { key } of steps.list('sign-up')) steps.end(key);
      const { key } = steps.add('sign-up', entry);
      try {
        const status = await send(entry);
        steps.end(key);
        return status;
      } catch (error) {
        void sendLater(entry, key);
        throw error;
      }
    },
  };
}
