import { bestPrizeOf } from '../../../../../src/campaign/best-prize.ts';
import type { Campaign } from '../../../../../src/campaign/campaign.ts';
import { directionOf, localize } from '../../../../../src/campaign/language.ts';
import type { Project } from '../../protocol.ts';
import { resourceUrl } from '../client.ts';

export const [WIDTH, HEIGHT] = [1200, 630];
const TEXT_WIDTH = 980;
const FONT = 'Share picture';

type Pen = CanvasRenderingContext2D;

async function loadImage(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

function drawRays(pen: Pen, colour: string): void {
  const count = 14;
  pen.fillStyle = colour;
  pen.globalAlpha = 0.09;
  pen.beginPath();
  for (let ray = 0; ray < count; ray++) {
    const from = (ray * 2 * Math.PI) / count;
    pen.moveTo(WIDTH / 2, 490);
    pen.arc(WIDTH / 2, 490, WIDTH, from, from + Math.PI / count);
  }
  pen.fill();
  pen.globalAlpha = 1;
}

function fillRounded(pen: Pen, colour: string, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.roundRect((WIDTH - width) / 2, y - height / 2, width, height, 24);
  pen.fill();
}

/** A voucher, with a notch in each side. */
function drawTicket(pen: Pen, colour: string, y: number, width: number, height: number): void {
  const notches = new Path2D();
  notches.rect(0, 0, WIDTH, HEIGHT);
  for (const x of [(WIDTH - width) / 2, (WIDTH + width) / 2]) {
    notches.moveTo(x + 20, y);
    notches.arc(x, y, 20, 0, 2 * Math.PI);
  }
  pen.save();
  pen.clip(notches, 'evenodd');
  fillRounded(pen, colour, y, width, height);
  pen.restore();
}

/** Draws the picture for link previews: the logo, the title and the best prize, in the theme. */
export async function drawSharePicture({
  campaign,
  files,
}: Pick<Project, 'campaign' | 'files'>): Promise<HTMLCanvasElement> {
  const { brand, theme, title, languages, defaultGame } = campaign as Campaign;
  const [language = 'en'] = languages;
  const isSoft = theme.style === 'soft';
  const logo = await loadImage(resourceUrl(brand.logo, files));
  const face =
    theme.fontFile &&
    new FontFace(FONT, `url("${resourceUrl(theme.fontFile, files)}")`, { weight: '100 900' });
  if (face) document.fonts.add(await face.load());
  const usual = isSoft ? 'ui-serif, Georgia, serif' : 'ui-rounded, system-ui, sans-serif';
  const family = [face && `"${FONT}"`, theme.font, usual].filter(Boolean).join();

  const canvas = Object.assign(document.createElement('canvas'), {
    width: WIDTH,
    height: HEIGHT,
    lang: language,
  });
  const pen = canvas.getContext('2d') as Pen;
  Object.assign(pen, {
    textAlign: 'center',
    textBaseline: 'middle',
    direction: directionOf(language),
  });

  /** Sets the largest font up to `px` in which a line fits, and returns the line's width. */
  function fit(text: string, px: number, most: number): number {
    const setSize = (size: number): string =>
      (pen.font = `${isSoft ? 500 : 800} ${size}px ${family}`);
    setSize(px);
    setSize(Math.max(px / 2.5, Math.min(px, (px * most) / pen.measureText(text).width)));
    return Math.min(most, pen.measureText(text).width);
  }
  function write(text: string, colour: string, y: number): void {
    pen.fillStyle = colour;
    pen.fillText(text, WIDTH / 2, y, TEXT_WIDTH);
  }

  pen.fillStyle = theme.background;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  if (isSoft) {
    Object.assign(pen, { strokeStyle: theme.primary, lineWidth: 2 });
    pen.strokeRect(28, 28, WIDTH - 56, HEIGHT - 56);
  } else drawRays(pen, theme.onBackground);

  const [logoY, room] = brand.showName ? [128, 120] : [156, 150];
  const scale = Math.min(520 / logo.width, room / logo.height);
  const [width, height] = [logo.width * scale, logo.height * scale];
  if (brand.plates?.background)
    fillRounded(pen, brand.plates.background, logoY, width + 44, height + 32);
  pen.drawImage(logo, (WIDTH - width) / 2, logoY - height / 2, width, height);
  const [name, heading] = [localize(brand.name, language), localize(title, language)];
  fit(name, 36, TEXT_WIDTH);
  if (brand.showName) write(name, theme.onBackground, 240);
  fit(heading, 88, TEXT_WIDTH);
  write(heading, theme.onBackground, 335);

  const prize = bestPrizeOf(campaign as Campaign, defaultGame, language);
  if (prize) {
    drawTicket(pen, theme.primary, 490, fit(prize, 68, TEXT_WIDTH - 140) + 140, 128);
    write(prize, theme.onPrimary, 494);
  }
  if (face) document.fonts.delete(face);
  return canvas;
}
