import type { GameDefinition } from '../game.ts';
import { createBot } from './bot.ts';
import { FRAMES, sheetFile } from './frames.ts';
import { messages } from './messages.ts';
import { paints } from './paints.ts';
import { rules } from './rules.ts';
import type { CatchState } from './rules/state.ts';
import { settings, type CatchSettings } from './settings.ts';
import { music, sounds } from './sounds.ts';

const sheets = Object.fromEntries(
  Object.entries(FRAMES).map(([name, frames]) => [sheetFile(name), { frames }]),
);

export const catchGame: GameDefinition<CatchSettings, CatchState> = {
  id: 'catch',
  kind: 'skill',
  shape: 'portrait',
  settings: settings.refine(({ tuning }) => tuning.goldenSeconds <= tuning.seconds / 2, {
    path: ['tuning', 'goldenSeconds'],
    message: 'is more than half of the run. Lower it, or raise seconds',
  }),
  rules,
  messages,
  createBot,
  paints,
  mascot: ['art', 'basket'],
  resources: () => Object.keys(sheets),
  sheets: () => sheets,
  sounds: [music, ...Object.values(sounds)],
};
