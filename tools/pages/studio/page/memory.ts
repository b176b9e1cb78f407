import { fieldsOf, type OpenSaved, type Saved } from '../../../../src/storage/saved.ts';
import type { Draft } from './drafts.ts';

/** What the studio keeps in the browser, since campaign.json has no place for it. */
export interface Memory {
  /** Changes that were made while the dev server was away. */
  unsent: Saved<Draft[]>;
  /** Such as the settings of a game that is unticked. */
  setAside: Saved<Record<string, unknown>>;
}

export function openMemory(open: OpenSaved): Memory {
  const isDraft = (draft: unknown): draft is Draft => Array.isArray(fieldsOf(draft).edits);
  return {
    unsent: open('studio-unsent', {
      version: 1,
      parse: (stored) => (Array.isArray(stored) ? stored.filter(isDraft) : []),
    }),
    setAside: open('studio-set-aside', { version: 1, parse: fieldsOf }),
  };
}
