import type { GameKind, SignUpSettings } from '../../campaign/campaign.ts';
import { chooseLanguage } from '../../campaign/language.ts';
import { ar } from '../../campaign/messages/ar.ts';
import { de } from '../../campaign/messages/de.ts';
import { en } from '../../campaign/messages/en.ts';
import { es } from '../../campaign/messages/es.ts';
import { fr } from '../../campaign/messages/fr.ts';
import { id } from '../../campaign/messages/id.ts';
import { ja } from '../../campaign/messages/ja.ts';
import { ko } from '../../campaign/messages/ko.ts';
import { ptBR } from '../../campaign/messages/pt-BR.ts';
import { zhCN } from '../../campaign/messages/zh-CN.ts';
import { zhTW } from '../../campaign/messages/zh-TW.ts';
import { chanceMessages } from '../../games/chance-messages.ts';
import { definitionOf, definitions, kindNameOf } from '../../games/definitions.ts';
import { messages as signUpMessages, withPhone } from '../../sign-up/messages.ts';

type Messages = Record<string, string>;

const SHELL = { en, 'zh-CN': zhCN, de, fr, es, 'pt-BR': ptBR, ja, ko, 'zh-TW': zhTW, id, ar };

const prefixed = (game: string, messages: Messages): Messages =>
  Object.fromEntries(Object.entries(messages).map(([key, text]) => [`${game}.${key}`, text]));
const setOf = (id: string, messages: Record<string, Messages>): Record<string, Messages> =>
  Object.fromEntries(Object.entries(messages).map(([tag, set]) => [tag, prefixed(id, set)]));

/** What all the games of a kind say. */
const BY_KIND: Partial<Record<GameKind, Record<string, Messages>[]>> = {
  chance: [setOf('chance', chanceMessages)],
};
/** The sign-up form's wording is named and chosen as a game's is. */
const GAMES = [...definitions, { id: 'signUp', messages: signUpMessages }].map(
  ({ id, messages }) => ({ id, set: setOf(id, messages) }),
);

/** All that has wording of its own. */
export const EVERY_PART = GAMES.map(({ id }) => id);

/** Not a part with keys of its own: it replaces the sign-up's wording, and a campaign's replaces it. */
const PHONE = 'signUp.phone';

/** Those of them that a campaign uses. */
export const partsOf = (games: object, signUp: unknown): string[] =>
  Object.keys(games).concat(
    signUp ? 'signUp' : [],
    (signUp as SignUpSettings | undefined)?.phone ? PHONE : [],
  );

/** The wording of the shell and of each game named, by language, under a campaign's keys for it. */
export function messageSets(games: readonly string[]): Record<string, Messages>[] {
  const listed = GAMES.filter(({ id }) => games.includes(id));
  const kinds = new Set(games.map((id) => kindNameOf(definitionOf(id))));
  const shared = [SHELL, ...[...kinds].flatMap((kind) => BY_KIND[kind] ?? [])];
  return [...shared, ...listed.map(({ set }) => set)];
}

/** Every built-in message in the nearest language that has it: en-GB gets en, and so does sv. */
export function builtInMessages(games: readonly string[], language: string): Messages {
  const merged: Messages = {};
  const variants = games.includes(PHONE) ? [setOf('signUp', withPhone)] : [];
  for (const set of [...messageSets(games), ...variants]) {
    const tags = Object.keys(set);
    const inLanguage = (tag: string): Messages | undefined =>
      set[chooseLanguage(tags, [tag, 'en'])];
    Object.assign(merged, inLanguage('en'), inLanguage(language));
  }
  return merged;
}
