/**
 * Keeps the tag's events from the page, where a cookie banner's focus trap would cancel them. They
 * are stopped at the window, on their way down, so the target's `on…` handler is called from here.
 */
export function keepEvents(root: ShadowRoot, types: string[]): void {
  function keep(event: Event): void {
    if (event.target !== root.host) return;
    event.stopPropagation();
    const target: object = event.composedPath()[0] as EventTarget;
    (target as Record<string, EventListener | null>)[`on${event.type}`]?.(event);
  }
  for (const type of types) addEventListener(type, keep, true);
}
