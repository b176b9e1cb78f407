import { quote } from '../tables/cells.ts';
import { ROLES, type Meaning, type Role } from './meanings.ts';

const VALUES = {
  column: [...ROLES, 'unused'],
  means: ['available', 'unavailable'],
  decimals: ['point', 'comma'],
  dates: ['day-first', 'month-first'],
  platform: ['recognised', 'other'],
} as const;

type Value<Option extends keyof typeof VALUES> = (typeof VALUES)[Option][number];

/** What the user has said about a file. Later answers stand. */
export interface Answers {
  /** `isOnly` takes the meaning from every other column. */
  columns: { heading: string; meaning: Meaning; isOnly: boolean }[];
  /** By availability word, in lower case. */
  means: Map<string, Value<'means'>>;
  decimals?: Value<'decimals'>;
  dates?: Value<'dates'>;
  platform?: Value<'platform'>;
}

function oneOf<Option extends keyof typeof VALUES>(option: Option, value: string): Value<Option> {
  const known = VALUES[option].find((each) => each === value);
  if (known) return known;
  throw new Error(
    `--with ${option} has ${quote(value)}. Give one of ${VALUES[option].join(', ')}.`,
  );
}

/** Reads answers in the form of a URL's query: `price=Preço&means=sob consulta=available`. */
export function parseAnswers(query = ''): Answers {
  const answers: Answers = { columns: [], means: new Map() };
  for (const [option, value] of new URLSearchParams(query.normalize())) {
    const at = value.lastIndexOf('=');
    const [subject, said] = [value.slice(0, Math.max(at, 0)).trim(), value.slice(at + 1)];
    if (ROLES.includes(option as Role))
      answers.columns.push({ heading: value.trim(), meaning: option as Role, isOnly: true });
    else if (option === 'column')
      answers.columns.push({ heading: subject, meaning: oneOf(option, said), isOnly: false });
    else if (option === 'means') answers.means.set(subject.toLowerCase(), oneOf(option, said));
    else if (option === 'decimals') answers.decimals = oneOf(option, value);
    else if (option === 'dates') answers.dates = oneOf(option, value);
    else if (option === 'platform') answers.platform = oneOf(option, value);
    else {
      const options = [...ROLES, ...Object.keys(VALUES)].join(', ');
      throw new Error(`--with has ${quote(option)}, which is none of ${options}.`);
    }
  }
  return answers;
}

/** The query with one more answer. Only what a query or a shell would misread is escaped. */
export function addAnswer(query: string | undefined, option: string, value: string): string {
  const escaped = value.replace(/[%&+"$`\\!\p{Cc}]/gu, (mark) =>
    mark === '!' ? '%21' : encodeURIComponent(mark),
  );
  return `${query ? `${query}&` : ''}${option}=${escaped}`;
}
