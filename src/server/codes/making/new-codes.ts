import { randomInt } from 'node:crypto';

/** No two look alike, as 0 and O or 5 and S do. With no vowel but Y, they seldom spell a word. */
const LETTERS = 'CDFHJKMNPRTVWY';
const CHARACTERS = `${LETTERS}34679`;
/** 59 bits. */
const LENGTH = 14;

/** What a typed prefix puts before each code: `tea` gives `TEA-`. */
export function readPrefix(typed = ''): string {
  if (!typed) return '';
  const [, stem] = /^([a-z][a-z\d]{0,11})-?$/i.exec(typed) ?? [];
  if (stem) return `${stem.toUpperCase()}-`;
  throw new Error(
    `The prefix is "${typed}", but must be up to 12 letters from A to Z and digits, with a letter first.`,
  );
}

/** Different random codes. Each starts with a letter, so that no spreadsheet takes it for a number. */
export function newCodes(count: number, prefix: string): string[] {
  const codes = new Set<string>();
  const pick = (_: unknown, at: number): string => {
    const from = at === 0 ? LETTERS : CHARACTERS;
    return from.charAt(randomInt(from.length));
  };
  while (codes.size < count) codes.add(prefix + Array.from({ length: LENGTH }, pick).join(''));
  return [...codes];
}
