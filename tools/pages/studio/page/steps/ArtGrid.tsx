import { useEffect, useRef, type ReactNode } from 'react';
import type { GameCard } from '../../protocol.ts';
import { resourceUrl } from '../client.ts';
import { useEditing, useKeys, useStores, useValue } from '../context.ts';
import { Drop } from '../fields/Drop.tsx';
import { Thumbnail } from '../fields/FileField.tsx';
import { nameOf, Notes } from '../fields/Row.tsx';
import { useUpload } from '../fields/use-upload.ts';
import { inWords, nodeAt } from '../form-paths.ts';
import { IconButton } from '../Icon.tsx';
import { valueAt } from '../../../../../src/check/json/values.ts';

const SIDE_PX = 112;

interface SheetFile {
  frames: Record<string, { frame: { x: number; y: number; w: number; h: number } }>;
  meta: { image: string };
}

type Stamps = Record<string, string>;
type OpenSheet = Pick<SheetFile, 'frames'> & { image: HTMLImageElement };

async function openSheet(name: string, stamps: Stamps): Promise<OpenSheet> {
  const { frames, meta } = (await (await fetch(resourceUrl(name, stamps))).json()) as SheetFile;
  const image = new Image();
  image.src = resourceUrl(
    name.replace(/[^/]*$/, () => meta.image),
    stamps,
  );
  await image.decode();
  return { frames, image };
}

function drawFrame(canvas: HTMLCanvasElement, { frames, image }: OpenSheet): void {
  const { name } = canvas.dataset;
  const [, found] =
    Object.entries(frames).find(([each]) => each === name || each.startsWith(`${name}-`)) ?? [];
  if (!found) return;
  const { x, y, w, h } = found.frame;
  const scale = SIDE_PX / Math.max(w, h);
  const [width, height] = [w * scale, h * scale];
  const [left, top] = [(SIDE_PX - width) / 2, (SIDE_PX - height) / 2];
  const pen = canvas.getContext('2d');
  pen?.clearRect(0, 0, SIDE_PX, SIDE_PX);
  pen?.drawImage(image, x, y, w, h, left, top, width, height);
}

/** Each picture of a game that `art` can replace, as a place to drop another. */
export function ArtGrid({ game }: { game: GameCard }): ReactNode {
  const { form, change } = useStores().editing.getState();
  const grid = useRef<HTMLDivElement>(null);
  const path = ['games', game.id, 'art'];
  const [written, send] = [useKeys(path), useUpload()];
  const { title, help } = nodeAt(form, path) ?? {};
  const art = useValue(path);

  const stamps = useEditing(({ project }) => project.files);
  const version = Object.values(game.art)
    .map((sheet) => stamps[sheet])
    .join();

  useEffect(() => {
    const sheets = new Map<string, Promise<OpenSheet>>();
    for (const canvas of grid.current?.querySelectorAll('canvas') ?? []) {
      const name = game.art[canvas.dataset.name ?? ''] ?? '';
      if (!sheets.has(name)) sheets.set(name, openSheet(name, stamps));
      // A sheet that cannot be read has its error from the check.
      sheets.get(name)?.then((sheet) => drawFrame(canvas, sheet), Boolean);
    }
  }, [version, art]);

  return (
    <div className="section" role="group" aria-label={title}>
      <div>
        <h3>{title}</h3>
        <Notes path={path} help={help} deep />
      </div>
      <div className="art" ref={grid}>
        {[...new Set([...Object.keys(game.art), ...written])].map((name) => {
          const at = [...path, name];
          return (
            <div key={name}>
              <Drop
                name={nameOf(at)}
                aria-label={inWords(name)}
                onFiles={(files) =>
                  send('games', files, (file) => [{ path: at, value: file.name }])
                }
              >
                {written.includes(name) ? (
                  <Thumbnail name={valueAt(art, [name])} />
                ) : (
                  <canvas className="thumbnail" data-name={name} width={SIDE_PX} height={SIDE_PX} />
                )}
                {inWords(name)}
              </Drop>
              {written.includes(name) && (
                <IconButton
                  icon="undo"
                  label={`Put the game’s own ${name} back`}
                  onClick={() => change([{ path: at }])}
                />
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
