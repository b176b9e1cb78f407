import {
  DEV_VERSION,
  MANIFEST_ELEMENT_ID,
  TEXT_FILE,
  type DecodedImage,
  type ManifestFile,
  type PageAssets,
  type PageManifest,
} from './assets.ts';
import { createDownloader, type Download } from './downloader.ts';
import { openFileStore, type FileStore } from './file-store.ts';
import { findResource } from './find-resource.ts';
import { decodeImage, imageType, rasterise } from './images.ts';
import { LoadError } from './load-error.ts';
import { takeFromPack } from './pack.ts';
import { createResource, type Resource, type Source } from './resource.ts';

export interface AssetsOptions extends PageManifest {
  campaignId: string;
  /** How long the network may stay silent before a download is dropped. */
  stallMs?: number;
  /** The pause before each retry. */
  retryDelaysMs?: readonly number[];
  /** Pictures and other heavy files leave the network to the scripts until this resolves. */
  heavyAfter?: Promise<unknown>;
  pageUrl?: string;
  fetch?: typeof fetch;
  /** A function, because merely reading `caches` throws in a sandboxed frame. */
  getCaches?: () => CacheStorage;
  decode?: typeof decodeImage;
}

/** Reads the data block that the build wrote into the page. */
export function readPageManifest(page: Document): PageManifest {
  const text = page.getElementById(MANIFEST_ELEMENT_ID)?.textContent;
  if (!text) throw new Error('The page has no manifest. Serve the index.html that Vite built.');
  return JSON.parse(text) as PageManifest;
}

/** The loader for one build. What it has loaded stays in memory, so later reads need no network. */
export function createAssets({
  campaignId,
  manifest,
  resourceBase,
  stallMs = 8000,
  retryDelaysMs = [300, 900, 2000],
  heavyAfter,
  pageUrl = document.baseURI,
  fetch: request = fetch,
  getCaches = () => caches,
  decode = decodeImage,
}: AssetsOptions): PageAssets {
  const isDev = manifest.version === DEV_VERSION;
  const names = new Set(Object.keys(manifest.files));
  const pageFolder = new URL('.', pageUrl).href;
  const root = new URL(resourceBase, pageUrl).href;
  const downloadNow = createDownloader(request, stallMs);
  const download: Download = async (name, url, ...rest) => {
    if (!TEXT_FILE.test(url) && !manifest.files[name]?.parts) await heavyAfter;
    return downloadNow(name, url, ...rest);
  };
  const resources = new Map<string, Resource>();
  /** Pictures decoded while other files arrive. Null once handed out, so that Retry skips them. */
  const decodedAhead = new Map<Resource, Promise<DecodedImage> | null>();
  const objectUrls = new Map<string, string>();
  let store: Promise<FileStore> | undefined;
  const openStore = (): Promise<FileStore> =>
    (store ??= openFileStore(getCaches, campaignId, manifest, pageFolder));

  const unpack: Source['unpack'] = (name, store) => takeFromPack(name, manifest, store, get);
  const source = { root, isDev, retryDelaysMs, download, openStore, unpack, decode };
  for (const name of names) {
    const resource = createResource(name, manifest.files[name] as ManifestFile, source);
    // Also by URL, so that what `getVirtualUrl` returns can be loaded in turn.
    resources.set(name, resource).set(resource.url, resource);
  }

  const locate = (url: string): Resource | undefined =>
    resources.get(findResource(names, [pageFolder, root], url)?.name ?? url);

  function get(name: string): Resource {
    const resource = locate(name);
    if (!resource) throw new LoadError(name, 'unknown');
    return resource;
  }

  const blobOf = async ({ load, url }: Resource): Promise<Blob> =>
    new Blob([await load()], { type: imageType(url) });
  const decodeFile = async (resource: Resource): Promise<DecodedImage> =>
    decode(await blobOf(resource), resource.url);

  function decodeAhead(resource: Resource): void {
    const type = imageType(resource.url);
    if (!type || decodedAhead.has(resource)) return;
    const image = type.includes('svg')
      ? decodeFile(resource).then(rasterise)
      : decodeFile(resource);
    decodedAhead.set(resource, image);
    image.catch(() => decodedAhead.delete(resource));
  }

  return {
    names: [...names],
    locate,
    async init() {
      await openStore();
    },
    getVirtualUrl(url, from) {
      const found = findResource(names, [pageFolder, root], url, from);
      if (!found) return url;
      const needsNoChange = isDev && !from && !/[#?%]/.test(found.name);
      return needsNoChange ? url : get(found.name).url + found.suffix;
    },
    async preload(wanted, onProgress) {
      const batch = [...new Set(wanted)].map(get);
      let open = true;
      const report = (): void => {
        if (open) onProgress?.(batch.reduce((sum, each) => sum + each.loadedBytes(), 0));
      };
      report();
      try {
        await Promise.all(batch.map((each) => each.load(report).then(() => decodeAhead(each))));
      } finally {
        open = false;
      }
    },
    bytes: async (name) => (await get(name).load()).slice().buffer,
    async json(name) {
      const text = new TextDecoder().decode(await get(name).load());
      try {
        return JSON.parse(text) as unknown;
      } catch {
        throw new LoadError(name, 'undecodable');
      }
    },
    async image(name): Promise<DecodedImage> {
      const resource = get(name);
      await resource.load();
      const image = decodedAhead.get(resource) ?? decodeFile(resource);
      decodedAhead.set(resource, null);
      return image.catch(() => {
        throw new LoadError(name, 'undecodable');
      });
    },
    async objectUrl(name) {
      const blob = await blobOf(get(name));
      const url = objectUrls.get(name) ?? URL.createObjectURL(blob);
      objectUrls.set(name, url);
      return url;
    },
  };
}
