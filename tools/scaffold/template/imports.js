import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { withText } from './file.js';
import { isWithin } from './names.js';

const { dirname, join, relative } = path.posix;
const CODE = /\.([cm]?[jt]sx?|css)$/;
/** A relative path in an import, an export, `declare module`, a mock or `new URL`. */
const IMPORT =
  /(\b(?:from|import|module|require|mock|doMock|importActual|URL|url)\s*\(?\s*(['"`]))(\.\.?\/[^'"`?\n]*)(?=\2|\?)/g;
/** The ways to spell a module: what the import ends in, and what the file's name then ends in. */
const ENDINGS = [
  ...['', '.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.tsx', '/index.js'].map((e) => ['', e]),
  ['.js', '.ts'],
  ['.js', '.tsx'],
];

const isCode = (name, file) => Boolean(file.text) && CODE.test(name) && !isWithin(name, 'public');
const swapEnding = (text, from, to) =>
  text.endsWith(from) ? text.slice(0, text.length - from.length) + to : undefined;

function resolve(importer, specifier, exists) {
  for (const [written, real] of ENDINGS) {
    const target = swapEnding(join(dirname(importer), specifier), written, real);
    if (target && exists(target)) return { target, written, real };
  }
  return undefined;
}

/** The files that this one imports, among those for which `exists` holds. */
export function importsOf(name, file, exists) {
  if (!isCode(name, file)) return [];
  return [...String(file.text).matchAll(IMPORT)]
    .map((match) => resolve(name, match[3], exists)?.target)
    .filter(Boolean);
}

export function importsPackage(name, file, dependency) {
  const spellings = [`'${dependency}'`, `"${dependency}"`, `'${dependency}/`, `"${dependency}/`];
  return isCode(name, file) && spellings.some((each) => file.text.includes(each));
}

/** The file that was at `from` and will be at `to`, with imports that follow `moves`. */
export function followMoves(file, { from, to, moves, exists }) {
  if (!isCode(from, file)) return file;
  const encoding = isUtf8(file.text) ? 'utf8' : 'latin1';
  const text = file.text.toString(encoding).replace(IMPORT, (whole, lead, _quote, specifier) => {
    const found = resolve(from, specifier, exists);
    if (!found || (from === to && !moves.has(found.target))) return whole;
    const target = moves.get(found.target) ?? found.target;
    const spelt = swapEnding(target, found.real, found.written) ?? target;
    // Rooted, so that the current folder plays no part.
    const route = relative(`/${dirname(to)}`, `/${spelt}`);
    return lead + (route.startsWith('../') ? route : `./${route}`);
  });
  const bytes = Buffer.from(text, encoding);
  return bytes.equals(file.text) ? file : withText(file, bytes);
}
