import type { Message, OutboundType, Reply, ReplyStatus, Requests } from '../host/protocol.ts';
import type { Outcome } from './cart/cart.ts';
import type { ConnectedCart } from './cart/connect-cart.ts';
import { emit } from './emit.ts';
import { read, write } from './page-storage.ts';
import type { Close, Tag } from './tag.ts';

// Not `share`, which the frame does within the tap, nor `close`, for which the overlay has a button.
const TYPES: OutboundType[] = [
  'ready',
  'gameStart',
  'gameEnd',
  'reward',
  'haptics',
  'analytics',
  'keep',
  'openProduct',
  'addToCart',
  'useVoucher',
  'logIn',
  'signUp',
];

type Answer = ReplyStatus | Reply | undefined;

/** The shop's side of the protocol, for one frame that embed.js made. */
export function answerGame(
  tag: Tag,
  frame: HTMLIFrameElement,
  close: Close,
  cart?: ConnectedCart,
): void {
  const { origin } = new URL(frame.src);
  let isLeaving = false;

  function send(type: string, payload: unknown, id?: string): void {
    frame.contentWindow?.postMessage({ arcade: 1, type, id, payload }, origin);
  }

  // A router that replaces the body brings a new copy of the tag, with the token as it is now.
  const script =
    [tag.script, ...document.scripts].find(
      (each) => each.isConnected && each.src === tag.script.src,
    ) ?? tag.script;
  const sendToken = (): void => send('token', { token: script.dataset.token ?? null });

  const sendKept = (): void => send('kept', read(tag, 'kept'));

  function askCart({ type, payload }: Message): Promise<Outcome> | undefined {
    if (type === 'addToCart') return cart?.add(payload as Requests['addToCart']);
    if (type === 'useVoucher') return cart?.apply(payload as Requests['useVoucher']);
    return undefined;
  }

  /** Offers a request to the page's listeners, then to its cart, and else follows its link. */
  async function carryOut(message: Message): Promise<Reply> {
    const { type, id, payload } = message;
    const { href } = location;
    let answer: Promise<Answer> | undefined;
    const respondWith = (given: Answer | Promise<Answer>): void =>
      void (answer = Promise.resolve(given));
    const isTaken = !emit(tag, type, payload, { respondWith }) || answer;
    send('reply', { status: 'pending' }, id);
    if (isTaken) {
      const given = (await answer) ?? 'done';
      // Now, so that the game has it when it hears of a login.
      sendToken();
      // The shop's router has gone to a page that the overlay would hide.
      if (location.href !== href) close();
      return typeof given === 'string' ? { status: given } : given;
    }
    const outcome = await askCart(message);
    if (typeof outcome === 'object') return outcome;
    const url = outcome ?? (payload as { url?: string }).url;
    if (!url) return { status: 'failed' };
    // A shopper who has closed the game meanwhile is not taken anywhere.
    if (frame.isConnected) {
      isLeaving = true;
      close(() => location.assign(url));
    }
    // So that the game claims nothing while the page leaves.
    return { status: 'cancelled' };
  }

  function receive(message: Message): void {
    const { type, id, payload } = message;
    const reply = (given: Reply): void => send('reply', given, id);
    if (type === 'hello') {
      send('supports', { types: TYPES });
      sendToken();
      sendKept();
    } else if (type === 'keep') write(tag, 'kept', payload);
    else if (type === 'close') close();
    else if (id) carryOut(message).then(reply, () => reply({ status: 'failed' }));
    else emit(tag, type, payload);
  }

  addEventListener('message', (event: MessageEvent<Message | null>) => {
    const isFromGame =
      event.source && event.source === frame.contentWindow && event.origin === origin;
    if (isFromGame && event.data?.arcade === 1) receive(event.data);
  });
  // The game may have been played in another tab meanwhile.
  addEventListener('visibilitychange', () => document.hidden || sendKept());
  // A reload would call off the move to another page.
  tag.root.host.addEventListener('arcade:close', () => isLeaving || cart?.catchUp(), {
    once: true,
  });
  new MutationObserver(sendToken).observe(script, { attributeFilter: ['data-token'] });
}
