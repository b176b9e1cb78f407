import type { Updates } from '../assets/updates.ts';
import type { Campaign } from '../campaign/campaign.ts';
import { kindOf } from '../campaign/kinds.ts';
import { localize } from '../campaign/language.ts';
import type { Events } from '../events/arcade-events.ts';
import { hasNothingToWin } from '../rewards/prizes.ts';
import {
  Refusal,
  type FinishedRun,
  type OnDelay,
  type RefusalReason,
  type Rewards,
} from '../rewards/rewards.ts';
import { TICKS_PER_SECOND } from '../simulation/rules.ts';
import type { Steps } from '../storage/steps.ts';
import { drawEarly } from './draw-early.ts';
import type { Result, Reward, Toast } from './state.ts';
import { watch, type ArcadeStore } from './store.ts';
import { tell, when } from './tell.ts';

/** Timers overflow after 24 days, and a sleeping phone delays them. */
const MAX_REFRESH_DELAY_MS = 3_600_000;
/** Keeps a phone whose clock runs fast from asking the server without rest. */
const MIN_REFRESH_DELAY_MS = 5000;

/** A status that got no answer is asked for again, at intervals that grow to this. */
const LAST_RETRY_MS = 30_000;

/** How soon a page learns that a pause is over, or that a game has prizes again. */
const PAUSED_REFRESH_DELAY_MS = 15_000;

/** The other reasons show in the status, which is refreshed after any refusal. */
const REFUSAL_TOASTS: Partial<Record<RefusalReason, Toast['message']>> = {
  'log-in': 'logIn',
  stale: 'stale',
  blocked: 'blocked',
  offline: 'offline',
  rejected: 'crashed',
};

export interface SessionParts {
  campaign: Campaign;
  store: ArcadeStore;
  events: Events;
  rewards: Rewards;
  steps: Steps;
  updates: Updates;
  logIn(): Promise<boolean>;
}

/** Joins the phase machine to plays and prizes. */
export interface Session {
  /** Starts a run if the player may, and says why not otherwise. */
  play(): Promise<void>;
  /** Asks again what the player has and may do. */
  refresh(): Promise<void>;
  /** Asks the shop to log the player in, which pays their claims. */
  logInToClaim(): Promise<void>;
}

export function createSession(parts: SessionParts): Session {
  const { campaign, store, events, rewards, steps, updates } = parts;
  const finishRun = drawEarly(rewards, store, steps);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastRefresh: Promise<void> | undefined;
  let retryMs = 0;

  function refreshIn(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(), delayMs);
  }

  function refresh(): Promise<void> {
    const before = store.getState().status;
    const own: Promise<void> = rewards.status().then(
      (status) => {
        // A log-in, or a run that started or ended meanwhile, brings a newer one.
        if (own !== lastRefresh) return lastRefresh;
        retryMs = 0;
        if (store.getState().status === before) store.setState({ status });
      },
      // The last status stands, and `play` reports the cause.
      ({ reason }: Refusal) => {
        if (!import.meta.env.VITE_API_URL || reason !== 'offline') return;
        retryMs = Math.min(retryMs * 1.5 || 2000, LAST_RETRY_MS);
        refreshIn(retryMs * (0.5 + Math.random() / 2));
      },
    );
    return (lastRefresh = own);
  }

  async function start(mayLogIn: boolean): Promise<void> {
    const { game } = store.getState();
    try {
      store.getState().begin(await rewards.startRun(game), kindOf(campaign, game));
      events.dispatch('run:start', { game });
      if (store.getState().hidden) store.getState().pause();
    } catch (error) {
      const reason = error instanceof Refusal ? error.reason : 'rejected';
      if (reason === 'log-in' && mayLogIn && (await parts.logIn())) return start(false);
      if (reason === 'stale' && (await updates.recover())) return;
      if (reason === 'sign-up') store.setState({ panel: 'signUp' });
      const message = REFUSAL_TOASTS[reason];
      if (message) store.setState({ toast: { message } });
      void refresh();
    }
  }

  async function submit(run: FinishedRun, onDelay: OnDelay): Promise<Reward> {
    try {
      const result = await finishRun(run, onDelay);
      store.setState({ status: result.status });
      if (result.voucher) events.dispatch('reward:won', { voucher: result.voucher });
      return { kind: 'settled', ...result };
    } catch {
      return { kind: 'rejected' };
    }
  }

  function announceLate(reward: Reward, game: string): Promise<void> {
    const voucher = reward.kind === 'settled' ? reward.voucher : null;
    const prize = localize(voucher?.value, store.getState().language);
    // One that waits for the form has no code yet, and may never get it.
    let message: Toast['message'] = voucher ? (voucher.code ? 'earlierWon' : 'youWon') : 'rejected';
    if (reward.kind === 'settled' && !voucher) {
      message = reward.missed === 'log-in' ? 'claimHow' : kindOf(campaign, game).earlier.lost;
    }
    return tell(store, message, { prize });
  }

  const finish = steps.define<FinishedRun>('finish', async ({ body: run }) => {
    const isShown = (): boolean => store.getState().ticket?.runId === run.runId;
    if (!isShown() && !store.getState().toast)
      store.setState({ toast: { message: kindOf(campaign, run.game).earlier.sending } });
    let wasHeld = false;
    const reward = await submit(run, (reason) => {
      const isHeld = reason === 'paused';
      if (isShown()) store.setState({ reward: { kind: isHeld ? 'held' : 'waiting' } });
      else if (isHeld && !wasHeld) store.setState({ toast: { message: 'held' } });
      wasHeld ||= isHeld;
      if (isHeld && !store.getState().status?.paused) void refresh();
    });
    if (!isShown()) return announceLate(reward, run.game);
    store.setState({ reward });
    await when(store, ({ phase, hidden }) => (phase === 'over' || !isShown()) && !hidden);
  });

  function endRun({ score, outcome, ticks, log }: Result): void {
    const { ticket, game } = store.getState();
    if (!ticket) return;
    const { runId, guest } = ticket;
    events.dispatch('run:end', { game, score, outcome, seconds: ticks / TICKS_PER_SECOND });
    void finish({ runId, guest, game, score, log }, runId);
  }

  watch(
    store,
    (state) => state.result,
    (result) => void (result && endRun(result)),
  );
  watch(
    store,
    (state) => state.status,
    (status) => {
      clearTimeout(timer);
      const { start = Infinity, end = Infinity } = campaign.schedule;
      if (!status || status.period === 'ended') return;
      const changesAt = status.period === 'open' ? Math.min(end, status.resetsAt) : start;
      const isEmpty = hasNothingToWin(campaign.games[store.getState().game], status.unavailable);
      const longestMs = status.paused || isEmpty ? PAUSED_REFRESH_DELAY_MS : MAX_REFRESH_DELAY_MS;
      const delayMs = Math.min(changesAt - Date.now(), longestMs);
      refreshIn(Math.max(delayMs, MIN_REFRESH_DELAY_MS));
    },
  );

  return {
    refresh,
    async play() {
      const { phase, starting } = store.getState();
      if (starting || (phase !== 'ready' && phase !== 'over') || updates.applyIfStale()) return;
      store.setState({ starting: true });
      await start(true);
      store.setState({ starting: false });
    },
    async logInToClaim() {
      if (await parts.logIn()) await refresh();
      if (import.meta.env.VITE_API_URL && store.getState().status?.claims)
        store.setState({ toast: { message: retryMs ? 'offline' : 'claimHow' } });
    },
  };
}
