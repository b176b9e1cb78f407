import { z } from 'zod';

const MAX_EXAMPLES = 20;
/** The reason of the rows that repeat an earlier one. */
export const DUPLICATES = 'Duplicates left out';

/** Rows with one thing in common, and the first few of them. */
export const tally = z.object({
  reason: z.string(),
  count: z.int(),
  examples: z.array(z.string()),
});
export type Tally = z.infer<typeof tally>;

export const importReport = z.object({
  dryRun: z.boolean(),
  /** Where in the file the codes were found. */
  source: z.string(),
  /** The batch's name. Null if nothing is added. */
  batch: z.string().nullable(),
  added: z.int(),
  samples: z.array(z.string()),
  leftOut: z.array(tally),
  /** Codes that are added, but deserve a look. */
  noted: z.array(tally),
  warnings: z.array(z.string()),
});
export type ImportReport = z.infer<typeof importReport>;

/** Counts a row under its reason. */
export function count(tallies: Tally[], reason: string, row: number, text: string): void {
  let found = tallies.find((it) => it.reason === reason);
  if (!found) tallies.push((found = { reason, count: 0, examples: [] }));
  if (found.count++ < MAX_EXAMPLES) found.examples.push(`row ${row}: ${text}`);
}

/** A tally's first rows, as indented lines. */
export function listRows({ count, examples }: Tally, most = MAX_EXAMPLES): string {
  const shown = examples.slice(0, most);
  const more =
    count > shown.length ? [`and ${(count - shown.length).toLocaleString('en')} more`] : [];
  return [...shown, ...more].map((line) => `\n  ${line}`).join('');
}
