import { expect, onTestFinished, vi } from 'vitest';
import { connectRewards } from '../../src/app/connect-rewards.ts';
import { answerGame } from '../../src/embed/answer-game.ts';
import { createDispatcher } from '../../src/events/dispatcher.ts';
import { keepWithHost } from '../../src/host/keep-with-host.ts';
import { createShopActions } from '../../src/host/shop-actions.ts';
import { connect } from '../../src/sign-up/sign-up.tsx';
import { openStorage } from '../../src/storage/saved.ts';
import { createArcadeStore, watch } from '../../src/store/store.ts';
import { createPage, fireMessage, message, startHost } from '../host/page.ts';
import { tokenFor, winningRun } from '../server/support.ts';

const [GAME, SHOP] = ['https://game.test', 'https://shop.test'];
const TOAST_MS = 3500;
const never = () => new Promise(() => {});
const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));

/** What can become of a request. Each gets a function that passes it to the server. */
export const FAULTS = {
  requestLost: unreachable,
  answerLost: (send) => send().then(unreachable),
  stuckOnTheWayOut: never,
  stuckOnTheWayBack: (send) => send().then(never),
};

/** The tag's side of the bridge, around a frame. Messages are copied, and arrive a moment later. */
function putUnderTag(window, { campaign, storage, script, onLogIn }) {
  const shop = new EventTarget();
  const post = (target, source, origin) => (data) => {
    const copy = structuredClone(data);
    setImmediate(() => window.isGone || fireMessage(target, copy, { source, origin }));
  };
  const parent = {};
  const contentWindow = { postMessage: post(window, parent, SHOP) };
  parent.postMessage = (data, to) => to === SHOP && post(shop, contentWindow, GAME)(data);
  window.parent = parent;
  const root = { host: new EventTarget() };
  root.host.addEventListener('arcade:logIn', (event) => event.respondWith(onLogIn()));
  vi.stubGlobal('window', { localStorage: storage })
    .stubGlobal('document', { scripts: [] })
    .stubGlobal('addEventListener', shop.addEventListener.bind(shop))
    .stubGlobal(
      'MutationObserver',
      class {
        observe() {}
      },
    );
  answerGame({ root, script, settings: campaign }, { src: GAME, contentWindow }, () => {});
  return shop;
}

/**
 * A shopper's phone with all of the game but its screens, in front of `server`, or of none. It opens
 * the game in a page of its own, or under the tag with the frame's storage blocked.
 */
export function openShopper({ campaign, app, clock }, { underTag = false, game = 'runner' } = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubEnv('VITE_API_URL', app ? 'https://rewards.test' : '');
  vi.stubGlobal('location', new URL(GAME)).stubGlobal('addEventListener', () => {});
  onTestFinished(() => void vi.unstubAllGlobals().unstubAllEnvs().useRealTimers());
  const stored = {};
  const storage = { getItem: (key) => stored[key], setItem: (key, text) => (stored[key] = text) };
  const script = { dataset: {} };
  let cut;
  let [busy, visits] = [0, 0];

  vi.stubGlobal('fetch', async (url, { method, headers, body }) => {
    const visit = visits;
    async function send() {
      busy++;
      const response = await app.inject({ url, method, headers, payload: body });
      busy--;
      return new Response(response.body, { status: response.statusCode });
    }
    const isCut = cut?.route.test(url) && ++cut.hits;
    const fault = shopper.isOffline ? unreachable : isCut && cut.fault;
    const response = await (fault ? fault(send) : send());
    return visit === visits ? response : never();
  });

  async function whileBusy(work) {
    busy++;
    await work();
    busy--;
  }

  const shopper = {
    stored,
    isOffline: false,
    /** The toasts of all visits, as their keys and any prize. */
    toasts: [],
    /** The code of each `reward:won` of all visits. */
    won: [],
    page: undefined,
    state: () => shopper.page.store.getState(),
    /** Does something while each request to a route meets a fault. */
    async whileCut(route, fault, act) {
      cut = { route, fault, hits: 0 };
      void act();
      await shopper.wait();
      await shopper.wait();
      expect(cut.hits).toBeGreaterThan(0);
      cut = undefined;
    },

    /** Lets all requests and messages arrive, and then `ms` pass in the same way. */
    async wait(ms = 0) {
      for (let left = ms; left >= 0; left -= 500) {
        for (let quiet = 0; quiet < 8; quiet = busy ? 0 : quiet + 1)
          await new Promise(setImmediate);
        if (left > 0) vi.advanceTimersByTime(500);
      }
    },

    /** The shop's session begins or ends, and the game hears of it at its next opening. */
    async setCustomer(who) {
      script.dataset.token = who && (await tokenFor(who));
    },

    /** Opens the game in place of the last, or in another tab. */
    async open({ inNewTab = false } = {}) {
      if (shopper.page && !inNewTab) {
        shopper.page.window.isGone = true;
        visits++;
        vi.clearAllTimers();
      }
      const window = createPage({ url: GAME });
      window.navigator.clipboard = { writeText: async () => {} };
      const tell = (...args) => window.CampaignArcade.receive(message(...args));
      const onLogIn = () => whileBusy(() => shopper.setCustomer('ann'));
      const sendToken = () => tell('token', { token: script.dataset.token ?? null });
      const shop = underTag && putUnderTag(window, { campaign, storage: stored, script, onLogIn });
      if (!underTag) {
        window.campaignArcade = {
          async postMessage(json) {
            const { type, id } = JSON.parse(json);
            if (type !== 'logIn') return;
            await onLogIn();
            sendToken();
            tell('reply', { status: 'done' }, id);
          },
        };
      }
      const host = startHost(window, { origins: [SHOP] });
      const getStorage = () => {
        if (underTag) throw new Error('Access is denied for this document.');
        return storage;
      };
      await shopper.wait();

      const store = createArcadeStore({ game, language: 'en' });
      const appEvents = createDispatcher((error) => {
        throw error;
      });
      const events = appEvents.createChild();
      events.addEventListener('reward:won', ({ detail }) => shopper.won.push(detail.voucher.code));
      watch(
        store,
        (state) => state.toast,
        (toast) => {
          if (!toast) return;
          shopper.toasts.push([toast.message, toast.values?.prize].filter(Boolean).join(': '));
          const hide = () => store.getState().toast === toast && store.setState({ toast: null });
          setTimeout(hide, TOAST_MS);
        },
      );
      const services = connectRewards({
        campaign,
        store,
        appEvents,
        events,
        host,
        actions: createShopActions({ host, window, campaign }),
        updates: { applyIfStale: () => false, recover: async () => false },
        openSaved: keepWithHost(openStorage(campaign.id, getStorage), host),
        getSource: () => '',
        connectSignUp: campaign.signUp && connect,
      });
      shopper.page = { ...services, store, window, shopWindow: shop };
      store.getState().ready();
      events.dispatch('app:ready', {});
      await shopper.wait();
      // An app's token comes only after the game has begun to ask as a guest.
      if (!underTag) {
        tell('supports', { types: ['logIn'] });
        if (script.dataset.token) sendToken();
      }
      await shopper.wait();
      return shopper.page;
    },

    async tapPlay() {
      void shopper.page.session.play();
      await shopper.wait();
    },
    /** Wins the run that is counting down, up to the moment when its rules end. */
    runToTheEnd() {
      const { go, finish, ticket } = shopper.state();
      go();
      const { log, ticks, state } = winningRun(campaign, ticket.seed);
      if (clock) clock.now += 10_000;
      finish({ outcome: 'won', score: state.score, ticks, log });
    },
    /** Sees any run that has begun through to its result screen. */
    async playOn() {
      if (shopper.state().phase === 'countdown') shopper.runToTheEnd();
      await shopper.wait();
      shopper.state().showResult();
      await shopper.wait();
    },
    async play() {
      await shopper.tapPlay();
      await shopper.playOn();
    },
    /** Sends the form as its button does. */
    async signUp(entry) {
      const { rewards, store } = shopper.page;
      rewards.signUp(entry).then(
        (status) => (store.setState({ status }), store.setState({ panel: null })),
        () => {},
      );
    },
    /** The last message about a prize, or the code on the result screen. */
    news() {
      const { phase, reward } = shopper.state();
      return (phase === 'over' && reward.voucher?.code) || shopper.toasts.at(-1);
    },
  };
  return shopper;
}
