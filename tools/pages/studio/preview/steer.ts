import { isSame } from '../../../../src/check/json/values.ts';
import type { Services } from '../../../../src/components/services.ts';
import type { Cue, FrameMessage, Scene } from '../protocol.ts';
import type { Follower } from './follow-campaign.ts';
import { clearScreens, jump } from './jump.ts';
import { switchToPlayMoney } from './play-money.ts';

const OPENED = 'arcade:opened';

/** What src/app.tsx hands over in dev, each time that a game has opened. */
interface Opened {
  services: Services;
  /** Takes the game off the stage, and opens the one that the store names. */
  leave(next: string): void;
}

const detailOf = (event: Event): Opened => (event as CustomEvent<Opened>).detail;
const tell = (message: FrameMessage): void => parent.postMessage(message, location.origin);

export function whenOpened(): Promise<Opened> {
  return new Promise((resolve) =>
    addEventListener(OPENED, (event) => resolve(detailOf(event)), { once: true }),
  );
}

/** Shows each scene that the studio sends, or the last of those that come while it is busy. */
export function steer({ services, leave }: Opened, follower: Follower): void {
  const { campaign, store } = services;
  const begin = switchToPlayMoney(services);
  let sceneKey = follower.sceneKey(store.getState().game);
  let shown: Scene | undefined;
  let cue: Cue | undefined;
  let isBusy = false;
  let stop: (() => void) | undefined;

  function wait(isWaiting: boolean): void {
    store.setState({ covered: isWaiting });
    document.documentElement.toggleAttribute('data-waiting', isWaiting);
  }

  async function show(scene: Scene): Promise<void> {
    const { stamp, game, language, screen, take } = scene;
    if (stamp !== shown?.stamp) await follower.update(services);
    if (!campaign.games[game]) return;
    stop?.();
    clearScreens(services);
    store.setState({ language });
    if (follower.sceneKey(game) !== sceneKey) {
      const opened = whenOpened();
      const isSameGame = game === store.getState().game;
      store.setState({ view: null, progress: 0, readouts: {}, game });
      if (isSameGame) leave(game);
      await opened;
      clearScreens(services);
    }
    // The campaign's orientation may have changed, and this has the game measure again.
    dispatchEvent(new Event('orientationchange'));
    stop = await jump(services, begin, screen);
    await new Promise(requestAnimationFrame);
    if (screen === 'products')
      document.querySelector('.product')?.scrollIntoView({ block: 'nearest' });
    // After an edit, nobody wants to wait for the gift to open again.
    if (screen !== shown?.screen || take !== shown.take) return;
    for (const animation of document.getAnimations())
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }

  async function catchUp(): Promise<void> {
    isBusy = true;
    for (let scene = cue?.scene; scene && !isSame(scene, shown); scene = cue?.scene) {
      wait(true);
      await show(scene).catch(console.error);
      shown = scene;
      tell({ studio: 'shown', scene });
    }
    isBusy = false;
    wait(cue?.isSaving ?? false);
  }

  addEventListener(OPENED, (event) => {
    const { game } = store.getState();
    leave = detailOf(event).leave;
    sceneKey = follower.sceneKey(game);
    if (!isBusy) tell({ studio: 'switched', game });
  });
  addEventListener('message', ({ source, origin, data }: MessageEvent<Cue | undefined>) => {
    if (source !== parent || origin !== location.origin || !data?.scene) return;
    cue = data;
    if (!isBusy) void catchUp();
  });
  store.setState({ muted: true });
  tell({ studio: 'listening' });
}
