import type { Campaign, GameEntry } from '../campaign/campaign.ts';
import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import { callApi, GuestsOnly } from './call-api.ts';
import { fingerprintOf } from './fingerprint.ts';
import type {
  FinishedRun,
  PlayerStatus,
  Refusal,
  RefusalReason,
  Rewards,
  RunResult,
  Ticket,
} from './rewards.ts';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 10_000;
/** A start whose answer was lost is asked for again for this long, so that it costs one play. */
const SAME_START_MS = 3_600_000;

export interface RemoteParts {
  apiUrl: string;
  campaign: Campaign;
  openSaved: OpenSaved;
  /** The shop's token, if the host has sent one. It is never stored. */
  getToken(): string | undefined;
  /** The game on show and the page's utm_source, for the server's funnel. */
  getOrigin?(): { game: string; source: string };
}

interface KeptRun extends FinishedRun {
  /** The anonymous token that started it. It finishes the run too, even after a log-in. */
  guest?: string;
}

const reasonOf = (error: unknown): RefusalReason => (error as Refusal).reason;

/** Rewards kept by the reward server. Nothing here can issue a prize. */
export function createRemoteRewards(parts: RemoteParts): Rewards {
  const { campaign, openSaved, getToken, getOrigin } = parts;
  const api = `${parts.apiUrl.replace(/\/+$/, '')}/api/`;
  const savedGuest = openSaved('guest', {
    version: 1,
    parse: (stored) => (typeof stored === 'string' ? stored : ''),
    // The host's outlasts the frame's, so it is the older.
    merge: (own, kept) => kept || own,
  });
  const kept = openSaved<KeptRun[]>('runs', {
    version: 1,
    parse: (stored) => (Array.isArray(stored) ? stored.filter((run) => fieldsOf(run).runId) : []),
  });
  const guestOfRun = new Map<string, string | undefined>();
  let guestsOnly = false;
  let unanswered: { game: string; key: string; at: number } | undefined;

  async function guestToken(): Promise<string> {
    if (!savedGuest.read()) {
      const { token } = await callApi<{ token: string }>(`${api}guests`, undefined, {});
      // Another request or tab may have been quicker.
      if (!savedGuest.read()) savedGuest.write(token);
    }
    return savedGuest.read();
  }

  /** Asks as the shop's customer if there is one. Gives the answer, and the guest who asked if not. */
  async function ask<Answer>(
    path: string,
    body?: object,
    isRetry = false,
  ): Promise<[Answer, string?]> {
    const asGuest = campaign.server.anonymous && (guestsOnly || !getToken());
    const guest = asGuest ? await guestToken() : undefined;
    try {
      return [await callApi<Answer>(api + path, guest ?? getToken(), body), guest];
    } catch (error) {
      if (isRetry || reasonOf(error) !== 'log-in') throw error;
      if (error instanceof GuestsOnly) guestsOnly = true;
      else if (!guest) throw error;
      // The server has a new database, and no longer knows this guest.
      else if (savedGuest.read() === guest) savedGuest.write('');
      return ask(path, body, true);
    }
  }
  const read = async <Answer>(path: string, body?: object): Promise<Answer> =>
    (await ask<Answer>(path, body))[0];

  const isCustomer = (): boolean => !guestsOnly && !!getToken();

  /** For a customer who has been a guest here, it also moves what the guest has to the account. */
  function status(): Promise<PlayerStatus> {
    const guest = savedGuest.read();
    if (!guest || !isCustomer()) return read('status');
    return read<PlayerStatus>('logins', { guest }).catch(() => read('status'));
  }

  async function send({ runId, log, guest }: KeptRun): Promise<RunResult> {
    const statusAfterLogIn = async (): Promise<PlayerStatus | undefined> =>
      guest && isCustomer() ? status().catch(() => undefined) : undefined;
    // First, so that the run is the account's by the time that it is paid.
    await statusAfterLogIn();
    const result = await callApi<RunResult>(`${api}runs/${runId}`, guest ?? getToken(), { log });
    return { ...result, status: (await statusAfterLogIn()) ?? result.status };
  }

  async function deliver(
    run: KeptRun,
    onDelay?: (reason: RefusalReason) => void,
  ): Promise<RunResult> {
    for (let delayMs = FIRST_RETRY_MS; ; delayMs = Math.min(delayMs * 2, LAST_RETRY_MS)) {
      try {
        return await send(run);
      } catch (error) {
        const reason = reasonOf(error);
        // The shop's token may have expired, or not have arrived yet after a reload.
        const awaitsToken = reason === 'log-in' && !run.guest;
        if (reason !== 'offline' && reason !== 'paused' && !awaitsToken) throw error;
        onDelay?.(reason);
      }
      // At random, so that players do not all return at once after an outage.
      await new Promise((resolve) => setTimeout(resolve, delayMs * (0.5 + Math.random() / 2)));
    }
  }

  return {
    status,
    claimShareBonus: () => read('shares', {}),
    signUp: (entry) => read('sign-ups', { ...entry, ...getOrigin?.() }),
    countVisit: (switched) =>
      void callApi(`${api}visits`, undefined, { ...getOrigin?.(), switched }).catch(() => {}),
    leaderboard: (game) => read(`leaderboards/${game}`),
    unfinishedRuns: kept.read,

    async startRun(game) {
      if (unanswered?.game !== game || Date.now() - unanswered.at > SAME_START_MS) {
        const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
        unanswered = { game, key, at: Date.now() };
      }
      const fingerprint = fingerprintOf(campaign.games[game] as GameEntry);
      const [ticket, guest] = await ask<Ticket>('runs', {
        ...getOrigin?.(),
        game,
        key: unanswered.key,
        fingerprint,
      });
      unanswered = undefined;
      guestOfRun.set(ticket.runId, guest);
      return ticket;
    },

    finishRun(finished, onDelay) {
      const run = { guest: guestOfRun.get(finished.runId), ...finished };
      const others = (): KeptRun[] => kept.read().filter(({ runId }) => runId !== run.runId);
      kept.write([...others(), run]);
      return deliver(run, onDelay).finally(() => kept.write(others()));
    },
  };
}
