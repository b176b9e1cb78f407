import type { Tag } from './tag.ts';

type Area = 'localStorage' | 'sessionStorage';

// The format of src/storage/saved.ts, in fewer bytes.
const keyOf = (tag: Tag, name: string): string => `arcade:${tag.settings.id}:${name}`;

/** A value in the storage of the shop's page, or undefined. */
export function read(tag: Tag, name: string, area: Area = 'localStorage'): unknown {
  try {
    return JSON.parse(window[area][keyOf(tag, name)]).value;
  } catch {
    return undefined;
  }
}

/** False where storage is full or forbidden. */
export function write(
  tag: Tag,
  name: string,
  value: unknown,
  area: Area = 'localStorage',
): boolean {
  try {
    window[area][keyOf(tag, name)] = JSON.stringify({ version: 1, value });
    return true;
  } catch {
    return false;
  }
}
