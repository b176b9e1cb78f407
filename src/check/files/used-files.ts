import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { stringsIn } from '../json/values.ts';
import type { Prepared } from './prepare.ts';
import { isResource, type PublicFile } from './public-files.ts';

const CODE = /\.([cm]?[jt]sx?|css|html?|json|webmanifest)$/i;
/** Files that may name others, as a sheet or a bitmap font names its picture. */
const TEXT = /\.(json|svg|xml|fnt|atlas|txt|css|html?|js)$/i;
/** No player runs these, and the check knows by itself which files a game's settings come to. */
const NOT_PLAYED = /^(check|server|campaign\/schema)\/|^games\/[^/]+\/(definition|settings)\.ts$/;
/** It ends with its string, at a placeholder, or at the bracket of a `url(`. */
const START_IN_CODE = /resources\/([^"'`$?#\\\n()]|\([^()\n]*\))+/g;
const COMMENT_LINE = /^\s*(\/\/|\/?\*(\s|\*)).*$/gm;
/** Hosts, browsers and crawlers ask for these by themselves. */
const ASKED_FOR =
  /^(\.|_headers$|_redirects$|CNAME$|web\.config$|(robots|ads|app-ads|MP_verify_\w+)\.txt$|sitemap.*\.xml$|favicon\.|apple-|google\w+\.html$|40\d\.html$)/;

function readCode(home: string): string {
  const sources = readdirSync(path.join(home, 'src'), { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => CODE.test(name) && !NOT_PLAYED.test(name))
    .map((name) => `src/${name}`);
  return ['index.html', ...sources]
    .map((name) => readFileSync(path.join(home, name), 'utf8').replace(COMMENT_LINE, ''))
    .join('\n');
}

/** Whether a file is named: in full, by its end, or by a start such as `resources/icons/${id}.png`. */
function namesIn(code: string, settings: string[]): (name: string) => boolean {
  const starts = new Set([
    ...(code.match(START_IN_CODE) ?? []),
    ...settings.flatMap((value) => /resources\/.+/.exec(value) ?? []),
  ]);
  const quoted = new Set([...code.split(/["'`]/), ...settings]);
  const text = [code, ...settings].join('\n');
  return (name) =>
    [name, encodeURI(name)].some((each) =>
      isResource(name)
        ? [...starts].some((start) => each.startsWith(start) || start.startsWith(each))
        : text.includes(each),
    ) || name.split('/').some((_, at, steps) => quoted.has(steps.slice(at).join('/')));
}

/** The public files that the campaign uses, or the code in `home` names, or one of those names in turn. */
export function findUsedFiles(prepared: Prepared, files: PublicFile[], home: string): Set<string> {
  const read = (file: PublicFile): string => readFileSync(file.path, 'utf8');
  const used = new Set(prepared.used);
  const others = (): PublicFile[] => files.filter(({ name }) => !used.has(name));
  const mark = (test: (name: string) => boolean): void => {
    for (const { name } of others()) if (test(name)) used.add(name);
  };
  mark((name) => ASKED_FOR.test(name));
  if (others().length === 0) return used;

  const pages = files.filter(({ name }) => !isResource(name) && CODE.test(name)).map(read);
  const settings = [...stringsIn(prepared.campaign)].map(({ value }) => value.normalize());
  mark(namesIn([readCode(home), ...pages].join('\n').normalize(), settings));
  // A set is also walked through what is added on the way.
  for (const name of used) {
    const file = TEXT.test(name) && files.find((each) => each.name === name);
    if (!file) continue;
    const [text, folder] = [read(file), path.posix.dirname(name)];
    mark((other) => text.includes(other) || text.includes(path.posix.relative(folder, other)));
  }
  return used;
}
