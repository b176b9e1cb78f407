import type { Requests } from '../../host/protocol.ts';
import type { Tag } from '../tag.ts';
import { FAILED, siteOf } from './cart.ts';
import type { Cart, CartSettings, Change, Moment, Outcome } from './cart.ts';
import { setWaitingCode, waitingCode } from './waiting-code.ts';

/** How long a shop has for one product or code, once its turn has come. */
const TIMEOUT_MS = 15_000;
/** A second tap this soon after the first is the same wish, however quick the shop was. */
const DOUBLE_TAP_MS = 700;

/** The page's cart, whichever platform it is of. */
export interface ConnectedCart {
  add(product: Requests['addToCart']): Promise<Outcome>;
  apply(voucher: Requests['useVoucher']): Promise<Outcome>;
  /** Tries the code that waits, if there is one. */
  retryCode(): void;
  /** Shows what the page could not show without a reload. For when the game has closed. */
  catchUp(): void;
}

type Task = (cart: Cart, signal: AbortSignal) => Promise<Outcome>;

/** A parsed document runs no script and loads no picture. */
function plainText(html: string): string | undefined {
  try {
    return new DOMParser().parseFromString(html, 'text/html').body.textContent?.trim();
  } catch {
    // Trusted Types.
    return undefined;
  }
}

/** `load` is not called before the cart is needed. */
export function connectCart(
  tag: Tag,
  { origins, pages }: CartSettings,
  moment: Moment,
  load: () => Promise<Cart | undefined>,
): ConnectedCart {
  const isAt = (url: string, places: string[]): boolean => places.map(siteOf).includes(siteOf(url));
  const isOwn = (url: string): boolean => isAt(url, [location.href, ...origins]);
  const taps = new Map<string, Promise<Outcome>>();
  let cart: Cart | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let unshown: Change | undefined;

  /** One after another: two first requests at once would each start a cart. */
  function run(task: Task): Promise<Outcome> {
    const limit = new AbortController();
    async function perform(): Promise<Outcome> {
      cart ??= await load();
      // The shopper has been told that it failed, and the next call may have begun.
      return limit.signal.aborted ? FAILED : cart && task(cart, limit.signal);
    }
    const performInTime = (): Promise<Outcome> =>
      new Promise((resolve) => {
        const timer = setTimeout(() => (resolve(FAILED), limit.abort()), TIMEOUT_MS);
        void perform()
          .then(resolve, () => resolve(FAILED))
          .then(() => clearTimeout(timer));
      });
    const outcome = queue.then(performInTime);
    queue = outcome;
    return outcome;
  }

  function tap(key: string, task: Task): Promise<Outcome> {
    let outcome = taps.get(key);
    if (!outcome) {
      taps.set(key, (outcome = run(task)));
      setTimeout(() => outcome?.then(() => taps.delete(key)), DOUBLE_TAP_MS);
    }
    return outcome;
  }

  function show(change: Change): void {
    void run(async (cart) => {
      unshown = (await cart.show(change, moment)) ? undefined : change;
      return undefined;
    });
  }

  async function applyCode(
    cart: Cart,
    code: string,
    signal: AbortSignal,
    isRetry: boolean,
  ): Promise<Outcome> {
    const outcome = await cart.apply(code, signal, isRetry);
    if (typeof outcome !== 'object' || !outcome.reason) return outcome;
    if (outcome.reason === 'codeApplied') {
      setWaitingCode(tag);
      show('code');
    } else if (!isRetry) setWaitingCode(tag, code);
    return { ...outcome, text: outcome.text && plainText(outcome.text) };
  }

  function retryCode(): void {
    const code = waitingCode(tag);
    if (code) void run((cart, signal) => applyCode(cart, code, signal, true));
  }

  return {
    retryCode,
    catchUp() {
      moment = 'closed';
      void queue.then(() => unshown && show(unshown));
    },
    async add({ id, url }) {
      // Another shop's handle or id may be that of some other product here.
      if (!url || !isOwn(url)) return undefined;
      const page = new URL(new Map(pages).get(id) ?? url, tag.script.src);
      return tap(`product ${id}`, async (cart, signal) => {
        const outcome = await cart.add({ id, link: new URL(url), page }, signal);
        if (typeof outcome === 'object' && outcome.status === 'done') {
          retryCode();
          show('product');
        }
        return outcome;
      });
    },
    async apply({ code, url }) {
      // A gift card, or a partner's voucher, is not for this cart.
      const isElsewhere = url && !isOwn(url) && !isAt(url, [tag.script.src]);
      if (isElsewhere || code.includes(' PIN ')) return undefined;
      return tap(`code ${code}`, (cart, signal) => applyCode(cart, code, signal, false));
    },
  };
}
