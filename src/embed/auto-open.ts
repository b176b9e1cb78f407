import { openOverlay } from './overlay/open.ts';
import { read, write } from './page-storage.ts';
import type { Tag } from './tag.ts';

const DAY_MS = 86_400_000;

/** Opens the game after `data-delay` or on `data-exit-intent`, unless it was open in the last 24 hours. */
export function openByItself(tag: Tag): void {
  const { delay, exitIntent } = tag.script.dataset;
  const { start = 0, end = Infinity } = tag.settings;
  function offer(): void {
    const now = Date.now();
    if (now < start || now >= end || now - (read(tag, 'opened') as number) < DAY_MS) return;
    // With no storage it would open on every page.
    if (write(tag, 'opened', now)) openOverlay(tag, document.activeElement as HTMLElement, true);
  }
  const delayMs = parseFloat(delay as string) * 1000;
  if (delayMs >= 0) setTimeout(offer, delayMs);
  if (exitIntent !== undefined) {
    addEventListener('mouseout', (event) => event.relatedTarget || event.clientY > 0 || offer());
  }
}
