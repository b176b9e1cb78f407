import type { Campaign } from '../campaign/campaign.ts';
import type { Database } from './database/database.ts';
import type { ShopKey } from './players/shop-key.ts';
import type { Availability } from './prizes/availability.ts';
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
  /** Set by the players' API, whose statuses then name the prizes that cannot be won. */
  availability?: Availability;
  now(): number;
}
