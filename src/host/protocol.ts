import type { FunnelEvent } from '../analytics/funnel.ts';
import type { SignUpEntry } from '../campaign/campaign.ts';
import type { ArcadeEvents } from '../events/arcade-events.ts';
import { fieldsOf } from '../storage/saved.ts';
import type { Insets } from '../viewport/layout.ts';

/** Every message in both directions. `arcade` is the protocol's version. */
export interface Message {
  arcade: 1;
  type: string;
  id?: string;
  payload: object;
}

export interface HostVoucher {
  id: string;
  prize: string;
  code: string;
  expiresAt?: number;
}

/** What the page tells the host, expecting no reply. */
export interface Notices {
  ready: ArcadeEvents['app:ready'];
  gameStart: ArcadeEvents['run:start'];
  gameEnd: ArcadeEvents['run:end'];
  reward: HostVoucher;
  haptics: ArcadeEvents['app:haptic'];
  analytics: FunnelEvent;
  /** The wallet, the guest token and unfinished steps, for the host to store as they are and send back as `kept`. */
  keep: Record<string, unknown>;
}

/** What the page asks the host to do. Each `url` is absolute, and absent if it is not allowed. */
export interface Requests {
  openProduct: { id: string; url?: string };
  addToCart: { id: string; url?: string };
  useVoucher: HostVoucher & { url?: string };
  share: { title: string; text: string; url: string };
  /** `image` is a JPEG as a `data:` URL. */
  savePoster: { image: string; name: string };
  /** Sent again, with the same `id`, until it is `done`. `at` is in ISO 8601. */
  signUp: SignUpEntry & { id: string; at: string };
  logIn: Record<string, never>;
  close: Record<string, never>;
}

export type OutboundType = keyof Notices | keyof Requests;

/** What the host tells the page. */
export interface Inbound {
  supports: { types: string[] };
  /** Null after logging out. */
  token: { token: string | null };
  language: { language: string };
  /** CSS pixels of the unturned screen. */
  safeArea: Insets;
  pause: Record<string, never>;
  resume: Record<string, never>;
  mute: { muted: boolean };
  /** The last `keep`, or nothing in it. */
  kept: Notices['keep'];
}

/**
 * Between the game and the tag alone, as `{ arcadeTag }`. The game says that it has `loaded`, and from
 * the first tap on what Back would interrupt. The overlay answers Back in a run or a panel with `dismiss`.
 */
export type TagSignal = 'loaded' | 'idle' | 'run' | 'panel' | 'dismiss';

/** `pending` promises another reply, once a person or a server has answered. */
export type ReplyStatus = 'done' | 'pending' | 'cancelled' | 'failed';

const REASONS = ['outOfStock', 'inCart', 'codeApplied', 'codeSaved', 'codeRefused'] as const;

/** What to tell the player about a product or a code, in place of the usual words. */
export interface Remark {
  /** The key of a message. */
  reason: (typeof REASONS)[number];
  /** The shop's own words, as plain text. They follow `codeRefused`. */
  text?: string;
}

export type Reply = { status: ReplyStatus } & Partial<Remark>;

export type InboundMessage =
  | { [Type in keyof Inbound]: { type: Type; payload: Inbound[Type] } }[keyof Inbound]
  | { type: 'reply'; id: string; payload: Reply };

const MAX_MESSAGE_CHARS = 65_536;
/** `kept` can hold the input logs of runs that have had no answer. */
const MAX_KEPT_CHARS = 2 ** 20;
const MAX_INSET_PX = 200;
const MAX_REMARK_CHARS = 200;

const isInset = (px: unknown): boolean => typeof px === 'number' && px >= 0 && px <= MAX_INSET_PX;
const matches = (text: unknown, pattern: RegExp): boolean =>
  typeof text === 'string' && pattern.test(text);

/** Wraps a payload for sending. */
export function toMessage(type: string, payload: object, id?: string): Message {
  // The round trip drops `undefined`, which native bridges each convert in their own way.
  return JSON.parse(JSON.stringify({ arcade: 1, type, id, payload })) as Message;
}

/** The sound messages in an object, a list or JSON text. Unknown and malformed ones are left out. */
export function parseInbound(data: unknown): InboundMessage[] {
  try {
    if (typeof data === 'string') {
      const limit = data.includes('"kept"') ? MAX_KEPT_CHARS : MAX_MESSAGE_CHARS;
      if (data.length <= limit) data = JSON.parse(data);
    }
  } catch {
    return [];
  }
  return (Array.isArray(data) ? data : [data]).flatMap(parseMessage);
}

function parseMessage(data: unknown): InboundMessage[] {
  const { arcade, type, id, payload } = fieldsOf(data);
  const { types, token, language, muted, status, reason, text } = fieldsOf(payload);
  const { top = 0, right = 0, bottom = 0, left = 0 } = fieldsOf(payload);
  const accept = (isSound: boolean, payload: object): InboundMessage[] =>
    isSound && arcade === 1 ? [{ type, id, payload } as InboundMessage] : [];

  switch (type) {
    case 'supports':
      return accept(Array.isArray(types) && types.every((each) => matches(each, /./)), { types });
    case 'token':
      // Only what fits in an Authorization header.
      return accept(token === null || matches(token, /^[!-~]{0,8192}$/), { token: token || null });
    case 'language':
      return accept(matches(language, /^[\w-]{2,35}$/), { language });
    case 'safeArea':
      return accept([top, right, bottom, left].every(isInset), { top, right, bottom, left });
    case 'pause':
    case 'resume':
      return accept(true, {});
    case 'mute':
      return accept(typeof muted === 'boolean', { muted });
    case 'kept':
      return accept(true, fieldsOf(payload));
    case 'reply':
      return accept(matches(id, /./) && matches(status, /^(done|pending|cancelled|failed)$/), {
        status,
        reason: REASONS.find((known) => known === reason),
        text: typeof text === 'string' ? text.slice(0, MAX_REMARK_CHARS) : undefined,
      });
  }
  return [];
}
