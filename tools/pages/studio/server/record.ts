import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  readStudioRecord,
  STUDIO_RECORD,
  type StudioRecord,
} from '../../../../src/check/files/studio-record.ts';
import { isSame } from '../../../../src/check/json/values.ts';
import { makeFolder } from './resource-files.ts';

/** Adds to the studio's record, and forgets the files that have gone. */
export function addToRecord(
  root: string,
  { onlyIfUsed = [], kept = [] }: Partial<StudioRecord>,
): void {
  const old = readStudioRecord(root);
  const join = (...lists: string[][]): string[] => [...new Set(lists.flat())].sort();
  const exists = (name: string): boolean => existsSync(path.join(root, 'public', name));
  const next: StudioRecord = {
    ...old,
    onlyIfUsed: join(old.onlyIfUsed, onlyIfUsed).filter(exists),
    kept: join(old.kept, kept),
  };
  if (isSame(old, next)) return;
  makeFolder(root, path.posix.dirname(STUDIO_RECORD).split('/'));
  // By a rename, which follows no link.
  const file = path.join(root, STUDIO_RECORD);
  rmSync(`${file}.tmp`, { force: true });
  writeFileSync(`${file}.tmp`, `${JSON.stringify(next, null, 2)}\n`, { flag: 'wx' });
  renameSync(`${file}.tmp`, file);
}
