import type { ManifestFile } from './assets.ts';
import { crc32 } from './crc32.ts';
import type { Bytes, Download } from './downloader.ts';
import type { FileStore } from './file-store.ts';
import { imageType, isCutShort } from './images.ts';
import { LoadError } from './load-error.ts';

/** A stall takes so long to notice that the player is told after the second one. */
const MAX_STALLS = 2;

/** Where the resources of one build come from. */
export interface Source {
  root: string;
  isDev: boolean;
  retryDelaysMs: readonly number[];
  download: Download;
  openStore(): Promise<FileStore>;
  unpack(name: string, store: FileStore): Promise<Bytes | undefined>;
  decode(blob: Blob): Promise<unknown>;
}

export interface Resource {
  readonly name: string;
  readonly url: string;
  /** Never falls, even when a download starts again. */
  loadedBytes(): number;
  /** The checked bytes, from memory, the store or the network. Callers share one download. */
  load(onProgress?: () => void): Promise<Bytes>;
}

/** One file's way to the player: the store first, then its pack or the network, with retries. */
export function createResource(name: string, file: ManifestFile, source: Source): Resource {
  const url = source.root + file.url;
  const listeners = new Set<() => void>();
  let loading: Promise<Bytes> | undefined;
  let loadedBytes = 0;
  let failures = 0;
  let stalls = 0;
  let distrustHttpCache = false;

  const isIntact = (bytes: Bytes): boolean =>
    bytes.length === file.bytes && file.url.includes(crc32(bytes));

  function advance(receivedBytes: number): void {
    loadedBytes = Math.max(loadedBytes, Math.min(receivedBytes, file.bytes));
    listeners.forEach((listener) => listener());
  }

  async function isRecompressedImage(bytes: Bytes): Promise<boolean> {
    const type = imageType(url);
    // The same length with another checksum is damage, which may well decode.
    if (!type || bytes.length === file.bytes || isCutShort(bytes)) return false;
    return source.decode(new Blob([bytes], { type })).then(Boolean, () => false);
  }

  async function downloadOnce(store: FileStore): Promise<Bytes> {
    const cache = distrustHttpCache || store.cleared ? 'reload' : 'default';
    const bytes = await source.download(name, url, cache, advance);
    if (source.isDev) return bytes;
    if (!isIntact(bytes)) {
      if (!(await isRecompressedImage(bytes))) throw new LoadError(name, 'corrupt');
    } else if (!file.parts) await store.write(file.url, bytes);
    return bytes;
  }

  async function obtain(): Promise<Bytes> {
    const store = await source.openStore();
    const stored = await store.read(file.url);
    if (stored && isIntact(new Uint8Array(stored))) return new Uint8Array(stored);
    const packed = await source.unpack(name, store);
    if (packed) return store.write(file.url, packed).then(() => packed);
    for (;;) {
      try {
        return await downloadOnce(store);
      } catch (error) {
        // The HTTP cache may have kept the bad answer, marked as good for a year.
        distrustHttpCache = true;
        if ((error as LoadError).reason === 'stalled') stalls++;
        const delayMs = source.retryDelaysMs[failures++];
        if (delayMs === undefined || stalls >= MAX_STALLS) throw error;
        await new Promise((resume) => setTimeout(resume, delayMs));
      }
    }
  }

  return {
    name,
    url,
    loadedBytes: () => loadedBytes,
    async load(onProgress) {
      // Someone who presses Retry joins downloads that are on their last try. They get new ones.
      if (onProgress || !loading) failures = stalls = 0;
      if (onProgress) listeners.add(onProgress);
      const attempt = (loading ??= obtain());
      try {
        const bytes = await attempt;
        advance(file.bytes);
        return bytes;
      } catch (error) {
        if (loading === attempt) loading = undefined;
        throw error;
      } finally {
        if (onProgress) listeners.delete(onProgress);
      }
    },
  };
}
