/** A zero-width space: a line may end here. */
export const BREAK = '\u200b';

/**
 * Where a word of Japanese or Chinese surely ends. A doubtful place is left out. In order:
 * - The script changes, with two letters on each side (宅配|ダッシュ, but Tシャツ), or a number begins.
 * - An amount ends: 10%|オフ, but 500円分.
 * - After a particle or a punctuation mark.
 */
const WORD_END =
  /([一-鿿]{2}|[a-z]{2})(?=[ァ-ヴ][ァ-ー])|([ァ-ヴ][ァ-ー]|[a-z]{2})(?=[一-鿿]{2})|([一-鿿]{2}|[ァ-ヴ][ァ-ー])(?=\d)|\d[%％円元](?=[ァ-ヴ]|(?![分引])[一-鿿]{2})|([^ぁ-ん][のをでにと]|[、。！？・）」】]|\D，)(?=[\wァ-ヴ一-鿿])/gi;
/** Too long for a label, and with no such place: kanji, katakana or Thai. */
const LONG_RUN = /[一-鿿]{7,}|[ァ-ー]{7,}|[\u0e01-\u0e4e]{7,}/g;

/** Chrome 80 and iOS 14 have no dictionary. A lone letter stays with the word before it: 优惠券. */
const byDictionary = (run: string): string =>
  Intl.Segmenter
    ? Array.from(
        new Intl.Segmenter([], { granularity: 'word' }).segment(run),
        ({ segment, index }) => (index > 1 && segment[1] ? BREAK + segment : segment),
      ).join('')
    : run;

/** Marks the gaps between words in a short text of a language that is written without spaces. */
export const markBreaks = (text: string): string =>
  text.replace(WORD_END, `$&${BREAK}`).replace(LONG_RUN, byDictionary);
