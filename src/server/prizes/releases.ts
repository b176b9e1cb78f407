import { createHmac } from 'node:crypto';
import type { Campaign, Prize } from '../../campaign/campaign.ts';
import { limitsAt, type Limits } from '../../campaign/pace.ts';
import type { Sql } from '../database/database.ts';
import { readSecret } from '../database/secrets.ts';

/** How much of a prize's stock may have been paid by a moment. */
export type Releases = (id: string, prize: Prize, now: number) => Limits;

/** The moments follow from a secret in the database, so all instances agree on them without asking. */
export async function openReleases(sql: Sql, { schedule }: Campaign): Promise<Releases> {
  const secret = await readSecret(sql, 'pace');
  return (id, prize, now) =>
    limitsAt(prize, schedule, now, (from, slot) => {
      const digest = createHmac('sha256', secret).update(`${id} ${from} ${slot}`).digest();
      return digest.readUIntBE(0, 6) / 2 ** 48;
    });
}
