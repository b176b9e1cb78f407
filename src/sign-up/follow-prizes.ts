import { localize } from '../campaign/language.ts';
import type { Events } from '../events/arcade-events.ts';
import type { PlayerStatus } from '../rewards/rewards.ts';
import { followAwaited } from '../store/follow-awaited.ts';
import type { Steps } from '../storage/steps.ts';
import { watch, type ArcadeStore } from '../store/store.ts';
import { tell, when } from '../store/tell.ts';

export interface PrizeParts {
  store: ArcadeStore;
  steps: Steps;
  /** The root dispatcher, and the one on which the campaign's events start. */
  appEvents: Events;
  events: Events;
}

/** Asks for the form when a prize waits for it, and announces the prize only once it has its code. */
export function followPrizes({ store, steps, appEvents, events }: PrizeParts): void {
  appEvents.addEventListener(
    'reward:won',
    (event) => {
      const { code, id } = event.detail.voucher;
      if (code) return;
      event.stopImmediatePropagation();
      if (store.getState().ticket?.runId === id) return;
      // Won by an earlier play, which has no result screen. The form interrupts nothing.
      void when(
        store,
        ({ phase, starting, panel }) =>
          panel === 'signUp' || ((phase === 'ready' || phase === 'over') && !starting && !panel),
        () => store.getState().status?.signUpDue && store.setState({ panel: 'signUp' }),
      );
    },
    { capture: true, priority: Infinity },
  );

  watch(
    store,
    ({ phase, reward }) =>
      phase === 'over' && reward.kind === 'settled' && reward.voucher?.code === '',
    (isSealed) => void (isSealed && store.setState({ panel: 'signUp' })),
  );

  async function announce({ id }: { id: string }, status: PlayerStatus): Promise<void> {
    const { reward, drawing, panel, language } = store.getState();
    const isShown = reward.kind === 'settled' && reward.voucher?.id === id;
    const voucher = status.wallet.find((each) => each.id === id);
    if (voucher) {
      if (isShown) store.setState({ reward: { ...reward, voucher, status } });
      events.dispatch('reward:won', { voucher });
      // An open form goes on to the wallet.
      if (!isShown && panel !== 'signUp')
        await tell(store, 'claimed', { prize: localize(voucher.value, language) });
      return;
    }
    // The address had reached its limit. There is no wallet to go on to, and no slice to light.
    if (panel === 'signUp') store.setState({ panel: null });
    if (!isShown) return tell(store, 'signUp.withheld');
    store.setState({
      reward: { kind: 'signUp.withheld' },
      drawing: drawing && { ...drawing, answer: 'unknown' },
    });
  }

  followAwaited(store, steps, {
    kind: 'sealed',
    waitingIn: ({ wallet }) => wallet.filter(({ code }) => !code).map(({ id }) => ({ id })),
    decides: ({ signUpDue }) => !signUpDue,
    announce,
  });
}
