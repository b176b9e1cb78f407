import { formatHex } from 'culori';
import type { Campaign } from '../../../campaign/campaign.ts';
import { contrastRatio } from '../../../campaign/schema/colours.ts';
import { decodeWithin, type Picture } from './picture.ts';
import { inkBounds, type Pixels } from './pixels.ts';

const LOOK_PX = 96;
/** From this width over height, a logo is taken to spell the shop's name. */
const WORDMARK_FROM = 2.2;
/** A logo that fills this much of its box is a tile or a disc, and brings its own ground. */
const TILE_SHARE = 0.75;
const SEEN_CONTRAST = 1.6;
const LEAST_SEEN_SHARE = 0.7;

/** The colour of each pixel that shows. */
export function inkOf({ data }: Pixels): string[] {
  const colours: string[] = [];
  for (let at = 0; at < data.length; at += 4) {
    const [r = 0, g = 0, b = 0, alpha = 0] = [...data.subarray(at, at + 4)].map(
      (each) => each / 255,
    );
    if (alpha > 0.5) colours.push(formatHex({ mode: 'rgb', r, g, b }));
  }
  return colours;
}

export function isWordmark({ width, height }: Picture): boolean {
  return width / height >= WORDMARK_FROM;
}

/** The colour to put behind a logo on each ground where much of it would not be seen. */
export async function platesFor(
  logo: Picture,
  theme: Campaign['theme'],
): Promise<Campaign['brand']['plates']> {
  const pixels = await decodeWithin(logo, LOOK_PX);
  const [ink, box] = [inkOf(pixels), inkBounds([pixels])];
  if (!box || ink.length === 0) return {};
  const isTile = ink.length >= box.width * box.height * TILE_SHARE;
  const seenOn = (ground: string): number =>
    ink.filter((colour) => contrastRatio(colour, ground) >= SEEN_CONTRAST).length / ink.length;
  const plateOn = (ground: string): string | undefined => {
    const seen = seenOn(ground);
    if (isTile ? seen > 0 : seen >= LEAST_SEEN_SHARE) return undefined;
    const choices = [
      theme.background,
      theme.surface,
      theme.primary,
      theme.text,
      '#ffffff',
      '#222222',
    ];
    const best = Math.max(...choices.map(seenOn));
    return best > seen ? choices.find((choice) => seenOn(choice) >= best * 0.95) : undefined;
  };
  return { background: plateOn(theme.background), surface: plateOn(theme.surface) };
}
