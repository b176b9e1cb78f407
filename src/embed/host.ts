// The entry of embed-host.js, which embed.js loads for each frame, and for a code that waits.
import { answerGame } from './answer-game.ts';
import type { CartSettings } from './cart/cart.ts';
import { connectCart } from './cart/connect-cart.ts';
import { loadPlatform, platformOf } from './cart/platforms.ts';
import type { Handover } from './tag.ts';

/** Written in by tools/vite/embed.ts. */
declare const CART: CartSettings;

const ownScript = document.currentScript as HTMLScriptElement & Handover;
const { tag, frame, close } = ownScript;
const platform = platformOf(tag);
const moment = frame && !frame.classList.contains('inline') ? 'covered' : 'inView';
const cart = platform
  ? connectCart(tag, CART, moment, () => loadPlatform(tag, platform))
  : undefined;

if (frame && close) answerGame(tag, frame, close, cart);
else cart?.retryCode();
ownScript.remove();
