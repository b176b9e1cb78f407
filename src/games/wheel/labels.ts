import { BREAK, markBreaks } from '../../text/word-breaks.ts';

/** Where a slice's words may lie, as distances from the wheel's centre. */
export interface Room {
  /** Along the radius, or else across it, and so upright under the pointer. */
  radial: boolean;
  inner: number;
  outer: number;
  /** Of the slices on the wheel. */
  count: number;
}

/** Lines by their middles, in a slice that points up, or to the right if it is radial. */
export interface Label {
  size: number;
  lines: { text: string; x: number; y: number }[];
}

/** The width of a text at a font size of 1. */
export type Measure = (text: string) => number;

export const LINE_HEIGHT = 1.14;
const LARGEST = 27;
/** A word is broken only when it would be smaller than this. */
const LEAST_WHOLE = 6;
const MARGIN = 4;
const MOST_LINES = 8;
const CURRENCY = /\p{Sc}|\b([A-Z]{3}|R[pMs]|kr|zł|Kč|Ft|lei)(?!\p{L})\.?/u.source;
/** A line may end at a soft hyphen, a marked break or a space, except in an amount: R$ 10, 1 000 ₫. */
const WORD = RegExp(
  ` ?((${CURRENCY}) (?=\\p{N})|\\p{N} (?=\\p{N}{3}|${CURRENCY}|[%٪円元원折đ]|[رد][.ير])|[^ \u00ad${BREAK}])+\u00ad?`,
  'gu',
);
/** A hyphen between two words, unlike those of T-shirt and 10-20%. */
const HYPHEN = /\p{L}{3}-(?=\p{L}{3})/gu;
/** Where a word must be broken, a number stays with its signs. */
const LETTER = /\s*([\p{N}\p{Sc}][\p{N}\p{Sc}%.,\s]*|[^\s\u200b][\p{M}\u200d]*)/gu;

const finish = (line: string): string =>
  line
    .trim()
    .replace(/\u00ad$/, '-')
    .replace(/\u00ad/g, '');

/** The middle and the width of each line, if there are this many. */
function placesOf(
  room: Room,
  lines: number,
  size: number,
): { x: number; y: number; width: number }[] {
  const { radial, inner, outer, count } = room;
  const height = size * LINE_HEIGHT;
  const slope = Math.tan(Math.PI / Math.max(count, 2.1));
  const half = (lines * height) / 2;
  // Across, the first line stands back from the rim, where it would have no width.
  const top = Math.min(outer - (count < 6 ? 14 : 6), (outer + inner) / 2 + half + count * 1.5);
  return Array.from({ length: lines }, (_, line) => {
    if (radial) {
      const from = Math.max(inner, (half + MARGIN / 2) / slope);
      const to = Math.sqrt(Math.max(0, outer ** 2 - half ** 2));
      return { x: (from + to) / 2, y: (line + 0.5) * height - half, width: to - from };
    }
    const [high, low] = [top - line * height, top - (line + 1) * height];
    const reach = Math.min(low * slope - MARGIN, Math.sqrt((outer + 12) ** 2 - high ** 2));
    return { x: 0, y: -(high + low) / 2, width: low < inner ? 0 : 2 * reach };
  });
}

/** The largest way to set a text whole in its room. */
export function fitLabel(text: string, room: Room, measure: Measure): Label {
  const plain = text.replace(/[^\S\u00a0\u202f]+/g, ' ').trim();
  const words = markBreaks(plain).replace(HYPHEN, `$&${BREAK}`).match(WORD) ?? [];
  const letters = plain.match(LETTER) ?? [];
  for (let size = LARGEST; ; size *= 0.96) {
    for (const pieces of size < LEAST_WHOLE ? [words, letters] : [words]) {
      for (let count = 1; count <= MOST_LINES; count++) {
        const left = [...pieces];
        const lines = placesOf(room, count, size).map(({ x, y, width }) => {
          let line = '';
          while (left[0] && measure(finish(line + left[0])) * size <= width) line += left.shift();
          return { text: finish(line), x, y };
        });
        if (left.length === 0 && (lines.every((line) => line.text) || !pieces[0]))
          return { size, lines };
      }
    }
  }
}
