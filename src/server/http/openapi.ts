import swagger from '@fastify/swagger';
import type { FastifyInstance, FastifySchema } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { About } from './about.ts';
import { REFUSALS } from './refusals.ts';

const SECURITY: Record<NonNullable<About['token']>, FastifySchema['security']> = {
  player: [{ player: [] }],
  'player-or-none': [{ player: [] }, {}],
  admin: [{ admin: [] }],
};

function responseOf(description: string, answer: About['answer']): object {
  const [type, schema] =
    typeof answer === 'string' ? [answer, z.string()] : ['application/json', answer];
  return { description, content: { [type]: { schema } } };
}

function refusalsOf({ token, body, ownBody, query, refusals = [] }: About): Record<number, object> {
  const codes = new Set(refusals);
  if (body || ownBody || query) codes.add('bad-request');
  if (body || ownBody) codes.add('too-large');
  if (token) codes.add('too-many');
  if (token === 'admin') codes.add('admin-key');
  if (token?.startsWith('player')) codes.add('log-in').add('guests-only');
  const statuses = new Set([...[...codes].map((code) => REFUSALS[code][0]), 503]);
  const entries = [...statuses].map((status) => {
    const own = [...codes].filter((code) => REFUSALS[code][0] === status);
    const causes = own.map((code) => `\`${code}\`: ${REFUSALS[code][1]}`);
    if (status === 503) causes.push('With no `refused`: a fault. Send the request again.');
    const refused = status === 503 ? z.enum(own).optional() : z.enum(own);
    const answer = z.object({ ...(own.length > 0 && { refused }), message: z.string() });
    return [status, responseOf(causes.join('\n\n'), answer)];
  });
  return Object.fromEntries(entries);
}

/** All that is described. Fastify gets only the input, so no answer passes through a schema. */
function schemaOf(route: About): FastifySchema {
  const { summary, token, body, ownBody, query, headers, upload, answer } = route;
  return {
    summary,
    security: token ? SECURITY[token] : [],
    headers,
    querystring: query,
    body: body ?? ownBody,
    ...(upload && { body: z.file(), consumes: ['application/octet-stream'] }),
    response: { 200: responseOf('Done.', answer), ...refusalsOf(route) },
  };
}

/** Serves an OpenAPI description of each route that is added after this call and has an `about`. */
export async function describeRoutes(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Reward server', version: '1' },
      components: {
        securitySchemes: {
          player: {
            type: 'http',
            scheme: 'bearer',
            description: "The shop's JWT, or a token from /api/guests",
          },
          admin: { type: 'http', scheme: 'bearer', description: 'ADMIN_KEY' },
        },
      },
    },
    convertConstToEnum: false,
    transform(document) {
      const { about } = document.route.config ?? {};
      return jsonSchemaTransform({ ...document, schema: about ? schemaOf(about) : { hide: true } });
    },
  });
  app.get('/api/openapi.json', async () => app.swagger());
}
