import { FRAME_NAME, ONE_ENTRY } from '../host/frame-name.ts';
import type { TagSignal } from '../host/protocol.ts';
import { create } from './box.ts';
import { STALL_MS } from './place.ts';
import type { Place, Placement, Tag } from './tag.ts';

/** The game's signal may come just after its frame's `load`. */
const LOAD_LAG_MS = 300;

/** The game's frame, which is not in the page yet. */
export function createFrame(tag: Tag, placement: Placement): HTMLIFrameElement {
  const { script, settings } = tag;
  const isInline = placement === 'inline';
  // The fragment keeps the loader unturned. Inline, it could scroll the shop's page to the frame.
  const url = new URL(isInline ? './' : './#upright', script.src);
  const query = url.searchParams;
  new URLSearchParams(location.search).forEach(
    (value, name) => name.startsWith('utm_') && query.set(name, value),
  );
  query.set('game', tag.game);
  query.set('lang', document.documentElement.lang);
  query.set('orientation', script.dataset.orientation || settings.orientation);
  return create('iframe', {
    class: `${placement} ${tag.shape}`,
    name: [FRAME_NAME, placement, location.origin, ...(isInline ? [] : [ONE_ENTRY])].join(' '),
    title: tag.label,
    allow: 'autoplay; clipboard-write; web-share',
    loading: isInline ? 'lazy' : '',
    src: url.href,
  });
}

/** Calls `listener` for each message from the frame, with its signal if it is one. */
export function onSignal(frame: HTMLIFrameElement, listener: (signal?: TagSignal) => void): void {
  addEventListener(
    'message',
    ({ source, data }: MessageEvent<{ arcadeTag?: TagSignal } | null>) => {
      if (source && source === frame.contentWindow) listener(data?.arcadeTag);
    },
  );
}

/** Loads the frame, and covers it with the notice while it has an error page, or nothing. */
export function loadFrame(frame: HTMLIFrameElement, { element, notice, retry }: Place): void {
  let hasLoaded = false;
  let timer: ReturnType<typeof setTimeout>;

  function checkIn(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!hasLoaded) frame.after(notice);
      // The game may reload itself, and fail then.
      if (delayMs === LOAD_LAG_MS) hasLoaded = false;
    }, delayMs);
  }
  function load(): void {
    notice.remove();
    // Putting a frame in again loads it afresh, with no entry in the history.
    element.prepend(frame);
    // A lazy frame may not even have begun.
    if (frame.getAttribute('loading') !== 'lazy') checkIn(STALL_MS);
  }
  // An error page loads too, and nothing in another site's frame can be read.
  frame.onload = () => checkIn(LOAD_LAG_MS);
  onSignal(frame, (signal) => {
    notice.remove();
    if (signal === 'loaded') hasLoaded = true;
  });
  retry.onclick = load;
  load();
}
