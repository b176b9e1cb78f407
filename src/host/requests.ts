import { toMessage, type Reply, type ReplyStatus, type Requests } from './protocol.ts';
import type { Send } from './transports/transport.ts';

/** How long a host has for its first reply. A tap's permissions last 5 s in today's browsers. */
const REPLY_TIMEOUT_MS = 1500;
/** How long it has after `pending`. */
const PENDING_TIMEOUT_MS = 120_000;

/** `unavailable` means that no host took the request on, so the page should do it itself. */
export type RequestResult = Exclude<ReplyStatus, 'pending'> | 'unavailable';

export interface OpenRequests {
  start(
    type: keyof Requests,
    payload: object,
    hear?: (reply: Reply) => void,
  ): Promise<RequestResult>;
  reply(id: string, reply: Reply): void;
}

/** Matches replies to requests, and ends every request in bounded time. */
export function trackRequests(window: Window, send: Send): OpenRequests {
  const waiting = new Map<string, (reply: Reply) => void>();
  // A reply that was meant for the page before a reload must not match.
  let lastId = Date.now();

  return {
    reply: (id, reply) => waiting.get(id)?.(reply),
    start: (type, payload, hear) =>
      new Promise((resolve) => {
        const id = String(++lastId);
        let isTaken = false;
        let timer = setTimeout(
          // A host that has covered the page is evidently acting, even without saying so.
          () => (window.document.hidden ? wait() : finish('unavailable')),
          REPLY_TIMEOUT_MS,
        );
        function finish(result: RequestResult): void {
          clearTimeout(timer);
          waiting.delete(id);
          resolve(result);
        }
        function wait(): void {
          if (isTaken) return;
          isTaken = true;
          clearTimeout(timer);
          // Never `unavailable`: the host's own dialog may still be open.
          timer = setTimeout(() => finish('cancelled'), PENDING_TIMEOUT_MS);
        }
        waiting.set(id, (reply) => {
          if (reply.status === 'pending') return wait();
          hear?.(reply);
          finish(reply.status);
        });
        if (!send(toMessage(type, payload, id))) finish('unavailable');
      }),
  };
}
