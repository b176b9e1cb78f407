import { Refusal } from './rewards.ts';

const TIMEOUT_MS = 10_000;
const REASONS: readonly unknown[] = [
  'not-started',
  'ended',
  'no-plays',
  'no-prizes',
  'log-in',
  'sign-up',
  'stale',
  'blocked',
];

/** The server checks no shop's tokens, so the player can only be a guest. */
export class GuestsOnly extends Refusal {}

/** One request to the reward server: a POST if it has a body. Rejects only with a `Refusal`. */
export async function callApi<Answer>(url: string, token?: string, body?: object): Promise<Answer> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS);
  let refusal = new Refusal('offline');
  try {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body && { 'content-type': 'application/json' }),
      },
      body: JSON.stringify(body),
      signal: controller.signal,
    });
    const answer = await response.json();
    if (response.ok) return answer;
    // Only the server's own verdict is final. A proxy's error page has no `refused`.
    if (answer.refused === 'guests-only') refusal = new GuestsOnly('log-in');
    else if (answer.refused === 'paused') refusal = new Refusal('paused');
    else if (answer.refused && response.status < 429) {
      refusal = new Refusal(REASONS.includes(answer.refused) ? answer.refused : 'rejected');
    }
  } catch {
    // No answer, or a page from a Wi-Fi portal.
  } finally {
    clearTimeout(timer);
  }
  throw refusal;
}
