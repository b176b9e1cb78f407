import { localize, type Text } from '../../../../../src/campaign/language.ts';
import { isRecord, valueAt } from '../../../../../src/check/json/values.ts';
import type { Edit, FormNode } from '../../protocol.ts';
import { walk } from '../form-paths.ts';

/** Sets the languages. A text starts out in a new one as it is in the first, and leaves with an old one. */
export function setLanguages(form: FormNode, json: unknown, languages: string[]): Edit[] {
  const first = String(valueAt(json, ['languages', 0]));
  const texts = [...walk(form, json)]
    .filter(({ node, value }) => node.type === 'text' && isRecord(value))
    .map(({ path, value }) => {
      const wordsIn = (tag: string): unknown =>
        valueAt(value, [tag]) || localize(value as Text, first);
      return { path, value: Object.fromEntries(languages.map((tag) => [tag, wordsIn(tag)])) };
    });
  const messages = Object.keys(Object(valueAt(json, ['messages'])))
    .filter((tag) => !languages.includes(tag))
    .map((tag) => ({ path: ['messages', tag] }));
  return [{ path: ['languages'], value: languages }, ...texts, ...messages];
}
