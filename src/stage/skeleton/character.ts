import { Container } from 'pixi.js';
import type { ArmatureView, PlayOptions } from './armature-view.ts';
import { showFullSize } from './full-size.ts';
import type { Skeleton } from './load-skeleton.ts';
import { measureFigure, type Figure } from './measure-figure.ts';
import { pickName } from './pick-name.ts';

export type Direction = 'left' | 'right';

/** A character as campaign.json gives it. */
export interface CharacterSpec {
  skeleton: string;
  armature?: string;
  skin?: string;
  /** In design pixels. */
  height: number;
  /** The way that the export looks. By default, right. */
  facing?: Direction;
  /** The export's animation for each role, such as `run`. */
  animations: Record<string, string | undefined>;
  /** Slots that are neither drawn nor measured, in nested armatures too. */
  hiddenSlots?: readonly string[];
  /** Moves the point that it stands on, in design pixels: right and down, as the export is drawn. */
  footing?: { x?: number; y?: number };
}

/** An armature fitted to the stage, whatever the size and origin that it was exported with. */
export interface Character {
  /** Its origin is on the ground between the feet. Move, scale and tint it freely. */
  readonly view: Container;
  readonly armature: ArmatureView;
  face(direction: Direction): void;
  /** Returns false, and changes nothing, if the spec has no animation for this role. */
  play(role: string, options?: PlayOptions): boolean;
  advance(seconds: number): void;
  dispose(): void;
}

/** Measures the stance, and leaves the armature at its start. */
function measure(armature: ArmatureView, spec: CharacterSpec, stance?: string): Figure {
  if (stance) showFullSize(armature, stance);
  const figure = measureFigure(armature);
  if (stance) armature.play(stance, { loop: true });
  if (figure) return figure;
  const error = new Error(
    `${spec.skeleton} shows nothing in the armature "${armature.label}". ` +
      'Check that its atlas comes from the same export.',
  );
  throw Object.assign(error, { code: 'blank' });
}

/** Builds a character that faces right and plays `idle`, or else `run`. Unknown names throw. */
export function createCharacter(skeleton: Skeleton, spec: CharacterSpec): Character {
  const armature = skeleton.build(spec.armature, spec.skin);
  for (const name of Object.values(spec.animations)) {
    if (name) pickName(spec.skeleton, 'animation', name, armature.animationNames);
  }
  const stance = spec.animations.idle ?? spec.animations.run;
  armature.pose.hiddenSlots = spec.hiddenSlots ?? [];
  if (stance) armature.play(stance, { loop: true });
  else armature.advance(0);

  const key = JSON.stringify([armature.label, spec.skin, stance, spec.hiddenSlots]);
  const figure = skeleton.figures.get(key) ?? measure(armature, spec, stance);
  skeleton.figures.set(key, figure);
  const scale = spec.height / figure.height;
  const face = (direction: Direction): void => {
    armature.scale.set(direction === (spec.facing ?? 'right') ? scale : -scale, scale);
  };
  const { x = 0, y = 0 } = spec.footing ?? {};
  armature.pivot.set(figure.feetX + x / scale, figure.groundY + y / scale);
  face('right');
  const view = new Container({ children: [armature] });

  return {
    view,
    armature,
    face,
    play(role, options) {
      const name = spec.animations[role];
      if (name) armature.play(name, options);
      return Boolean(name);
    },
    advance: (seconds) => armature.advance(seconds),
    dispose: () => view.destroy({ children: true }),
  };
}
