import { z } from 'zod';
import { contrastRatio, firstReadable, isLight, shade } from './colours.ts';
import { colour, resource } from './fields.ts';

/** `theme` as it is written. A colour that is left out is worked out from the others. */
export const theme = z.strictObject({
  style: z
    .enum(['arcade', 'soft'])
    .default('arcade')
    .describe('arcade has bold outlines. soft is quiet, for a tea, beauty or fashion shop')
    .meta({ help: 'Arcade has bold outlines. Soft is quiet, for a tea, beauty or fashion shop' }),
  primary: colour.optional().describe('Main buttons and prices').meta({ title: 'Main colour' }),
  onPrimary: colour
    .optional()
    .describe('Text on primary')
    .meta({ title: 'Text on the main colour', help: '', advanced: true }),
  accent: colour.optional().describe('Tickets, progress and highlights. It may be pale'),
  background: colour.optional().describe('Behind the loader, the HUD and dialogs'),
  onBackground: colour
    .optional()
    .describe('Text on background')
    .meta({ title: 'Text on the background', help: '', advanced: true }),
  surface: colour.optional().describe('Panels and cards').meta({ title: 'Cards' }),
  text: colour
    .optional()
    .describe('Text on surface, and outlines')
    .meta({ title: 'Text on cards', help: 'Also the outlines', advanced: true }),
  font: z
    .string()
    .regex(
      /^[^<>{};\\]+$/,
      'Write a list of font families, as in CSS. A file goes in theme.fontFile',
    )
    .optional()
    .describe('Font families, as in CSS')
    .meta({ title: 'Fonts that phones have', help: 'Such as Optima, serif', advanced: true }),
  fontFile: resource
    .optional()
    .describe("The brand's font: a WOFF2, WOFF, TTF or OTF file")
    .meta({ title: 'Font' }),
});

type Written = z.infer<typeof theme>;
type Lettering = Pick<Written, 'style' | 'font' | 'fontFile'>;
export type ThemeColour = Exclude<keyof Written, keyof Lettering>;

/** Every colour of a campaign. A fill is never used as text: each has an ink that can be read. */
export interface Theme extends Lettering, Record<ThemeColour, string> {
  onAccent: string;
  /** For text that stands out on surface, and on background. */
  primaryInk: string;
  accentInk: string;
  /** The edge and the bright face of outlined lettering. */
  outline: string;
  shine: string;
}

const USUAL = {
  arcade: { primary: '#d42a40', background: '#2a1a4a', surface: '#fff7ec' },
  soft: { primary: '#4a4039', background: '#f8f3ec', surface: '#ffffff' },
};
const ARCADE_ACCENT = '#ffc93c';
const WHITE = '#ffffff';
/** White lettering needs an edge that is at least this much darker. */
const OUTLINE_CONTRAST = 7;
const LARGE_TEXT_CONTRAST = 3;

/** Whether `theme.font` holds a file's name by mistake. */
export function isFontPath(font: string): boolean {
  return /\.(woff2?|[ot]tf|ttc|eot)\b/i.test(font);
}

/** Fills in the colours that a campaign leaves out, so that each passes WCAG AA with its partner. */
export function completeTheme(written: Written): Theme {
  const usual = USUAL[written.style];
  const background = written.background ?? firstReadable([usual.background], written.onBackground);
  const primary = written.primary ?? firstReadable([usual.primary], written.onPrimary);
  // The arcade's own purple and gold suit only a dark page.
  const isArcade = written.style === 'arcade' && !isLight(background);
  const deep = isArcade ? USUAL.arcade.background : shade(primary, 0.28, 0.05);
  const accent = written.accent ?? (isArcade ? ARCADE_ACCENT : shade(primary, 0.88, 0.06));
  const surfaces = [usual.surface, WHITE, shade(background, 0.3)];
  const surface = written.surface ?? firstReadable(surfaces, written.text);
  const text = written.text ?? firstReadable([deep, WHITE, deep], surface);
  const inks = [WHITE, text, deep];
  const onBackground = written.onBackground ?? firstReadable(inks, background);
  const outline = contrastRatio(text, WHITE) >= OUTLINE_CONTRAST ? text : shade(text, 0.28);
  return {
    ...written,
    font: written.font && !isFontPath(written.font) ? written.font : undefined,
    primary,
    onPrimary: written.onPrimary ?? firstReadable(inks, primary),
    accent,
    background,
    onBackground,
    surface,
    text,
    onAccent: firstReadable([text, ...inks], accent),
    primaryInk: firstReadable([primary], surface),
    accentInk: firstReadable([accent, primary, onBackground], background),
    outline,
    shine: contrastRatio(accent, outline) >= LARGE_TEXT_CONTRAST ? accent : WHITE,
  };
}
