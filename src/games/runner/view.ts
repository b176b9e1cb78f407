import './style.css';
import { TICKS_PER_SECOND } from '../../simulation/rules.ts';
import type { GameView } from '../game.ts';
import { Controls } from './Controls.tsx';
import { rules } from './rules.ts';
import type { RunnerState } from './rules/state.ts';
import { createScene, HERO_X } from './scene.ts';
import type { RunnerSettings } from './settings.ts';
import { music, sounds } from './sounds.ts';

const HURRY_SECONDS = 10;

export const view: GameView<RunnerSettings, RunnerState> = {
  rules,
  createScene,
  Controls,
  teaches: true,
  focusX: HERO_X,
  counters(state, show) {
    show('seconds', Math.ceil((state.totalTicks - state.tick) / TICKS_PER_SECOND));
    show('combo', state.combo);
  },
  readouts(state, show) {
    show('hurry', Number(state.totalTicks - state.tick <= HURRY_SECONDS * TICKS_PER_SECOND));
    show('armed', Number(state.armed));
    show('inCombo', Number(state.combo > 1));
    show('multiplier', state.multiplier);
    show('attackHint', Number(state.hint === 'attack'));
    show('jumpHint', Number(state.hint === 'jump'));
  },
  keys: {
    Space: 'jump',
    ArrowUp: 'jump',
    KeyW: 'jump',
    KeyX: 'attack',
    KeyJ: 'attack',
    ArrowRight: 'attack',
  },
  music,
  sounds,
};
