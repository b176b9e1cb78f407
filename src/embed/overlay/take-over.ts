import type { TagSignal } from '../../host/protocol.ts';
import { onSignal } from '../frame.ts';
import type { Close, Overlay, Tag } from '../tag.ts';
import { createEntry } from './history-entry.ts';
import { holdPage } from './hold-page.ts';

/** A browser without `:focus-visible` rings a button after a tap too. This hides that until a key is used. */
function hideRings({ root }: Tag): void {
  if (CSS.supports('selector(:focus-visible)')) return;
  const setOutline = (outline: string): void =>
    root.querySelectorAll('button').forEach(({ style }) => (style.outline = outline));
  setOutline('none');
  addEventListener('keyup', () => setOutline(''), { once: true, capture: true });
}

/** Has Back, Escape and the close button ask the game first, and holds the page still meanwhile. */
export function takeOver(tag: Tag, overlay: Overlay, frame: HTMLIFrameElement): Close {
  const { dialog, closeButton } = overlay;
  const releasePage = holdPage(dialog);
  const entry = createEntry(tag, dialog, () => dismiss('run', 'panel'));
  let state: TagSignal = 'idle';
  let isClosing = false;

  const close: Close = (next) => {
    if (isClosing) return;
    isClosing = true;
    entry.remove(() => {
      removeEventListener('keydown', onKeyDown, true);
      releasePage();
      overlay.remove();
      next?.();
    });
  };

  /** Closes, unless the game is in one of these states. Returns whether the overlay stays. */
  function dismiss(...states: TagSignal[]): boolean {
    const stays = states.includes(state);
    if (stays) frame.contentWindow?.postMessage({ arcadeTag: 'dismiss' }, '*');
    else close();
    // So that a second try closes even a game that hangs.
    state = 'idle';
    return stays;
  }

  function onKeyDown(event: KeyboardEvent): void {
    // A dialog of the shop's own may lie above, and have the focus.
    const isOurs = event.target === tag.root.host || event.target === document.body;
    if (event.key !== 'Escape' || !isOurs) return;
    event.preventDefault();
    if (!event.repeat) dismiss('run', 'panel');
  }

  function addEntry(): void {
    entry.add();
    // Or Android's Back would close the dialog, whatever the game is doing.
    dialog.setAttribute('closedby', 'none');
  }

  onSignal(frame, (signal) => {
    if (!signal) return;
    state = signal;
    if (signal !== 'loaded') addEntry();
  });
  // Chromium's Back skips a page that adds an entry with no tap. The game signals its first one.
  if (!overlay.isUnasked) addEntry();
  addEventListener('keydown', onKeyDown, true);
  // A double tap pauses, and no more.
  closeButton.onclick = ({ detail }) => void (detail === 2 || dismiss('run'));
  dialog.onclose = () => close();
  hideRings(tag);
  return close;
}
