import type { CharacterSettings } from '../../../../src/campaign/schema/character.ts';
import type { Box, Side } from '../../../../src/games/runner/rules/state.ts';
import type { CharacterSpec, Direction } from '../../../../src/stage/skeleton/character.ts';
import type { ArmatureDescription } from '../../../../src/stage/skeleton/describe-export.ts';

export type Role = keyof CharacterSettings['animations'];

/** What has been chosen on the page. */
export interface Casting {
  side: Side;
  armature: string;
  skin: string;
  height: number;
  facing: Direction;
  animations: Partial<Record<Role, string>>;
  attackStartFrame: number;
  /** Empty for the default hit box. */
  hitSlot: string;
  hiddenSlots: string[];
  footing: { x: number; y: number };
}

/** A character of the campaign, which the studio has opened here. */
export interface Part {
  side: Side;
  actor: Partial<CharacterSettings>;
}

/** The moves that the runner asks of each side. */
export const ROLES: Record<Side, Role[]> = {
  hero: ['idle', 'run', 'jump', 'attack', 'defeat', 'victory'],
  enemy: ['run', 'defeat'],
};
export const USUAL_HEIGHT: Record<Side, number> = { hero: 112, enemy: 72 };
/** As in the schema of campaign.json, which a test holds them to. */
export const LIMITS = { leastHeight: 16, mostHeight: 260, leastHitSide: 4, mostHitWidth: 120 };

/** Words that animators use for each move, the likeliest first. */
const WORDS: Record<Role, string[]> = {
  idle: ['idle', 'stand', '待机', '站'],
  run: ['run', 'walk', 'move', 'fly', '跑', '走', '飞'],
  jump: ['jump', '跳'],
  attack: ['attack', 'atk', 'skill', '攻击'],
  defeat: ['defeat', 'death', 'die', 'dead', 'hit', 'hurt', '死'],
  victory: ['victory', 'win', '胜利'],
};

/** The choices that depend on the armature, with each move guessed from the animations' names. */
export function guessCasting({
  name,
  animations: names,
}: ArmatureDescription): Omit<Casting, 'side' | 'height' | 'facing'> {
  const guess = (role: Role): string | undefined =>
    WORDS[role].flatMap((word) => names.filter((each) => each.toLowerCase().includes(word)))[0];
  const animations = Object.fromEntries(ROLES.hero.map((role) => [role, guess(role)]));
  animations.run ??= animations.idle ?? names[0];
  return {
    armature: name,
    skin: 'default',
    animations,
    attackStartFrame: 0,
    hitSlot: '',
    hiddenSlots: [],
    footing: { x: 0, y: 0 },
  };
}

/** The other armatures of an export are mostly the weapons and effects of this one. */
export function liveliest(armatures: ArmatureDescription[]): ArmatureDescription {
  return armatures.reduce((a, b) => (b.animations.length > a.animations.length ? b : a));
}

/** What the page starts from: a character as the campaign has it, or else a guess. */
export function firstCasting(armatures: ArmatureDescription[], part?: Part): Casting {
  const usual = { side: 'hero', height: USUAL_HEIGHT.hero, facing: 'right' } as const;
  if (!part) return { ...usual, ...guessCasting(liveliest(armatures)) };
  const { side, actor } = part;
  const first = guessCasting(armatures[0] as ArmatureDescription);
  return { ...usual, ...first, ...actor, side, footing: { x: 0, y: 0, ...actor.footing } };
}

/** A hit box stands on the ground. This one is as wide as a slot, and reaches to its top. */
export function hitBoxFrom(slot: { width: number; minY: number }): Box {
  const fit = (px: number, most: number): number =>
    Math.min(Math.max(Math.round(px), LIMITS.leastHitSide), most);
  return {
    width: fit(slot.width, LIMITS.mostHitWidth),
    height: fit(-slot.minY, LIMITS.mostHeight),
  };
}

/** The character for campaign.json. Keys at their defaults are undefined, so JSON drops them. */
export function toCharacter(
  skeleton: string,
  firstArmature: string,
  casting: Casting,
): CharacterSpec & { attackStartFrame?: number } {
  const { side, armature, skin, height, facing, animations, attackStartFrame } = casting;
  const {
    hiddenSlots,
    footing: { x, y },
  } = casting;
  return {
    skeleton,
    armature: armature === firstArmature ? undefined : armature,
    skin: skin === 'default' ? undefined : skin,
    height,
    facing: facing === 'right' ? undefined : facing,
    animations: Object.fromEntries(
      ROLES[side].map((role) => [role, animations[role] || undefined]),
    ),
    hiddenSlots: hiddenSlots.length > 0 ? hiddenSlots : undefined,
    footing: x || y ? { x: x || undefined, y: y || undefined } : undefined,
    attackStartFrame: (side === 'hero' && attackStartFrame) || undefined,
  };
}
