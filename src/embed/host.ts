// The entry of embed-host.js, which embed.js loads for each frame, and for a code that waits.
import { answerGame } from './answer-game.ts';
import { connectCart } from './cart/connect-cart.ts';
import { loadPlatform, platformOf } from './cart/platforms.ts';
import type { Handover } from './tag.ts';

/** The campaign's `host.origins`, written in by tools/vite/embed.ts. */
declare const ORIGINS: string[];

const ownScript = document.currentScript as HTMLScriptElement & Handover;
const { tag, frame, close } = ownScript;
const platform = platformOf(tag);
const cart = platform ? connectCart(tag, ORIGINS, () => loadPlatform(tag, platform)) : undefined;

if (frame && close) answerGame(tag, frame, close, cart);
else cart?.retryCode();
ownScript.remove();
