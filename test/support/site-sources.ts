import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

const PLACES = [
  'src',
  'tools/vite',
  'tools/pages/demo-shop',
  'index.html',
  'vite.config.ts',
  'tsconfig.json',
  'package.json',
  'package-lock.json',
];
const SERVER = /^src\/(shops\/[^/]+\/)?server\//;

/** The plugins that Vite drops from a build, by file. Empty ones take their place. */
export const DEV_PLUGINS = {
  'tools/pages/studio/plugin.ts': 'studio',
  'tools/pages/skeletons/plugin.ts': 'skeletonPreview',
};

/** The contents of the files at or under `places`, by name. */
export function readFiles(root: string, places: string[]): [string, Buffer | string][] {
  return places.flatMap((place) => {
    const file = path.join(root, place);
    if (statSync(file).isFile()) return [[place, readFileSync(file)]];
    const names = readdirSync(file).filter((name) => name[0] !== '.');
    return readFiles(
      root,
      names.sort().map((name) => `${place}/${name}`),
    );
  });
}

/**
 * All the code that a test site is built from. The build runs in a copy of these files alone, so
 * if it comes to need another, it fails and names it: add that one's folder to PLACES.
 */
export function siteSources(root: string): [string, Buffer | string][] {
  return [
    ...readFiles(root, PLACES).filter(([name]) => !SERVER.test(name)),
    ...Object.entries(DEV_PLUGINS).map(([name, plugin]): [string, string] => [
      name,
      `export const ${plugin} = () => [];`,
    ]),
  ];
}
