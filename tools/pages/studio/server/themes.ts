import { clampChroma, differenceEuclidean, formatHex, oklch, type Oklch } from 'culori';
import { contrastRatio, firstReadable } from '../../../../src/campaign/schema/colours.ts';
import { completeTheme } from '../../../../src/campaign/schema/theme.ts';
import { inkOf, platesFor } from '../../../../src/check/files/pictures/logo.ts';
import { decodeWithin, type Picture } from '../../../../src/check/files/pictures/picture.ts';
import { withoutBackdrop } from '../../../../src/check/files/pictures/pixels.ts';
import type { ThemeOffer } from '../protocol.ts';

const LOOK_PX = 160;
/** Below this chroma a colour is black, white or grey. */
const LEAST_CHROMA = 0.02;
/** Colours that lie closer on the wheel are shades of one. */
const SAME_HUE_DEGREES = 30;
/** A colour with less of the ink than this is a blend at an edge, or a JPEG's noise. */
const LEAST_SHARE = 0.02;
/** How far a button must stand out from the page. Its lettering is judged apart. */
const BUTTON_CONTRAST = 2.5;
const NEAR_BACKDROP = 0.08;
const GOLD = '#ffc93c';
const CHARCOAL = '#33363d';

const read = (colour: string): Oklch => oklch(colour) as Oklch;

function degreesApart({ h: a = 0 }: Oklch, { h: b = 0 }: Oklch): number {
  return 180 - Math.abs(Math.abs(a - b) - 180);
}

/** The hue of a colour at another lightness and chroma. A grey stays grey. */
function tone(colour: string, l: number, chroma: number): string {
  const { c, h } = read(colour);
  const wanted = { mode: 'oklch', l, c: c < LEAST_CHROMA ? c : chroma, h } as const;
  return formatHex(clampChroma(wanted, 'oklch'));
}

/** The commonest colour of each hue in a logo, the most striking first. */
async function coloursOf(logo: Picture): Promise<string[]> {
  const whole = await decodeWithin(logo, LOOK_PX);
  const cut = withoutBackdrop(whole);
  // A backdrop also shows inside letters, where it is not cleared.
  const [backdrop] = cut === whole ? [] : inkOf(whole);
  const distance = differenceEuclidean('oklab');
  const ink = inkOf(cut).filter(
    (colour) => !backdrop || distance(colour, backdrop) > NEAR_BACKDROP,
  );
  const counts = new Map<string, number>();
  for (const colour of ink) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const hues: { colour: string; count: number }[] = [];
  for (const [colour, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const own = read(colour);
    if (own.c < LEAST_CHROMA) continue;
    const hue = hues.find((each) => degreesApart(read(each.colour), own) < SAME_HUE_DEGREES);
    if (hue) hue.count += count;
    else hues.push({ colour, count });
  }
  const weigh = ({ colour, count }: (typeof hues)[number]): number => count * read(colour).c;
  return hues
    .filter(({ count }) => count >= ink.length * LEAST_SHARE)
    .sort((a, b) => weigh(b) - weigh(a))
    .map(({ colour }) => colour);
}

/** Three themes in a brand's colours. Text on the page and on buttons is left to `completeTheme`. */
export function themesFrom([main = CHARCOAL, second]: string[]): ThemeOffer[] {
  const { c } = read(main);
  const text = tone(main, 0.27, Math.min(c, 0.06));
  const buttonOn = (page: string, lightness: number): string =>
    contrastRatio(main, page) >= BUTTON_CONTRAST ? main : tone(main, lightness, Math.max(c, 0.11));
  const bright = (colour: string): string =>
    read(colour).l > 0.78 ? colour : tone(colour, 0.84, 0.13);
  const [dark, tinted, pale] = [text, tone(main, 0.9, 0.06), tone(main, 0.97, 0.012)];
  const accent = second ? bright(second) : GOLD;
  const surface = tone(main, 0.985, 0.008);
  const offers: Record<string, ThemeOffer['keys']> = {
    Bold: {
      style: 'arcade',
      background: dark,
      primary: buttonOn(dark, 0.55),
      accent,
      surface,
      text,
    },
    Bright: {
      style: 'arcade',
      background: tinted,
      primary: buttonOn(tinted, 0.54),
      accent,
      surface,
      text,
    },
    Soft: {
      style: 'soft',
      background: pale,
      primary: firstReadable([main, tone(main, 0.48, Math.max(c, 0.07))], pale),
      accent: tone(second ?? main, 0.88, 0.06),
      surface: '#ffffff',
      text,
    },
  };
  return Object.entries(offers).map(([name, keys]) => ({ name, keys, whole: completeTheme(keys) }));
}

/** Three themes for a logo. */
export async function themesFor(logo: Picture): Promise<ThemeOffer[]> {
  const offers = themesFrom(await coloursOf(logo));
  for (const offer of offers) offer.plate = (await platesFor(logo, offer.whole))?.background;
  return offers;
}
