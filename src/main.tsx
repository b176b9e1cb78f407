// The entry is small on purpose. It starts the downloads while React and Pixi are still arriving.
import { campaign, games, type PixiStage } from 'virtual:campaign';
import { createAssets, readPageManifest } from './assets/create-assets.ts';
import { createUpdates } from './assets/updates.ts';
import { downloadGame, type GameDownload } from './boot/download-game.ts';
import { scriptFailed, watchForStall } from './boot/failures.ts';
import { loadWording } from './boot/load-wording.ts';
import { driveSplash } from './boot/splash.ts';
import { scriptsNearlyIn, STYLES_ELEMENT_ID } from './boot/track-scripts.ts';
import { dayOf } from './campaign/calendar.ts';
import { chooseLanguage } from './campaign/language.ts';
import { signalTag } from './host/frame-name.ts';
import { createArcadeStore } from './store/store.ts';

const root = document.getElementById('app') as HTMLElement;
const query = new URLSearchParams(location.search);
const store = createArcadeStore({
  game: Object.keys(games).find((id) => id === query.get('game')) ?? campaign.defaultGame,
  language: chooseLanguage(campaign.languages, [query.get('lang'), ...navigator.languages]),
});
signalTag(window, 'loaded');
driveSplash(root, store, campaign);
watchForStall(store);
// Ahead of the style sheets that load later, which must outrank it.
const styles = document.getElementById(STYLES_ELEMENT_ID);
if (styles) document.head.append(styles);

const page = readPageManifest(document);
const updates = createUpdates({ campaignId: campaign.id, version: page.manifest.version });
const onError = (error: unknown): Promise<never> => scriptFailed(store, updates, error);
const shell = Promise.all([
  import('./app.tsx'),
  loadWording(store, store.getState().language),
]).catch(onError);
// Scripts first: Pixi can start while pictures arrive, but not the other way round.
const heavyAfter = Promise.race([shell, scriptsNearlyIn(store.getState().game)]);
const assets = createAssets({ campaignId: campaign.id, ...page, heavyAfter });
void assets.init();
// For Pixi's `Assets`, which a game may call as soon as its code arrives: see tools/vite/slim-pixi.ts.
Object.assign(window, { arcadeAssets: assets });

const download = (): GameDownload<PixiStage> =>
  downloadGame({ games, manifest: page.manifest, store, assets, updates });
const firstGame = download();

// The first use of a time zone is slow, and need not wait for React. If it fails, it does so again
// in the app, which reports it.
Promise.resolve()
  .then(() => dayOf(Date.now(), campaign.schedule.timeZone))
  .catch(() => undefined);

shell
  .then(([{ startApp }]) =>
    startApp({ root, campaign, store, assets, updates, firstGame, download }),
  )
  .catch(onError);
