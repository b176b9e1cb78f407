import type { Campaign } from './campaign.ts';
import { kindOf } from './kinds.ts';
import { createTranslate, type Translate } from './language.ts';

/** The wording around a game. Its kind may let its own messages, and the kind's, replace the shell's. */
export function translateFor(campaign: Campaign, game: string, language: string): Translate {
  const messages = campaign.messages[language] ?? {};
  const t = createTranslate(messages, language);
  const { wording } = kindOf(campaign, game);
  if (!wording) return t;
  return (key, values) => {
    const own = ([`${game}.${key}`, `${wording}.${key}`] as const).find((each) => each in messages);
    return t(own ?? key, values);
  };
}
