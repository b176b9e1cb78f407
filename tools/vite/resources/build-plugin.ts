import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Manifest } from '../../../src/assets/assets.ts';
import { imageType } from '../../../src/assets/images.ts';
import { outputsOf, type Outputs } from '../outputs.ts';
import { isAbsolute, parseResourceBase, resolveBeside } from './locations.ts';
import type { ResourceOptions } from './options.ts';
import { packsOf } from './packs.ts';
import { addManifest, replaceTokens } from './page.ts';
import { precompress } from './precompress.ts';
import {
  isResource,
  listPublicFiles,
  withMade,
  type PublicFile,
} from '../../../src/check/files/public-files.ts';
import { publish, type Published } from './publish.ts';
import { createRename } from './rename.ts';

/** A larger image would hold up the page's first paint. */
const MAX_INLINE_BYTES = 8000;

/** Publishes resources under hashed names, and writes the manifest to the page and version.json. */
export function buildResources(options: ResourceOptions): Plugin {
  const rename = createRename(options.matchers);
  let config: ResolvedConfig;
  let resourceBase: string;
  let cacheFolder: string;
  let publicFiles: PublicFile[] = [];
  let resources: Published[] = [];

  const publishFile = (file: PublicFile, original = false): Promise<Published> => {
    const conversion = options.lossless?.(file.name) ? 'lossless' : 'smallest';
    return publish(file, original ? 'none' : conversion, rename, cacheFolder);
  };

  /** Vite asks this for `/resources/a.png` in CSS, HTML and imports. It would keep the name. */
  function renderBuiltUrl(
    reference: string,
    { hostType }: { hostType: string },
  ): string | { runtime: string } | undefined {
    const [, name = '', suffix] = /^([^?#]*)(.*)$/.exec(reference) ?? [];
    const resource = resources.find((each) => each.name === name.normalize());
    if (!resource) return undefined;
    const url = resourceBase + resource.url + suffix;
    if (hostType === 'html' || isAbsolute(url)) return url;
    if (hostType === 'css') return path.posix.relative(`/${config.build.assetsDir}`, `/${url}`);
    return { runtime: `new URL(${JSON.stringify(url)}, document.baseURI).href` };
  }

  return {
    name: 'versioned-resources:build',
    apply: 'build',
    enforce: 'post',
    config: () => ({ build: { copyPublicDir: false }, experimental: { renderBuiltUrl } }),
    configResolved(resolved) {
      config = resolved;
      resourceBase = parseResourceBase(config.env.VITE_RES_PATH as string | undefined, config.base);
      cacheFolder = path.join(config.root, '.cache', 'resources');
    },
    async buildStart() {
      const omitted = await options.omitted?.();
      const onDisk = (await listPublicFiles(config.publicDir)).filter(
        ({ name }) => !omitted?.has(name),
      );
      publicFiles = withMade(onDisk, await options.made?.());
      const kept = publicFiles.filter(
        ({ name }) => isResource(name) && (options.filter?.(name) ?? true),
      );
      resources = [];
      // One at a time: decoded images are large, and a folder may hold thousands of files.
      for (const file of kept) resources.push(await publishFile(file));
      resources.push(...packsOf((await options.packs?.()) ?? {}, resources, rename));
      if (!options.verbose) return;
      for (const { name, url, bytes } of resources) {
        config.logger.info(`${name} -> ${url} (${bytes.length} bytes)`);
      }
    },
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const added: Outputs = new Map();
        const files: Manifest['files'] = {};
        for (const { name, url, bytes, parts } of resources) {
          added.set(url, bytes);
          files[name] = { url, bytes: bytes.length, parts };
        }
        for (const file of publicFiles) {
          if (isResource(file.name) || file.name in bundle || file.name === 'version.json')
            continue;
          added.set(file.name, await readFile(file.path));
        }
        const urlOf = async (name: string, form?: string): Promise<string | undefined> => {
          const file = publicFiles.find((each) => each.name === name);
          if (!file) return undefined;
          const { url, bytes } = await publishFile(file, form === 'original');
          if (form === 'inline' && imageType(url) && bytes.length <= MAX_INLINE_BYTES)
            return `data:${imageType(url)};base64,${bytes.toString('base64')}`;
          added.set(url, bytes);
          if (form !== 'original' || !options.pageUrl) return resourceBase + url;
          return resolveBeside(options.pageUrl, resourceBase + url);
        };
        const outputs = Object.values(bundle);
        const pages = outputs.flatMap((each) =>
          each.type === 'asset' && each.fileName.endsWith('.html') ? [each] : [],
        );
        for (const page of pages) page.source = await replaceTokens(String(page.source), urlOf);

        const { resourceVersion } = options;
        const everything = new Map([...added, ...outputsOf(outputs)]);
        everything.set('version.json', JSON.stringify([resourceVersion, resourceBase, files]));

        const manifest: Manifest = { version: digest(everything), resourceVersion, files };
        for (const page of pages) {
          page.source = addManifest(String(page.source), { manifest, resourceBase });
        }
        added.set('version.json', JSON.stringify(manifest));
        for (const [fileName, source] of added) this.emitFile({ type: 'asset', fileName, source });
      },
    },
    async writeBundle({ dir = config.build.outDir }, bundle) {
      if (options.precompress === false) return;
      for (const name of Object.keys(bundle)) await precompress(path.join(dir, name), cacheFolder);
    },
  };
}

function digest(contents: Outputs): string {
  const hash = createHash('sha256');
  for (const name of [...contents.keys()].sort()) {
    hash.update(`\0${name}\0`).update(contents.get(name) ?? '');
  }
  return hash.digest('hex').slice(0, 12);
}
