import type { Campaign, GameEntry } from '../campaign/campaign.ts';
import type { OpenSaved } from '../storage/saved.ts';
import { newKey } from '../storage/steps.ts';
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
import { untilAnswered } from './until-answered.ts';

export interface RemoteParts {
  apiUrl: string;
  campaign: Campaign;
  openSaved: OpenSaved;
  /** The shop's token, if the host has sent one. It is never stored. */
  getToken(): string | undefined;
  /** The game on show and the page's utm_source, for the server's funnel. */
  getOrigin?(): { game: string; source: string };
}

const reasonOf = (error: unknown): RefusalReason => (error as Refusal).reason;

/** Passes over a refusal, but not over a request that got no answer. */
function ignoreRefusal(error: unknown): undefined {
  if (reasonOf(error) === 'offline') throw error;
}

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
  let guestsOnly = false;
  /** The last token for which the guest's plays and prizes have been moved. */
  let movedFor: string | undefined;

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
  async function status(): Promise<PlayerStatus> {
    const [guest, token] = [savedGuest.read(), getToken()];
    if (!guest || !isCustomer()) return read('status');
    // With no answer, the account's own status would lack all that the guest has.
    const moved = await read<PlayerStatus>('logins', { guest }).catch(ignoreRefusal);
    movedFor = token;
    return moved ?? read('status');
  }

  /** As `ask`, but never ahead of a log-in that has yet to reach the server. */
  async function act<Answer>(path: string, body: object): Promise<[Answer, string?]> {
    if (savedGuest.read() && isCustomer() && movedFor !== getToken()) await status();
    return ask(path, body);
  }

  async function finish({ runId, log, guest }: FinishedRun): Promise<RunResult> {
    const statusAfterLogIn = async (): Promise<PlayerStatus | undefined> =>
      guest && isCustomer() ? status().catch(ignoreRefusal) : undefined;
    // First, so that the run is the account's by the time that it is paid.
    await statusAfterLogIn();
    const result = await callApi<RunResult>(`${api}runs/${runId}`, guest ?? getToken(), { log });
    return { ...result, status: (await statusAfterLogIn()) ?? result.status };
  }

  return {
    status,
    claimShareBonus: async (key = newKey(), onDelay) =>
      (await untilAnswered(() => act<PlayerStatus>('shares', { key }), onDelay))[0],
    signUp: async (entry) =>
      (await act<PlayerStatus>('sign-ups', { ...entry, ...getOrigin?.() }))[0],
    countVisit: (switched) =>
      void callApi(`${api}visits`, undefined, { ...getOrigin?.(), switched }).catch(() => {}),
    leaderboard: (game) => read(`leaderboards/${game}`),
    finishRun: (run, onDelay) => untilAnswered(() => finish(run), onDelay, !run.guest),

    async startRun(game, key = newKey(), resume) {
      const fingerprint = fingerprintOf(campaign.games[game] as GameEntry);
      const body = { ...getOrigin?.(), game, key, fingerprint, resume };
      const [ticket, guest] = await act<Ticket>('runs', body);
      return { ...ticket, guest };
    },
  };
}
