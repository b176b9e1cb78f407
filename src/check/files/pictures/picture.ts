import sharp, { type Sharp } from 'sharp';
import { toPixels, type Pixels } from './pixels.ts';
import { readSvg, withSize } from './svg.ts';

/** More than any camera that a shop uses gives, and little enough to decode in seconds. */
const MAX_MEGAPIXELS = 100;
/** Some phones in use cannot draw a larger texture. */
export const MAX_TEXTURE_PX = 4096;
/** Texture pixels for each design pixel: sharp on a phone, and no more. */
export const DENSITY = 2.5;

/** A picture file whose head has been read. Its size is as it shows, after any turn in its EXIF. */
export interface Picture {
  name: string;
  bytes: Buffer;
  /** By its contents, whatever its name says. */
  format: string;
  width: number;
  height: number;
  /** It is upright and in RGB, so that every browser shows it alike. */
  isPlain: boolean;
  isAnimated: boolean;
}

export class TooManyPixels extends Error {}

function damagedPicture(name: string, cause?: unknown): Error {
  const fix = 'Export it again as PNG, JPEG, WebP or SVG.';
  return new Error(`${name} is damaged, or is not a picture. ${fix}`, { cause });
}

/** Reads a picture's head, and refuses one that is too large before a pixel is decoded. */
export async function openPicture(name: string, source: Buffer): Promise<Picture> {
  if (source.length === 0) throw new Error(`${name} is an empty file. Export it again.`);
  const bytes = readSvg(source) ?? source;
  const head = await sharp(bytes, { limitInputPixels: false, unlimited: true })
    .metadata()
    .catch((cause) => Promise.reject(damagedPicture(name, cause)));
  const { format, space, orientation = 1, pages = 1 } = head;
  const { width, height } = head.autoOrient;
  if (head.compression === 'hevc')
    throw new Error(`${name} is a HEIC photo, which browsers cannot show. Export it as JPEG.`);
  if (format !== 'svg' && width * height > MAX_MEGAPIXELS * 1e6) {
    throw new TooManyPixels(
      `${name} is ${width}×${height} px, over the limit of ${MAX_MEGAPIXELS} million pixels. ` +
        'Export it smaller.',
    );
  }
  const isPlain = orientation === 1 && space !== 'cmyk';
  return { name, bytes, format, width, height, isPlain, isAnimated: pages > 1 };
}

/** Its pixels, `scale` times as large. A drawing is rendered at that size, so it stays sharp. */
export async function decode(picture: Picture, scale = 1): Promise<Pixels> {
  const [width = 1, height = 1] = [picture.width, picture.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const image: Sharp =
    picture.format === 'svg'
      ? sharp(withSize(picture, width, height), { unlimited: true })
      : sharp(picture.bytes, { failOn: 'error' }).autoOrient();
  return toPixels(image.resize(width, height, { fit: 'fill' })).catch((cause) =>
    Promise.reject(damagedPicture(picture.name, cause)),
  );
}

/** Its pixels, with the longer side at most this long. A drawing gets exactly that. */
export function decodeWithin(picture: Picture, sidePx: number): Promise<Pixels> {
  const scale = sidePx / Math.max(picture.width, picture.height);
  return decode(picture, picture.format === 'svg' ? scale : Math.min(1, scale));
}
