import { FRAME_NAME } from '../host/frame-name.ts';
import { create } from './box.ts';
import { loadHost } from './load-host.ts';
import type { Close, Placement, Tag } from './tag.ts';

/** The game's frame. embed-host.js, which answers it, arrives while the game loads. */
export function createFrame(tag: Tag, placement: Placement, close: Close): HTMLIFrameElement {
  const { script, settings } = tag;
  // The fragment keeps the loader unturned. Inline, it could scroll the shop's page to the frame.
  const url = new URL(placement === 'inline' ? './' : './#upright', script.src);
  const query = url.searchParams;
  new URLSearchParams(location.search).forEach(
    (value, name) => name.startsWith('utm_') && query.set(name, value),
  );
  query.set('game', tag.game);
  query.set('lang', document.documentElement.lang);
  query.set('orientation', script.dataset.orientation || settings.orientation);
  const frame = create('iframe', {
    class: `${placement} ${tag.shape}`,
    name: [FRAME_NAME, placement, location.origin].join(' '),
    title: tag.label,
    allow: 'autoplay; clipboard-write; web-share',
    // Only there, because WebKit gives a lazy frame no history, and Back could not close a panel.
    loading: placement === 'inline' ? 'lazy' : '',
    src: url.href,
  });
  loadHost({ tag, frame, close });
  return frame;
}
