import { addStyle } from './box.ts';
import { createFrame, loadFrame } from './frame.ts';
import css from './host.css?inline';
import { keepEvents } from './keep-events.ts';
import { takeOver } from './overlay/take-over.ts';
import type { Close, Overlay, Place, Tag } from './tag.ts';

/** A screen with a side shorter than this is a phone's. */
const PHONE_PX = 520;

/** Puts the game in its place: inline, on the whole screen of a phone, or in a dialog elsewhere. */
export function showGame(
  tag: Tag & { isPrepared?: boolean },
  place: Place,
  overlay?: Overlay,
): { frame?: HTMLIFrameElement; close?: Close } {
  // The shopper has closed it meanwhile, or Retry has brought this script twice.
  if (!place.element.isConnected || place.element.querySelector('iframe')) return {};
  if (!tag.isPrepared) {
    tag.isPrepared = true;
    addStyle(tag.root, css, tag.script.nonce);
    if (overlay) keepEvents(tag.root, ['pointerdown', 'mousedown', 'focusin', 'keydown']);
  }
  const isPhone = Math.min(innerWidth, innerHeight, screen.width) < PHONE_PX;
  const placement = !overlay ? 'inline' : isPhone ? 'full' : 'dialog';
  const frame = createFrame(tag, placement);
  place.element.className = 'filled';
  loadFrame(frame, place);
  if (!overlay) return { frame, close: (next) => next?.() };
  overlay.dialog.className = placement;
  const close = takeOver(tag, overlay, frame);
  frame.focus({ preventScroll: true });
  return { frame, close };
}
