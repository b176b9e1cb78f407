import opentype from 'opentype.js';
import subsetFont from 'subset-font';
import type { Campaign } from '../../campaign/campaign.ts';
import { formatLastDay, formatMoment, formatPrice } from '../../campaign/format.ts';
import { localize, PLURAL, BRANCH } from '../../campaign/language.ts';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));
/** What the code writes itself, and the spaces and dashes that formats differ in between engines. */
const MARKS = '×·…–−’\u00a0\u202f';

/** All that shoppers read in the campaign's languages, apart from numbers and dates. */
export function wordingOf(campaign: Campaign): string {
  const { title, brand, terms, prizes, products, languages, messages } = campaign;
  const texts = [
    ...[title, brand.name, ...terms],
    ...Object.values(prizes).flatMap(({ value, condition, code }) => [value, condition, code]),
    ...products.map(({ name }) => name),
  ];
  return languages
    .flatMap((tag) => [
      ...texts.map((text) => localize(text, tag)),
      ...Object.values(messages[tag] ?? {}),
    ])
    .join(' ')
    .replace(PLURAL, (_, __, branches: string) => branches.replace(BRANCH, '$2'))
    .replace(/\{\w+\}/g, '');
}

/** Every character that the campaign can show, in order. */
export function lettersOf(campaign: Campaign): string {
  const moments = Array.from({ length: 12 }, (_, month) => Date.UTC(2030, month, 15, month * 2));
  const formats = campaign.languages.flatMap((tag) => [
    formatPrice(1234567890.5, campaign.currency, tag),
    ...moments.flatMap((moment) => [
      formatMoment(moment, tag),
      formatMoment(moment, tag, campaign.schedule.timeZone),
      formatLastDay(moment, 'UTC', tag),
    ]),
  ]);
  const text = wordingOf(campaign) + formats.join('');
  return [...new Set(ASCII + MARKS + text + text.toUpperCase())].sort().join('');
}

/** A font with only these letters, as WOFF2. */
export async function subset(
  name: string,
  font: Buffer,
  letters: string,
): Promise<{ bytes: Buffer; extension: string }> {
  try {
    const bytes = await subsetFont(font, letters, { targetFormat: 'woff2' });
    // The subsetter makes an empty font of a damaged one.
    await subsetFont(bytes, letters, { targetFormat: 'sfnt' }).then(parse);
    return { bytes, extension: 'woff2' };
  } catch (cause) {
    const fix = 'Use a WOFF2, WOFF, TTF or OTF file with one font in it.';
    throw new Error(`${name} is damaged, or is not a font. ${fix}`, { cause });
  }
}

function parse(sfnt: Buffer): opentype.Font {
  return opentype.parse(Uint8Array.from(sfnt).buffer, { lowMemory: true });
}

/** The letters and digits of a text that a font does not have. */
export async function lettersLacking(font: Buffer, text: string): Promise<string[]> {
  const letters = [...new Set(text.match(/[\p{L}\p{N}]/gu))];
  const parsed = parse(await subsetFont(font, letters.join(''), { targetFormat: 'sfnt' }));
  return letters.filter((letter) => !parsed.charToGlyphIndex(letter));
}
