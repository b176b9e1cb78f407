import { HANGUL, KANJI, SIMPLIFIED, TRADITIONAL } from './common-characters.ts';
import { decodeAs } from './decode-as.ts';
import type { Writing } from './writing.ts';

const RARE_BITS = 22;
const PUNCTUATION = '，。、！？：；（）「」『』“”‘’《》【】…—～·・％￥　';
const KANA = /[ぁ-んァ-ヶー]/g;

type Tier = [characters: string, bits: number];

/** The characters of a range of codes. Each standard puts its everyday ones in one such range. */
function between(encoding: string, first: number, last: number): string {
  const lowestTrail = /big5|shift_jis/.test(encoding) ? 0x40 : 0xa1;
  const bytes: number[] = [];
  for (let code = first; code <= last; code++) {
    if ((code & 0xff) >= lowestTrail) bytes.push(code >> 8, code & 0xff, 0x0a);
  }
  return decodeAs(Uint8Array.from(bytes), encoding).replace(/[^\x80-\uFFFC]/g, '');
}

function writing(language: string, tiers: Tier[], oddities: Writing['oddities'] = []): Writing {
  const bits = new Map<string, number>();
  for (const [characters, cost] of [...tiers, [PUNCTUATION, 8] satisfies Tier]) {
    for (const character of characters) bits.set(character, cost);
  }
  return {
    language,
    bitsOf: (character) => bits.get(character) ?? RARE_BITS,
    oddities: [
      [/[a-z](?=[^\0-\x7f])|[^\0-\x7f](?=[a-z])/g, 4],
      [/[A-Z][^\0-\x7f][A-Z]/g, 6],
      ...oddities,
    ],
  };
}

/** How likely each character is in the languages of a double-byte encoding. */
export function doubleByteWritings(encoding: string): Writing[] {
  const spaced: Writing['oddities'] = [[/[^\0-\x7f] [^\0-\x7f]/g, 3]];
  const big5 = (): Tier[] => [
    [between('big5', 0xa140, 0xa2ce), 15],
    [between('big5', 0xc940, 0xf9d5), 19],
    [between('big5', 0xa440, 0xc67e), 14],
    [TRADITIONAL, 9.5],
  ];
  switch (encoding) {
    case 'gb18030':
      return [
        writing(
          'zh-Hans',
          [
            [between(encoding, 0xa1a1, 0xa3fe), 15],
            [between(encoding, 0xd8a1, 0xf7fe), 18],
            [between(encoding, 0xb0a1, 0xd7f9), 13.5],
            [SIMPLIFIED, 9.5],
          ],
          spaced,
        ),
        // Traditional text is seldom saved as GBK, so each line of it pays a little.
        writing('zh-Hant', big5(), [...spaced, [/^./gm, 4]]),
      ];
    case 'big5':
      return [writing('zh-Hant', big5(), spaced)];
    case 'euc-kr':
      return [
        writing('ko', [
          [between(encoding, 0xa1a1, 0xa3fe), 15],
          [between(encoding, 0xb0a1, 0xc8fe), 14],
          [HANGUL, 8],
        ]),
      ];
    default: {
      const symbols = between('shift_jis', 0x8140, 0x8396);
      const tiers: Tier[] = [
        [symbols, 15],
        [between('shift_jis', 0x989f, 0x9ffc) + between('shift_jis', 0xe040, 0xeaa4), 19],
        [between('shift_jis', 0x889f, 0x9872), 13.5],
        [KANJI, 10],
        [symbols.match(KANA)?.join('') ?? '', 7],
      ];
      const japanese = writing('ja', tiers, [...spaced, [/(?<![ｦ-ﾟ])[ｦ-ﾟ](?![ｦ-ﾟ])/g, 10]]);
      // Half-width katakana take one byte each.
      const bitsOf = (letter: string): number =>
        /[ｦ-ﾟ]/.test(letter) ? 9 : japanese.bitsOf(letter);
      return [{ ...japanese, bitsOf }];
    }
  }
}
