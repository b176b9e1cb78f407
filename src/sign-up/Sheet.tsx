import { useEffect, useLayoutEffect, useState, type CSSProperties, type ReactNode } from 'react';

/** Below these heights, in CSS pixels, the form gives up its picture and then its heading. */
const ROOMY = 500;
const TIGHT = 290;
/** From this width, a form that is short of height puts its button beside the fields. */
const WIDE = 520;

interface Box {
  top: number;
  width: number;
  height: number;
}

/** What the keyboard leaves in sight. On iOS and newer Android only the visual viewport tells. */
function measure(): Box {
  const { clientWidth: width, clientHeight } = document.documentElement;
  const { offsetTop: top = 0, height = clientHeight } = window.visualViewport ?? {};
  return { top, width, height: Math.min(height, clientHeight) };
}

/**
 * Covers the visible part of the screen. Unlike the stage it is neither turned nor scaled, so the
 * text lies as the keyboard does, and 16 px is 16 px.
 */
export function Sheet({ children }: { children: ReactNode }): ReactNode {
  const [{ top, width, height }, setBox] = useState(measure);
  useEffect(() => {
    const update = (): void => setBox(measure());
    const observer = new ResizeObserver(update);
    observer.observe(document.documentElement);
    const viewport = window.visualViewport;
    for (const type of ['resize', 'scroll']) viewport?.addEventListener(type, update);
    return () => {
      observer.disconnect();
      for (const type of ['resize', 'scroll']) viewport?.removeEventListener(type, update);
    };
  }, []);
  useLayoutEffect(() => {
    document.activeElement?.closest('.sign-up-field')?.scrollIntoView({ block: 'nearest' });
  }, [width, height]);

  const edges = (['top', 'right', 'bottom', 'left'] as const).map((side) => [
    `--safe-${side}`,
    `var(--screen-${side})`,
  ]);
  const style: CSSProperties = { top, width, height, ...Object.fromEntries(edges) };
  const room = height >= ROOMY ? 'roomy' : height >= TIGHT ? 'short' : 'tight';
  return (
    <div className="stage sign-up-sheet" data-room={room} data-wide={width >= WIDE} style={style}>
      {children}
    </div>
  );
}
