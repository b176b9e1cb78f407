import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeAnyText } from '../encodings/decode-any-text.ts';

const WORD = /^(\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;
/** What the bytes of Chinese, Japanese or Korean look like when each is read as a letter. */
const BYTE_PAIRS = /^([^ -~].)+$/;

/** A name in a zip. Windows in the West writes it in a DOS code page, which no text file still uses. */
export function decodeName(raw: Buffer): string {
  if (isUtf8(raw)) return raw.toString();
  const dos = iconv.decode(raw, 'cp850');
  const words = dos.split(/[ -@[-`{-~]/).filter((word) => /[^ -~]/.test(word));
  const isLatin = words.every((word) => WORD.test(word) && !BYTE_PAIRS.test(word));
  return isLatin ? dos : decodeAnyText(raw).text;
}
