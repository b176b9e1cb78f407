import { z } from 'zod';
import { between, points, resource } from '../../campaign/schema/fields.ts';

const whole = (max: number, usual: number, meaning: string): z.ZodDefault<z.ZodInt> =>
  z.int().min(1).max(max).default(usual).describe(meaning);

const tuning = z
  .strictObject({
    rounds: whole(10, 3, 'The most rounds in a game'),
    waves: whole(10, 5, 'Waves in a round'),
    ducks: whole(4, 2, 'Ducks in a wave'),
    bullets: whole(8, 3, 'Shots in a wave'),
    waveSeconds: between(2, 20, 6, 'Time before the ducks fly away'),
    hitsToQualify: whole(40, 7, 'The fewest hits that pass a round'),
    hitPoints: points(500, 'Points for a hit'),
    perfectPoints: points(10_000, 'The bonus for hitting every duck of a round'),
    speed: between(40, 600, 150, 'Design pixels a second in the first round'),
    speedPerRound: between(0, 200, 55, 'How much faster each later round is'),
    hitRadius: between(22, 120, 38, 'How near a shot must land, in design pixels'),
    keySpeed: between(100, 1500, 400, 'Design pixels a second, for a crosshair moved by keys'),
    stunSeconds: between(0.2, 2, 0.35, 'How long a hit duck hangs in the air'),
    leaveSpeed: between(150, 900, 340, 'Design pixels a second, falling or flying away'),
    introSeconds: between(1, 10, 3.2, "The hound's search before each round"),
    fetchSeconds: between(0.6, 5, 1.3, 'The hound shows the catch, or laughs'),
    resultSeconds: between(0.6, 5, 1.8, 'The banner after each round'),
  })
  .refine(({ hitsToQualify, waves, ducks }) => hitsToQualify <= waves * ducks, {
    path: ['hitsToQualify'],
    message: 'is more than the ducks in a round (waves × ducks), so nobody could pass. Lower it',
  })
  .refine(({ bullets, ducks }) => bullets >= ducks, {
    path: ['bullets'],
    message: 'is fewer than the ducks in a wave, and a shot hits only one. Raise it',
  });

export const settings = z.object({
  tuning: tuning.prefault({}).meta({ title: 'Speed, time and points', advanced: true }),
  sprites: resource
    .default('resources/duck-hunt/sprites.json')
    .describe('All of its pictures')
    .meta({ title: 'Sprite sheet', advanced: true }),
  font: resource
    .default('resources/duck-hunt/pixel.woff')
    .describe('For titles and the HUD')
    .meta({ advanced: true }),
});

export type DuckHuntSettings = z.infer<typeof settings>;
export type Tuning = DuckHuntSettings['tuning'];
