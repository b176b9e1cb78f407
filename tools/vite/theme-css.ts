import type { Campaign } from '../../src/campaign/campaign.ts';
import {
  contrastRatio,
  firstReadable,
  isLight,
  mix,
  READABLE,
  shade,
} from '../../src/campaign/schema/colours.ts';
import { BRAND_FONT } from '../../src/assets/add-font.ts';

const SYSTEM_FONTS = `system-ui, -apple-system, Roboto, sans-serif`;
/** For Simplified Chinese only: its forms of shared characters look wrong to readers of the others. */
const CHINESE_FONTS = `'PingFang SC', 'Noto Sans CJK SC', 'Microsoft YaHei'`;
const WARNING = '#ff7b6b';
const HEADING_FONTS = `ui-serif, Georgia, 'Noto Serif', serif`;

/** The background, at least this opaque, and as much more as its inks need over any scene. */
function veil(background: string, inks: string[], leastAlpha: number): string {
  const isReadable = (alpha: number): boolean =>
    ['#000', '#fff'].every((scene) =>
      inks.every((ink) => contrastRatio(ink, mix(scene, background, alpha / 255)) >= READABLE),
    );
  let alpha = leastAlpha;
  while (alpha < 255 && !isReadable(alpha)) alpha++;
  return mix(background, background, 0) + alpha.toString(16);
}

/** The colour of the rays behind a winner. A warm accent would turn brown on a dark background. */
function rays({ accent, primary, background }: Campaign['theme']): string {
  if (!isLight(background)) return shade(background, 0.62);
  if (contrastRatio(accent, background) >= 1.4) return accent;
  return contrastRatio(primary, background) < 3 ? primary : mix(background, primary, 0.3);
}

/** Where a colour fades out. Safari before 15.4 fades to `transparent` by way of grey. */
const clear = (colour: string): string => `${mix(colour, colour, 0)}00`;

/** The theme as CSS custom properties. */
export function themeCss({ theme, brand }: Pick<Campaign, 'theme' | 'brand'>): string {
  const { style, font, fontFile, ...colours } = theme;
  const { background, onBackground, accentInk } = colours;
  const own = [fontFile && `'${BRAND_FONT}'`, font].filter(Boolean);
  const isSoft = style === 'soft';
  const fonts = (system: string): string =>
    [...own, ...(isSoft ? [] : ['ui-rounded']), system].join();
  const values = {
    ...colours,
    backgroundVeil: veil(background, [onBackground, accentInk], isLight(background) ? 0xee : 0xd9),
    backgroundScrim: veil(background, [onBackground], isLight(background) ? 0xe0 : 0xb8),
    rays: rays(theme),
    raysClear: clear(rays(theme)),
    accentClear: clear(colours.accent),
    surfaceClear: clear(colours.surface),
    warning: firstReadable([WARNING], background),
    logoPlate: brand.plates?.background,
    logoRoom: brand.plates?.background && '1',
    // A gloss would wash out light lettering.
    accentGloss: isLight(colours.accent) ? '#fff8' : '#fff0',
    font: fonts(SYSTEM_FONTS),
    fontHeading: isSoft && own.length === 0 ? HEADING_FONTS : undefined,
  };
  const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
  const declarations = Object.entries(values).flatMap(([name, value]) =>
    value ? `--${kebab(name)}:${value}` : [],
  );
  const chinese = fonts(SYSTEM_FONTS.replace('sans-serif', `${CHINESE_FONTS}, $&`));
  return `:root{${declarations.join(';')}}:root[lang=zh],:root[lang=zh-CN],:root[lang|=zh-Hans]{--font:${chinese}}`;
}
