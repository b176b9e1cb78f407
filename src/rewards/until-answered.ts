import type { OnDelay, Refusal } from './rewards.ts';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 10_000;

/** Sends a request again until the server gives its verdict. `onDelay` reports each failure. */
export async function untilAnswered<Answer>(
  send: () => Promise<Answer>,
  onDelay?: OnDelay,
  awaitsLogIn = true,
): Promise<Answer> {
  for (let delayMs = FIRST_RETRY_MS; ; delayMs = Math.min(delayMs * 2, LAST_RETRY_MS)) {
    try {
      return await send();
    } catch (error) {
      const { reason } = error as Refusal;
      // The shop's token may have expired, or not have arrived yet after a reload.
      const awaitsToken = reason === 'log-in' && awaitsLogIn;
      if (reason !== 'offline' && reason !== 'paused' && !awaitsToken) throw error;
      onDelay?.(reason);
    }
    // At random, so that players do not all return at once after an outage.
    await new Promise((resolve) => setTimeout(resolve, delayMs * (0.5 + Math.random() / 2)));
  }
}
