import type { Campaign, Product } from '../campaign/campaign.ts';
import { translateFor } from '../campaign/game-wording.ts';
import { kindOf } from '../campaign/kinds.ts';
import { localize } from '../campaign/language.ts';
import type { Events } from '../events/arcade-events.ts';
import type { LinkResult, ShopActions } from '../host/shop-actions.ts';
import type { Rewards, Voucher } from '../rewards/rewards.ts';
import { copyText } from '../sharing/copy-text.ts';
import { shareLink } from '../sharing/share-link.ts';
import type { Steps } from '../storage/steps.ts';
import type { Toast } from './state.ts';
import type { ArcadeStore } from './store.ts';
import { tell } from './tell.ts';

/** A tap this soon after a share that earned a play is the same share. */
const DOUBLE_TAP_MS = 1000;

export interface ShopParts {
  campaign: Campaign;
  store: ArcadeStore;
  events: Events;
  rewards: Rewards;
  steps: Steps;
  actions: ShopActions;
}

/** What the shop's buttons do. Each tells the listeners, acts, and lets the player know. */
export interface Shop {
  openProduct(product: Product): Promise<void>;
  addToCart(product: Product): Promise<void>;
  redeem(voucher: Voucher): Promise<void>;
  copyCode(voucher: Voucher): Promise<void>;
  shareUrl(): string;
  share(): Promise<void>;
  /** Asks the host to save a `data:` URL. */
  savePoster(image: string, name: string): Promise<void>;
  exit(): void;
}

export function createShop({ campaign, store, events, rewards, steps, actions }: ShopParts): Shop {
  const say = (message: Toast['message'], values?: Toast['values']): void =>
    store.setState({ toast: { message, values } });

  function report(result: LinkResult, doneByHost?: Toast['message']): void {
    // The shop's words are set apart, so that they keep their own direction.
    if (typeof result === 'object')
      say(result.reason, { text: `\u2068${result.text ?? ''}\u2069` });
    if (result === 'failed') say('shopFailed');
    if (result === 'host' && doneByHost) say(doneByHost);
  }

  function shareUrl(): string {
    const { game, language } = store.getState();
    return shareLink({ pageUrl: location.href, campaign, game, language });
  }

  let isClaiming = false;
  let hasJustEarned = false;

  const claimShareBonus = steps.define<object>('share', async ({ key }) => {
    let delays = 0;
    isClaiming = true;
    const status = await rewards
      .claimShareBonus(key, () => delays++ || say('offline'))
      .catch(() => say('offline'));
    isClaiming = false;
    if (!status) return;
    store.setState({ status });
    const isCopied = store.getState().toast?.message === 'linkCopied';
    await tell(store, isCopied ? 'linkCopiedPlayEarned' : 'playEarned');
  });

  return {
    shareUrl,
    exit: actions.close,
    async openProduct(product) {
      if (!events.dispatch('product:click', { id: product.id, action: 'open' })) return;
      report(await actions.openProduct(product));
    },
    async addToCart(product) {
      if (!events.dispatch('product:click', { id: product.id, action: 'cart' })) return;
      report(await actions.addToCart(product), 'addedToCart');
    },
    async redeem(voucher) {
      if (events.dispatch('voucher:use', { voucher })) report(await actions.useVoucher(voucher));
    },
    async copyCode({ code }) {
      say((await copyText(code, window)) ? 'copied' : 'copyFailed', { text: code });
    },
    async savePoster(image, name) {
      const result = await actions.savePoster({ image, name });
      if (result !== 'cancelled') say(result === 'host' ? 'posterSaved' : 'posterScreenshot');
    },
    async share() {
      const { game, language, result, best } = store.getState();
      const score = result?.score ?? best;
      const url = shareUrl();
      if (!events.dispatch('share:click', { game, score, url })) return;
      const title = localize(campaign.title, language);
      const t = translateFor(campaign, game, language);
      const text =
        score > 0 || !kindOf(campaign, game).hasScore
          ? t('shareText', { score, title })
          : localize(campaign.description, language);
      const via = await actions.share({ title, text, url });
      if (via === 'failed') say('copyFailed', { text: url });
      if (via === 'failed' || via === 'cancelled' || hasJustEarned) return;
      if (via === 'copy') say('linkCopied');
      events.dispatch('share:done', { game, via });
      if (!store.getState().status?.shareBonusLeft) return;
      hasJustEarned = true;
      setTimeout(() => (hasJustEarned = false), DOUBLE_TAP_MS);
      // A player who is told to try again repeats the share that is still being sent.
      if (!isClaiming) await claimShareBonus({});
    },
  };
}
