import { Refused } from './refusals.ts';

const WINDOW_MS = 60_000;

/**
 * Counts a request against a key, and throws past the limit. It remembers only one minute.
 * With `counts` false it only asks whether there is room for one more.
 */
export function createRateLimit(
  perMinute: number,
  now: () => number,
): (key: string, counts?: boolean) => void {
  const seen = new Map<string, number>();
  let window = 0;
  return (key, counts = true) => {
    const current = Math.floor(now() / WINDOW_MS);
    if (current !== window) seen.clear();
    window = current;
    const count = (seen.get(key) ?? 0) + 1;
    if (count > perMinute) throw new Refused('too-many');
    if (counts) seen.set(key, count);
  };
}

/** An IPv4 address, or the /64 of an IPv6 one, since one subscriber has all of that. */
export function networkOf(address: string): string {
  if (address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((part) => part.match(/[^:]+/g) ?? []);
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}
