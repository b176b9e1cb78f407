import { createHash } from 'node:crypto';
import { STRIP_EDGE_PX } from '../../../stage/puppet/strip.ts';
import { decodeWithin, DENSITY, MAX_TEXTURE_PX, type Picture } from './picture.ts';
import {
  blank,
  crop,
  inkBounds,
  isOpaque,
  paste,
  resize,
  toImage,
  withoutBackdrop,
  type Pixels,
} from './pixels.ts';

/** Margins are found at this size, which leaves a small figure in a large picture enough pixels. */
const WORKING_PX = 2400;
/** Frames that would be this many times taller than wide lie in a column instead. */
const COLUMN_FROM = 3.5;
const MAX_PIXEL_ART_PX = 64;
const CUT_OUTS_KEPT = 6;

type Frames = [Pixels, ...Pixels[]];

/** A large picture takes half a second, and is cut again for each new height or theme. */
const recent = new Map<string, Promise<Frames>>();

function split(pixels: Pixels, count: number): Pixels[] {
  const isColumn =
    count > 1 &&
    (pixels.height * count) / pixels.width > COLUMN_FROM &&
    pixels.height > pixels.width;
  const step = (isColumn ? pixels.height : pixels.width) / count;
  const side = Math.floor(step);
  return Array.from({ length: count }, (_, index) => {
    const at = Math.round(index * step);
    return isColumn
      ? crop(pixels, { left: 0, top: at, width: pixels.width, height: side })
      : crop(pixels, { left: at, top: 0, width: side, height: pixels.height });
  });
}

async function findFrames(picture: Picture, count: number): Promise<Frames> {
  const pixels = await decodeWithin(picture, WORKING_PX * Math.min(count, 3));
  if (Math.max(pixels.width, pixels.height) < count)
    throw new Error(`${picture.name} is too small to hold ${count} frames. Check "frames".`);
  const frames = split(withoutBackdrop(pixels), count);
  const ink = inkBounds(frames);
  if (!ink)
    throw new Error(`${picture.name} shows nothing: every pixel is clear. Export it again.`);
  return frames.map((frame) => crop(frame, ink)) as Frames;
}

/** A picture's frames without backdrop or margins. All are trimmed alike, so that none jumps. */
export function cutOut(picture: Picture, count = 1): Promise<Frames> {
  const key = createHash('sha256')
    .update(`${count} ${picture.name}`)
    .update(picture.bytes)
    .digest('hex');
  const frames = recent.get(key) ?? findFrames(picture, count);
  recent.delete(key);
  recent.set(key, frames);
  for (const old of [...recent.keys()].slice(0, -CUT_OUTS_KEPT)) recent.delete(old);
  return frames;
}

/** Scales a cut-out. A tiny one is taken for pixel art, and keeps its edges as it grows. */
export function scaleCutOut(pixels: Pixels, scale: number): Promise<Pixels> {
  const isHard = scale >= 2 && Math.max(pixels.width, pixels.height) <= MAX_PIXEL_ART_PX;
  return resize(pixels, pixels.width * scale, pixels.height * scale, isHard);
}

/** A character's picture as the game reads it: a PNG of trimmed frames, for its height on the stage. */
export async function makeStrip(
  picture: Picture,
  count: number,
  height: number,
): Promise<{ bytes: Buffer; isBoxed: boolean }> {
  const frames = await cutOut(picture, count);
  const room = Math.floor(MAX_TEXTURE_PX / count) - 2 * STRIP_EDGE_PX;
  const scale = Math.min((height * DENSITY) / frames[0].height, room / frames[0].width);
  const fitted = (await Promise.all(
    frames.map((frame) => scaleCutOut(frame, scale)),
  )) as typeof frames;
  const cellPx = fitted[0].width + 2 * STRIP_EDGE_PX;
  const strip = blank(cellPx * count, fitted[0].height + 2 * STRIP_EDGE_PX);
  fitted.forEach((frame, index) =>
    paste(strip, frame, index * cellPx + STRIP_EDGE_PX, STRIP_EDGE_PX),
  );
  return {
    bytes: await toImage(strip).png().toBuffer(),
    isBoxed: picture.format === 'jpeg' && isOpaque(frames[0]),
  };
}
