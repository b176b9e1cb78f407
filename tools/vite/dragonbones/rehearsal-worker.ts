import type { ArmatureView } from '../../../src/stage/skeleton/armature-view.ts';
import { createCharacter, type CharacterSpec } from '../../../src/stage/skeleton/character.ts';
import { loadSkeleton } from '../../../src/stage/skeleton/load-skeleton.ts';
import type { Part } from '../../../src/stage/skeleton/part.ts';

/** An export without its pictures, and the character that is made of it. */
export interface Script {
  file: string;
  names: string[];
  files: Record<string, Uint8Array>;
  /** Without `animations`, a game of a fork's own builds the armature itself. */
  spec: Omit<CharacterSpec, 'animations' | 'height'> & Partial<Pick<CharacterSpec, 'animations'>>;
}

const MOST_STEPS = 120;
const FADE_SECONDS = 0.1;
/** Nothing is painted, so any size will do. */
const PICTURE = { width: 4096, height: 4096 } as ImageBitmap;

function isDrawable({
  matrix: { a, b, c, d, tx, ty },
  packAsQuad,
  positions,
  uvs,
  indices,
  bounds,
}: Part): boolean {
  if (!Number.isFinite(a + b + c + d + tx + ty)) return false;
  if (packAsQuad) return Object.values(bounds).every(Number.isFinite);
  const isWhole = uvs.length === positions.length && indices.every((at) => at * 2 < uvs.length);
  return isWhole && positions.every(Number.isFinite) && uvs.every(Number.isFinite);
}

/** Plays an animation from a blend, past its end and round again. */
function playThrough(view: ArmatureView, name: string): void {
  const {
    frameCount = 1,
    duration = 0,
    scale = 1,
  } = view.core.armatureData.getAnimation(name) ?? {};
  if (!(duration * scale > 0)) throw new Error('its frame rate or its time scale is not above 0');
  const steps = Math.min(frameCount, MOST_STEPS);
  view.play(name, { loop: true, fadeSeconds: FADE_SECONDS });
  for (let step = 0; step <= steps + 1; step++) {
    view.advance((duration * scale) / steps);
    if (!view.pose.parts.every(isDrawable)) throw new Error('a part has no place or no shape');
  }
}

/** Runs the game's own code on an export. Resolves to what went wrong, if anything did. */
export async function run({ file, names, files, spec }: Script): Promise<string | undefined> {
  const read = (name: string): Uint8Array => files[name] as Uint8Array;
  let playing: string | undefined;
  try {
    const skeleton = await loadSkeleton(spec.skeleton, {
      names,
      bytes: async (name) => read(name).slice().buffer,
      json: async (name) => JSON.parse(new TextDecoder().decode(read(name))) as unknown,
      image: async () => PICTURE,
    });
    const { animations } = spec;
    const moves = new Set(Object.values(animations ?? {}).filter((name) => name !== undefined));
    const view = skeleton.build(spec.armature, spec.skin);
    // The core passes over events that nobody listens to.
    view.listen(() => undefined);
    for (playing of moves) playThrough(view, playing);
    playing = undefined;
    if (animations) createCharacter(skeleton, { ...spec, animations, height: 100 });
    return undefined;
  } catch (cause) {
    const { message, code } = cause as Error & { code?: string };
    if (code === 'blank') {
      const stance = spec.animations?.idle ?? spec.animations?.run;
      const hidden = spec.hiddenSlots?.length ? ', and that "hiddenSlots" leaves some' : '';
      return `${message} Check too that a slot shows a picture during "${stance}"${hidden}.`;
    }
    if (code === 'damaged') return message;
    const subject = playing ? `The animation "${playing}" of ${file}` : file;
    return `${subject} cannot be played (${message}). Export it again.`;
  }
}
