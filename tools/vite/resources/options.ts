import type { Made } from '../../../src/check/files/public-files.ts';
import type { Matcher } from './rename.ts';

/** Every `name` is a logical one, such as `resources/runner/props.png`. */
export interface ResourceOptions {
  /** Change it to make every player drop all stored files. */
  resourceVersion: number | string;
  /** The first that fits names a file. The rest get `[path][name]_[hash].[ext]`. */
  matchers?: readonly Matcher[];
  /** Return false to leave a resource out. */
  filter?: (name: string) => boolean;
  /** Files of any kind in public/ that the build leaves out. */
  omitted?: () => Promise<ReadonlySet<string> | undefined>;
  /** Resources to publish in place of the files of the same name, or beside them. */
  made?: () => Promise<ReadonlyMap<string, Made> | undefined>;
  /** Lists of resources that are needed together. The small text files of each also come as one. */
  packs?: () => Promise<Record<string, string[]> | undefined>;
  /** Lists every rename. */
  verbose?: boolean;
  /** Return true to keep every pixel of an image. Pixel art needs no listing. */
  lossless?: (name: string) => boolean;
  /** False skips the `.br` and `.gz` copies. */
  precompress?: boolean;
  /** The page's public address, which makes `%resource-original()%` absolute for link previews. */
  pageUrl?: string;
}
