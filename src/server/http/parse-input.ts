import type { FastifyInstance } from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { Refused } from './refusals.ts';

function refuse(faults: { path: PropertyKey[]; message?: string }[], lead = ''): Refused {
  const named = faults.map(({ path, message }) => `${path[0]?.toString() || 'body'}: ${message}`);
  return new Refused('bad-request', lead + named.join('; '));
}

/** Has Fastify check each route's input with its schemas. A refusal names each fault. */
export function checkInput(app: FastifyInstance): void {
  app.setValidatorCompiler<z.ZodType>((route) => {
    const validate = validatorCompiler(route);
    // Fastify passes a missing body as null.
    return (input) => validate(input ?? undefined);
  });
  app.setSchemaErrorFormatter((faults) =>
    refuse(faults.map((fault) => ({ ...fault, path: fault.instancePath.split('/').slice(1) }))),
  );
}

/** Input that a handler reads itself, in the shape of its schema, or the same refusal. */
export function parse<Body>(schema: z.ZodType<Body>, body: unknown, lead = ''): Body {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  throw refuse(result.error.issues, lead);
}
