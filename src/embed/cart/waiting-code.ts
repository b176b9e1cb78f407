import { read, write } from '../page-storage.ts';
import type { Tag } from '../tag.ts';

const WAIT_MS = 86_400_000;

/** Keeps a code that the cart could not take yet, for a day. With no code, forgets the one kept. */
export function setWaitingCode(tag: Tag, code?: string): void {
  write(tag, 'code', code && { code, until: Date.now() + WAIT_MS });
}

/** The code that waits. While there is one, embed.js loads embed-host.js on every page. */
export function waitingCode(tag: Tag): string | undefined {
  const kept = read(tag, 'code') as { code?: unknown; until: number } | undefined;
  if (typeof kept?.code === 'string' && Date.now() < kept.until) return kept.code;
  if (kept) setWaitingCode(tag);
  return undefined;
}
