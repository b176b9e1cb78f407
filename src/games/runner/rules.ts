import type { Emit } from '../../events/arcade-events.ts';
import { toTicks, type Input, type Rules } from '../../simulation/rules.ts';
import { HIT_STOP_TICKS, meet, setCombo } from './rules/contact.ts';
import { bufferInputs, stepAttack, stepJump } from './rules/hero.ts';
import { hitBoxOf, type RunnerState, type Thing } from './rules/state.ts';
import { FIRST_ARRIVAL_TICK, fillStreet, speedAt } from './rules/street.ts';
import type { RunnerSettings } from './settings.ts';

/** A thing this far behind the hero has left even the widest stage. */
const GONE_X = -420;
/** A monster this far behind him has got past, which ends the combo. */
const PASSED_X = -60;
/** A hint shows from here. It is beyond the longest reach that the settings allow. */
const HINT_DISTANCE = 470;

function start(settings: RunnerSettings, seed: number): RunnerState {
  // Not spread into the hero: in V8 that makes a whole replay take twice as long.
  const { width, height } = hitBoxOf(settings.hero, 'hero');
  return {
    seed,
    score: 0,
    outcome: null,
    tick: 0,
    totalTicks: toTicks(settings.tuning.seconds),
    distance: 0,
    previousDistance: 0,
    speedPxPerTick: 0,
    hitStopTicks: 0,
    hero: {
      width,
      height,
      y: 0,
      previousY: 0,
      jumpTick: -1,
      attackTick: -1,
      struck: false,
      buffered: { attack: 0, jump: 0 },
    },
    things: [],
    spawned: 0,
    dangers: 0,
    nextArrivalTick: FIRST_ARRIVAL_TICK,
    combo: 0,
    multiplier: 1,
    armed: settings.enemies.length > 0,
    hint: null,
  };
}

function pass(state: RunnerState, settings: RunnerSettings, thing: Thing): void {
  if (thing.x < GONE_X) thing.active = false;
  if (thing.kind === 'monster' && thing.x < PASSED_X && thing.previousX >= PASSED_X) {
    setCombo(state, settings, 0);
  }
  // A run opens with its first monster, if it has any, and then its first obstacle.
  if (thing.id <= (state.armed ? 2 : 1) && thing.x > 0) {
    state.hint ??= thing.kind === 'monster' ? 'attack' : 'jump';
  }
}

/** Most things are nowhere near the hero. Passing them by makes the server's replay much quicker. */
function moveThings(state: RunnerState, settings: RunnerSettings, emit: Emit): void {
  const { things, speedPxPerTick } = state;
  const { width } = state.hero;
  const { attackReach } = settings.tuning;
  while (things.length > 0 && !(things[things.length - 1] as Thing).active) things.pop();
  for (let index = 0; index < things.length; index++) {
    const thing = things[index] as Thing;
    if (thing.active === false) continue;
    const previousX = (thing.previousX = thing.x);
    const x = (thing.x = previousX - (speedPxPerTick + thing.ownSpeedPxPerTick));
    if (x >= HINT_DISTANCE) continue;
    if (x < GONE_X || thing.id <= 2 || (x < PASSED_X && previousX >= PASSED_X))
      pass(state, settings, thing);
    const span = width + thing.width;
    if (x < span + attackReach && x > -span && !state.outcome) meet(state, settings, thing, emit);
  }
}

function step(
  state: RunnerState,
  inputs: readonly Input[],
  settings: RunnerSettings,
  emit: Emit,
): void {
  const { hero, things } = state;
  const { tuning } = settings;
  if (inputs.length > 0) bufferInputs(hero, inputs, tuning);
  state.previousDistance = state.distance;
  hero.previousY = hero.y;
  if (state.hitStopTicks > 0) {
    for (const thing of things) thing.previousX = thing.x;
    state.hitStopTicks--;
    return;
  }

  fillStreet(state, settings);
  state.speedPxPerTick = speedAt(state, settings, ++state.tick);
  state.distance += state.speedPxPerTick;
  stepJump(hero, tuning, emit);
  if (state.armed && stepAttack(hero, tuning, emit)) setCombo(state, settings, 0);
  state.hint = null;
  moveThings(state, settings, emit);

  if (!state.outcome && state.tick >= state.totalTicks) {
    state.score += tuning.finishPoints;
    state.outcome = 'won';
    emit('runner:finish', { points: tuning.finishPoints });
  }
}

export const rules: Rules<RunnerSettings, RunnerState> = {
  actions: ['attack', 'jump'],
  // Hit-stops pause the game's clock, and dangers come less often than twice a second.
  maxTicks: ({ tuning }) =>
    toTicks(tuning.seconds) + Math.ceil(tuning.seconds * 2) * HIT_STOP_TICKS,
  start,
  step,
};
