import { z } from 'zod';
import { skeleton } from './fields.ts';

const animation = z.string().min(1).meta({ control: 'animation' });

/** A DragonBones export cast in a role. */
export const character = z.strictObject({
  skeleton,
  armature: z
    .string()
    .optional()
    .describe('The default is the first')
    .meta({ beside: 'skeleton', advanced: true }),
  skin: z.string().optional().meta({ beside: 'skeleton', advanced: true }),
  height: z.number().min(16).max(260).describe('In design pixels, on a stage 375 high'),
  facing: z
    .enum(['left', 'right'])
    .default('right')
    .describe('The direction that the character faces in the export')
    .meta({ title: 'Drawn facing' }),
  animations: z
    .strictObject({
      idle: animation.optional(),
      run: animation,
      jump: animation.optional(),
      attack: animation.optional(),
      defeat: animation.optional(),
      victory: animation.optional(),
    })
    .describe("The export's name for each move. Each is stretched to the time that the rules give"),
  hiddenSlots: z
    .array(z.string())
    .optional()
    .describe('Slots that are neither drawn nor measured, such as a logo or a floor')
    .meta({ item: 'slot', beside: 'skeleton', advanced: true }),
  footing: z
    .strictObject({ x: z.number().optional(), y: z.number().optional() })
    .optional()
    .describe('Moves the point that it stands on, in design pixels: right and down as it is drawn')
    .meta({ advanced: true }),
  attackStartFrame: z
    .int()
    .min(0)
    .default(0)
    .describe("Skips the attack's wind-up")
    .meta({ beside: 'skeleton', advanced: true }),
  hitBox: z
    .strictObject({ width: z.number().min(4).max(120), height: z.number().min(4).max(260) })
    .optional()
    .describe('In design pixels, centred above the feet. The default follows the height')
    .meta({ advanced: true }),
});

export type CharacterSettings = z.infer<typeof character>;
