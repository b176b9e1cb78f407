import { readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';

/** Hidden, so it is no resource. It is committed with public/, so that every build agrees. */
export const STUDIO_RECORD = 'public/resources/.studio.json';

const record = z.object({
  version: z.literal(1),
  /** Files that are published only while something uses them. */
  onlyIfUsed: z.array(z.string()),
  /** Words that look left over, and that the marketer has chosen to keep. */
  kept: z.array(z.string()),
});

export type StudioRecord = z.infer<typeof record>;

/** What the studio has noted beside campaign.json. Without it, the check only warns of more. */
export function readStudioRecord(root: string): StudioRecord {
  try {
    const text = readFileSync(path.join(root, STUDIO_RECORD), 'utf8');
    return record.parse(JSON.parse(text.trim()));
  } catch {
    return { version: 1, onlyIfUsed: [], kept: [] };
  }
}
