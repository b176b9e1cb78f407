import { localize, type Text } from '../../campaign/language.ts';
import { warning, type KeyPath, type Problem } from '../problem.ts';
import type { Subject } from '../settings/checks/subject.ts';
import { keepable } from './keepable.ts';

const baseOf = (tag: string): string => tag.replace(/-.*/, '');

/** Words that did not follow a change of currency, or a new language. */
export function* checkStaleWords(draft: Subject['draft']): Iterable<Problem> {
  const { prizes = {}, terms = [], description, currency = 'USD' } = draft;
  const [main = 'en', ...others] = (draft.languages ?? []).map(String);
  // Where "$" alone is the sign at home, as for AUD or MXN.
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  const hasDollars = new Intl.NumberFormat('en', options).format(1).includes('$');
  const texts: [KeyPath, unknown][] = [
    [['description'], description],
    ...Object.entries(prizes).flatMap(([id, prize]) =>
      (['value', 'condition'] as const).map((key): [KeyPath, unknown] => [
        ['prizes', id, key],
        prize?.[key],
      ]),
    ),
    ...terms.map((term, at): [KeyPath, unknown] => [['terms', at], term]),
  ];
  for (const [path, text] of texts) {
    const wordsIn = (tag: string): string => localize(text as Text | undefined, tag);
    const inDollars = [main, ...others].map(wordsIn).filter((words) => /\$\d/.test(words));
    if (!hasDollars && inDollars.length > 0) {
      const message = `This is in dollars, and the products are in ${currency}.`;
      yield keepable(
        warning(path, message),
        inDollars.map((words) => `${currency}: ${words}`),
      );
    }
    const first = wordsIn(main);
    const same = others.filter((tag) => wordsIn(tag) === first && baseOf(tag) !== baseOf(main));
    if (same.length > 0 && /\p{Ll}{3}|\p{Lo}{2}/u.test(first)) {
      yield keepable(
        warning(path, `This is not translated into ${same.join(', ')}.`),
        same.map((tag) => `${tag}: ${first}`),
      );
    }
  }
}
