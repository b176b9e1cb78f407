import { TALLEST_HEIGHT } from '../../viewport/layout.ts';
import type { GameDefinition } from '../game.ts';
import { createBot } from './bot.ts';
import { checkJump } from './check-jump.ts';
import { FRAMES } from './frames.ts';
import { messages } from './messages.ts';
import { rules } from './rules.ts';
import type { RunnerState } from './rules/state.ts';
import { settings, type RunnerSettings } from './settings.ts';
import { music, sounds } from './sounds.ts';

const cast = (name: string, height: number, moves: string[]): object => ({
  skeleton: `resources/runner/${name}/${name}`,
  height,
  animations: Object.fromEntries(moves.map((move) => [move, move])),
});

export const runner: GameDefinition<RunnerSettings, RunnerState> = {
  id: 'runner',
  kind: 'skill',
  settings: settings.superRefine(checkJump),
  rules,
  messages,
  createBot,
  mascot: ['hero'],
  starter: () => ({
    hero: cast('hero', 112, ['idle', 'run', 'jump', 'attack', 'defeat', 'victory']),
    enemies: [cast('gremlin', 68, ['run', 'defeat'])],
  }),
  howTo: ({ enemies }) => (enemies.length > 0 ? 'howTo' : 'howToJump'),
  resources: ({ props, scenery }) => [props, ...scenery.map((layer) => layer.image)],
  sheets: ({ props }) => ({ [props]: { frames: FRAMES } }),
  pictures: ({ scenery }) =>
    Object.fromEntries(
      scenery.map(({ image, height }, index) => [
        image,
        index === 0 ? { height: Math.max(height, TALLEST_HEIGHT), backdrop: true } : { height },
      ]),
    ),
  sounds: [music, ...Object.values(sounds)],
  later: ({ enemies }) => enemies.map((_, index) => `enemies.${index}`).slice(1),
  characters: ({ hero, enemies }) => ({
    hero,
    ...Object.fromEntries(enemies.map((enemy, index) => [`enemies.${index}`, enemy])),
  }),
};
