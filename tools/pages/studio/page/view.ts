import { createStore, type StoreApi } from 'zustand/vanilla';
import type { KeyPath } from '../../../../src/check/problem.ts';
import type { Screen } from '../protocol.ts';
import { STEPS, type StepId } from './steps/places.ts';

/** What the user is looking at. None of it is saved. */
export interface ViewState {
  step: StepId;
  screen: Screen;
  /** Rises to show the same screen again. */
  take: number;
  /** Each falls back to the campaign's own. */
  game?: string;
  language?: string;
  /** The character that is open in the skeleton preview. */
  rehearsing?: KeyPath;
  /** A field to move the focus to. */
  sought?: KeyPath;
  goTo(step: StepId): void;
}

export type View = StoreApi<ViewState>;

export function createView(): View {
  const first = STEPS.find(({ id }) => location.hash === `#${id}`) ?? STEPS[0];
  return createStore<ViewState>((set) => ({
    step: first.id,
    screen: first.screen,
    take: 0,
    goTo(step) {
      history.replaceState(null, '', `#${step}`);
      set({ step, screen: STEPS.find(({ id }) => id === step)?.screen, rehearsing: undefined });
    },
  }));
}
