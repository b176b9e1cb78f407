import type { GameDefinition } from '../game.ts';
import { createBot } from './bot.ts';
import { FRAMES } from './frames.ts';
import { messages } from './messages.ts';
import { rules } from './rules.ts';
import type { DuckHuntState } from './rules/state.ts';
import { settings, type DuckHuntSettings } from './settings.ts';
import { music, sounds } from './sounds.ts';

export const duckHunt: GameDefinition<DuckHuntSettings, DuckHuntState> = {
  id: 'duck-hunt',
  kind: 'skill',
  settings,
  rules,
  messages,
  createBot,
  mascot: ['art', 'hound'],
  resources: ({ sprites, font }) => [sprites, font],
  sheets: ({ sprites }) => ({ [sprites]: { frames: FRAMES, pixelArt: true } }),
  fonts: ({ font }) => [font],
  sounds: [music, ...Object.values(sounds)],
};
