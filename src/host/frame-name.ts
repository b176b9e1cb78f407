import type { TagSignal } from './protocol.ts';

/**
 * The tag names its frame with this, its placement and the page's origin, between spaces. The name
 * outlasts a reload and is in no link. Any page can claim it, so it grants nothing.
 */
export const FRAME_NAME = 'arcade-tag-1';

/** A fourth word, from an overlay whose own history entry serves the game's panels too. */
export const ONE_ENTRY = 'one-entry';

export const isInOverlay = ({ name }: Window): boolean =>
  name.startsWith(FRAME_NAME) && name.endsWith(ONE_ENTRY);

/** To any parent: a signal gives nothing away, and the overlay must work in an unlisted shop too. */
export function signalTag(window: Window, arcadeTag: TagSignal): void {
  if (window.name.startsWith(FRAME_NAME)) window.parent.postMessage({ arcadeTag }, '*');
}
