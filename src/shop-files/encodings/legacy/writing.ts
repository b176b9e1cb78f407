/** A rough model of one language's text. Costs are in bits: each one halves the likelihood. */
export interface Writing {
  language: string;
  /** The cost of a character beyond ASCII. */
  bitsOf(character: string): number;
  /** Patterns that real text seldom has, and the cost of each match. */
  oddities: [pattern: RegExp, bits: number][];
}

const ASCII_BITS = 4.5;
const BROKEN_BITS = 40;
/** What the second byte of a Big5 or Shift_JIS character often looks like on its own. */
const STRAY_BYTE = /[^\0-\x7f][@[\]^_`{|}~]|[^\0-\x7f]\\(?![nrt\n ])/g;
const STRAY_BITS = 7;

/** How unlikely a text is in a language, in bits. */
export function costOf(text: string, { bitsOf, oddities }: Writing): number {
  let bits = (text.match(STRAY_BYTE)?.length ?? 0) * STRAY_BITS;
  for (const character of text) {
    // A double-byte reading swallows ASCII letters, and must not pay for that alone.
    if (character < '\x80') bits += ASCII_BITS;
    else bits += character === '\uFFFD' || character < '\xa0' ? BROKEN_BITS : bitsOf(character);
  }
  for (const [pattern, cost] of oddities) bits += (text.match(pattern)?.length ?? 0) * cost;
  return bits;
}

/** The cost of a text if every character were ASCII, which any reading has to pay. */
export function asciiCostOf(text: string): number {
  return text.replace(/[^\0-\x7f]+/g, '').length * ASCII_BITS;
}
