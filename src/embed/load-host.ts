import { create } from './box.ts';
import type { Handover } from './tag.ts';

/** Runs embed-host.js. Apart, so that the game still opens in a page whose Trusted Types refuse it. */
export function loadHost(handover: Handover): void {
  const { script, root } = handover.tag;
  setTimeout(() => {
    const src = new URL('embed-host.js', script.src).href;
    root.host.append(
      Object.assign(create('script', { nonce: script.nonce as string, src }), handover),
    );
  });
}
