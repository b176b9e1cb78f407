import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { decodeAnyText, type DecodedText } from './decode-any-text.ts';
import { decodeAs } from './legacy/decode-as.ts';

/** Of 64 KiB each. */
const MAX_PIECES = 16;
const HEADING_BYTES = 4096;
const CODE_PAGES = ['gb18030', 'big5', 'shift_jis', 'euc-kr', 'windows-874'].concat(
  [1252, 1250, 1251, 1254, 1256].map((page) => `windows-${page}`),
);

export interface EncodingHints {
  /** The tags of the languages that the text is expected in. */
  languages?: readonly string[];
  /** Whether a cell is a word that such a file has. The code page that gives the most of them wins. */
  isKnown?(cell: string): boolean;
}

/** A file's start, and its first pieces that are not ASCII, however far down they are. */
async function sampleOf(file: string): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of createReadStream(file)) {
    if ((pieces.length === 0 || !isAscii(piece)) && pieces.push(piece) === MAX_PIECES) break;
  }
  return Buffer.concat(pieces);
}

/** Finds the encoding of a table of any size. */
export async function detectFileEncoding(
  file: string,
  { languages, isKnown }: EncodingHints,
): Promise<Omit<DecodedText, 'text'>> {
  const sample = await sampleOf(file);
  const { encoding, doubt } = decodeAnyText(sample, languages);
  if (!isKnown || encoding.startsWith('utf-')) return { encoding, doubt };
  const known = (page: string): number =>
    [...new Set(decodeAs(sample.subarray(0, HEADING_BYTES), page).split(/[\t\r\n,;|"]/))].filter(
      (cell) => /[^ -~]/.test(cell) && isKnown(cell),
    ).length;
  const { page } = [encoding, ...CODE_PAGES]
    .map((page) => ({ page, score: known(page) }))
    .reduce((best, next) => (next.score > best.score ? next : best));
  return page === encoding ? { encoding, doubt } : { encoding: page };
}
