import { messageSets, partsOf } from '../built-in-messages.ts';
import type { Subject } from './subject.ts';
import { isBlank } from './texts.ts';
import { standardTag } from './wording.ts';
import { advise, error, warning, type Problem } from '../../problem.ts';
import { list, nearest } from '../../suggest.ts';

/** The same for en and en-GB, or zh and zh-CN, but not for zh-CN and zh-TW. */
function writingOf(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

/** Every text and every built-in message exists in every language that the campaign offers. */
export function* checkTranslations({ draft, games, fields }: Subject): Iterable<Problem> {
  const offered = draft.languages ?? [];
  const languages = [...new Set(offered.map(String))].filter((tag) => standardTag(tag) === tag);

  for (const { kind, path, value } of fields) {
    if (kind !== 'text' || typeof value === 'string') continue;
    const missing = languages.filter((tag) => isBlank(value[tag]));
    if (missing.length === 0) continue;
    const strays = Object.keys(value).filter((tag) => !offered.includes(tag));
    const slip = missing.map((tag) => nearest(tag, strays)).find(Boolean);
    const fix = slip ? `Is "${slip}" misspelt?` : 'Add it, or write one string for all languages.';
    const cause = `The translation into ${list(missing)} is missing.`;
    const message = `${cause} Fill it in, or use one text for all languages.`;
    yield advise(error(path, `${cause} ${fix}`), { message });
  }

  for (const tag of languages) {
    const missing = messageSets(partsOf(games, draft.signUp)).flatMap((set) => {
      const near = Object.keys(set).find((each) => writingOf(each) === writingOf(tag));
      const translated = { ...(near && set[near]), ...draft.messages?.[tag] };
      return Object.keys(set.en ?? {}).filter((key) => !(key in translated));
    });
    if (missing.length === 0) continue;
    const cause = `Some messages have no translation into ${tag}, and will show in another language.`;
    const fix = `Add these under messages.${tag}: ${list(missing)}.`;
    yield advise(warning(['languages', offered.indexOf(tag)], `${cause} ${fix}`), {
      message: `${cause} Translate ${missing.length} more under “What the game says”.`,
    });
  }
}
