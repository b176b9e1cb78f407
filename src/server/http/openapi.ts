import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { REFUSALS, type RefusalCode } from './refusals.ts';

/** What a route says of itself, in its `config`. */
export interface About {
  summary: string;
  /** Whose bearer token it takes. */
  token?: 'player' | 'player-or-none' | 'admin';
  /** The schemas that it parses its input with. */
  body?: z.ZodType;
  query?: z.ZodObject;
  /** The headers that it needs, with what each holds. */
  headers?: Record<string, string>;
  /** The body is a file, as it is. */
  upload?: boolean;
  /** A schema for JSON, or else a media type. */
  answer: z.ZodType | string;
  /** Besides those that follow from its token and body. */
  refusals?: RefusalCode[];
}

declare module 'fastify' {
  interface FastifyContextConfig {
    about?: About;
  }
}

const SECURITY = {
  player: [{ player: [] }],
  'player-or-none': [{ player: [] }, {}],
  admin: [{ admin: [] }],
};

/** A route's options, to describe it. */
export const about = (about: About): { config: { about: About } } => ({ config: { about } });

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  // A custom check describes itself with `meta`.
  return { ...z.toJSONSchema(schema, { io, unrepresentable: 'any' }), $schema: undefined };
}

const json = (schema: z.ZodType, io: 'input' | 'output' = 'output'): object => ({
  'application/json': { schema: schemaOf(schema, io) },
});

function refusalsOf({ token, body, query, refusals = [] }: About): Record<number, object> {
  const codes = new Set(refusals);
  if (body || query) codes.add('bad-request');
  if (body) codes.add('too-large');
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
    return [status, { description: causes.join('\n\n'), content: json(answer) }];
  });
  return Object.fromEntries(entries);
}

function operationOf(url: string, route: About): object {
  const { summary, token, body, query, headers = {}, upload, answer } = route;
  const { properties = {}, required = [] } = query ? schemaOf(query, 'input') : {};
  const parameters = [
    ...[...url.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
    ...Object.entries(headers).map(([name, description]) => ({
      name,
      in: 'header',
      required: true,
      description,
      schema: { type: 'string' },
    })),
  ];
  const content = typeof answer === 'string' ? { [answer]: {} } : json(answer);
  return {
    summary,
    security: token ? SECURITY[token] : [],
    parameters,
    requestBody: (body || upload) && {
      required: true,
      content: body ? json(body, 'input') : { 'application/octet-stream': {} },
    },
    responses: { 200: { description: 'Done.', content }, ...refusalsOf(route) },
  };
}

/** Serves an OpenAPI description of each route that is added after this call and has an `about`. */
export function describeRoutes(app: FastifyInstance): void {
  const paths: Record<string, Record<string, object>> = {};
  app.addHook('onRoute', ({ url, method, config }) => {
    if (!config?.about || method === 'HEAD') return;
    const path = (paths[url.replace(/:(\w+)/g, '{$1}')] ??= {});
    path[String(method).toLowerCase()] = operationOf(url, config.about);
  });
  const bearer = (description: string): object => ({ type: 'http', scheme: 'bearer', description });
  app.get('/api/openapi.json', async () => ({
    openapi: '3.1.0',
    info: { title: 'Reward server', version: '1' },
    paths,
    components: {
      securitySchemes: {
        player: bearer("The shop's JWT, or a token from /api/guests"),
        admin: bearer('ADMIN_KEY'),
      },
    },
  }));
}
