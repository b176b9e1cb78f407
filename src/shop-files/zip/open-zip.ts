import type { Readable } from 'node:stream';
import yauzl from 'yauzl';

export interface ZipEntry {
  /** Read as UTF-8. It may lead anywhere, so no file may be written by it. */
  path: string;
  /** A zip often has its names in the encoding of its maker's computer. */
  rawPath: Buffer;
  bytes: number;
  packedBytes: number;
  /** The stream fails if it outgrows `bytes`, so that figure can be judged before anything is unpacked. */
  open(): Promise<Readable>;
}

export interface Zip {
  entries: ZipEntry[];
  packedBytes: number;
  close(): void;
}

/** Lists a zip archive, given its path or its bytes, and unpacks only what is opened. */
export async function openZip(source: string | Buffer, maxEntries = Infinity): Promise<Zip> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const zip = await (typeof source === 'string'
    ? yauzl.openPromise(source, options)
    : yauzl.fromBufferPromise(source, options));
  const entries: ZipEntry[] = [];
  try {
    if (zip.entryCount > maxEntries) throw new Error(`it has over ${maxEntries} parts`);
    for await (const entry of zip.eachEntry()) {
      entries.push({
        path: entry.fileNameRaw.toString().replaceAll('\\', '/'),
        rawPath: entry.fileNameRaw,
        bytes: entry.uncompressedSize,
        packedBytes: entry.compressedSize,
        open: () => zip.openReadStreamPromise(entry),
      });
    }
  } catch (error) {
    zip.close();
    throw error;
  }
  return { entries, packedBytes: zip.fileSize, close: () => zip.close() };
}
