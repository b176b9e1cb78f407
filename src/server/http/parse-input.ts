import type { z } from 'zod';
import { Refused } from './refusals.ts';

/** A request's body or query in the shape of its schema, or a refusal that names each fault. */
export function parse<Body>(schema: z.ZodType<Body>, body: unknown, lead = ''): Body {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `${path[0]?.toString() ?? 'body'}: ${message}`,
  );
  throw new Refused('bad-request', lead + faults.join('; '));
}
