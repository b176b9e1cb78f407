import { z } from 'zod';
import { character } from './character.ts';
import { resource, skeleton } from './fields.ts';

const MAX_FRAMES = 64;

/** A character that is a DragonBones export or a picture. Refine it with `checkActor`. */
export const actor = character.extend({
  skeleton: skeleton.optional(),
  animations: character.shape.animations.optional().meta({ title: 'Moves', beside: 'skeleton' }),
  image: resource.optional().describe('In place of a skeleton: a PNG, WebP, JPEG or SVG'),
  frames: z
    .int()
    .min(1)
    .max(MAX_FRAMES)
    .optional()
    .describe('How many frames of equal size the image has, side by side')
    .meta({ beside: 'image', advanced: true }),
});

export type ActorSettings = z.infer<typeof actor>;

const SKELETON_KEYS = ['armature', 'skin', 'animations', 'hiddenSlots'];

/** An actor has one source, and the keys that go with it. */
export function checkActor(settings: ActorSettings, context: z.RefinementCtx): void {
  const refuse = (path: string[], message: string): void =>
    context.addIssue({ code: 'custom', path, message });
  const miss = (key: string, fix: string): void =>
    context.addIssue({
      code: 'custom',
      path: [key],
      message: `It is missing. ${fix}`,
      params: { isMissing: true },
    });
  const { skeleton, image, animations, frames } = settings;
  if (skeleton && image) return refuse(['image'], 'stands beside "skeleton". Keep one of the two');
  if (!skeleton && !image) return miss('skeleton', 'Add it, or an "image"');
  if (skeleton && !animations) miss('animations', 'Add it, with at least "run"');
  if (skeleton && frames) refuse(['frames'], 'is only for an "image". Delete it');
  for (const [key, value] of Object.entries(settings)) {
    if (image && value !== undefined && SKELETON_KEYS.includes(key))
      refuse([key], 'is only for a skeleton: a picture is moved by the game. Delete it');
  }
}
