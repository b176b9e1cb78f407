import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { quote } from '../../../../src/check/problem.ts';
import { Refused } from './reply.ts';

/** Nothing that a browser or a web server would run. */
export const KNOWN_TYPE =
  /\.(png|jpe?g|webp|gif|avif|tiff?|svg|ico|json|dbbin|woff2?|[ot]tf|mp3|m4a|ogg|wav)$/i;
const MAX_NAME_BYTES = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export interface DroppedFile {
  name: string;
  bytes: Buffer;
}

/** Adds files to public/resources. It writes nowhere else, follows no link and replaces no file. */
export interface ResourceFiles {
  /** Puts one file in a folder, or several in a new one named `bundle`. Returns their resource names. */
  add(folder: string, files: DroppedFile[], bundle?: string): string[];
  /** Removes again what was added together with a resource, or under an export's name. */
  takeBack(name: string): void;
}

/** One step of a path, as every system can store it. */
export function safeName(given: string): string {
  if (/[\\/]|^[. ]|[. ]$|^$/.test(given) || Buffer.byteLength(given) > MAX_NAME_BYTES)
    throw new Refused(`${quote(given)} cannot be the name of a resource. Rename it.`, 403);
  return given
    .normalize()
    .replace(/[<>:"|?*%\p{Cc}]/gu, '-')
    .replace(WINDOWS_DEVICE, '_$&');
}

export function makeFolder(root: string, steps: string[]): string {
  return steps.reduce((parent, step) => {
    const folder = path.join(parent, step);
    const stats = lstatSync(folder, { throwIfNoEntry: false });
    if (!stats) mkdirSync(folder);
    else if (!stats.isDirectory()) {
      const name = path.relative(root, folder);
      throw new Refused(`${name} is a link or a file, and the studio writes only to folders.`, 403);
    }
    return folder;
  }, root);
}

function holds(file: string, bytes: Buffer): boolean {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return Boolean(stats?.isFile() && readFileSync(file).equals(bytes));
}

/** `name`, or `name-2` and so on: the first that is free in any letter case, or is the same already. */
function choose(
  folder: string,
  stem: string,
  ending: string,
  isSame: (place: string) => boolean,
): { name: string; isNew: boolean } {
  const taken = readdirSync(folder).map((each) => each.normalize().toLowerCase());
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? `-${count}` : ''}${ending}`;
    if (!taken.includes(name.toLowerCase())) return { name, isNew: true };
    if (isSame(path.join(folder, name))) return { name, isNew: false };
  }
}

export function openResourceFiles(root: string): ResourceFiles {
  /** By the name of each new file, or of each new folder. */
  const added = new Map<string, string[]>();
  const fileOf = (name: string): string => path.join(root, 'public', name);

  return {
    add(folder, dropped, bundle) {
      const files = dropped.map(({ name, bytes }) => ({ name: safeName(name), bytes }));
      const stranger = files.find(({ name }) => !KNOWN_TYPE.test(name));
      if (stranger) {
        const fix = 'Export a picture as PNG, JPEG, WebP or SVG, and a font as WOFF2, TTF or OTF.';
        throw new Refused(`${stranger.name} is of a kind that games cannot use. ${fix}`, 415);
      }
      const steps = ['public', 'resources', safeName(folder)];
      const [{ name: first, bytes }] = files as [DroppedFile];
      const stem = bundle === undefined ? path.parse(first).name : safeName(bundle);
      const home = makeFolder(root, steps);
      const { name, isNew } =
        bundle === undefined
          ? choose(home, stem, path.extname(first), (file) => holds(file, bytes))
          : choose(home, stem, '', (place) =>
              files.every(
                (file) =>
                  lstatSync(place).isDirectory() && holds(path.join(place, file.name), file.bytes),
              ),
            );
      const place = [...steps.slice(1), name].join('/');
      const names = bundle === undefined ? [place] : files.map((file) => `${place}/${file.name}`);
      if (!isNew) return names;
      if (bundle !== undefined) mkdirSync(fileOf(place));
      for (const [at, file] of files.entries())
        writeFileSync(fileOf(names[at] as string), file.bytes, { flag: 'wx' });
      added.set(place, names);
      return names;
    },
    takeBack(name) {
      const place = added.has(name) ? name : path.posix.dirname(name);
      const names = added.get(place);
      if (!names) return;
      added.delete(place);
      for (const each of names) rmSync(fileOf(each), { force: true });
      if (place !== name) rmdirSync(fileOf(place));
    },
  };
}
