import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { minifyJson } from './minify-json.ts';

const LITTER = /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|__MACOSX)$/i;

/** A resource that the build has made. `extension` is its format's, where its name has another. */
export interface Made {
  bytes: Buffer;
  extension?: string;
}

/** A file under Vite's `publicDir`. */
export interface PublicFile {
  /** With forward slashes and composed accents, on every system. */
  name: string;
  path: string;
  /** Changes whenever the file does. */
  stamp?: string;
  /** What is published in its place. */
  made?: Made;
}

/** Whether a public file is published under a hashed name. */
export function isResource(name: string): boolean {
  return name.startsWith('resources/');
}

/** Lists a folder in a fixed order, through links, without hidden resources or system litter. */
export async function listPublicFiles(folder: string, prefix = ''): Promise<PublicFile[]> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const listed = entries.sort().map(async (entry): Promise<PublicFile[]> => {
    if (LITTER.test(entry) || (isResource(prefix) && entry.startsWith('.'))) return [];
    const file = { name: prefix + entry.normalize(), path: path.join(folder, entry) };
    const stats = await stat(file.path);
    if (stats.isDirectory()) return listPublicFiles(file.path, `${file.name}/`);
    return [{ ...file, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` }];
  });
  return (await Promise.all(listed)).flat();
}

/** The same list, with what the build has made in place of its files and beside them. */
export function withMade(
  files: PublicFile[],
  made: ReadonlyMap<string, Made> = new Map(),
): PublicFile[] {
  const all = new Map(files.map((file) => [file.name, file]));
  for (const [name, each] of made) all.set(name, { path: '', ...all.get(name), name, made: each });
  return [...all.values()];
}

/** A resource's bytes before it is recompressed: the same in dev and in the build. */
export async function readResource(file: PublicFile): Promise<Buffer> {
  if (file.made) return file.made.bytes;
  const source = await readFile(file.path);
  return /\.json$/i.test(file.name) ? minifyJson(file.name, source) : source;
}
