import { addAnswer } from '../../../src/shop-files/products/answers.ts';
import { ColumnsQuestion } from '../../../src/shop-files/products/columns.ts';
import {
  describeGaps,
  mayRepeat,
  missingRole,
  ROLES,
  type Column,
} from '../../../src/shop-files/products/meanings.ts';
import { ImportError, quote } from '../../../src/shop-files/tables/cells.ts';

const flag = (query: string): string => `  --with "${query}"`;

function askColumns(columns: Column[], given?: string): string[] {
  const filled = columns.filter(
    ({ samples, meaning }) => samples.length > 0 || meaning !== 'unused',
  );
  const lines = filled.map(
    ({ heading, meaning, samples }) =>
      `  ${meaning.padEnd(12)}${quote(heading)}, with ${quote(samples[0] ?? '')}`,
  );
  const missing = missingRole(columns);
  if (missing) {
    const choices = filled
      .filter(({ meaning }) => meaning === 'unused')
      .map(({ heading }) => flag(addAnswer(given, missing, heading)));
    return [...lines, `Which column has the ${missing}s?`, ...choices];
  }
  const query = columns.reduce((answers, { heading, meaning }) => {
    if (meaning === 'unused') return answers;
    const isShared =
      mayRepeat(meaning) && columns.filter((it) => it.meaning === meaning).length > 1;
    return isShared
      ? addAnswer(answers, 'column', `${heading}=${meaning}`)
      : addAnswer(answers, meaning, heading);
  }, given ?? '');
  return [
    ...lines,
    ...describeGaps(columns),
    'If that is right, run it again with:',
    flag(query),
    `To correct it, give a heading to any of ${ROLES.join(', ')}. To leave a column out, add column=HEADING=unused.`,
  ];
}

/** An error's message, with the `--with` flags that would answer it. `given` is the one so far. */
export function explain(error: Error, given?: string): string {
  if (error instanceof ColumnsQuestion)
    return [error.message, ...askColumns(error.columns, given)].join('\n');
  if (!(error instanceof ImportError) || !error.ask) return error.message;
  const { option, choices } = error.ask;
  const lines = choices.map(
    ({ value, label }) => `${flag(addAnswer(given, option, value))}    ${label}`,
  );
  return [error.message, ...lines].join('\n');
}
