import { z } from 'zod';
import { actor, checkActor } from '../../campaign/schema/actor.ts';
import { between, points, resource } from '../../campaign/schema/fields.ts';

const enemy = actor.extend({
  speed: between(0, 300, 40, 'Its own speed towards the hero, in design pixels a second'),
  altitude: between(0, 120, 0, 'How high it flies, in design pixels'),
  points: points(100, 'Points for defeating it, before the combo'),
});

const tuning = z.strictObject({
  seconds: between(5, 600, 60, 'The time limit'),
  startSpeed: between(180, 600, 240, 'Design pixels a second at the start'),
  endSpeed: between(180, 600, 400, 'Design pixels a second at the time limit'),
  startGapSeconds: between(0.9, 10, 1.7, 'Time between dangers at the start'),
  endGapSeconds: between(0.9, 10, 0.95, 'Time between dangers at the time limit'),
  obstacleShare: between(0, 1, 0.4, 'The share of dangers that are obstacles'),
  giftShare: between(0, 1, 0.2, 'The share of obstacles with a gift above them'),
  jumpSeconds: between(0.5, 1, 0.7, 'Time in the air'),
  jumpHeight: between(70, 200, 112, 'In design pixels'),
  attackSeconds: between(0.2, 0.8, 0.37, 'The whole swing, of which the first part hits'),
  attackReach: between(40, 250, 96, "In design pixels, from the front of the hero's hit box"),
  bufferSeconds: between(0, 0.3, 0.13, 'How long a press waits for the present action to end'),
  coinPoints: points(10, 'Points for a coin'),
  giftPoints: points(150, 'Points for a gift'),
  finishPoints: points(1000, 'Points for lasting to the time limit'),
  comboStep: between(1, 100, 3, 'Monsters in a row that raise the multiplier by one'),
  maxMultiplier: z.int().min(1).max(100).default(4).describe('The highest combo multiplier'),
});

const layer = z.strictObject({
  image: resource,
  height: z.number().positive().describe('In design pixels, from the bottom of the stage'),
  scroll: z.number().min(0).describe("Its speed as a share of the ground's"),
});

export const settings = z.object({
  hero: actor.superRefine(checkActor),
  enemies: z
    .array(enemy.superRefine(checkActor))
    .describe('They join the run one by one, in this order. With none, every danger is an obstacle')
    .meta({ item: 'enemy' }),
  tuning: tuning.prefault({}).meta({ title: 'Speed, time and points', advanced: true }),
  props: resource
    .default('resources/runner/props.json')
    .describe('Obstacles, coins and effects')
    .meta({ title: 'Sprite sheet', advanced: true }),
  scenery: z
    .array(layer)
    .default([
      { image: 'resources/runner/scenery/sky.svg', height: 500, scroll: 0.02 },
      { image: 'resources/runner/scenery/skyline.svg', height: 340, scroll: 0.15 },
      { image: 'resources/runner/scenery/street.svg', height: 300, scroll: 0.55 },
      { image: 'resources/runner/scenery/pavement.svg', height: 96, scroll: 1 },
    ])
    .describe('Tiling layers, the farthest first')
    .meta({ item: 'layer' }),
});

export type RunnerSettings = z.infer<typeof settings>;
