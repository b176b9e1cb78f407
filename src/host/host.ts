import type { Campaign } from '../campaign/campaign.ts';
import { createDispatcher } from '../events/dispatcher.ts';
import { openConnection } from './connection.ts';
import { parseInbound, toMessage } from './protocol.ts';
import type { Inbound, Message, Notices, OutboundType, Reply, Requests } from './protocol.ts';
import { trackRequests, type RequestResult } from './requests.ts';
import { watchUrlParameter } from './url-parameter.ts';

/** How many notices wait for a host that has yet to say what it supports. */
const MAX_QUEUED = 50;

/** The app or page around the game. In a plain browser it supports nothing. */
export interface Host {
  /** Returns its own undo. The latest such message, if one has come, is delivered at once. */
  on<Type extends keyof Inbound>(
    type: Type,
    listener: (payload: Inbound[Type]) => void,
  ): () => void;
  supports(type: OutboundType): boolean;
  /** Sent if the host supports it, or as soon as it says so. */
  notify<Type extends keyof Notices>(type: Type, payload: Notices[Type]): void;
  /** Always resolves, and never rejects. Before that, `hear` gets the host's last reply whole. */
  request<Type extends keyof Requests>(
    type: Type,
    payload: Requests[Type],
    hear?: (reply: Reply) => void,
  ): Promise<RequestResult>;
}

/** Finds the host and speaks to it. Call it before anything else reads the page's address. */
export function createHost(window: Window, settings: Campaign['host']): Host {
  const listeners = createDispatcher<Inbound>(console.error);
  const latest: Partial<Inbound> = {};
  const queued: Message[] = [];
  // `send` is not called before the connection exists, although `receive` may be.
  const requests = trackRequests(window, (message) => connection.send(message));
  const supports = (type: string): boolean => !!latest.supports?.types.includes(type);

  function remember<Type extends keyof Inbound>(type: Type, payload: Inbound[Type]): void {
    if (type === 'pause') delete latest.resume;
    if (type === 'resume') delete latest.pause;
    latest[type] = payload;
    if (type === 'supports') {
      for (const message of queued.splice(0)) if (supports(message.type)) connection.send(message);
    }
    listeners.dispatch(type, payload);
  }

  function receive(data: unknown): void {
    for (const message of parseInbound(data)) {
      if (message.type === 'reply') requests.reply(message.id, message.payload);
      else remember(message.type, message.payload);
    }
  }

  Object.assign(window, { CampaignArcade: { receive } });
  watchUrlParameter(window, 'token', (token) => receive(toMessage('token', { token })));
  const connection = openConnection(window, settings, receive, () => !!latest.supports);
  connection.greet();

  return {
    supports,
    on(type, listener) {
      const undo = listeners.addEventListener(type, ({ detail }) => listener(detail));
      const payload = latest[type];
      if (payload) listener(payload);
      return undo;
    },
    notify(type, payload) {
      const message = toMessage(type, payload);
      if (supports(type)) connection.send(message);
      // A buzz that comes late is worse than none.
      else if (!latest.supports && type !== 'haptics' && queued.length < MAX_QUEUED) {
        queued.push(message);
      }
    },
    request: async (type, payload, hear) =>
      supports(type) ? requests.start(type, payload, hear) : 'unavailable',
  };
}
