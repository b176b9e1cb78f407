import { detectEncoding } from '../../text/decode-text.ts';
import { decodeAs } from './legacy/decode-as.ts';
import { rankReadings, type Reading } from './legacy/rank-readings.ts';

/** A rival that is less than 2^7 times as unlikely as the best reading is worth a message. */
const SURE_BITS = 7;
/** A hint or an encoding's popularity may settle a tie, but not overrule the text in silence. */
const OVERRULED_BITS = 3;
const MAX_BITS_PER_BYTE = 11;
/** With no capitals and few vowels, Hebrew and Arabic give their models little to go on. */
const CASELESS = ['windows-1255', 'windows-1256'];
const CASELESS_SURE_BITS = 14;
const GBK_MARGIN_BITS = 2;
const DOUBLE_BYTE = ['gb18030', 'big5', 'euc-kr'];
const COMMON_BITS_PER_BYTE = 5.3;
const EVERYDAY_BITS_PER_BYTE = 7.3;
const SHOWN_CHARACTERS = 40;

export interface DecodedText {
  text: string;
  /** The `TextDecoder` label. */
  encoding: string;
  /** Present if the text may be misread. An `error` is too much of a guess to go on with. */
  doubt?: { severity: 'error' | 'warning'; message: string };
}

function describe(readings: Pick<Reading, 'name' | 'sample'>[]): string {
  const [first = [], second = []] = readings.map(({ sample }) => sample.split('\n'));
  const differing = Math.max(
    0,
    first.findIndex((line, index) => line !== second[index]),
  );
  const shown = readings.map(({ name, sample }) => {
    const line = sample.split('\n')[differing] ?? '';
    return `"${line.slice(0, SHOWN_CHARACTERS).replace(/\p{Cc}/gu, '\uFFFD')}" as ${name}`;
  });
  return `Its encoding is in doubt: it reads ${shown.join(', or ')}. Save it as UTF-8.`;
}

/** A name may have few common characters, and then a misreading can have more of them by chance. */
function areBothNames(best: Reading, rival: Reading): boolean {
  return (
    [best, rival].every(({ encoding }) => DOUBLE_BYTE.includes(encoding)) &&
    best.bitsPerByte > COMMON_BITS_PER_BYTE &&
    rival.bitsPerByte < EVERYDAY_BITS_PER_BYTE &&
    (rival.isHinted || !best.isHinted)
  );
}

/** Whether UTF-8 text has had legacy text pasted into it, so that no one encoding reads it all. */
function isPartlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (others: RegExp): number => text.replace(others, '').length;
  return count(/[^À-ſ‐-€一-龥]+/g) >= count(/[^\uFFFD]+/g);
}

/** A few Chinese characters in GBK can be valid UTF-8 by chance. They come out as mixed alphabets. */
function isUtf8ByChance(text: string): boolean {
  if (/[\u0800-\uFFFF]/.test(text)) return false;
  const alphabets = [
    /[À-ʯ]/,
    /[¤¦¨¬¯¶¸¼-¾]/,
    /[Ͱ-Ͽ]/,
    /[Ѐ-ԯ]/,
    /[\u0530-\u058F]/,
    /[\u0590-\u05FF]/,
    /[\u0600-\u07FF]/,
  ];
  const isMixed = (word: string): boolean => alphabets.filter((it) => it.test(word)).length > 1;
  return text.match(/[^\0-\x7f]{2,}/g)?.some(isMixed) ?? false;
}

function decodeUtf8(bytes: Uint8Array): DecodedText {
  const decoded = { text: decodeAs(bytes, 'utf-8'), encoding: 'utf-8' };
  if (bytes[0] === 0xef || !isUtf8ByChance(decoded.text)) return decoded;
  const message = describe([
    { name: 'UTF-8', sample: decoded.text.match(/[^\0-\x7f]+/g)?.join(' ') ?? '' },
    {
      name: 'GBK',
      sample:
        decodeAs(bytes, 'gb18030')
          .match(/[^\0-\x7f]+/g)
          ?.join(' ') ?? '',
    },
  ]);
  return { ...decoded, doubt: { severity: 'warning', message } };
}

/**
 * Reads UTF-8, UTF-16 or a legacy code page, and says so if the code page is in doubt. `languages`
 * are the tags of those that the text is expected in. It runs only in Node.
 */
export function decodeAnyText(bytes: Uint8Array, languages: readonly string[] = []): DecodedText {
  const detected = detectEncoding(bytes);
  if (detected === 'utf-8') return decodeUtf8(bytes);
  const hasGbkMark = Buffer.from(bytes.subarray(0, 4)).toString('hex') === '84319533';
  const readings = detected === 'gb18030' && !hasGbkMark ? rankReadings(bytes, languages) : [];
  const [best] = readings;
  if (!best) return { text: decodeAs(bytes, detected), encoding: detected };

  const contenders = readings.filter(
    (rival) =>
      rival.bits <
        best.bits + (CASELESS.includes(rival.encoding) ? CASELESS_SURE_BITS : SURE_BITS) ||
      rival.textBits < best.textBits - OVERRULED_BITS ||
      areBothNames(best, rival),
  );
  // GBK is the one code page that the docs have always allowed, so it wins a near tie.
  const gbk = contenders.find(({ encoding }) => encoding === 'gb18030');
  const chosen =
    gbk && (gbk.bits < best.bits + GBK_MARGIN_BITS || areBothNames(best, gbk)) ? gbk : best;
  const decoded = { text: decodeAs(bytes, chosen.encoding), encoding: chosen.encoding };
  const isPlausible = chosen.bitsPerByte < MAX_BITS_PER_BYTE && !isPartlyUtf8(bytes);
  if (contenders.length === 1 && isPlausible) return decoded;

  const isUsable = gbk !== undefined || chosen.encoding === 'windows-1252';
  const shown = [chosen, ...contenders.filter((other) => other !== chosen)].slice(0, 3);
  const message = describe(shown) + (isUsable ? ` Until then it is read as ${chosen.name}.` : '');
  return { ...decoded, doubt: { severity: isUsable ? 'warning' : 'error', message } };
}
