import type { Campaign } from '../../../../../src/campaign/campaign.ts';
import { localize } from '../../../../../src/campaign/language.ts';
import { warning, type Problem } from '../../../../../src/check/problem.ts';
import type { FormNode } from '../../protocol.ts';
import { walk } from '../form-paths.ts';

/** Whether a value has the shop's name or one of the codes that a new fork starts with. */
export const isSample = (value: unknown): boolean =>
  /Lantern Lane|灯笼巷|"LANE-/.test(JSON.stringify(value));

export function samplesIn(form: FormNode, json: unknown): Problem[] {
  return [...walk(form, json)]
    .filter(({ node }) => node.type === 'text' || node.type === 'string')
    .filter(({ value }) => isSample(value))
    .map(({ path }) => warning(path, 'This is still the sample shop’s. Put in your own.'));
}

/** Prizes whose words did not follow a change of currency, or a new language. */
export function* stalePrizeWords({
  prizes,
  currency,
  languages,
}: Omit<Campaign, 'messages'>): Iterable<Problem> {
  const baseOf = (tag: string): string => tag.replace(/-.*/, '');
  // Where "$" alone is the sign at home, as for AUD or MXN.
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  const hasDollars = new Intl.NumberFormat('en', options).format(1).includes('$');
  for (const [id, prize] of Object.entries(prizes)) {
    for (const key of ['value', 'condition'] as const) {
      const path = ['prizes', id, key];
      const [first = '', ...others] = languages.map((tag) => localize(prize[key], tag));
      if (!hasDollars && /\$\d/.test([first, ...others].join()))
        yield warning(path, `This is in dollars, and the products are in ${currency}.`);
      const same = languages
        .slice(1)
        .filter((tag, at) => others[at] === first && baseOf(tag) !== baseOf(languages[0] ?? ''));
      if (same.length > 0 && /\p{Ll}{3}/u.test(first))
        yield warning(path, `This is not translated into ${same.join(', ')}.`);
    }
  }
}
