import { TEXT_FILE } from '../../../src/assets/assets.ts';
import { crc32 } from '../../../src/assets/crc32.ts';
import type { Published } from './publish.ts';
import type { Rename } from './rename.ts';

/** A larger file is worth a request of its own. */
const MAX_PART_BYTES = 64_000;
const MIN_PARTS = 3;

/** Joins the small text files of each list, end to end, into one. A file goes in one pack at most. */
export function packsOf(
  lists: Record<string, string[]>,
  resources: Published[],
  rename: Rename,
): Published[] {
  const packs: Published[] = [];
  const all = Object.values(lists).flatMap((names) => [...new Set(names)]);
  for (const [list, names] of Object.entries(lists)) {
    const parts = resources.filter(
      ({ name, url, bytes }) =>
        names.includes(name) &&
        all.indexOf(name) === all.lastIndexOf(name) &&
        TEXT_FILE.test(url) &&
        bytes.length <= MAX_PART_BYTES,
    );
    if (parts.length < MIN_PARTS) continue;
    const name = `resources/${list}.pack.txt`;
    const bytes = Buffer.concat(parts.map((part) => part.bytes));
    const url = rename(name, crc32(bytes), 'txt');
    packs.push({ name, url, bytes, parts: parts.map((part) => part.name) });
  }
  return packs;
}
