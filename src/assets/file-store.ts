import type { Manifest } from './assets.ts';
import { withTimeLimit } from './time-limit.ts';

/** Generous, because a slow phone is busy starting React and Pixi while the cache opens. */
const STORAGE_TIMEOUT_MS = 5000;

/** Published files that outlive the page, by manifest `url`. No method ever rejects. */
export interface FileStore {
  /** True if a new `resourceVersion` has just emptied the store. */
  cleared: boolean;
  /** Whether a file was there when the store opened. */
  had(url: string): boolean;
  read(url: string): Promise<ArrayBuffer | undefined>;
  write(url: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
}

/** Opens this campaign's cache and prunes it. Without Cache Storage, the store stays empty. */
export async function openFileStore(
  getStorage: () => CacheStorage,
  campaignId: string,
  manifest: Manifest,
  pageFolder: string,
): Promise<FileStore> {
  // The folder keeps apart two forks that still have the same id. The 1 is this layout's version.
  const prefix = `arcade 1 ${encodeURIComponent(campaignId)} ${pageFolder} `;
  const ownName = prefix + manifest.resourceVersion;
  // Keyed beside the page, so that a move to another CDN keeps the files.
  const keyOf = (url: string): string => pageFolder + url;
  let cleared = false;
  let found: string[] = [];

  async function open(): Promise<Cache> {
    const storage = getStorage();
    for (const name of await storage.keys()) {
      if (!name.startsWith(prefix) || name === ownName) continue;
      cleared = true;
      await storage.delete(name);
    }
    const opened = await storage.open(ownName);
    const wanted = new Set(Object.values(manifest.files).map((file) => keyOf(file.url)));
    found = (await opened.keys()).map((request) => request.url);
    await Promise.all(found.map((key) => wanted.has(key) || opened.delete(key)));
    return opened;
  }

  const orNothing = <T>(work: Promise<T>): Promise<T | undefined> =>
    withTimeLimit(work, STORAGE_TIMEOUT_MS).catch(() => undefined);
  const cache = await orNothing(open());
  const read = async (url: string): Promise<ArrayBuffer | undefined> =>
    (await cache?.match(keyOf(url)))?.arrayBuffer();
  const write = async (url: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> =>
    cache?.put(keyOf(url), new Response(bytes));

  return {
    cleared,
    had: (url) => found.includes(keyOf(url)),
    read: (url) => orNothing(read(url)),
    write: (url, bytes) => orNothing(write(url, bytes)),
  };
}
