import { z } from 'zod';
import { image } from '../../campaign/schema/fields.ts';

const chance = z.strictObject({
  prize: z.string().describe('Its key under prizes').meta({ help: '', control: 'prize' }),
  percent: z.number().positive().max(100),
});

export const settings = z.strictObject({
  chances: z
    .array(chance)
    .min(1)
    .max(12)
    .describe('The remainder of 100% is "no prize"')
    .meta({ item: 'chance' }),
  consolation: z
    .string()
    .optional()
    .describe('The prize to issue when the drawn prize is unavailable')
    .meta({ control: 'prize' }),
  pictures: z
    .record(z.string().meta({ control: 'prize' }), image)
    .optional()
    .describe("A picture for a prize's slice, by its key")
    .meta({ help: "A picture for each prize's slice" }),
  repeat: z
    .int()
    .min(1)
    .max(6)
    .optional()
    .describe('How many slices each prize has. By default, as many as fit in 8 slices'),
});

export type WheelSettings = z.infer<typeof settings>;
