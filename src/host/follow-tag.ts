import type { Campaign } from '../campaign/campaign.ts';
import { watch, type ArcadeStore } from '../store/store.ts';
import type { ScreenObserver } from '../viewport/observe-screen.ts';
import { FRAME_NAME, isInOverlay, signalTag } from './frame-name.ts';
import type { Host } from './host.ts';
import { toMessage, type TagSignal } from './protocol.ts';

/** How long the shop's page has to hand over the wallet before the game goes on without it. */
const WALLET_WAIT_MS = 1000;
/** The room that the overlay's close button takes: see src/embed/style.css. */
const CLOSE_BUTTON_PX = 52;

export interface TagParts {
  window: Window;
  host: Host;
  store: ArcadeStore;
  screen: ScreenObserver;
  settings: Campaign['host'];
}

/** Tells the overlay what closing would interrupt, and pauses or shuts the panel in its place. */
function followOverlay(window: Window, store: ArcadeStore): void {
  let isTouched = false;
  function report(): void {
    const { phase, starting, panel } = store.getState();
    let signal: TagSignal = panel ? 'panel' : 'idle';
    if (starting || phase === 'countdown' || phase === 'playing') signal = 'run';
    if (isTouched) signalTag(window, signal);
  }
  function onTouch(event: Event): void {
    // Browsers do not count Escape as a use of the page.
    if (isTouched || (event as KeyboardEvent).key === 'Escape') return;
    isTouched = true;
    report();
  }
  for (const type of ['click', 'keydown']) window.addEventListener(type, onTouch, true);
  watch(store, ({ phase, starting, panel }) => [phase, starting, panel].join(), report);
  window.addEventListener(
    'message',
    ({ source, data }: MessageEvent<{ arcadeTag?: TagSignal } | null>) => {
      if (source !== window.parent || data?.arcadeTag !== 'dismiss') return;
      store.setState({ panel: null });
      store.getState().pause();
    },
  );
}

/** Fits the game into the frame of embed.js, if it is in one. Resolves once the wallet is there. */
export async function followTag({
  window,
  host,
  store,
  screen,
  settings,
}: TagParts): Promise<void> {
  const [name, placement, shop = ''] = window.name.split(' ');
  if (name !== FRAME_NAME) return;

  const game = new URLSearchParams(window.location.search).get('game');
  if (game && game !== store.getState().game)
    console.warn(`data-game: "${game}" is not under games in campaign.json.`);

  function makeRoom(): void {
    const side = window.innerWidth > window.innerHeight ? 'right' : 'top';
    screen.setHostInsets({ top: 0, right: 0, bottom: 0, left: 0, [side]: CLOSE_BUTTON_PX });
  }
  if (placement === 'full') {
    makeRoom();
    window.addEventListener('resize', makeRoom);
  }

  // A frame of another site loses the focus that it was given before it loaded.
  if (placement !== 'inline') window.focus();
  if (isInOverlay(window)) followOverlay(window, store);

  function onKeyDown({ key, repeat }: KeyboardEvent): void {
    const { phase, starting, panel } = store.getState();
    const isBusy = starting || panel || /countdown|playing|paused/.test(phase);
    if (key !== 'Escape' || repeat || isBusy) return;
    // To any parent: it gives nothing away, and the overlay must close in an unlisted shop too.
    window.parent.postMessage(toMessage('close', {}), '*');
  }
  // On the way down, while a panel that this key closes is still open.
  window.addEventListener('keydown', onKeyDown, true);

  if (![window.location.origin, ...settings.origins].includes(shop)) {
    return console.warn(
      `Add "${shop}" to host.origins in campaign.json. Until then this page gets no events from the game, and cannot log the player in or keep the wallet.`,
    );
  }
  await new Promise((resolve) => {
    host.on('kept', resolve);
    setTimeout(resolve, WALLET_WAIT_MS);
  });
}
