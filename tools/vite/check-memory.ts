import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { checkProject, type CheckedProject } from '../../src/check/check-project.ts';
import { listPublicFiles } from '../../src/check/files/public-files.ts';
import { readStudioRecord } from '../../src/check/files/studio-record.ts';
import { rehearse } from './dragonbones/rehearsal.ts';

/** The file as it is, and the last few that were tried in its place. */
const RESULTS_KEPT = 4;
/** The check also reads the clock and the game's code, so a result does not last. */
const KEPT_MS = 600_000;

type CheckOnce = (hasServer: boolean, bytes?: Buffer) => Promise<CheckedProject>;

/** Checks a project once for each state of its files. A save, the watcher and the page all ask. */
export function createCheckMemory(root: string): CheckOnce {
  const results = new Map<string, { now: number; result: Promise<CheckedProject> }>();
  return async (hasServer, given) => {
    const bytes = given ?? (await readFile(path.join(root, 'campaign.json')).catch(() => given));
    const files = await listPublicFiles(path.join(root, 'public'));
    const key = createHash('sha256')
      .update(JSON.stringify([hasServer, Boolean(bytes), files, readStudioRecord(root)]))
      .update(bytes ?? '')
      .digest('hex');
    const now = Date.now();
    let entry = results.get(key);
    if (!entry || now - entry.now > KEPT_MS) {
      entry = { now, result: checkProject(root, { hasServer, now, rehearse, bytes }) };
      entry.result.catch(() => results.delete(key));
    }
    results.delete(key);
    results.set(key, entry);
    for (const old of [...results.keys()].slice(0, -RESULTS_KEPT)) results.delete(old);
    return entry.result;
  };
}
