import { createStore, type StoreApi } from 'zustand/vanilla';
import type { KeyPath } from '../../../../src/check/problem.ts';
import type { ProductImport, Screen } from '../protocol.ts';
import { STEPS, type StepId } from './steps/places.ts';

/** A product export, with what the user has said about it. */
export interface ExportRequest {
  file: File;
  /** As the command's `--with` takes them. */
  answers: string;
  /** The shop's address, while the campaign does not have it yet. */
  shop?: string;
  /** The products that earlier answers brought in. */
  taken?: string[];
}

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
  /** The last one that was dropped, to pick more from. */
  productExport?: ExportRequest & { result: ProductImport };
  goTo(step: StepId): void;
}

export type View = StoreApi<ViewState>;

/** Saves what is being typed, before the page or the step goes. */
export function leaveField(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/** The step that the address names, so that the browser's Back and Forward go through the steps. */
function addressed(): Pick<ViewState, 'step' | 'screen' | 'rehearsing'> {
  const { id, screen } = STEPS.find((step) => location.hash === `#${step.id}`) ?? STEPS[0];
  return { step: id, screen, rehearsing: undefined };
}

export function createView(): View {
  const view = createStore<ViewState>((set, get) => ({
    ...addressed(),
    take: 0,
    goTo(step) {
      if (step !== get().step) history.pushState(null, '', `#${step}`);
      set(addressed());
    },
  }));
  addEventListener('popstate', () => {
    leaveField();
    view.setState(addressed());
  });
  return view;
}
