import { linkOf } from '../rewards/prizes.ts';
import type { Campaign, Product } from '../campaign/campaign.ts';
import type { Voucher } from '../rewards/rewards.ts';
import { copyText } from '../sharing/copy-text.ts';
import { allowedLink } from '../campaign/allowed-link.ts';
import { toHostVoucher } from './forward-events.ts';
import type { Host } from './host.ts';
import { openLink } from './open-link.ts';
import type { Remark, Reply, Requests } from './protocol.ts';

/** `failed`: the host tried and could not, or there is no link that may be opened. */
export type LinkResult = 'host' | 'link' | 'cancelled' | 'failed' | Remark;
export type ShareResult = 'host' | 'web-share' | 'copy' | 'cancelled' | 'failed';

/** Call these straight from a tap, with no `await` before: the fallbacks need its permission. */
export interface ShopActions {
  openProduct(product: Product): Promise<LinkResult>;
  addToCart(product: Product): Promise<LinkResult>;
  useVoucher(voucher: Voucher): Promise<LinkResult>;
  /** Whether the host reports success. The token itself comes as a `token` message. */
  logIn(): Promise<boolean>;
  close(): Promise<void>;
  share(content: Requests['share']): Promise<ShareResult>;
  /** Only a host can. In a browser the poster has a download link. */
  savePoster(poster: Requests['savePoster']): Promise<'host' | 'cancelled' | 'failed'>;
}

interface Dependencies {
  host: Host;
  window: Window;
  campaign: Pick<Campaign, 'host'>;
}

/** What the shop's buttons do: each goes through the host, else through the browser. */
export function createShopActions({ host, window, campaign }: Dependencies): ShopActions {
  const underWay = new Map<string, Promise<unknown>>();
  let isShareOverdue = false;

  /** A second tap joins the first while the host is still answering it. */
  function act<Type extends keyof Requests, Result>(
    type: Type,
    payload: Requests[Type],
    fallBack: () => Result | Promise<Result>,
    explain?: (reply: Reply) => Result | undefined,
  ): Promise<Result | 'host' | 'cancelled' | 'failed'> {
    if (!host.supports(type)) return Promise.resolve(fallBack());
    const key = JSON.stringify([type, payload]);
    let explained: Result | undefined;
    const action =
      underWay.get(key) ??
      host
        .request(type, payload, (reply) => (explained = explain?.(reply)))
        .then((result) => {
          underWay.delete(key);
          if (explained) return explained;
          return result === 'unavailable' ? fallBack() : result === 'done' ? 'host' : result;
        });
    underWay.set(key, action);
    return action as Promise<Result>;
  }

  function follow<Type extends 'openProduct' | 'addToCart' | 'useVoucher'>(
    type: Type,
    payload: Requests[Type],
    link = '',
  ): Promise<LinkResult> {
    const url = allowedLink(link, window.location.href, campaign.host.schemes);
    return act(
      type,
      { ...payload, url },
      (): LinkResult => {
        if (url) openLink(url, window);
        return url ? 'link' : 'failed';
      },
      ({ reason, text }) => reason && { reason, text },
    );
  }

  async function shareInBrowser(content: Requests['share']): Promise<ShareResult> {
    try {
      await window.navigator.share(content);
      return 'web-share';
    } catch (error) {
      // Dismissed, or the sheet from an earlier tap is still open. Anything else: no Web Share.
      if (/^(Abort|InvalidState)Error$/.test((error as Error).name)) return 'cancelled';
      return (await copyText(content.url, window)) ? 'copy' : 'failed';
    }
  }

  return {
    openProduct: ({ id, url }) => follow('openProduct', { id }, url),
    addToCart: ({ id, url, cartUrl }) => follow('addToCart', { id }, cartUrl ?? url),
    useVoucher: (voucher) => follow('useVoucher', toHostVoucher(voucher), linkOf(voucher)),
    logIn: async () => (await act('logIn', {}, () => 'failed')) === 'host',
    async close() {
      await act('close', {}, () => {
        // A frame shares its history with the page around it, which is not the game's to leave.
        if (window.parent !== window) return;
        if (window.history.length > 1) window.history.back();
        else window.close();
      });
    },
    savePoster: (poster) => act('savePoster', poster, () => 'failed' as const),
    share(content) {
      const skipsHost = isShareOverdue;
      isShareOverdue = false;
      if (skipsHost) return shareInBrowser(content);
      return act('share', content, async () => {
        const result = await shareInBrowser(content);
        // An older Safari allows a tap only 1 s, less than the wait for a silent host. The next tap does not wait.
        isShareOverdue = result === 'failed';
        return result;
      });
    },
  };
}
