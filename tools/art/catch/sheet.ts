import { MaxRectsPacker, Rectangle } from 'maxrects-packer/dist/maxrects-packer.mjs';
import { completeTheme } from '../../../src/campaign/schema/theme.ts';
import { FRAMES, sheetFile } from '../../../src/games/catch/frames.ts';
import { paints, type Paint } from '../../../src/games/catch/paints.ts';
import type { ArtFiles } from '../build.ts';

const GAP = 2;
/** Twice this is the largest texture that every WebGL device takes. */
const MAX_SIDE = 1024;

/** Each paint as the drawings name it. The build fills it in from the campaign's theme. */
export const P = Object.fromEntries(
  Object.entries(paints(completeTheme({ style: 'arcade' }))).map(([name, usual]) => [
    name,
    `var(--${name},${usual})`,
  ]),
) as Record<Paint, string>;

/** Places the boxes on the smallest sheet, because a texture's upload costs by the pixel. Gives its size. */
function packTightly(boxes: Rectangle[]): [width: number, height: number] {
  function pack(widest: number): [number, number] {
    const packer = new MaxRectsPacker(widest, MAX_SIDE, GAP, {
      smart: false,
      pot: false,
      border: GAP,
    });
    packer.addArray([...boxes]);
    if (packer.bins.length > 1) return [Infinity, Infinity];
    return [
      Math.max(...boxes.map(({ x, width }) => x + width)) + GAP,
      Math.max(...boxes.map(({ y, height }) => y + height)) + GAP,
    ];
  }
  const least = Math.max(...boxes.map(({ width }) => width)) + 2 * GAP;
  const widths = Array.from({ length: MAX_SIDE - least }, (_, more) => least + more);
  const areas = widths.map(pack).map(([width, height]) => width * height);
  return pack(widths[areas.indexOf(Math.min(...areas))] as number);
}

export const CREAM = '#fff7ec';
export const OUTLINED = `stroke="${P.ink}" stroke-width="${P.line}"`;

/** The frames of one sheet, each drawn around its own middle, and what they share. */
export interface Drawings {
  defs: string;
  frames: Record<string, string>;
  /** For a frame whose size is not its sequence's. */
  sizes?: Record<string, readonly [number, number]>;
}

export function times(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

/** A line of some colour with an outline of its own. */
export function cord(path: string, colour: string, width: number): string {
  return `<g fill="none"><path d="${path}" stroke="${P.ink}" stroke-width="${width + 3.6}"/>
    <path d="${path}" stroke="${colour}" stroke-width="${width}"/></g>`;
}

export function shine(path: string, width = 2): string {
  return `<path d="${path}" fill="none" stroke="#fff" stroke-width="${width}" opacity=".75"/>`;
}

/** The outline of a star or a spiky ball, around the origin. */
export function spikes(count: number, outer: number, inner: number): string {
  const corner = (index: number): string => {
    const [angle, radius] = [(index * Math.PI) / count, index % 2 ? inner : outer];
    return `${(Math.sin(angle) * radius).toFixed(1)} ${(-Math.cos(angle) * radius).toFixed(1)} `;
  };
  return `M${times(2 * count, corner)}z`;
}

export function svg(width: number, height: number, scale: number, body: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width * scale}" height="${height * scale}"
    viewBox="0 0 ${width} ${height}" stroke-linejoin="round" stroke-linecap="round">${body}</svg>`
    .replace(/\s+/g, ' ')
    .replace(/> </g, '><');
}

/** A sprite sheet whose picture stays a drawing, at a fraction of the bytes of its pixels. */
export function buildSheet(name: keyof typeof FRAMES, drawings: Drawings, scale: number): ArtFiles {
  const placed = Object.entries(drawings.frames).map(([frame, body]) => {
    const need = FRAMES[name][frame] ?? FRAMES[name][frame.replace(/-\d+$/, '')];
    const size = drawings.sizes?.[frame] ?? need?.size;
    if (!size) throw new Error(`"${frame}" is not among the frames of ${name} in frames.ts.`);
    return { frame, body, box: new Rectangle(...size) };
  });
  const [width, height] = packTightly(placed.map(({ box }) => box));
  const cells = placed.map(
    ({ body, box: { x, y, width: w, height: h } }) =>
      `<svg x="${x}" y="${y}" width="${w}" height="${h}" viewBox="${-w / 2} ${-h / 2} ${w} ${h}">${body}</svg>`,
  );
  const frames = placed.map(({ frame, box }) => {
    const [x, y, w, h] = [box.x, box.y, box.width, box.height].map((each) => each * scale);
    return [frame, { frame: { x, y, w, h } }];
  });
  const meta = { image: `${name}.svg`, scale };
  return {
    [sheetFile(name)]: JSON.stringify({ frames: Object.fromEntries(frames), meta }),
    [`resources/catch/${meta.image}`]: svg(
      width,
      height,
      scale,
      `<defs>${drawings.defs}</defs>${cells.join('')}`,
    ),
  };
}
