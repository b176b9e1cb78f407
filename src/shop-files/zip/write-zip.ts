import { crc32, deflateRawSync } from 'node:zlib';

const VERSION = 20;
const UTF8_NAMES = 0x800;
const DEFLATED = 8;

/** Each number in little-endian order, in as many bytes as it is given. Throws if one does not fit. */
function fields(...values: [value: number, bytes: number][]): Buffer {
  return Buffer.concat(
    values.map(([value, bytes]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** A zip archive of up to 65,535 files and 4 GB. yauzl only reads, and zlib does the hard part. */
export function writeZip(
  files: (readonly [path: string, bytes: Uint8Array])[],
  at = new Date(),
): Buffer {
  const time = (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1);
  const day = ((at.getFullYear() - 1980) << 9) | ((at.getMonth() + 1) << 5) | at.getDate();
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, bytes] of files) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(bytes)];
    const facts = Buffer.concat([
      fields([VERSION, 2], [UTF8_NAMES, 2], [DEFLATED, 2], [time, 2], [day, 2]),
      fields([crc32(bytes), 4], [packed.length, 4], [bytes.length, 4], [name.length, 2], [0, 2]),
    ]);
    const entry = Buffer.concat([Buffer.from('PK\x03\x04'), facts, name, packed]);
    body.push(entry);
    // The zeros are for no comment, the first disk and no attributes.
    const place = fields([0, 2], [0, 2], [0, 6], [offset, 4]);
    directory.push(Buffer.from('PK\x01\x02'), fields([VERSION, 2]), facts, place, name);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const count = files.length;
  const end = fields([0, 4], [count, 2], [count, 2], [listing.length, 4], [offset, 4], [0, 2]);
  return Buffer.concat([...body, listing, Buffer.from('PK\x05\x06'), end]);
}
