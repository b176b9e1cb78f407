import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { imageType } from '../../../../src/assets/images.ts';
import { decodeWithin, openPicture } from '../../../../src/check/files/pictures/picture.ts';
import { listExports } from '../../../../src/check/files/skeletons/list-exports.ts';
import { list } from '../../../../src/check/suggest.ts';
import { decodeName } from '../../../../src/shop-files/zip/decode-name.ts';
import { openZip } from '../../../../src/shop-files/zip/open-zip.ts';
import { describeExport } from '../../../../src/stage/skeleton/describe-export.ts';
import { findSkeletonFile } from '../../../../src/stage/skeleton/export-files.ts';
import { guessCasting, liveliest } from '../../skeletons/page/casting.ts';
import { MAX_UPLOAD_MEGABYTES, type Stored } from '../protocol.ts';
import { Refused } from './reply.ts';
import { KNOWN_TYPE, safeName, type DroppedFile, type ResourceFiles } from './resource-files.ts';

const MAX_FILES = 200;
const LOOK_PX = 32;

const baseName = (name: string): string => name.replace(/^.*[\\/]/, '');
const isWanted = (name: string): boolean => KNOWN_TYPE.test(name) && baseName(name)[0] !== '.';

/** The files in a zip, without its folders. */
async function unpack({ name, bytes }: DroppedFile): Promise<DroppedFile[]> {
  const refuse = (cause: unknown): never => {
    throw new Error(`${name} cannot be opened. Unpack it, and drop its files.`, { cause });
  };
  const wanted = (await openZip(bytes).catch(refuse)).entries.filter(({ path }) => isWanted(path));
  if (wanted.reduce((total, entry) => total + entry.bytes, 0) > MAX_UPLOAD_MEGABYTES * 1e6)
    throw new Refused(`${name} holds over ${MAX_UPLOAD_MEGABYTES} MB.`, 413);
  if (wanted.length > MAX_FILES) throw new Refused(`It holds over ${MAX_FILES} files.`, 413);
  const files = wanted.map(async ({ rawPath, open }) => ({
    name: baseName(decodeName(rawPath)),
    bytes: await open().then(buffer).catch(refuse),
  }));
  return Promise.all(files);
}

/** What matters in a drop. A folder or a zip also holds an editor's own files, and a system's. */
async function sift(dropped: DroppedFile[]): Promise<DroppedFile[]> {
  const opened = dropped.map(async (file) => (/\.zip$/i.test(file.name) ? unpack(file) : [file]));
  const all = (await Promise.all(opened)).flat();
  const files = (all.length > 1 ? all.filter(({ name }) => isWanted(name)) : all).map(
    ({ name, bytes }) => ({ name: safeName(name), bytes }),
  );
  if (files.length === 0) throw new Error('It holds no picture, font or export.');
  if (files.length > MAX_FILES) throw new Refused(`It holds over ${MAX_FILES} files.`, 413);
  const empty = files.find(({ bytes }) => bytes.length === 0);
  if (empty)
    throw new Error(`${empty.name} is an empty file. Export it again, and drop the new one.`);
  const names = files.map(({ name }) => name.toLowerCase());
  const twice = files.find((_, at) => names.indexOf(names[at] as string) < at);
  if (twice) throw new Error(`It holds two files named ${twice.name}. Drop one export at a time.`);
  return files;
}

/** Puts one picture, font, sheet or DragonBones export in a folder of public/resources. */
export async function storeDrop(
  resources: ResourceFiles,
  folder: string,
  dropped: DroppedFile[],
): Promise<Stored> {
  const files = await sift(dropped);
  const names = files.map(({ name }) => name);
  const bytesOf = (name: string): Buffer => files[names.indexOf(name)]?.bytes as Buffer;
  const [prefix, ...others] = await listExports(names, async (name) => bytesOf(name));
  if (prefix && others.length > 0)
    throw new Error(`It holds several exports: ${list([prefix, ...others])}. Drop one at a time.`);
  if (prefix) {
    const file = findSkeletonFile(prefix, names);
    const { armatures } = describeExport(file, bytesOf(file));
    const { armature, animations } = guessCasting(liveliest(armatures));
    const home = path.posix.dirname(resources.add(folder, files, prefix)[0] as string);
    const cast = { armature: armature === armatures[0]?.name ? undefined : armature, animations };
    return { name: `${home}/${prefix}`, cast };
  }

  const sheet = names.findIndex((name) => /\.json$/i.test(name));
  if (files.length > 1 && sheet < 0)
    throw new Error(`These are ${files.length} files: ${list(names)}. Drop one of them.`);
  if (files.length > 1) {
    const stored = resources.add(folder, files, path.parse(names[sheet] as string).name);
    return { name: stored[sheet] as string };
  }
  const [{ name, bytes }] = files as [DroppedFile];
  if (imageType(name)) await decodeWithin(await openPicture(name, bytes), LOOK_PX);
  return { name: resources.add(folder, files)[0] as string };
}
