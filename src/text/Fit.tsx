import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { BREAK } from './word-breaks.ts';

export const REFIT = 'arcade:refit';
const STEP_PERCENT = 4;
const LEAST_PERCENT = 40;
const LEAST_PX = 10;

/** Fits every text again: the stage, the font or the size of text has changed. */
export function refit(): void {
  dispatchEvent(new Event(REFIT));
}

function fit(element: HTMLElement, lines: number): void {
  const { style, classList } = element;
  const measure = (key: 'lineHeight' | 'fontSize'): number =>
    parseFloat(getComputedStyle(element)[key]);
  style.fontSize = '';
  classList.remove('clamped');
  const roomPx = lines * measure('lineHeight') + 2;
  for (
    let percent = 100 - STEP_PERCENT;
    element.offsetHeight > roomPx || element.scrollWidth > element.clientWidth + 1;
    percent -= STEP_PERCENT
  ) {
    if (percent < LEAST_PERCENT || measure('fontSize') < LEAST_PX) {
      style.setProperty('-webkit-line-clamp', String(Math.floor(roomPx / measure('lineHeight'))));
      return classList.add('clamped');
    }
    style.fontSize = `${percent}%`;
  }
}

/**
 * Text that wraps, and then shrinks, to stay within its width and the height of `lines` of its
 * full size. Only what does not fit when it is small is cut short.
 */
export function Fit({ lines = 1, children }: { lines?: number; children: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const run = (): void => fit(ref.current as HTMLElement, lines);
    run();
    addEventListener(REFIT, run);
    return () => removeEventListener(REFIT, run);
  }, [lines, children]);
  return (
    <span ref={ref} className="fit">
      {/* Under `word-break: keep-all`, old Safari breaks at <wbr> but not at the character. */}
      {children.includes(BREAK)
        ? children.split(BREAK).map((word, index) => (
            <span key={index}>
              {word}
              <wbr />
            </span>
          ))
        : children}
    </span>
  );
}
