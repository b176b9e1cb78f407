// Not chardet: it misreads files with few words beyond ASCII, and takes no hint of their language.
import { alphabetWriting } from './alphabet-costs.ts';
import { decodeAs } from './decode-as.ts';
import { doubleByteWritings } from './double-byte-costs.ts';
import { asciiCostOf, costOf } from './writing.ts';

const MAX_SAMPLE_BYTES = 30_000;
const HINT_BITS = 10;
const WESTERN = 'en de fr es pt it ca nl sv fi da no is';

/** The last number is a handicap in bits, for how seldom such a file turns up. */
const ENCODINGS: [label: string, name: string, languages: string | undefined, bits: number][] = [
  ['gb18030', 'GBK', undefined, 0],
  ['windows-1252', 'Windows-1252', WESTERN, 0],
  ['big5', 'Big5', undefined, 3],
  ['shift_jis', 'Shift_JIS', undefined, 3],
  ['euc-kr', 'EUC-KR', undefined, 3],
  ['windows-1250', 'Windows-1250', 'pl cs sk hr sl hu ro', 4],
  ['windows-1251', 'Windows-1251', 'ru uk bg sr', 3],
  ['windows-1253', 'Windows-1253', 'el', 4],
  ['windows-1254', 'Windows-1254', 'tr', 4],
  ['windows-1255', 'Windows-1255', 'he', 4],
  ['windows-1256', 'Windows-1256', 'ar fa', 4],
  // Without these, their files would pass for one of the above.
  ['windows-1257', 'Windows-1257', 'lt lv et', 11],
  ['windows-874', 'Windows-874', 'th', 10],
  ['iso-8859-2', 'ISO-8859-2', 'pl cs sk hr sl', 11],
  ['macintosh', 'Mac Roman', WESTERN, 13],
  ['koi8-r', 'KOI8-R', 'ru', 10],
  ['euc-jp', 'EUC-JP', undefined, 10],
];

export interface Reading {
  /** The `TextDecoder` label. */
  encoding: string;
  name: string;
  /** The words beyond ASCII, a phrase on each line. */
  sample: string;
  /** How unlikely the text itself is. */
  textBits: number;
  /** The same, with the encoding's rarity and the hinted languages weighed in. */
  bits: number;
  /** The cost for each byte beyond ASCII. It is high if this is no language's text. */
  bitsPerByte: number;
  isHinted: boolean;
}

/** The words that hold a byte beyond ASCII. Each is taken once: a repeat is no new evidence. */
function sampleOf(bytes: Uint8Array): Buffer {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const seen = new Set<string>();
  let sample = '';
  let end = -1;
  // No encoding here uses a byte below 0x30 inside a character.
  for (const { 0: word, index } of raw.matchAll(/[\x30-\xff]+/g)) {
    if (!/[\x80-\xff]/.test(word) || seen.has(word)) continue;
    seen.add(word);
    sample += (index === end + 1 && raw[end] === ' ' ? ' ' : '\n') + word;
    end = index + word.length;
    if (sample.length > MAX_SAMPLE_BYTES) break;
  }
  return Buffer.from(sample.slice(1, MAX_SAMPLE_BYTES), 'latin1');
}

function languageOf(tag: string): string {
  const [language = ''] = tag.toLowerCase().split(/[-_]/);
  if (language === 'zh') return /hant|tw|hk|mo/i.test(tag) ? 'zh-Hant' : 'zh-Hans';
  return /^n[bn]$/.test(language) ? 'no' : language;
}

/** Every different way to read the bytes in a legacy encoding, the most plausible first. */
export function rankReadings(bytes: Uint8Array, languages: readonly string[]): Reading[] {
  const words = sampleOf(bytes);
  const highBytes = words.filter((byte) => byte > 0x7f).length;
  // English is the default, and is listed beside anything.
  const hinted = languages.map(languageOf).filter((language) => language !== 'en');
  const asciiBits = asciiCostOf(words.toString('latin1'));
  const readings = ENCODINGS.flatMap(([encoding, name, alphabets, rarityBits]) => {
    const sample = decodeAs(words, encoding);
    const writings = alphabets?.split(' ').map(alphabetWriting) ?? doubleByteWritings(encoding);
    return writings.map((writing): Reading => {
      const textBits = costOf(sample, writing);
      const isHinted = hinted.includes(writing.language);
      const bits = textBits + rarityBits - (isHinted ? HINT_BITS : 0);
      const bitsPerByte = (textBits - asciiBits) / highBytes;
      return { encoding, name, sample, textBits, bits, bitsPerByte, isHinted };
    });
  });
  // Code pages that agree on this text are one reading, which goes by the commonest one's name.
  const distinct = new Map<string, Reading>();
  for (const reading of readings) {
    const first = distinct.get(reading.sample) ?? reading;
    const better = reading.bits < first.bits ? reading : first;
    distinct.set(reading.sample, { ...better, encoding: first.encoding, name: first.name });
  }
  return [...distinct.values()].sort((a, b) => a.bits - b.bits);
}
