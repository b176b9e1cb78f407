import opentype from 'opentype.js';
import sharp from 'sharp';
import subsetFont from 'subset-font';
import type { Theme } from '../../../campaign/schema/theme.ts';

/** Their letters join, or change places, which takes more than setting outlines side by side. */
const NEEDS_SHAPING = /[\p{M}\u0590-\u1cff]/u;
/** No font has this letter. */
const UNASSIGNED = '\u0378';

/** A line of text as a PNG, cut to its ink. Nothing, if no font on this computer has its letters. */
export type Letter = (text: string, px: number, colour: string) => Promise<Buffer | undefined>;

async function inBrandFont(
  bytes: Buffer,
  ...[text, px, colour]: Parameters<Letter>
): ReturnType<Letter> {
  const sfnt = await subsetFont(bytes, text, { targetFormat: 'sfnt' });
  const font = opentype.parse(Uint8Array.from(sfnt).buffer);
  if ([...text].some((letter) => letter.trim() && !font.charToGlyphIndex(letter))) return undefined;
  const outline = font.getPath(text, 0, 0, px);
  const { x1, y1, x2, y2 } = outline.getBoundingBox();
  const box = `${x1} ${y1} ${Math.ceil(x2 - x1)} ${Math.ceil(y2 - y1)}`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}"><path fill="${colour}" d="${outline.toPathData(2)}"/></svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

async function inSystemFont(
  theme: Theme,
  ...[text, px, colour]: Parameters<Letter>
): ReturnType<Letter> {
  const usual = theme.style === 'soft' ? 'Georgia,serif, Medium' : 'sans-serif, Ultra-Bold';
  const font = [theme.font?.replace(/["']/g, ''), `${usual} ${px}`].filter(Boolean).join();
  const draw = (words: string): Promise<Buffer> => {
    const escaped = words.replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const markup = `<span foreground="${colour}">${escaped}</span>`;
    return sharp({ text: { text: markup, font, dpi: 72, rgba: true } })
      .png()
      .toBuffer();
  };
  const sizeOf = async (letter: string): Promise<string> => {
    const { width, height } = await sharp(await draw(letter)).metadata();
    return `${width} ${height}`;
  };
  // A letter that no font has is drawn as a box, and all such boxes have one size.
  const rarest = text
    .match(/[\p{L}\p{N}]/gu)
    ?.sort()
    .at(-1);
  return rarest && (await sizeOf(rarest)) === (await sizeOf(UNASSIGNED)) ? undefined : draw(text);
}

/** Writes in the brand's font where that has the letters, and otherwise in one of this computer's. */
export function createLettering(theme: Theme, brandFont?: Buffer): Letter {
  return async (written, ...look) => {
    const text = written.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (!text) return undefined;
    const isPlain = brandFont && !NEEDS_SHAPING.test(text);
    const own = isPlain && (await inBrandFont(brandFont, text, ...look).catch(() => undefined));
    return own || inSystemFont(theme, text, ...look).catch(() => undefined);
  };
}
