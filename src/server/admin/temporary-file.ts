// Uploads and downloads hold codes and customers, so no copy may outlast a server that is killed.
import { existsSync } from 'node:fs';
import { mkdtemp, open, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'reward-server-';
const remove = (folder: string): Promise<void> => rm(folder, { recursive: true, force: true });

function isGone(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Deletes the temporary files of servers that no longer run. */
export async function removeLeftovers(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const pid = new RegExp(`^${PREFIX}(\\d+)-`).exec(name)?.[1];
    // Another user's cannot be deleted.
    if (pid && isGone(Number(pid))) await remove(join(tmpdir(), name)).catch(() => {});
  }
}

/** On Linux the file has no name on the disk, so it ends with this process. */
export async function withTemporaryFile<Result>(
  work: (file: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), `${PREFIX}${process.pid}-`));
  const handle = await open(join(folder, 'file'), 'w');
  try {
    const nameless = `/proc/self/fd/${handle.fd}`;
    if (!existsSync(nameless)) return await work(join(folder, 'file'));
    await remove(folder);
    return await work(nameless);
  } finally {
    await handle.close();
    await remove(folder);
  }
}
