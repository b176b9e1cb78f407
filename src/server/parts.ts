import type { Campaign } from '../campaign/campaign.ts';
import type { Database } from './database/database.ts';
import type { ShopKey } from './players/shop-key.ts';
import type { Receiver } from './webhooks/receiver.ts';

/** What the API is built from. */
export interface ServerParts {
  campaign: Campaign;
  database: Database;
  /** Without one, only guests can play. */
  shopKey?: ShopKey;
  /** With one, sign-ups and wins are posted to it. */
  webhook?: Receiver;
  /** By a platform's id. With one, it can send its orders. */
  shopSecrets?: Record<string, string>;
  /** Variables that may hold a shop's keys. With them, withdrawn codes are deleted there too. */
  shopEnv?: NodeJS.ProcessEnv;
  now(): number;
}
