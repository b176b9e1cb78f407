import './style.css';
import { TICKS_PER_SECOND } from '../../simulation/rules.ts';
import type { GameView } from '../game.ts';
import { Controls } from './Controls.tsx';
import { rules } from './rules.ts';
import type { CatchState } from './rules/state.ts';
import { createScene } from './scene.ts';
import type { CatchSettings } from './settings.ts';
import { music, sounds } from './sounds.ts';

/** A player who has moved the basket this far has understood. */
const LEARNT_PX = 40;
/** As long as its animation, for a player who has asked for none. */
const BANNER_TICKS = 108;

export const view: GameView<CatchSettings, CatchState> = {
  rules,
  createScene,
  Controls,
  teaches: true,
  counters(state, show) {
    show('seconds', Math.ceil((state.totalTicks - state.tick) / TICKS_PER_SECOND));
    show('combo', state.combo);
  },
  readouts(state, show) {
    show('inCombo', Number(state.combo > 1));
    show('multiplier', state.multiplier);
    const goldenTicks = state.tick - state.goldenTick;
    show('golden', Number(goldenTicks >= 0));
    show('banner', Number(goldenTicks >= 0 && goldenTicks < BANNER_TICKS));
    show('dragged', Number(state.travelled > LEARNT_PX));
  },
  music,
  sounds,
};
