import { z } from 'zod';
import { currency } from '../fields.ts';
import { ORDER_STATES } from '../order.ts';
import { ROLES, type Role } from './headings.ts';

export const MEANINGS = [...ROLES, 'unused'] as const;
export type Meaning = (typeof MEANINGS)[number];

const text = z.string().min(1).max(300);
const heading = text.describe('The heading of the column to read this from').optional();

/** Answers such as `Ready=paid`, given once or several times. */
function pairs(what: string, values: readonly string[]): z.ZodType<string[]> {
  const form = `${what}=, then one of ${values.join(', ')}`;
  const pair = text.regex(new RegExp(`=(${values.join('|')})$`));
  return z
    .union([pair, z.array(pair)], `send ${form}`)
    .transform((given) => [given].flat())
    .describe(form);
}

export const splitAnswer = <Value extends string>(answer: string): [string, Value] => {
  const at = answer.lastIndexOf('=');
  return [answer.slice(0, at), answer.slice(at + 1) as Value];
};

/** What may be said about an export, in the route's query or in the command's flags. */
export const exportOptions = z.strictObject({
  ...(Object.fromEntries(ROLES.map((role) => [role, heading])) as Record<Role, typeof heading>),
  column: pairs('HEADING', MEANINGS).optional(),
  means: pairs('STATUS or HEADING:STATUS', ORDER_STATES).optional(),
  in: currency.optional().describe('The currency of orders that state none'),
  decimals: z.enum(['point', 'comma']).optional(),
  dates: z.enum(['day-first', 'month-first']).optional(),
  fresh: z.stringbool().optional().describe('Take no answers from an earlier import'),
  totals: z.enum(['once', 'added']).optional().describe('For an order with a total on each row'),
});
export type Answers = z.output<typeof exportOptions>;
