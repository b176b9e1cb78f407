import { create } from '../box.ts';
import { emit } from '../emit.ts';
import { write } from '../page-storage.ts';
import { createPlace } from '../place.ts';
import type { Tag } from '../tag.ts';

/** Covers the page. This much works with the game's site down, and take-over.ts adds the rest. */
export function openOverlay(tag: Tag, opener: HTMLElement, isUnasked?: boolean): void {
  if (tag.root.querySelector('dialog')) return;
  write(tag, 'opened', Date.now());
  const closeButton = create('button', { class: 'close', 'aria-label': tag.words[2] }, '×');
  const dialog = create('dialog', { 'aria-label': tag.label });
  function remove(): void {
    dialog.remove();
    opener.focus({ preventScroll: true });
    emit(tag, 'close');
  }
  closeButton.onclick = dialog.onclose = remove;
  const place = createPlace(tag, { dialog, closeButton, remove, isUnasked });
  place.append(closeButton);
  dialog.append(place);
  tag.root.append(dialog);
  // Before Safari 15.4 it is a plain element, which the style sheet puts on top.
  dialog.showModal?.();
  emit(tag, 'open');
}
