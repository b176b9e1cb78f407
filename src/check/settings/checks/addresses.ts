import { allowedLink } from '../../../campaign/allowed-link.ts';
import { CONTACT_SCHEMES, splitAtLinks } from '../../../campaign/links-in-text.ts';
import { advise, error, quote, warning, type KeyPath, type Problem } from '../../problem.ts';
import type { Subject } from './subject.ts';
import { checkPlaceholders } from './wording.ts';

const PAGE = 'https://page.invalid/';
/** `shop.com/sale` or `shop.com.cn`, but not `sale.html`. */
const BARE_HOST = /^(www\.|([\w-]+\.)+(?!html?\b|php\b|aspx?\b|jsp\b)[a-z]{2,}([/?:]|$))/i;

/** Not a page either, as `sale.html` and `sale/` may be. */
const WORDS = /^[^/.:?#]+$|^[^/:]*@/;
/** An endpoint is never among the files of the built site. */
const UNROOTED = /^[^/.:][^:]*$/;

function* checkLink(path: KeyPath, link: string, schemes: string[]): Iterable<Problem> {
  const scheme = URL.canParse(link) ? new URL(link).protocol.slice(0, -1) : '';
  if (BARE_HOST.test(link) && !link.includes('://')) {
    yield error(path, `${quote(link)} would be read as a path. Put https:// in front.`);
  } else if (/^https?(：|\/\/|:\/?[^/])/i.test(link.trim())) {
    yield error(path, `${quote(link)} starts wrongly. Start it with https://.`);
  } else if (!allowedLink(link, PAGE, schemes)) {
    const cause = `${quote(link)} is not a link that the game may open.`;
    const fix = `If an app opens such links, add "${scheme}"`;
    yield allowedLink(link, PAGE, [scheme])
      ? advise(error(path, `${cause} ${fix} to host.schemes.`), {
          message: `${cause} ${fix} under Launch, in “Links and apps”.`,
        })
      : error(path, `${cause} Write an https:// address or a path.`);
  }
}

/** A word such as `forms` is a path beside the game's page, which is seldom what was meant. */
function* checkWord(path: KeyPath, link: string, word: RegExp): Iterable<Problem> {
  if (!word.test(link) || BARE_HOST.test(link)) return;
  const cause = `${quote(link)} is not a web address.`;
  const fix = 'Write the whole address, starting with https://';
  yield advise(
    warning(path, `${cause} ${fix}, or start a path on the game's own site with / or ./`),
    {
      message: `${cause} ${fix}`,
      isRefused: true,
    },
  );
}

function* checkOrigin(path: KeyPath, origin: string): Iterable<Problem> {
  const whole = origin.includes('://') ? origin : `https://${origin}`;
  const url = URL.canParse(whole) && !origin.includes('*') ? new URL(whole) : undefined;
  const exact = url?.host && `${url.protocol}//${url.host}`;
  if (exact === origin) return;
  const fix = exact ? `Did you mean "${exact}"?` : 'List each, like https://shop.example.com.';
  yield error(
    path,
    `${quote(origin)} is not an origin: a scheme and one host, with no path. ${fix}`,
  );
}

/** Only warnings, because a link that cannot be opened is shown as the text that was typed. */
function* checkTerm(path: KeyPath, paragraph: string, schemes: string[]): Iterable<Problem> {
  for (const { url } of splitAtLinks(paragraph)) {
    if (!url) continue;
    for (const problem of checkLink(path, url, schemes)) yield { ...problem, severity: 'warning' };
  }
  if (/<a\s[^>]*href/i.test(paragraph))
    yield warning(path, 'HTML shows as it is typed. Write a link as [words](https://...).');
}

/** Links can be opened, and origins and schemes are written as browsers will compare them. */
export function* checkAddresses({ draft, fields }: Subject): Iterable<Problem> {
  const schemes = (draft.host?.schemes ?? []).map((scheme) => scheme ?? 'https');
  for (const [index, scheme] of schemes.entries()) {
    if (allowedLink(`${scheme}://shop`, PAGE, [scheme])?.startsWith(`${scheme.toLowerCase()}:`))
      continue;
    const fix = "Write an app's own scheme without ://, such as myshop.";
    yield error(['host', 'schemes', index], `${quote(scheme)} cannot be allowed. ${fix}`);
  }
  for (const { kind, path, value } of fields) {
    if (kind === 'text' && (path[0] === 'terms' || path.join() === 'signUp,note')) {
      const paragraphs = typeof value === 'string' ? [value] : Object.values(value);
      for (const paragraph of paragraphs)
        yield* checkTerm(path, paragraph, [...schemes, ...CONTACT_SCHEMES]);
    }
    if (kind !== 'link') continue;
    yield* checkLink(path, value, schemes);
    yield* checkWord(path, value, WORDS);
    // App links often carry JSON, so only a word in braces is taken for a placeholder.
    const words = String(value.match(/\{\w+\}/g) ?? '');
    yield* checkPlaceholders(path, words, path[0] === 'prizes' ? ['{code}'] : []);
  }
  const formUrl = draft.signUp?.url;
  const endpoints = [
    [['analytics', 'beaconUrl'], draft.analytics?.beaconUrl],
    [['signUp', 'url'], formUrl],
  ] as const;
  for (const [path, url] of endpoints) {
    if (url) yield* [...checkLink(path, url, []), ...checkWord(path, url, UNROOTED)];
  }
  if (formUrl && /^\s*http:\/\/(?!(localhost|127\.0\.0\.1)([:/]|$))/i.test(formUrl))
    yield error(['signUp', 'url'], 'Addresses would travel unencrypted. Start it with https://.');
  for (const key of ['host', 'server'] as const) {
    for (const [index, origin] of (draft[key]?.origins ?? []).entries()) {
      if (origin !== undefined) yield* checkOrigin([key, 'origins', index], origin);
    }
  }
}
