// How a file is read, as the preview shows it, and the questions that are still open.
import { z } from 'zod';
import { ImportError, quote, type Row } from '../../../shop-files/tables/cells.ts';
import { ORDER_STATES } from '../order.ts';
import { columnsOf, samplesOf, type Column, type Layout } from './columns.ts';
import { MEANINGS } from './options.ts';
import type { StatusWord } from './read-status.ts';
import type { Suspicion } from './suspects.ts';

const WORDS_SHOWN = 60;

export const exportTable = z.object({
  columns: z.array(
    z.object({
      heading: z.string(),
      samples: z.array(z.string()),
      meaning: z.enum(MEANINGS).optional(),
      question: z.string().optional(),
    }),
  ),
  statuses: z.array(
    z.object({
      column: z.string(),
      word: z.string(),
      orders: z.int(),
      state: z.enum(ORDER_STATES).optional().describe('Absent while it is asked about'),
    }),
  ),
});
export type ExportTable = z.infer<typeof exportTable>;

/** What is known of a file so far. */
export interface Findings {
  layout: Layout;
  /** Where the samples come from. */
  rows: Row[];
  suspects: Map<Column, Suspicion>;
  words: StatusWord[];
}

export function tableOf({ layout, rows, suspects, words }: Findings): ExportTable {
  const columns = layout.columns.map((column) => {
    const { reason: question, samples = samplesOf(rows, column) } = suspects.get(column) ?? {};
    const meaning = question ? undefined : column.meaning;
    return { heading: column.name, samples, meaning, question };
  });
  const shown = words.length > WORDS_SHOWN ? words.filter(({ isAsked }) => isAsked) : words;
  // A word that is neither known nor asked about stops no order.
  const statuses = shown.slice(0, WORDS_SHOWN).map(({ isAsked, state, ...word }) => ({
    ...word,
    state: isAsked ? undefined : (state ?? 'paid'),
  }));
  return { columns, statuses };
}

/** The first question that the sum depends on, if there is one. */
export function questionOf({ layout, suspects, words }: Findings): ImportError | undefined {
  const asked = words.find(({ isAsked }) => isAsked);
  if (asked) {
    const isAlone = columnsOf(layout, 'status').length === 1;
    const key = isAlone ? asked.word : `${asked.column}:${asked.word}`;
    const where = isAlone ? '' : ` in the column ${quote(asked.column)}`;
    const choices = Object.entries({
      paid: 'them: they are paid',
      unpaid: 'none of them',
      cancelled: 'none: they are cancelled',
      refunded: 'none: they are refunded',
    }).map(([state, label]) => ({ value: `${key}=${state}`, label }));
    const question = `Are orders with the status ${quote(asked.word)}${where} paid?`;
    return new ImportError(question, { option: 'means', choices });
  }
  const [first, ...others] = suspects;
  if (!first) return undefined;
  const [column, { reason, samples }] = first;
  const choices = Object.entries({
    status: 'it as a status',
    refunded: 'it as the amount refunded',
    cancelled: 'it as the date of a cancellation',
    total: 'it as the total',
    outstanding: 'it as the amount still to pay',
    code: 'it as discount codes',
    unused: 'nothing from it',
  }).map(([meaning, label]) => ({ value: `${column.name}=${meaning}`, label }));
  const next = others.map(([{ name }]) => quote(name)).join(', ');
  return new ImportError(
    `What is the column ${quote(column.name)}, with ${samples.map(quote).join(', ')}? ${reason}${next && ` Also in doubt: ${next}.`}`,
    { option: 'column', choices },
  );
}
