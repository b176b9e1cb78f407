import type { Events } from '../events/arcade-events.ts';
import type { GameView } from '../games/game.ts';
import { createFixedStep } from '../simulation/fixed-step.ts';
import type { RunState } from '../simulation/rules.ts';
import { startRun } from '../simulation/run.ts';
import { asksToTurn, type ArcadeStore } from '../store/store.ts';
import type { Frame } from '../stage/scene.ts';

const COUNT_MS = 650;
/** What the first number waits while the player is asked to turn the phone. */
const CUE_MS = 1100;
/** How long a run's last moments play before GameOver. */
const ENDING_MS = 1100;

export interface PlayheadParts {
  view: Pick<GameView, 'rules' | 'readouts' | 'counters'>;
  settings: unknown;
  store: ArcadeStore;
  events: Events;
}

/** Carries one run through its countdowns, ticks and ending, on the stage's clock. */
export interface Playhead {
  readonly state: RunState;
  /** Moves on by a frame's time, and returns what the scene should draw. */
  advance(deltaMs: number): Frame;
}

export function createPlayhead(parts: PlayheadParts, seed: number): Playhead {
  const { view, settings, store, events } = parts;
  const run = startRun(view.rules, settings, seed, (type, detail) => events.dispatch(type, detail));
  const clock = createFixedStep();
  const frame: Frame = { deltaMs: 0, alpha: 1, started: false };
  let announced = 0;
  let countMs = 0;
  let endingMs = 0;

  function countDown(deltaMs: number): void {
    const { count, go } = store.getState();
    const waitMs = !frame.started && asksToTurn(store.getState()) ? CUE_MS : 0;
    if (count !== announced) {
      announced = count;
      countMs = 0;
      events.dispatch('run:count', { count });
    }
    if ((countMs += deltaMs) < COUNT_MS + waitMs) return;
    if (count > 1) return store.setState({ count: count - 1 });
    const resumed = frame.started;
    frame.started = true;
    go();
    events.dispatch('run:go', { resumed });
  }

  function play(deltaMs: number): void {
    const { result, takeInput, finish, showResult } = store.getState();
    if (result) return (endingMs += deltaMs) >= ENDING_MS ? showResult() : undefined;
    for (let input = takeInput(); input; input = takeInput()) run.input(input);
    for (let due = clock.advance(deltaMs); due > 0; due--) run.step();
    const { score, outcome } = run.state;
    frame.alpha = outcome ? 1 : clock.alpha();
    if (outcome) finish({ outcome, score, ticks: run.ticks, log: run.log });
    else if (score !== store.getState().score) store.setState({ score });
  }

  const showIn =
    (key: 'readouts' | 'counters') =>
    (name: string, value: number): void => {
      const shown = store.getState()[key];
      if (shown[name] !== value) store.setState({ [key]: { ...shown, [name]: value } });
    };
  const showReadout = showIn('readouts');
  const showCounter = showIn('counters');

  return {
    state: run.state,
    advance(deltaMs) {
      const { phase } = store.getState();
      // The countdown after a pause shows the run as it stands, so the player can take aim.
      frame.deltaMs = phase === 'paused' || (phase === 'countdown' && frame.started) ? 0 : deltaMs;
      if (phase === 'countdown') countDown(deltaMs);
      if (phase === 'playing') play(deltaMs);
      view.readouts?.(run.state, showReadout);
      view.counters?.(run.state, showCounter);
      return frame;
    },
  };
}
