import { existsSync, statSync } from 'node:fs';
import { readBackup, writeBackup } from '../database/backup-file.ts';
import { restore } from '../database/backup.ts';
import { erasePlayer, readPlayerData, storedPlayers } from '../operator/player-data.ts';
import { pruneRuns } from '../play/prune-runs.ts';
import type { Command, Context, Flags } from './command.ts';
import { byCommand } from './switches.ts';
import { number } from './table.ts';

async function runPlayer({ open }: Context, [player = '']: string[]): Promise<void> {
  const database = await open();
  const players = await storedPlayers(database, player);
  const data = await readPlayerData(database, players);
  console.log(JSON.stringify({ version: 1, player: players[0], players, ...data }, null, 2));
}

async function runErase({ open }: Context, [player = '']: string[]): Promise<void> {
  const { players, rows } = await erasePlayer(await open(), byCommand(), player);
  console.log(`Rows erased for ${players.join(', ')}: ${number(rows)}`);
}

async function runPrune({ open }: Context, [days = '']: string[], flags: Flags): Promise<void> {
  if (!/^[1-9]\d{0,4}$/.test(days)) {
    throw new Error(`DAYS is "${days}", but must be a whole number from 1 to 99999.`);
  }
  const dryRun = Boolean(flags['dry-run']);
  const count = await pruneRuns(await open(), byCommand(), Number(days), dryRun);
  console.log(`Runs ${dryRun ? 'that would be deleted' : 'deleted'}: ${number(count)}`);
}

async function runBackup({ open, path }: Context, [name = '']: string[]): Promise<void> {
  const file = path(name);
  if (existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
  const rows = await writeBackup(await open(), Date.now(), file);
  console.log(`Rows written to ${file}: ${number(rows)}`);
}

async function runRestore({ open, path }: Context, [name = '']: string[]): Promise<void> {
  const file = path(name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(`There is no file ${file}.`);
  const { rows, at } = await restore(await open(), byCommand(), readBackup(file)).catch(
    (cause: Error) => {
      throw new Error(`Nothing was restored from ${file}. ${cause.message}`, { cause });
    },
  );
  console.log(`Rows restored: ${number(rows)}. Restart any server that is running.`);
  console.log(`Codes that were issued after ${new Date(at).toISOString()} are in the pool again.`);
}

export const upkeepCommands: Command[] = [
  {
    usage: 'player PLAYER',
    summary: 'Print all that is stored about a player or an address.',
    run: runPlayer,
  },
  { usage: 'erase PLAYER', summary: 'Erase it for good. Their codes stay issued.', run: runErase },
  {
    usage: 'prune DAYS',
    summary: 'Delete older runs that won nothing.',
    flags: { '--dry-run': 'Only count them.' },
    run: runPrune,
  },
  { usage: 'backup FILE', summary: "Write all the campaign's data to a new file.", run: runBackup },
  { usage: 'restore FILE', summary: 'Fill an unused database from it.', run: runRestore },
];
