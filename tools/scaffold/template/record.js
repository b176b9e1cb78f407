// The record is a line that people can read, a NUL that tells git and editors to leave the bytes
// alone, and then, in Brotli, a line of JSON that lists the files, followed by their texts.
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { hashOf, toFile } from './file.js';
import { isSafeName, isWithin } from './names.js';
import { isVersion } from './versions.js';

export const RECORD = '.campaign-arcade-base';
const FORMAT = 1;
const MAX_BYTES = 2 ** 28;
// The best quality takes seconds, to save a tenth.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };

const sorted = (files) => [...files].sort(([a], [b]) => (a < b ? -1 : 1));

/** Tells templates apart, even those that bear the same version. Lean or full is all one. */
export function fingerprintOf({ files, leanOf }) {
  if (leanOf) return leanOf;
  const list = sorted(files).map(([name, file]) => [name, file.hash, file.isExecutable]);
  return hashOf(JSON.stringify(list));
}

/** The record of a fork that holds `template`, and held the `earlier` fingerprints before. */
export function encodeRecord({ version, files, leanOf }, earlier = []) {
  const texts = [];
  const list = sorted(files).map(([name, { text, hash, isExecutable }]) => {
    // What is never merged needs only a hash.
    const isKept = text && !isWithin(name, 'public');
    if (isKept) texts.push(text);
    return [name, isKept ? text.length : hash, Number(isExecutable)];
  });
  const body = Buffer.concat([
    Buffer.from(`${JSON.stringify({ earlier, leanOf, list })}\n`),
    ...texts,
  ]);
  const header = `campaign-arcade ${version} format ${FORMAT} ${hashOf(body)}\n\0`;
  return toFile(Buffer.concat([Buffer.from(header), brotliCompressSync(body, BROTLI)]));
}

function decodeBody(body) {
  let at = body.indexOf('\n') + 1;
  const { earlier, leanOf, list } = JSON.parse(String(body.subarray(0, at)));
  const files = new Map();
  for (const [name, sizeOrHash, mode] of list) {
    if (!isSafeName(name)) throw new Error(`"${name}" leads outside the fork`);
    const isExecutable = mode === 1;
    if (typeof sizeOrHash === 'string') files.set(name, { hash: sizeOrHash, isExecutable });
    else files.set(name, toFile(body.subarray(at, (at += sizeOrHash)), isExecutable));
  }
  return { files, earlier, leanOf };
}

/** `{ version, files, earlier, leanOf }`. A record in a later format gives only `version`. */
export function decodeRecord(bytes) {
  const start = bytes.indexOf(0) + 1;
  const header = /^campaign-arcade (\S+) format (\d+) (\w+)/.exec(bytes.subarray(0, start));
  const [, version, format, hash] = header ?? [];
  if (!isVersion(version)) throw new Error('its first line is missing');
  if (Number(format) > FORMAT) return { version };
  const body = brotliDecompressSync(bytes.subarray(start), { maxOutputLength: MAX_BYTES });
  if (hashOf(body) !== hash) throw new Error('its checksum is wrong');
  return { version, ...decodeBody(body) };
}
