import { crc32 } from 'node:zlib';
import { packsOf } from '../../tools/vite/resources/packs.ts';
import { createAssets } from '../../src/assets/create-assets.ts';

export const PAGE = 'https://shop.example/promo/';

/** Cache Storage in memory, as far as the loader uses it. */
export function memoryCaches() {
  const all = new Map();
  return {
    urls: () => [...all.values()].flatMap((entries) => [...entries.keys()]),
    damage: () => all.forEach((entries) => entries.forEach((bytes) => bytes.fill(0))),
    keys: async () => [...all.keys()],
    delete: async (name) => all.delete(name),
    async open(name) {
      const entries = all.get(name) ?? new Map();
      all.set(name, entries);
      return {
        keys: async () => [...entries.keys()].map((url) => ({ url })),
        delete: async (url) => entries.delete(url),
        match: async (url) => entries.get(url) && new Response(entries.get(url)),
        put: async (url, response) => entries.set(url, Buffer.from(await response.arrayBuffer())),
      };
    },
  };
}

/** A loader on a pretend site. `answer(bytes, nth)` may give another response to a request. */
export function visit(contents, settings = {}) {
  const { answer, resourceVersion = 1, version = 'a', lists = {}, ...options } = settings;
  const files = {};
  const published = new Map();
  for (const [name, content] of Object.entries(contents)) {
    const bytes = Buffer.from(content);
    const hash = crc32(bytes).toString(16).padStart(8, '0');
    const url = name.replace(/[^\w./]/g, '-').replace(/\.\w+$/, `_${hash}$&`);
    files[name] = { url: version === 'dev' ? name : url, bytes: bytes.length };
    published.set(files[name].url, bytes);
  }
  const resources = Object.entries(files).map(([name, { url }]) => ({
    name,
    url,
    bytes: published.get(url),
  }));
  const rename = (name, hash) => name.replace('.txt', `_${hash.toString(16).padStart(8, '0')}.txt`);
  for (const { name, url, bytes, parts } of packsOf(lists, resources, rename)) {
    files[name] = { url, bytes: bytes.length, parts };
    published.set(url, bytes);
  }
  const requests = [];
  const assets = createAssets({
    campaignId: 'autumn',
    manifest: { version, resourceVersion, files },
    resourceBase: './',
    pageUrl: `${PAGE}?lang=en`,
    retryDelaysMs: [0, 0, 0],
    getCaches: () => undefined,
    decode: async () => ({}),
    async fetch(url, { cache }) {
      const nth = requests.filter((each) => each.url === url).length;
      requests.push({ url, cache });
      const bytes = published.get(url.slice(url.indexOf('resources/')));
      return (await answer?.(bytes, nth)) ?? new Response(bytes);
    },
    ...options,
  });
  return { assets, files, requests, loadAll: (report) => assets.preload(assets.names, report) };
}

export const text = async (assets, name) => Buffer.from(await assets.bytes(name)).toString();
