import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import type { RefusalCode } from './refusals.ts';

/** The server, on which a handler's `body` and `query` have the types of its route's schemas. */
export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** What a route says of itself. */
export interface About<Body = z.ZodType, Query = z.ZodObject> {
  summary: string;
  /** Whose bearer token it takes. */
  token?: 'player' | 'player-or-none' | 'admin';
  /** Input that does not fit these is refused, after the token and before the handler. */
  body?: Body;
  query?: Query;
  /** A body and headers that the handler checks itself, as it must when they are signed. */
  ownBody?: z.ZodType;
  headers?: z.ZodObject;
  /** The body is a file, as it is. */
  upload?: boolean;
  /** A schema for JSON, or else a media type. It describes the answer, and does not check it. */
  answer: z.ZodType | string;
  /** Besides those that follow from its token and body. */
  refusals?: RefusalCode[];
}

declare module 'fastify' {
  interface FastifyContextConfig {
    about?: About;
  }
}

/** A route's options, which check its input and describe it. */
export function about<Body extends z.ZodType, Query extends z.ZodObject>(
  route: About<Body, Query>,
): { config: { about: About }; schema: { body: Body; querystring: Query } } {
  const { body, query } = route;
  // Fastify warns of a key that holds no schema.
  const schema = { ...(body && { body }), ...(query && { querystring: query }) };
  return { config: { about: route }, schema: schema as { body: Body; querystring: Query } };
}
