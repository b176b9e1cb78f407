/** A touch has no clear direction before it has moved this far. */
const SLOP_PX = 4;

/**
 * Does what `overscroll-behavior: contain` does, for Safari before 16: a swipe on something that
 * scrolls, but can go no further that way, does not move the page behind it.
 */
export function containScroll(root: HTMLElement): void {
  let start: Touch | undefined;

  function onMove(event: TouchEvent): void {
    const [touch] = event.touches;
    if (!start || !touch) return;
    const [x, y] = [start.clientX - touch.clientX, start.clientY - touch.clientY];
    if (Math.hypot(x, y) < SLOP_PX) return;
    let isStuck = false;
    for (let box = event.target as Element | null; box; box = box.parentElement) {
      if (!/auto|scroll/.test(getComputedStyle(box).overflowY)) continue;
      const below = box.scrollHeight - box.clientHeight - box.scrollTop;
      const room =
        Math.abs(x) > Math.abs(y)
          ? box.scrollWidth - box.clientWidth
          : y > 0
            ? below
            : box.scrollTop;
      if (room >= 1) return;
      isStuck = true;
    }
    if (isStuck && event.cancelable) event.preventDefault();
  }
  root.addEventListener('touchstart', ({ touches }) => (start = touches[0]), { passive: true });
  root.addEventListener('touchmove', onMove, { passive: false });
}
