import { createHmac, timingSafeEqual } from 'node:crypto';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { about } from '../http/about.ts';
import { parse } from '../http/parse-input.ts';
import type { ServerParts } from '../parts.ts';
import { Refused } from '../http/refusals.ts';
import { SHOPS } from '../shops/shops.ts';
import { parseExactly } from './fields.ts';
import { openInbox } from './inbox.ts';

/** Anybody can cause a refusal, so only one in this time is written down. */
const REFUSALS_APART_MS = 10_000;

const payload = z.looseObject({});
const answer = z.object({ ok: z.literal(true) });

function isSigned(body: Buffer, key: string, signature: unknown): boolean {
  const expected = Buffer.from(createHmac('sha256', key).update(body).digest('base64'));
  const sent = Buffer.from(String(signature));
  return sent.length === expected.length && timingSafeEqual(sent, expected);
}

/** A route for each platform that has its secret, as a Fastify plugin. */
export async function orderWebhooks(app: FastifyInstance, parts: ServerParts): Promise<void> {
  const { database, shopSecrets, now } = parts;
  // The signature is over the bytes as they were sent.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  const record = openInbox(app, parts);

  for (const { id, name, orders } of SHOPS) {
    const secret = shopSecrets?.[id];
    if (!secret) continue;
    const key = orders.keyOf?.(secret) ?? secret;
    const described = about({
      summary: `Take an order webhook from ${name}`,
      headers: z.object({
        [orders.signatureHeader]: z
          .string()
          .describe(`HMAC-SHA256 of the body with ${orders.secretName}, in base64`),
      }),
      ownBody: payload,
      answer,
      refusals: ['bad-signature'],
    });
    let notedAt = -Infinity;
    async function onError(
      { headers }: FastifyRequest,
      _: unknown,
      error: FastifyError,
    ): Promise<void> {
      const isRefusal = error instanceof Refused || error.statusCode === 413;
      if (!isRefusal || !headers[orders.signatureHeader] || now() < notedAt + REFUSALS_APART_MS)
        return;
      notedAt = now();
      const isSignature = error instanceof Refused && error.refused === 'bad-signature';
      await database.query(
        'INSERT INTO shop_refusals VALUES ($1, $2, $3) ON CONFLICT (shop) DO UPDATE SET at = $2, reason = $3',
        [id, notedAt, isSignature ? 'signature' : 'body'],
      );
    }
    app.post(`/${id}`, { ...described, bodyLimit: LIMITS.orderBytes, onError }, async (request) => {
      const { headers } = request;
      const body = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
      if (orders.ping?.test(body.toString('latin1', 0, 100))) return { ok: true };
      if (!isSigned(body, key, headers[orders.signatureHeader])) throw new Refused('bad-signature');
      const topic = headers[orders.topicHeader]?.toString();
      const news = orders.read(parse(payload, parseExactly(body.toString())), topic);
      if (news) await record({ ...news, shop: id, seenAt: now() });
      return { ok: true };
    });
  }
}
