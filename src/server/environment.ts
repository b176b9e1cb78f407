import { isIP } from 'node:net';
import type { Campaign } from '../campaign/campaign.ts';
import { publishedKeys } from './players/published-keys.ts';
import { eitherKey, readShopKey, type ShopKey } from './players/shop-key.ts';
import { SHOPS } from './shops/shops.ts';
import { readReceiver, type Receiver } from './webhooks/receiver.ts';

export interface Environment {
  host: string;
  port: number;
  trustProxy?: string;
  shopKey?: ShopKey;
  webhook?: Receiver;
  shopSecrets: Record<string, string>;
}

function checkProxies(list: string): void {
  for (const range of list.split(',')) {
    const [, address = '', bits] = /^([^/]*)(?:\/(\d+))?$/.exec(range.trim()) ?? [];
    const version = isIP(address);
    if (!version || Number(bits ?? 1) > (version === 4 ? 32 : 128)) {
      throw new Error(
        `TRUST_PROXY is "${list}", but must list addresses or ranges: 127.0.0.1,10.0.0.0/8`,
      );
    }
    if (Number(bits) === 0) {
      throw new Error(
        `TRUST_PROXY has ${range.trim()}, which would let every visitor choose their own address. ` +
          "List only your proxies' addresses or ranges: 127.0.0.1,10.0.0.0/8",
      );
    }
  }
}

async function readKeys({ JWT_KEY, JWKS_URL }: NodeJS.ProcessEnv): Promise<ShopKey | undefined> {
  const fixed = JWT_KEY ? await readShopKey(JWT_KEY) : undefined;
  const published = JWKS_URL ? publishedKeys(JWKS_URL) : undefined;
  return fixed && published ? eitherKey(fixed, published) : (fixed ?? published);
}

/** What works on a desk, but should not go live unnoticed. */
export function warningsFor(env: NodeJS.ProcessEnv, { demo }: Campaign): string[] {
  if (demo || env.DATABASE_URL) return [];
  return [
    'The data is in PGlite, which does not wait for the disk, so a power cut can lose vouchers ' +
      'that were paid. For a live campaign, set DATABASE_URL to a PostgreSQL.',
  ];
}

/** Reads the server's variables, and throws if they cannot serve the campaign. */
export async function readEnvironment(
  env: NodeJS.ProcessEnv,
  campaign: Campaign,
): Promise<Environment> {
  const port = Number(env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new Error(`PORT is "${env.PORT}", but must be a number from 0 to 65535.`);
  }
  const trustProxy = env.TRUST_PROXY || undefined;
  if (trustProxy) checkProxies(trustProxy);
  const shopKey = await readKeys(env);
  if (!shopKey && !campaign.server.anonymous) {
    throw new Error(
      "Nobody could play. Set JWT_KEY or JWKS_URL to verify the shop's tokens, " +
        'or set server.anonymous to true in campaign.json.',
    );
  }
  const [locked] = Object.entries(campaign.prizes).find(([, prize]) => prize.loginRequired) ?? [];
  if (!shopKey && locked && !campaign.demo) {
    throw new Error(
      `Nobody could claim the prize "${locked}". Set JWT_KEY or JWKS_URL to verify the shop's ` +
        'tokens, or remove its loginRequired from campaign.json.',
    );
  }
  const shopSecrets = Object.fromEntries(
    SHOPS.map(({ id, orders }) => [id, env[orders.secretName]?.trim() ?? '']),
  );
  const host = env.HOST || '127.0.0.1';
  return { host, port, trustProxy, shopKey, webhook: readReceiver(env), shopSecrets };
}
