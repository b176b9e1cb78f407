import sharp from 'sharp';
import { bestPrizeOf } from '../../../campaign/best-prize.ts';
import { localize } from '../../../campaign/language.ts';
import type { Theme } from '../../../campaign/schema/theme.ts';
import { decode, openPicture } from '../pictures/picture.ts';
import { toImage } from '../pictures/pixels.ts';
import type { Prepared } from '../prepare.ts';
import type { PublicFolder } from '../public-folder.ts';
import { createLettering } from './lettering.ts';

const NAME = 'resources/brand/share-from-brand';
const [WIDTH, HEIGHT] = [1200, 630];
const TEXT_WIDTH = 980;
const TICKET = { y: 490, height: 128, margin: 70, notch: 20 };
const RAYS = 14;

/** Something to draw, with its middle at `y`. */
interface Layer {
  input: Buffer;
  width: number;
  height: number;
  y: number;
}

/** Earlier releases of the studio stored the picture that they drew. It is drawn anew in its place. */
export const isDrawnPicture = (name: string): boolean => name.startsWith(NAME);

async function place(png: Buffer | undefined, y: number, most: number): Promise<Layer | undefined> {
  if (!png) return undefined;
  const { data, info } = await sharp(png)
    .resize(most, TICKET.height + 22, { fit: 'inside', withoutEnlargement: true })
    .toBuffer({ resolveWithObject: true });
  return { input: data, width: info.width, height: info.height, y };
}

function rounded(colour: string, y: number, width: number, height: number): string {
  return `<rect x="${(WIDTH - width) / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="24" fill="${colour}"/>`;
}

function backdrop({ style, background, primary, onBackground }: Theme): string {
  const end = (turn: number): string =>
    `${WIDTH * (0.5 + Math.cos(turn))} ${TICKET.y + WIDTH * Math.sin(turn)}`;
  const rays = Array.from({ length: RAYS }, (_, ray) => {
    const from = (ray * 2 * Math.PI) / RAYS;
    return `M${WIDTH / 2} ${TICKET.y}L${end(from)}L${end(from + Math.PI / RAYS)}Z`;
  });
  const pattern =
    style === 'soft'
      ? `<rect x="28" y="28" width="${WIDTH - 56}" height="${HEIGHT - 56}" fill="none" stroke="${primary}" stroke-width="2"/>`
      : `<path d="${rays.join('')}" fill="${onBackground}" opacity="0.09"/>`;
  return `<rect width="${WIDTH}" height="${HEIGHT}" fill="${background}"/>${pattern}`;
}

/** A voucher, with a notch in each side. */
function ticket(colour: string, wordsWidth: number): string {
  const { y, height, margin, notch } = TICKET;
  const width = wordsWidth + 2 * margin;
  const notches = [WIDTH - width, WIDTH + width].map(
    (x) => `<circle cx="${x / 2}" cy="${y}" r="${notch}"/>`,
  );
  const mask = `<mask id="notches">${rounded('#fff', y, width, height)}${notches.join('')}</mask>`;
  return `${mask}<g mask="url(#notches)">${rounded(colour, y, width, height)}</g>`;
}

/** The picture for link previews, as a JPEG: the logo, the title and the best prize, in the theme. */
export async function drawSharePicture(
  { campaign, made }: Prepared,
  folder: PublicFolder,
): Promise<Buffer> {
  const { brand, theme, title, languages, defaultGame } = campaign;
  const [language = 'en'] = languages;
  const bytesOf = async (name: string): Promise<Buffer> =>
    made.get(name.normalize())?.bytes ?? folder.bytes(name);
  const write = createLettering(theme, theme.fontFile ? await bytesOf(theme.fontFile) : undefined);

  const picture = await openPicture(brand.logo, await bytesOf(brand.logo));
  const [logoY, room] = brand.showName ? [128, 120] : [156, 150];
  const pixels = await decode(picture, Math.min(520 / picture.width, room / picture.height));
  const shopName = brand.showName ? localize(brand.name, language) : '';
  const prizeName = bestPrizeOf(campaign, defaultGame, language);
  const [logo, prize, ...lines] = await Promise.all([
    place(await toImage(pixels).png().toBuffer(), logoY, TEXT_WIDTH),
    place(await write(prizeName, 68, theme.onPrimary), TICKET.y, TEXT_WIDTH - 2 * TICKET.margin),
    place(await write(shopName, 36, theme.onBackground), 240, TEXT_WIDTH),
    place(await write(localize(title, language), 88, theme.onBackground), 335, TEXT_WIDTH),
  ]);

  const plate = brand.plates?.background;
  const shapes = [
    backdrop(theme),
    plate && logo && rounded(plate, logoY, logo.width + 44, logo.height + 32),
    prize && ticket(theme.primary, prize.width),
  ];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${shapes.join('')}</svg>`;
  const layers = [logo, prize, ...lines]
    .filter((layer) => layer !== undefined)
    .map(({ input, width, height, y }) => ({
      input,
      left: Math.round((WIDTH - width) / 2),
      top: Math.round(y - height / 2),
    }));
  return sharp(Buffer.from(svg)).composite(layers).jpeg({ quality: 90 }).toBuffer();
}

/** The same campaign with a share picture, which is drawn unless the shop has its own. */
export async function withSharePicture(
  prepared: Prepared,
  folder: PublicFolder,
): Promise<Prepared> {
  const { campaign, made } = prepared;
  const image = campaign.share.image ?? `${NAME}.jpg`;
  if (!isDrawnPicture(image)) return prepared;
  const bytes = await drawSharePicture(prepared, folder);
  return {
    ...prepared,
    campaign: { ...campaign, share: { ...campaign.share, image } },
    made: new Map(made).set(image, { bytes, extension: 'jpg' }),
  };
}
