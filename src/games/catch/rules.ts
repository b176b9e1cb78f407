import type { Emit } from '../../events/arcade-events.ts';
import { toTicks, type Input, type Rules } from '../../simulation/rules.ts';
import { planShower } from './rules/shower.ts';
import { BASKET_RANGE, REACH, type CatchState, type Drop } from './rules/state.ts';
import type { CatchSettings, Tuning } from './settings.ts';

/** About a quick flick of the thumb. No log can move the basket faster. */
const TOP_SPEED_PX_PER_TICK = 22;
const DAZED_SPEED_PX_PER_TICK = 5;
/** The share of the way to its target that the basket covers in a tick. */
const EAGERNESS = 0.65;
const DAZE_TICKS = 40;
/** A good or a coin can still be scooped up for this long after it is level with the rim. */
const GRACE_TICKS = 3;
const GOLDEN_FACTOR = 2;

const within = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

function start({ tuning }: CatchSettings, seed: number): CatchState {
  const totalTicks = toTicks(tuning.seconds);
  const goldenTick = totalTicks - toTicks(tuning.goldenSeconds) + 1;
  return {
    score: 0,
    outcome: null,
    tick: 0,
    totalTicks,
    goldenTick,
    drops: planShower(tuning, seed, goldenTick),
    next: 0,
    x: 0,
    previousX: 0,
    targetX: 0,
    travelled: 0,
    dazedTicks: 0,
    combo: 0,
    multiplier: 1,
  };
}

function moveBasket(state: CatchState, inputs: readonly Input[]): void {
  for (const { x } of inputs) if (x !== undefined) state.targetX = within(x, BASKET_RANGE);
  const limit = state.dazedTicks > 0 ? DAZED_SPEED_PX_PER_TICK : TOP_SPEED_PX_PER_TICK;
  const stride = within((state.targetX - state.x) * EAGERNESS, limit);
  state.previousX = state.x;
  state.x += stride;
  state.travelled += Math.abs(stride);
  if (state.dazedTicks > 0) state.dazedTicks--;
}

function setCombo(state: CatchState, tuning: Tuning, combo: number, emit: Emit): void {
  const multiplier = Math.min(tuning.maxMultiplier, 1 + Math.floor(combo / tuning.comboStep));
  if (multiplier > state.multiplier) emit('catch:combo', { multiplier });
  state.combo = combo;
  state.multiplier = multiplier;
}

function take(state: CatchState, tuning: Tuning, index: number, emit: Emit): void {
  const { kind, x } = state.drops[index] as Drop;
  if (kind === 'hazard') {
    const points = Math.min(state.score, tuning.hazardPoints);
    state.score -= points;
    state.dazedTicks = DAZE_TICKS;
    setCombo(state, tuning, 0, emit);
    emit('catch:hazard', { index, x, points });
    return emit('app:haptic', { strength: 'heavy' });
  }
  if (kind === 'good') setCombo(state, tuning, state.combo + 1, emit);
  const factor = state.multiplier * (state.tick >= state.goldenTick ? GOLDEN_FACTOR : 1);
  const points = factor * (kind === 'good' ? tuning.goodPoints : tuning.coinPoints);
  state.score += points;
  emit(kind === 'good' ? 'catch:good' : 'catch:coin', { index, x, points });
  if (kind === 'good') emit('app:haptic', { strength: 'light' });
}

function settle(state: CatchState, tuning: Tuning, index: number, emit: Emit): void {
  const drop = state.drops[index] as Drop;
  const isHazard = drop.kind === 'hazard';
  if (Math.abs(drop.x - state.x) <= REACH[drop.kind] && !(isHazard && state.dazedTicks > 0)) {
    drop.fate = 'caught';
    take(state, tuning, index, emit);
  } else if (isHazard || state.tick >= drop.arrivalTick + GRACE_TICKS) {
    drop.fate = 'missed';
    if (drop.kind !== 'good') return;
    setCombo(state, tuning, 0, emit);
    emit('catch:miss', { x: drop.x });
  }
}

function step(
  state: CatchState,
  inputs: readonly Input[],
  { tuning }: CatchSettings,
  emit: Emit,
): void {
  const { drops } = state;
  moveBasket(state, inputs);
  if (++state.tick === state.goldenTick) emit('catch:golden', null);
  for (let index = state.next; (drops[index]?.arrivalTick ?? Infinity) <= state.tick; index++) {
    const drop = drops[index] as Drop;
    if (drop.fate === 'falling') settle(state, tuning, index, emit);
    if (drop.fate !== 'falling' && index === state.next) state.next++;
  }
  if (state.tick < state.totalTicks) return;
  state.outcome = 'won';
  emit('catch:finish', null);
}

export const rules: Rules<CatchSettings, CatchState> = {
  actions: ['move'],
  maxTicks: ({ tuning }) => toTicks(tuning.seconds),
  start,
  step,
};
