import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeZip } from '../../src/shop-files/zip/write-zip.ts';
import { unzip } from '../support/unzip.ts';

test('any files read back from their zip', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), async (contents) => {
      const files = contents.map((bytes, at) => [`春 茶/${at}.bin`, Buffer.from(bytes)] as const);
      expect(await unzip(writeZip(files))).toEqual(Object.fromEntries(files));
    }),
    { numRuns: 25 },
  );
});

test('a file has the standard check value of CRC-32, which yauzl does not verify', () => {
  expect(writeZip([['a', Buffer.from('123456789')]]).readUInt32LE(14)).toBe(0xcbf43926);
});
