import { createHash } from 'node:crypto';
import type { Campaign } from '../../campaign/campaign.ts';
import type { Database } from './database.ts';
import { migrate } from './migrate.ts';

/** PostgreSQL cuts longer names short, which could join two campaigns. */
const MAX_NAME_LENGTH = 63;

const FIXES: [fault: RegExp, fix: string][] = [
  [
    /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/,
    '. Your provider may sign its own certificates. Download its CA file, and end DATABASE_URL ' +
      'with ?sslmode=verify-full&sslrootcert=/path/to/ca.pem',
  ],
  [/statement pooling/, '. Connect directly, or through a pooler in transaction or session mode.'],
];

/** A campaign's own schema. Its demo has another, so demo codes and winners never go live. */
export function schemaOf({ id, demo }: Pick<Campaign, 'id' | 'demo'>): string {
  const name = `${demo ? 'demo' : 'live'}_${id}`;
  if (name.length <= MAX_NAME_LENGTH) return name;
  return `${name.slice(0, 46)}_${createHash('sha256').update(id).digest('hex').slice(0, 16)}`;
}

/** Opens a campaign's data, on PostgreSQL at `url` or else embedded in `folder`, and migrates it. */
export async function openDatabase(
  campaign: Campaign,
  { url, folder }: { url?: string; folder: string },
): Promise<Database> {
  const schema = schemaOf(campaign);
  const database = url
    ? (await import('./postgres.ts')).openPostgres(url, schema)
    : await (await import('./embedded.ts')).openEmbedded(folder, schema);
  try {
    await migrate(database, schema);
    return database;
  } catch (cause) {
    await database.close();
    const { message, code } = cause as NodeJS.ErrnoException;
    const place = url ? 'at DATABASE_URL' : `in ${folder}`;
    const [, fix = ''] = FIXES.find(([fault]) => fault.test(`${code} ${message}`)) ?? [];
    throw new Error(`The database ${place} cannot be used: ${message || code}${fix}`, { cause });
  }
}
