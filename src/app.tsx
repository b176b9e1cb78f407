import './styles/index.css';
import 'virtual:style';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { PixiStage } from 'virtual:campaign';
import { connect as connectSignUp } from 'virtual:sign-up';
import { connectAnalytics } from './analytics/connect-analytics.ts';
import { utmParameters } from './analytics/funnel.ts';
import { addFont, BRAND_FONT } from './assets/add-font.ts';
import type { PageAssets } from './assets/assets.ts';
import type { Updates } from './assets/updates.ts';
import { connectRewards } from './app/connect-rewards.ts';
import { addGameSounds, connectSound } from './app/connect-sound.ts';
import { createAudioPlayer } from './audio/player.ts';
import type { GameDownload } from './boot/download-game.ts';
import { crash, scriptFailed } from './boot/failures.ts';
import { followLanguage } from './boot/load-wording.ts';
import type { Campaign, GameEntry } from './campaign/campaign.ts';
import { kindOf } from './campaign/kinds.ts';
import { App } from './components/App.tsx';
import type { Services } from './components/services.ts';
import type { ArcadeEvents } from './events/arcade-events.ts';
import { createDispatcher } from './events/dispatcher.ts';
import type { GameView } from './games/game.ts';
import { addHooks } from './hooks.ts';
import { followHost } from './host/follow-host.ts';
import { followTag } from './host/follow-tag.ts';
import { forwardEvents } from './host/forward-events.ts';
import { isInOverlay } from './host/frame-name.ts';
import { createHost } from './host/host.ts';
import { keepWithHost } from './host/keep-with-host.ts';
import { createShopActions } from './host/shop-actions.ts';
import { followScreen } from './app/follow-screen.ts';
import { openStorage } from './storage/saved.ts';
import { followHistory } from './store/follow-history.ts';
import { followPage } from './store/follow-page.ts';
import { rememberPreferences } from './store/preferences.ts';
import { watch, type ArcadeStore } from './store/store.ts';
import { refit } from './text/Fit.tsx';
import { followPointer } from './viewport/focus-ring.ts';
import { lockGestures } from './viewport/lock-gestures.ts';
import { watchTextZoom } from './viewport/text-zoom.ts';

export interface Boot {
  root: HTMLElement;
  campaign: Campaign;
  store: ArcadeStore;
  assets: PageAssets;
  updates: Updates;
  /** Already under way. */
  firstGame: GameDownload<PixiStage>;
  download(): GameDownload<PixiStage>;
}

/** Builds every part, joins them, and opens the first game. */
export async function startApp(boot: Boot): Promise<void> {
  const { root, campaign, store, assets, updates } = boot;
  const onError = (error: unknown): void => crash(store, error);
  const onScriptError = (error: unknown): Promise<never> => scriptFailed(store, updates, error);

  const appEvents = createDispatcher<ArcadeEvents>(console.error);
  const events = appEvents.createChild();
  const gameEvents = events.createChild();
  addHooks({ game: gameEvents, campaign: events, app: appEvents });

  const host = createHost(window, campaign.host);
  const actions = createShopActions({ host, window, campaign });
  forwardEvents(appEvents, host);
  connectAnalytics({ events: appEvents, host, window, campaign });
  events.dispatch('app:view', { game: store.getState().game });

  const openSaved = keepWithHost(
    openStorage(campaign.id, () => localStorage),
    host,
  );
  const toggleSound = rememberPreferences(store, openSaved);
  const screen = followScreen(root, store, campaign);
  watchTextZoom(root, refit);
  lockGestures(root);
  if (!CSS.supports('overscroll-behavior', 'contain'))
    import('./viewport/contain-scroll.ts').then((it) => it.containScroll(root), console.warn);
  followPointer(root);
  await followTag({ window, host, store, screen, settings: campaign.host });

  const rewardServices = connectRewards({
    campaign,
    store,
    appEvents,
    events,
    host,
    actions,
    updates,
    openSaved,
    getSource: () => utmParameters(location.search).utm_source ?? '',
    connectSignUp,
  });
  const { session } = rewardServices;
  followLanguage(store);
  followHost({ host, store, screen, languages: campaign.languages, search: location.search });
  if (!isInOverlay(window)) followHistory(store);
  followPage({ store, events, session, updates, onScriptError });

  const { AudioContext, webkitAudioContext } = window as typeof window &
    Record<'webkitAudioContext', never>;
  const audio = createAudioPlayer(assets, () => new (AudioContext ?? webkitAudioContext)());
  connectSound(audio, store, window);

  const services: Services = {
    campaign,
    store,
    assets,
    logoUrl: root.querySelector('img')?.src ?? '',
    host,
    ...rewardServices,
    emit: (type, detail) => void gameEvents.dispatch(type, detail),
    toggleSound,
  };
  flushSync(() =>
    createRoot(root, { onUncaughtError: onError }).render(
      <StrictMode>
        <App services={services} onError={onError} />
      </StrictMode>,
    ),
  );

  async function open(download: GameDownload<PixiStage>, sinceMs: number): Promise<void> {
    const stage = await download.stage;
    const [app, view] = await Promise.all([stage?.openApplication(store), download.view]);
    const { game, ready } = store.getState();
    const entry = campaign.games[game] as GameEntry;
    const { viewPart, hasCountdown } = kindOf(campaign, game);
    if (!view?.[viewPart])
      throw new Error(`"${game}" is a game of ${entry.kind}, so its view needs ${viewPart}.`);
    const detach =
      app &&
      (await stage?.attachStage({
        app,
        view: view as GameView,
        entry,
        products: campaign.products,
        store,
        assets: download.assets,
        events: gameEvents,
        onError,
      }));
    await download.files;
    store.setState({ view });
    ready();
    events.dispatch('app:ready', { game, loadMs: Math.round(performance.now() - sinceMs) });
    const removeSounds = addGameSounds(audio, view, appEvents);
    if (campaign.autoStart && hasCountdown) void session.play();

    const leave = (next: string): void => {
      for (const undo of [unwatch, removeSounds, detach]) undo?.();
      events.dispatch('app:view', { game: next });
      open(boot.download(), performance.now()).catch(onScriptError);
    };
    const unwatch = watch(store, (state) => state.game, leave);
    // For the studio's preview: see tools/pages/studio/preview.
    if (import.meta.env.DEV)
      dispatchEvent(new CustomEvent('arcade:opened', { detail: { services, leave } }));
  }
  await open(boot.firstGame, 0);
  // Only now, so that it never delays the game. Without it, text stays in the next font of the list.
  const { fontFile } = campaign.theme;
  if (fontFile) addFont(assets, BRAND_FONT, fontFile).then(refit, console.warn);
}
