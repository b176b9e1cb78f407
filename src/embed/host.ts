// The entry of embed-host.js, which embed.js loads for each game, and for what an earlier page has left to do.
import { answerGame } from './answer-game.ts';
import type { CartSettings } from './cart/cart.ts';
import { connectCart } from './cart/connect-cart.ts';
import { loadPlatform, platformOf } from './cart/platforms.ts';
import { skipLeftoverEntry } from './overlay/history-entry.ts';
import { showGame } from './show-game.ts';
import type { Handover } from './tag.ts';

/** Written in by tools/vite/embed.ts. */
declare const CART: CartSettings;

const ownScript = document.currentScript as HTMLScriptElement & Handover;
const { tag, place, overlay } = ownScript;
const { frame, close } = place ? showGame(tag, place, overlay) : ownScript;
const platform = platformOf(tag);
const moment = frame && !frame.classList.contains('inline') ? 'covered' : 'inView';
const cart = platform
  ? connectCart(tag, CART, moment, () => loadPlatform(tag, platform))
  : undefined;

if (frame && close) answerGame(tag, frame, close, cart);
else if (!place) {
  skipLeftoverEntry(tag);
  cart?.retryCode();
}
ownScript.remove();
