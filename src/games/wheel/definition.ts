import { chanceRules } from '../chance-rules.ts';
import type { GameDefinition } from '../game.ts';
import { messages } from './messages.ts';
import { settings, type WheelSettings } from './settings.ts';
import { MOST_SLICES, slicesOf } from './slices.ts';
import { sounds } from './sounds.ts';

const PICTURE = { height: 64 };
const STARTING_PRIZES = 7;

export const wheel: GameDefinition<WheelSettings> = {
  id: 'wheel',
  kind: 'chance',
  shape: 'portrait',
  settings: settings.superRefine(({ pictures = {}, repeat, ...draw }, context) => {
    const slices = slicesOf(draw, repeat);
    const refuse = (path: string[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    if (slices.length > MOST_SLICES)
      refuse(['repeat'], `makes ${slices.length} slices, and ${MOST_SLICES} fit. Lower it`);
    for (const prize of Object.keys(pictures).filter((each) => !slices.includes(each)))
      refuse(['pictures', prize], 'is for a prize that is not on the wheel. Correct its key');
  }),
  rules: chanceRules,
  draw: ({ chances, consolation }) => ({ chances, consolation }),
  messages,
  starter: (prizes) => ({
    chances: prizes
      .slice(-STARTING_PRIZES)
      .reverse()
      .map((prize) => ({ prize, percent: 10 })),
  }),
  pictures: ({ pictures = {} }) =>
    Object.fromEntries(Object.values(pictures).map((name) => [name, PICTURE])),
  sounds: Object.values(sounds),
};
