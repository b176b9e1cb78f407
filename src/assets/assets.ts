/** The `version` under the dev server, where files keep their names and nothing is stored. */
export const DEV_VERSION = 'dev';

/** The id of the page's JSON data block, which holds a `PageManifest`. */
export const MANIFEST_ELEMENT_ID = 'arcade-manifest';

/** One published file. `url` is relative to the resource path and contains the file's CRC32. */
export interface ManifestFile {
  url: string;
  bytes: number;
  /** Makes it a pack: the files of these names, end to end. */
  parts?: string[];
}

/** Gzipped, such files cost more in round trips than in bytes. */
export const TEXT_FILE = /\.(json|svg)$/;

/** What `version.json` holds, and what the page carries about its own build. */
export interface Manifest {
  version: string;
  resourceVersion: number | string;
  /** By logical name, such as `resources/runner/props.png`. */
  files: Record<string, ManifestFile>;
}

/** What the build writes into the page. */
export interface PageManifest {
  manifest: Manifest;
  /** The prefix of every `url`. It ends with a slash and may be relative to the page. */
  resourceBase: string;
}

/** A decoded image that Pixi and a 2D canvas can both draw. */
export type DecodedImage = HTMLImageElement | HTMLCanvasElement | ImageBitmap;

/** The version-aware loader. Its methods take logical names, and reject with a `LoadError`. */
export interface Assets {
  /** The logical name of every resource in this build. */
  readonly names: readonly string[];
  /** Opens the cache and deletes what this build dropped. It never rejects. */
  init(): Promise<void>;
  /**
   * The published URL of a known resource. Any other URL comes back untouched. For a reference
   * inside an atlas, sprite sheet or font, pass that file's name as `from`. The other methods
   * accept the result.
   */
  getVirtualUrl(url: string, from?: string): string;
  /**
   * Downloads files for later use, in the order given, and decodes the pictures. After a failure, a
   * second call fetches only what is missing.
   */
  preload(names: readonly string[], onProgress?: (loadedBytes: number) => void): Promise<void>;
  /** A copy of the file, which the caller may keep or detach. */
  bytes(name: string): Promise<ArrayBuffer>;
  json(name: string): Promise<unknown>;
  image(name: string): Promise<DecodedImage>;
}

/** The loader with what only the page needs. */
export interface PageAssets extends Assets {
  /** The resource that a name, a URL or a published URL stands for, if there is one. */
  locate(url: string): { name: string; url: string } | undefined;
  /** A `blob:` URL for DOM and CSS, backed by the persistent cache. It lasts as long as the page. */
  objectUrl(name: string): Promise<string>;
}
