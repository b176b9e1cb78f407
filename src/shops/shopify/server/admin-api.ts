import { z } from 'zod';
import { ATTEMPTS, backOffMs, call, isLoopback, parseJson } from '../../../server/shops/line.ts';
import {
  quoteShop,
  readSecret,
  Unanswered,
  type Answer,
  type Line,
} from '../../../server/shops/line.ts';

/** Shopify serves a version for a year, and then answers with the oldest that it still has. */
export const API_VERSION = '2026-10';
const MAX_THROTTLES = 30;
const STATUS_HINTS: Record<number, string> = {
  401: 'It does not know the access token.',
  402: 'The shop is frozen until its bill is paid.',
  404: 'Check SHOPIFY_SHOP.',
  423: 'The shop is locked.',
};
const GRANT_HINTS = {
  shop_not_permitted: 'The app and the shop must belong to one organization in the Dev Dashboard.',
  app_not_installed: 'Install the app on this shop.',
};

const grant = z.object({ access_token: z.string().regex(/^[!-~]+$/) });
const envelope = z.object({
  data: z.unknown().optional(),
  errors: z
    .object({
      message: z.string(),
      extensions: z.object({ code: z.string() }).partial().optional(),
    })
    .array()
    .default([]),
  extensions: z
    .object({
      cost: z.object({
        requestedQueryCost: z.number(),
        throttleStatus: z.object({
          currentlyAvailable: z.number(),
          restoreRate: z.number().positive(),
        }),
      }),
    })
    .optional()
    .catch(undefined),
});

/** A GraphQL document, and the shape of its data. */
export interface Operation<Data> {
  query: string;
  data: z.ZodType<Data>;
}

export interface AdminApi {
  host: string;
  ask<Data>(operation: Operation<Data>, variables: object): Promise<Data>;
  quote(words: string): string;
}

/** Takes the shop's name, its myshopify.com address or any address of its admin. */
export function readShopAddress(typed = ''): URL {
  const text = typed.trim().toLowerCase();
  if (/^https?:/.test(text) && URL.canParse(text) && isLoopback(new URL(text))) {
    return new URL(new URL(text).origin);
  }
  const [, ...names] =
    /^(?:https?:\/\/)?(?:admin\.shopify\.com\/store\/([\w-]+)|([\w-]+)\.myshopify\.com)(?:[/?].*)?$|^([\w-]+)$/.exec(
      text,
    ) ?? [];
  const name = names.find(Boolean);
  if (name) return new URL(`https://${name}.myshopify.com`);
  throw new Error(
    "Set SHOPIFY_SHOP to the shop's address at myshopify.com, as in tea-shop.myshopify.com. " +
      'Shopify shows it under Settings > Domains.',
  );
}

/** The Admin GraphQL API of the shop that the environment names. */
export function openAdminApi(env: NodeJS.ProcessEnv, line: Line): AdminApi {
  const shop = readShopAddress(env.SHOPIFY_SHOP);
  // Only an app that was made in the shop's admin, before 2026, has a lasting token.
  const lasting = env.SHOPIFY_ACCESS_TOKEN ? readSecret(env, 'SHOPIFY_ACCESS_TOKEN') : undefined;
  const client_id = lasting ? '' : readSecret(env, 'SHOPIFY_CLIENT_ID');
  const client_secret = lasting ? '' : readSecret(env, 'SHOPIFY_CLIENT_SECRET');
  const secrets = [lasting ?? client_secret];
  const quote = (words: string): string => quoteShop(words, secrets);
  let token = lasting;

  async function newToken(): Promise<string> {
    const url = new URL('/admin/oauth/access_token', shop);
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_id,
      client_secret,
    });
    const { status, text } = await call(line, { request: () => ({ url, method: 'POST', body }) });
    const granted = grant.safeParse(parseJson(text)).data?.access_token;
    if (granted) {
      secrets.push(granted);
      return granted;
    }
    // The cause may come as JSON or as a page.
    const hint =
      Object.entries(GRANT_HINTS).find(([cause]) => text.includes(cause))?.[1] ??
      'Check SHOPIFY_SHOP, SHOPIFY_CLIENT_ID and SHOPIFY_CLIENT_SECRET.';
    throw new Error(`${shop.host} gave no access token (HTTP ${status}). ${hint}`);
  }

  async function post(body: string, changes: boolean): Promise<Answer> {
    const url = new URL(`/admin/api/${API_VERSION}/graphql.json`, shop);
    const send = (key: string): Promise<Answer> => {
      const headers = { 'content-type': 'application/json', 'x-shopify-access-token': key };
      return call(line, { request: () => ({ url, method: 'POST', headers, body }), changes });
    };
    const answer = await send((token ??= await newToken()));
    // A token that was granted lasts for a day.
    return answer.status === 401 && !lasting ? send((token = await newToken())) : answer;
  }

  async function ask<Data>({ query, data }: Operation<Data>, variables: object): Promise<Data> {
    const changes = query.startsWith('mutation');
    for (let failures = 0, throttles = 0; ;) {
      const { status, text } = await post(JSON.stringify({ query, variables }), changes);
      if (status !== 200) {
        throw new Error(
          `${shop.host} answered HTTP ${status}. ${STATUS_HINTS[status] ?? ''}`.trim(),
        );
      }
      const answer = envelope.safeParse(parseJson(text)).data;
      const [error] = answer?.errors ?? [];
      const found = data.safeParse(answer?.data);
      if (found.success && !error) return found.data;

      const cause = error ? error.extensions?.code : 'INTERNAL_SERVER_ERROR';
      const fault = `Shopify says: ${error ? quote(error.message) : 'something that is not understood.'}`;
      if (cause === 'THROTTLED' && ++throttles < MAX_THROTTLES) {
        const { requestedQueryCost = 0, throttleStatus } = answer?.extensions?.cost ?? {};
        const { currentlyAvailable = 0, restoreRate = 1 } = throttleStatus ?? {};
        await line.wait(
          1000 * Math.max(1, (requestedQueryCost - currentlyAvailable) / restoreRate),
        );
      } else if (cause !== 'INTERNAL_SERVER_ERROR') throw new Error(fault);
      else if (changes) throw new Unanswered(fault);
      else if (++failures === ATTEMPTS) throw new Error(fault);
      else await line.wait(backOffMs(failures));
    }
  }

  return { host: shop.host, ask, quote };
}
