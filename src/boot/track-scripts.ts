/** The data block in which the build lists, for each game, the size of every script it needs. */
export const SCRIPTS_ELEMENT_ID = 'arcade-scripts';
export const STYLES_ELEMENT_ID = 'arcade-styles';
export type ScriptSizes = Record<string, Record<string, number>>;

/** Whole files count, so on a slow link most of this has come already. */
const LAST_SCRIPTS_BYTES = 160_000;

export interface ScriptProgress {
  totalBytes: number;
  loadedBytes: number;
  stop(): void;
}

/** Counts the bytes of a game's scripts as each arrives. Browsers tell nothing finer than that. */
export function trackScripts(game: string, onProgress: () => void): ScriptProgress {
  const block = document.getElementById(SCRIPTS_ELEMENT_ID)?.textContent;
  const sizes = Object.entries((JSON.parse(block ?? '{}') as ScriptSizes)[game] ?? {});
  const sum = (files: typeof sizes): number => files.reduce((total, [, bytes]) => total + bytes, 0);
  const arrivedBytes = (): number => {
    const arrived = performance.getEntriesByType('resource');
    return sum(sizes.filter(([file]) => arrived.some(({ name }) => name.endsWith(file))));
  };

  const observer = new PerformanceObserver(() => {
    progress.loadedBytes = arrivedBytes();
    onProgress();
  });
  observer.observe({ entryTypes: ['resource'] });
  const progress = {
    totalBytes: sum(sizes),
    loadedBytes: arrivedBytes(),
    stop: () => observer.disconnect(),
  };
  return progress;
}

/** Resolves a little ahead of a game's last script. A file that waited for that would leave the link idle. */
export function scriptsNearlyIn(game: string): Promise<void> {
  return new Promise((resolve) => {
    const scripts = trackScripts(game, check);
    function check(): void {
      if (scripts.totalBytes - scripts.loadedBytes > LAST_SCRIPTS_BYTES) return;
      scripts.stop();
      resolve();
    }
    check();
  });
}
