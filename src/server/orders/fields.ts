// The fields of an order in JSON. A refusal names a field and never its value.
import { z } from 'zod';
import { Refused } from '../http/refusals.ts';
import { AMOUNT } from '../../shop-files/amounts.ts';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Parses JSON with each number as its text. `JSON.parse` would round an id past 2^53. */
export function parseExactly(text: string): unknown {
  try {
    const quoted = text.trim().replace(TOKEN, (token) => (token[0] === '"' ? token : `"${token}"`));
    return JSON.parse(quoted);
  } catch {
    throw new Refused('bad-request', 'The body is not JSON.');
  }
}

/** Platforms write a missing value as null or as empty text. */
export const maybe = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  z.preprocess((value) => (value === null || value === '' ? undefined : value), schema.optional());

export const orderId = z
  .string()
  .regex(/^#?[^#\p{Cc}\p{Cs}][^\p{Cc}\p{Cs}]{0,99}$/u, 'send 1 to 100 characters')
  .transform((id) => id.replace(/^#/, ''));

export const amount = z.string().regex(AMOUNT, 'send an amount such as "59.90"');

export const currency = z
  .string()
  .regex(/^[a-zA-Z]{3}$/, 'send a currency such as USD')
  .toUpperCase();

/** ISO 8601. With no zone it is UTC. */
export const moment = z
  .string()
  .transform((text) => {
    const [, date, time = '12:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
    return Date.parse(`${date}T${time}${zone}`);
  })
  .refine((ms) => ms >= 0 && ms < Date.UTC(3000, 0), 'send a time such as 2026-11-11T09:30:00Z');
