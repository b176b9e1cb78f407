import type { Campaign } from '../../campaign/campaign.ts';
import type { Database } from '../database/database.ts';
import { ImportError } from '../../shop-files/tables/cells.ts';
import { importCodes, type ImportOptions } from './import-codes.ts';
import { readCodes, type ReadOptions } from './read-codes.ts';
import type { ImportReport } from './report.ts';

/** Throws unless the campaign has this prize, and pays it with imported codes. */
export function requireCodePrize({ prizes }: Campaign, prize: string): void {
  const takers = Object.keys(prizes).filter((id) => prizes[id]?.uniqueCodes);
  if (takers.includes(prize)) return;
  throw new ImportError(
    `campaign.json has no prize "${prize}" with "uniqueCodes": true. It has: ${takers.join(', ') || 'none'}.`,
  );
}

/** Imports a file of codes, or previews that, for the command and the dashboard alike. */
export function importFile(
  database: Database,
  campaign: Campaign,
  file: string,
  options: ImportOptions & ReadOptions,
): Promise<ImportReport> {
  requireCodePrize(campaign, options.prize);
  const calendar = { ...campaign.schedule, now: options.actor.at };
  return importCodes(database, readCodes(file, calendar, options), options);
}
