import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A piece of text that only each optional part has. */
const MARKS = {
  skeleton: 'version 5.6 timelines',
  puppet: '.strip-',
  soft: '--hairline',
  chinese: '再玩一次',
  german: 'Kopieren',
  signUp: /sign-up-|signUp\./,
  debug: 'draw calls',
  hitBoxes: /["'`]danger["'`]|round:!0/,
  preview: 'Hit box',
  studio: /studio|arcade:opened/i,
};

/** The optional parts that a build's page, scripts and styles hold. */
export function marksIn(dist) {
  const folder = path.join(dist, 'assets');
  const code = ['../index.html', ...readdirSync(folder)]
    .map((name) => readFileSync(path.join(folder, name), 'utf8'))
    .join('');
  return Object.keys(MARKS).filter((name) => code.split(MARKS[name]).length > 1);
}
