import type { ReactNode, RefCallback } from 'react';
import type { CounterProps } from '../../games/game.ts';
import type { ArcadeState } from '../../store/state.ts';
import { watch } from '../../store/store.ts';
import { useServices } from '../services.ts';

/** Keeps an element in step with a value that changes too often to render for. */
export function useLive<Value>(
  select: (state: ArcadeState) => Value,
  paint: (element: HTMLElement, value: Value) => void,
): RefCallback<HTMLElement> {
  const { store } = useServices();
  return (element) => {
    if (!element) return undefined;
    paint(element, select(store.getState()));
    return watch(store, select, (value) => paint(element, value));
  };
}

/** One of a game's counters. Each value comes in a new `span`, whose CSS animation starts afresh. */
export function Counter({ name, format = String }: CounterProps): ReactNode {
  const ref = useLive(
    (state) => state.counters[name] ?? 0,
    (element, value) => {
      const text = format(value);
      if (text === element.textContent) return;
      element.textContent = '';
      element.appendChild(document.createElement('span')).textContent = text;
    },
  );
  return <span ref={ref} />;
}
