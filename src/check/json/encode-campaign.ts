import { isDeepStrictEqual } from 'node:util';
import { createDecoder, encodeCharacter } from '../../shop-files/encodings/legacy/decode-as.ts';
import { decodeCampaign } from './decode-campaign.ts';
import { parseJsonc } from './parse-jsonc.ts';

const GBK_MARK = '84319533';

type Codes = Map<string, number[]>;

/** The bytes for each character of a text. GBK has no codes of four bytes, as GB18030 does. */
function codesFor(text: string, encoding: string): Codes {
  const table: Codes = new Map();
  for (const character of new Set(text.match(/[^\0-\x9f\uE000-\uF8FF\uFFFD]/gu))) {
    const code = encodeCharacter(character, encoding);
    if (code && code.length <= 2 && code.some((byte) => byte > 0x7f))
      table.set(character, [...code]);
  }
  return table;
}

/** The bytes that a file itself uses for each of its characters. Some characters have two codes. */
function codesIn(bytes: Buffer, encoding: string): Codes {
  const decode = createDecoder(encoding);
  const table: Codes = new Map();
  let pending: number[] = [];
  for (const byte of bytes) {
    if (byte < 0x80 && pending.length === 0) continue;
    pending.push(byte);
    const character = decode(Uint8Array.of(byte));
    if (!character) continue;
    table.set(character, pending);
    pending = [];
  }
  return table;
}

function encodeLegacy(text: string, codes: Codes): Buffer {
  // A character with no code is new, so it is inside a JSON string, where an escape can stand for it.
  const escape = (character: string): string =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const raw = text.replace(/[^\0-\x7f]/gu, (character) => {
    const code = codes.get(character);
    return code ? String.fromCharCode(...code) : escape(character);
  });
  return Buffer.from(raw, 'latin1');
}

/**
 * The bytes of an edited campaign.json, in the original's encoding and with its BOM. A legacy file
 * becomes UTF-8 only if too little would be left to tell its code page by.
 */
export function encodeCampaign(text: string, original: Buffer): Buffer {
  const { encoding, doubt } = decodeCampaign(original);
  if (encoding.startsWith('utf-')) {
    const hasMark = /^(efbbbf|fffe|feff)/.test(original.subarray(0, 3).toString('hex'));
    const marked = hasMark ? `\uFEFF${text}` : text;
    if (encoding === 'utf-8') return Buffer.from(marked);
    const bytes = Buffer.from(marked, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }

  const own = codesIn(original, encoding);
  const mark = original.subarray(0, 4).toString('hex') === GBK_MARK ? 4 : 0;
  // New text in a code page that is only a guess would clash with the old, should the guess be wrong.
  const tables = doubt ? [own] : [new Map([...codesFor(text, encoding), ...own]), own];
  for (const codes of tables) {
    const bytes = Buffer.concat([original.subarray(0, mark), encodeLegacy(text, codes)]);
    const again = decodeCampaign(bytes);
    const isSame = isDeepStrictEqual(parseJsonc(again.text).json, parseJsonc(text).json);
    if (isSame && (!again.doubt || again.doubt.severity === doubt?.severity)) return bytes;
  }
  if (doubt) throw new Error(`campaign.json: ${doubt.message}`);
  return Buffer.from(text);
}
