import { createHash } from 'node:crypto';
import type { Draw, Prize, Tier } from '../../campaign/campaign.ts';
import { fingerprintOf } from '../../rewards/fingerprint.ts';
import { queryValue } from '../database/database.ts';
import type { ServerParts } from '../parts.ts';

/** What a run is pinned to, so that a later change to the campaign cannot alter its result. */
export interface Edition {
  version: 1;
  game: string;
  settings: unknown;
  tiers: Tier[];
  prizes: Record<string, Prize>;
  /** Only for a game of chance. */
  draw?: Draw;
}

export interface Editions {
  /** What new runs of each game start with. */
  current: Map<string, { id: string; fingerprint: string }>;
  /** Any edition that an instance has ever served. */
  find(id: string): Promise<Edition | undefined>;
}

/** Stores the campaign's present editions, where every other instance can find them. */
export async function openEditions({ campaign, database }: ServerParts): Promise<Editions> {
  const current: Editions['current'] = new Map();
  const known = new Map<string, Edition>();
  for (const [game, entry] of Object.entries(campaign.games)) {
    const { settings, tiers, draw } = entry;
    const edition: Edition = { version: 1, game, settings, tiers, prizes: campaign.prizes, draw };
    const content = JSON.stringify(edition);
    const id = createHash('sha256').update(content).digest('hex').slice(0, 16);
    await database.query('INSERT INTO editions VALUES ($1, $2) ON CONFLICT DO NOTHING', [
      id,
      content,
    ]);
    current.set(game, { id, fingerprint: fingerprintOf(entry) });
    known.set(id, edition);
  }
  return {
    current,
    async find(id) {
      if (!known.has(id)) {
        const text = 'SELECT content FROM editions WHERE id = $1';
        const content = await queryValue<string | undefined>(database, text, [id]);
        if (content) known.set(id, JSON.parse(content));
      }
      return known.get(id);
    },
  };
}
