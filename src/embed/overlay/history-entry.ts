import { create } from '../box.ts';
import { read, write } from '../page-storage.ts';
import type { Tag } from '../tag.ts';

/** How long going back may take before the overlay goes regardless. */
const TRAVEL_MS = 3000;

const note = (tag: Tag, href?: string): boolean => write(tag, 'entry', href, 'sessionStorage');

/** Steps off the entry of an overlay that was open when the page was reloaded. */
export function skipLeftoverEntry(tag: Tag): void {
  const href = read(tag, 'entry', 'sessionStorage');
  note(tag);
  // 0 is a new visit. iOS 14 has nothing newer that tells.
  if (href === location.href && performance.navigation.type !== 0) history.back();
}

/** The history entry that Back takes away. */
export interface HistoryEntry {
  /** Does nothing the second time. */
  add(): void;
  /** Calls `next` once the history is as it was. */
  remove(next: () => void): void;
}

/**
 * The entry is an empty frame's, so the page's router gets no `popstate` and keeps its
 * `history.state`. `onBack` returns whether the overlay stays, and so needs the entry again.
 */
export function createEntry(tag: Tag, parent: HTMLElement, onBack: () => boolean): HistoryEntry {
  const { href } = location;
  const frame = create('iframe', {});
  let isAdded = false;
  let onRemoved: (() => void) | undefined;
  const isOnEntry = (): boolean => !!frame.contentWindow?.history.state;

  function push(): void {
    const inner = frame.contentWindow as Window;
    inner.history.pushState(true, '');
    note(tag, href);
    inner.onpopstate = () => {
      if (isOnEntry()) return;
      if (onRemoved) onRemoved();
      // Not a new entry: after Back, Chromium counts that as made with no tap.
      else if (onBack()) history.forward();
    };
  }

  return {
    add() {
      if (isAdded) return;
      isAdded = true;
      try {
        // Chromium would load about:blank afresh at each step.
        frame.srcdoc = '';
      } catch {
        // Trusted Types.
        return;
      }
      frame.addEventListener('load', () => onRemoved || push(), { once: true });
      const holder = create('span', { hidden: '' });
      holder.attachShadow({ mode: 'closed' }).append(frame);
      parent.append(holder);
    },
    remove(next) {
      note(tag);
      const travel = new Promise<void>((resolve) => {
        onRemoved = resolve;
        // A move of the shop's router stays.
        if (!isOnEntry() || location.href !== href) return resolve();
        setTimeout(resolve, TRAVEL_MS);
        history.back();
      });
      void travel.then(() => setTimeout(next));
    },
  };
}
