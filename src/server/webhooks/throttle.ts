import type { Attempt } from './receiver.ts';

// docs/reference/webhooks.md states each of these.
const AT_ONCE = 20;
const FIRST_PAUSE_MS = 2000;
const LAST_PAUSE_MS = 60_000;
/** For `Retry-After`. The event that got it waits for all of it. */
const MAX_PAUSE_MS = 300_000;

/** How an instance sends its next round of events. */
export interface Throttle {
  atOnce: number;
  /** Before that round. */
  pauseMs: number;
}

export const UNTHROTTLED: Throttle = { atOnce: AT_ONCE, pauseMs: 0 };

/** An overloaded receiver gets a growing pause and one event at a time, and then more as it takes them. */
export function throttleAfter(round: Attempt[], { atOnce, pauseMs }: Throttle): Throttle {
  if (!round.some(({ isOverloaded }) => isOverloaded)) {
    return { atOnce: Math.min(2 * atOnce, AT_ONCE), pauseMs: 0 };
  }
  const ownMs = Math.min(2 * pauseMs || FIRST_PAUSE_MS, LAST_PAUSE_MS);
  const askedMs = round.map(({ retryAfterMs = 0 }) => Math.min(retryAfterMs, MAX_PAUSE_MS));
  return { atOnce: 1, pauseMs: Math.max(ownMs, ...askedMs) };
}
