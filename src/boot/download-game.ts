import type { Assets, Manifest } from '../assets/assets.ts';
import type { Updates } from '../assets/updates.ts';
import type { AnyView } from '../games/game.ts';
import { watch, type ArcadeStore } from '../store/store.ts';
import { leaveIfStale, scriptFailed } from './failures.ts';
import { trackScripts } from './track-scripts.ts';

/** What a game needs before it is ready. */
export interface GameBundle<Stage> {
  load(): Promise<{ view: AnyView }>;
  /** Only for a kind of game that has a stage. */
  loadStage?(): Promise<Stage>;
  resources: string[];
}

export interface DownloadParts<Stage> {
  games: Record<string, GameBundle<Stage>>;
  manifest: Manifest;
  store: ArcadeStore;
  assets: Assets;
  updates: Updates;
}

/** A game on its way. None of it ever rejects for the network's sake. */
export interface GameDownload<Stage> {
  view: Promise<AnyView>;
  stage?: Promise<Stage>;
  /** Resolves when every resource has arrived. */
  files: Promise<void>;
  /** Lets the scene build itself from each file as it arrives, and wait out a failure. */
  assets: Assets;
}

/** Shows the failure, and resolves when the player presses Retry or the network returns. */
function askToRetry(store: ArcadeStore, error: unknown): Promise<void> {
  return new Promise((resolve) => {
    const retry = (): void => {
      removeEventListener('online', retry);
      if (store.getState().failure?.retry === retry) store.getState().reload();
      resolve();
    };
    addEventListener('online', retry);
    store.getState().fail({ reason: 'loadFailed', detail: String(error), retry });
  });
}

/** Fetches the code and art of the store's game, with progress by bytes. */
export function downloadGame<Stage>(parts: DownloadParts<Stage>): GameDownload<Stage> {
  const { games, manifest, store, assets, updates } = parts;
  const { game } = store.getState();
  const { load, loadStage, resources } = games[game] as GameBundle<Stage>;
  const resourceBytes = resources.reduce(
    (sum, name) => sum + (manifest.files[name]?.bytes ?? 0),
    0,
  );
  let loadedBytes = 0;
  let hasFailed = false;

  const scripts = trackScripts(game, report);
  // Not before the game is on the stage, because the shell's scripts may be the last to arrive.
  const unwatch = watch(
    store,
    (state) => state.view,
    () => {
      unwatch();
      scripts.stop();
    },
  );
  function report(): void {
    const progress = (loadedBytes + scripts.loadedBytes) / (resourceBytes + scripts.totalBytes);
    if (progress > store.getState().progress) store.setState({ progress });
  }

  async function fetchFiles(): Promise<void> {
    try {
      await assets.preload(resources, (bytes) => {
        loadedBytes = bytes;
        report();
      });
    } catch (error) {
      hasFailed = true;
      await leaveIfStale(updates);
      await askToRetry(store, error);
      return fetchFiles();
    }
  }

  const onFailure = (error: unknown): Promise<never> => scriptFailed(store, updates, error);
  const stage = loadStage?.().catch(onFailure);
  const view = load().then((code) => code.view, onFailure);
  const files = fetchFiles();
  const patient =
    <File>(read: (name: string) => Promise<File>) =>
    (name: string): Promise<File> => {
      const later = (): Promise<File> => files.then(() => read(name));
      return hasFailed ? later() : read(name).catch(later);
    };
  const { bytes, json, image } = assets;
  return {
    view,
    stage,
    files,
    assets: { ...assets, bytes: patient(bytes), json: patient(json), image: patient(image) },
  };
}
