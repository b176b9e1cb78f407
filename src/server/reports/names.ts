// What the operator's tools, which are in English, call a campaign's things.
import type { Campaign } from '../../campaign/campaign.ts';
import type { Text } from '../../campaign/language.ts';

/** A campaign's text in English, or else in its first language. */
export const inEnglish = (text: Text): string =>
  typeof text === 'string' ? text : (text.en ?? Object.values(text)[0] ?? '');

/** Each game's name as the shopper sees it. */
export function gameNames({ games, messages }: Campaign): Record<string, string> {
  const wording = messages.en ?? Object.values(messages)[0];
  return Object.fromEntries(Object.keys(games).map((id) => [id, wording?.[`${id}.name`] ?? id]));
}
