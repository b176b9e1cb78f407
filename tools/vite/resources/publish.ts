import path from 'node:path';
import { crc32 } from '../../../src/assets/crc32.ts';
import { cached } from '../../../src/check/files/build-cache.ts';
import { readResource, type PublicFile } from '../../../src/check/files/public-files.ts';
import type { Rename } from './rename.ts';
import { toWebp, WEBP_RECIPE } from './webp.ts';

/** A resource as players get it. */
export interface Published {
  name: string;
  url: string;
  bytes: Buffer;
  /** The names of the resources in a pack. */
  parts?: string[];
}

export type Conversion = 'smallest' | 'lossless' | 'none';

/** Converts and names one resource. The same input always gives the same result. */
export async function publish(
  file: PublicFile,
  conversion: Conversion,
  rename: Rename,
  cacheFolder: string,
): Promise<Published> {
  let bytes = await readResource(file);
  let extension = file.made?.extension ?? path.posix.extname(file.name).slice(1).toLowerCase();
  if (conversion !== 'none' && /^(png|jpe?g)$/.test(extension)) {
    const convert = async (): Promise<Buffer> =>
      (await toWebp(bytes, conversion === 'lossless')) ?? Buffer.alloc(0);
    const webp = await cached(cacheFolder, WEBP_RECIPE + conversion, bytes, convert).catch(
      (cause: Error) => {
        const message = `${file.name} is not a readable image (${cause.message.trim()}).`;
        throw new Error(`${message} Export it again.`, { cause });
      },
    );
    if (webp.length) [bytes, extension] = [webp, 'webp'];
  }
  return { name: file.name, url: rename(file.name, crc32(bytes), extension), bytes };
}
