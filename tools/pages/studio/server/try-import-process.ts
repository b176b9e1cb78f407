// The entry of the process that reads a large export.
import { tryImport, type Trial } from './try-import.ts';

process.on('message', async (trial: Trial) => process.send?.(await tryImport(trial)));
