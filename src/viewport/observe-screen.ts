import type { Insets, Screen } from './layout.ts';
import { isHandheld } from './orientation.ts';

export interface ScreenObserver {
  /** Safe-area insets from the host app, for webviews whose own are zero or late. */
  setHostInsets(insets: Insets): void;
}

/** An element as large as the safe area: it resizes when the insets change. */
function addSafeAreaProbe(): HTMLElement {
  const probe = document.createElement('div');
  probe.className = 'safe-area-probe';
  return document.body.appendChild(probe);
}

function isTyping(): boolean {
  return !!document.activeElement?.matches('input, textarea, [contenteditable]');
}

/** Reports the screen now, and again whenever it changes. */
export function observeScreen(
  root: HTMLElement,
  onScreen: (screen: Screen) => void,
): ScreenObserver {
  const probe = addSafeAreaProbe();
  let hostInsets: Insets | undefined;
  let width = 0;
  let height = 0;

  function measure(): void {
    // The root's own size, because `innerWidth` lags behind a rotation on iOS.
    // Android's keyboard takes height only, which must not flip the orientation.
    const isKeyboard = root.clientWidth === width && root.clientHeight < height && isTyping();
    if (!isKeyboard) height = root.clientHeight;
    width = root.clientWidth;
    const safeArea = getComputedStyle(probe);
    function edge(side: keyof Insets): number {
      const px = Math.max(parseFloat(safeArea[side]) || 0, hostInsets?.[side] ?? 0);
      // For what is neither turned nor scaled with the stage.
      root.style.setProperty(`--screen-${side}`, `${px}px`);
      return px;
    }
    const insets = {
      top: edge('top'),
      right: edge('right'),
      bottom: edge('bottom'),
      left: edge('left'),
    };
    onScreen({ width, height, insets, handheld: isHandheld() });
  }

  const observer = new ResizeObserver(measure);
  observer.observe(root);
  observer.observe(probe);
  // Turning a phone through 180 degrees moves the notch and resizes nothing.
  addEventListener('orientationchange', () => requestAnimationFrame(measure));
  measure();
  return {
    setHostInsets(insets) {
      hostInsets = insets;
      measure();
    },
  };
}
