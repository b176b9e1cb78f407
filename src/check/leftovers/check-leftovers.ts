import { isRecord, isWithin, stringsIn, valueAt } from '../json/values.ts';
import { advise, quote, warning, type KeyPath, type Problem } from '../problem.ts';
import type { Subject } from '../settings/checks/subject.ts';
import { list } from '../suggest.ts';
import { keepable } from './keepable.ts';
import {
  isSampleLink,
  namesSampleShop,
  SAMPLE_COLOURS,
  SAMPLE_PRIZES,
  SAMPLE_PRODUCTS,
  SAMPLE_TERMS,
} from './sample-shop.ts';
import { checkStaleWords } from './stale-words.ts';

const STILL = 'is still the sample shop’s.';
const EXAMPLE_ADDRESS = /\/\/([\w-]+\.)*example\.(com|net|org)(?![\w.-])/i;
/** The sample shop has these. `new` gives any other its English. */
const SAMPLE_LANGUAGES = /^(en|zh)\b/;

/** Whether a campaign is the demo itself, and not a shop's own that began as the demo. */
function isTheDemo({ draft }: Subject): boolean {
  return Boolean(draft.demo) && namesSampleShop(JSON.stringify(draft.brand?.name ?? ''));
}

/** The sample shop's words for a key, where another shop might have written the same. */
function plainWordsAt([top, id, key]: KeyPath): string[] {
  if (top === 'terms') return SAMPLE_TERMS;
  if (top === 'products') return key === 'name' ? Object.values(SAMPLE_PRODUCTS).flat() : [];
  return top === 'prizes' ? [SAMPLE_PRIZES[String(id)]].flat().map(String) : [];
}

function* checkText({ draft }: Subject, path: KeyPath, text: unknown): Iterable<Problem> {
  const languages = (draft.languages ?? []).map(String);
  const all = [...stringsIn(text)].map(({ path: [tag], value }) => ({ tag, value }));
  const left = all.filter(
    ({ value }) => namesSampleShop(value) || plainWordsAt(path).includes(value),
  );
  const shown = left.filter(({ tag }) => tag === undefined || languages.includes(String(tag)));
  for (const { tag = '', value } of left.filter((each) => !shown.includes(each))) {
    const cause = `${quote(value)} ${STILL} It is published, though ${tag} is not offered.`;
    const remedy = { label: 'Remove', changes: [{ path: [...path, tag] }] };
    yield advise(warning([...path, tag], `${cause} Remove it.`), { remedy });
  }
  const [first] = shown;
  if (!first) return;
  const words = shown.map(({ value }) => value);
  const isName = words.some(namesSampleShop);
  const foreign = (isName ? [] : shown)
    .flatMap(({ tag }) => (tag === undefined ? languages : String(tag)))
    .filter((tag) => !SAMPLE_LANGUAGES.test(tag));
  const fix = `Put in your own${foreign.length > 0 ? `: it is not translated into ${list(foreign)}` : ''}.`;
  const at = first === all[0] ? path : [...path, first.tag ?? ''];
  const problem = warning(
    at,
    `${path[0] === 'terms' ? 'This paragraph' : quote(first.value)} ${STILL} ${fix}`,
  );
  yield isName ? problem : keepable(problem, words);
}

function* checkValues(subject: Subject, sampleFiles: Set<string>): Iterable<Problem> {
  const { json, fields } = subject;
  for (const { kind, path, value } of fields) {
    if (kind === 'text') yield* checkText(subject, path, value);
    else if (kind === 'link' && isSampleLink(value))
      yield warning(path, `${quote(value)} leads to the demo shop. Point it at your own shop.`);
    else if (sampleFiles.has(value.normalize()))
      yield warning(path, `This picture ${STILL} Put in your own.`);
  }
  for (const { path, value } of stringsIn(json)) {
    const isField = fields.some((field) => isWithin(path, field.path));
    if (!isField && namesSampleShop(value))
      yield warning(path, `${quote(value)} ${STILL} Put in your own.`);
    const host = EXAMPLE_ADDRESS.exec(value)?.[0].slice(2);
    if (host) yield warning(path, `${host} is only an example of an address. Put in your own.`);
  }
}

/** A product that has not been touched is named once, and not key by key. */
function* checkProducts({ draft }: Subject, found: Problem[]): Iterable<Problem> {
  const untouched: KeyPath[] = [];
  for (const [at, { id = '', url = '' } = {}] of (draft.products ?? []).entries()) {
    const path = ['products', at];
    const isLeft = (key: string): boolean =>
      found.some((problem) => isWithin(problem.path, [...path, key]));
    if (['name', 'image', 'url'].every(isLeft)) {
      untouched.push(path);
      const remedy = { label: 'Remove', changes: [{ path }] };
      yield advise(warning(path, `This product ${STILL} Import your own, or remove it.`), {
        remedy,
      });
    } else if (Object.hasOwn(SAMPLE_PRODUCTS, id) && !url.includes(id)) {
      const message = `${quote(id)} ${STILL} Put in the id that your shop has for this product.`;
      yield keepable(warning([...path, 'id'], message), [id]);
    }
  }
  yield* found.filter(({ path }) => !untouched.some((outer) => isWithin(path, outer)));
}

function* checkStart({ draft, json }: Subject): Iterable<Problem> {
  if (draft.demo) {
    const cause = 'The site is built with the sample shop’s own pages.';
    yield advise(warning(['demo'], `${cause} Delete this key.`), {
      message: cause,
      remedy: { label: 'Leave them out', changes: [{ path: ['demo'] }] },
    });
  }
  const colours = Object.entries(SAMPLE_COLOURS);
  if (colours.every(([key, colour]) => valueAt(json, ['theme', key]) === colour)) {
    const message = 'These are still the sample shop’s colours. Choose your own.';
    yield keepable(warning(['theme', 'primary'], message), Object.values(SAMPLE_COLOURS));
  }
  // With no title, `new` takes the folder's name, which also begins the id.
  const title = isRecord(draft.title) ? Object.values(draft.title)[0] : draft.title;
  if (title && title === draft.id?.replace(/-[\da-f]{6}$/, '') && title !== draft.id) {
    const message = `${quote(title)} is only the name of the project’s folder. Put in a title.`;
    yield keepable(warning(['title'], message), [title]);
  }
}

/** All that a shop's own campaign still has of the sample shop, but for the words in `kept`. */
export function checkLeftovers(
  subject: Subject,
  sampleFiles: Set<string>,
  kept: string[],
): Problem[] {
  if (isTheDemo(subject)) return [];
  const found = [
    ...checkStart(subject),
    ...checkProducts(subject, [...checkValues(subject, sampleFiles)]),
  ];
  const isOpen = ({ studio }: Problem): boolean =>
    !studio?.keep?.every((words) => kept.includes(words));
  const open = found.filter(isOpen);
  const stale = [...checkStaleWords(subject.draft)].filter(
    (problem) => isOpen(problem) && !open.some(({ path }) => isWithin(path, problem.path)),
  );
  return [...open, ...stale];
}
