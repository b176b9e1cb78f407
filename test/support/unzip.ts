import { buffer } from 'node:stream/consumers';
import { openZip } from '../../src/shop-files/zip/open-zip.ts';

/** The bytes of each file in a zip, by its path. */
export async function unzip(bytes) {
  const { entries } = await openZip(bytes);
  const files = entries.map(async ({ path, open }) => [path, await buffer(await open())]);
  return Object.fromEntries(await Promise.all(files));
}
