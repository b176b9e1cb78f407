import type { Campaign } from '../../campaign/campaign.ts';
import type { Sql } from '../database/database.ts';

const DEMO_CODES = 1000;

/** In a demo campaign only, makes up codes for each prize that needs them and has none left. */
export async function addDemoCodes(sql: Sql, { demo, prizes }: Campaign): Promise<void> {
  if (!demo) return;
  for (const [id, prize] of Object.entries(prizes)) {
    if (!prize.uniqueCodes) continue;
    await sql.query(
      "INSERT INTO batches VALUES ($1, 0, 'demo-' || $1::text) ON CONFLICT DO NOTHING",
      [id],
    );
    await sql.query(
      `INSERT INTO codes (code, prize)
       SELECT 'DEMO-' || upper(left(gen_random_uuid()::text, 8)), $1::text
       FROM generate_series(1, ${DEMO_CODES})
       WHERE NOT EXISTS (SELECT FROM codes WHERE prize = $1 AND NOT paid)
         AND NOT EXISTS (SELECT FROM batches WHERE prize = $1 AND number = 0 AND withdrawn)
       ON CONFLICT DO NOTHING`,
      [id],
    );
  }
}
