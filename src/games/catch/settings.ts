import { z } from 'zod';
import { between, points } from '../../campaign/schema/fields.ts';

const tuning = z.strictObject({
  seconds: between(10, 120, 30, 'The length of a run'),
  goldenSeconds: between(0, 10, 5, 'The end of the run: a shower of coins, worth double'),
  startFallSeconds: between(0.8, 4, 1.9, 'How long an item takes to fall, at the start'),
  endFallSeconds: between(0.8, 4, 1.15, 'How long an item takes to fall, at the end'),
  startGapSeconds: between(0.35, 2, 0.75, 'Time between products at the start'),
  endGapSeconds: between(0.35, 2, 0.42, 'Time between products at the end'),
  hazardShare: between(0, 1, 0.6, 'The share of single products that come with a hazard'),
  goodPoints: points(100, 'Points for a product, before the combo'),
  coinPoints: points(10, 'Points for a coin, before the combo'),
  hazardPoints: points(200, 'Points lost to a hazard'),
  comboStep: z
    .int()
    .min(1)
    .max(100)
    .default(4)
    .describe('Products caught in a row that raise the multiplier by one'),
  maxMultiplier: z.int().min(1).max(100).default(5).describe('The highest combo multiplier'),
});

/** Only what changes the play. The look comes from `art`, the theme and the products. */
export const settings = z.object({
  tuning: tuning.prefault({}).meta({ title: 'Speed, time and points', advanced: true }),
});

export type CatchSettings = z.infer<typeof settings>;
export type Tuning = CatchSettings['tuning'];
