import { create } from './box.ts';
import { loadHost } from './load-host.ts';
import type { Overlay, Tag } from './tag.ts';

/** How long the tag waits for embed-host.js, and then for the game's first script. */
export const STALL_MS = 15_000;

/** An element in which embed-host.js puts the game. If that does not come, it has a message and Retry. */
export function createPlace(tag: Tag, overlay?: Overlay): HTMLElement {
  const retry = create('button', {}, tag.words[4]);
  const notice = create('p', { role: 'alert' }, tag.words[3], retry);
  const element = create('div', {});
  const fail = (): unknown => element.querySelector('iframe') || element.prepend(notice);
  function load(query?: string): void {
    notice.remove();
    setTimeout(fail, STALL_MS);
    if (loadHost({ tag, overlay, place: { element, notice, retry } }, query, fail)) return;
    const src = new URL(`./?game=${tag.game}&lang=${document.documentElement.lang}`, tag.script.src)
      .href;
    element.prepend(create('iframe', { title: tag.label, src }));
  }
  // At a new address, or the browser would go on waiting for the request that has stalled.
  retry.onclick = () => load(`?${Date.now()}`);
  load();
  return element;
}
