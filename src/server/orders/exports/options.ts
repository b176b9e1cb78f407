import { z } from 'zod';
import { currency } from '../fields.ts';
import { ROLES, type Role } from './columns.ts';

const text = z.string().min(1).max(300);
const heading = text.describe('The heading of the column to read this from').optional();

/** What may be said about an export, in the route's query or in the command's flags. */
export const exportOptions = z.strictObject({
  ...(Object.fromEntries(ROLES.map((role) => [role, heading])) as Record<Role, typeof heading>),
  in: currency.optional().describe('The currency of orders that state none'),
  decimals: z.enum(['point', 'comma']).optional(),
  dates: z.enum(['day-first', 'month-first']).optional(),
  means: z
    .union([text, z.array(text)])
    .transform((given) => [given].flat())
    .optional()
    .describe('For a status that is not known: STATUS=paid or STATUS=unpaid'),
});
