// The answers about a file are kept for the next one with the same headings.
import { createHash } from 'node:crypto';
import { queryValue, type Sql } from '../../database/database.ts';
import type { Layout } from './columns.ts';
import { splitAnswer, type Answers } from './options.ts';

const VERSION = 1;

export interface Memory {
  answers: Answers;
  /** By heading, the marks of the words that a column had when it was called unused. */
  seen: [string, string[]][];
}

/** The same for files with the same headings, in whatever order. */
export const keyOf = ({ columns }: Layout): string =>
  createHash('sha256')
    .update(JSON.stringify(columns.map(({ name }) => name).sort()))
    .digest('hex');

/** All that was answered, then and now, with one answer for each column and each word. */
export function mergeAnswers({ columns }: Layout, earlier: Answers, given: Answers): Answers {
  const all = { ...earlier, ...given };
  const means = [...(earlier.means ?? []), ...(given.means ?? [])];
  const words = means.map((answer) => splitAnswer(answer)[0]);
  return {
    ...{ in: all.in, decimals: all.decimals, dates: all.dates, totals: all.totals },
    column: columns.flatMap(({ name, meaning, answered }) =>
      answered ? `${name}=${meaning}` : [],
    ),
    means: means.filter((_, at) => !words.includes(words[at] as string, at + 1)),
  };
}

export async function recall(sql: Sql, key: string): Promise<Memory | undefined> {
  const content = await queryValue<(Memory & { version: number }) | undefined>(
    sql,
    'SELECT content FROM export_answers WHERE headings = $1',
    [key],
  );
  return content?.version === VERSION ? content : undefined;
}

export async function remember(sql: Sql, key: string, memory: Memory): Promise<void> {
  await sql.query(
    `INSERT INTO export_answers VALUES ($1, $2::text::json)
     ON CONFLICT (headings) DO UPDATE SET content = excluded.content`,
    [key, JSON.stringify({ version: VERSION, ...memory })],
  );
}
