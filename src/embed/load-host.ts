import { create } from './box.ts';
import type { Handover } from './tag.ts';

/** Runs embed-host.js. False in a page whose Trusted Types refuse it. */
export function loadHost(handover: Handover, query = '', onerror?: () => void): boolean {
  const { script, root } = handover.tag;
  const src = new URL(`embed-host.js${query}`, script.src).href;
  try {
    const element = create('script', { nonce: script.nonce as string, src });
    root.host.append(Object.assign(element, handover, { onerror }));
    return true;
  } catch {
    return false;
  }
}
