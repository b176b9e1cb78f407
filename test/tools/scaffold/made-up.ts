import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { updateFork } from '../../../tools/scaffold/update/update-fork.js';
import { writeFork } from '../../../tools/scaffold/write-fork.js';
import { runCommand } from '../../support/run-command.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

export const RECORD = '.campaign-arcade-base';
const DEMO = { games: {}, prizes: {}, terms: [] };
const GIT_SETTINGS = ['user.name=a', 'user.email=a@example.com', 'commit.gpgSign=false'];

export const git = (cwd, ...args) =>
  execFileSync('git', [...GIT_SETTINGS.flatMap((each) => ['-c', each]), ...args], {
    cwd,
    stdio: 'pipe',
  });

export function commit(folder) {
  if (!fs.existsSync(path.join(folder, '.git'))) git(folder, 'init', '--template=');
  git(folder, 'add', '-A');
  git(folder, '-c', 'maintenance.auto=false', 'commit', '--allow-empty', '-m', 'Save');
}

/** Runs a program that must not fail, and gives what it printed. */
export async function succeed(cwd, program, ...args) {
  const { code, output } = await runCommand(program, args, cwd);
  expect(code, output).toBe(0);
  return output;
}

/** Nine lines that no other file shares, with some of them replaced. */
export const lines = (tag, edits = {}) =>
  Array.from({ length: 9 }, (_, n) => `${edits[n] ?? `${tag} line ${n}`}\n`).join('');

/** Writes text, bytes or JSON. Null removes a file or a folder. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (content === null) fs.rmSync(file, { recursive: true });
    else {
      const isJson = content.constructor === Object;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, isJson ? `${JSON.stringify(content, null, 2)}\n` : content);
    }
  }
  return folder;
}

/** Every file's bytes as Latin-1, and every folder as true. */
export function snapshot(folder, under = '') {
  const entries = fs.readdirSync(path.join(folder, under), { withFileTypes: true });
  const parts = entries.map((entry) => {
    const name = under + entry.name;
    if (name === '.git' || entry.isSymbolicLink()) return {};
    if (entry.isDirectory()) return { [name]: true, ...snapshot(folder, `${name}/`) };
    return { [name]: fs.readFileSync(path.join(folder, name), 'latin1') };
  });
  return Object.assign({}, ...parts);
}

/** A small template that packs `files`. Its package.json is completed from what is given. */
export function makeTemplate(version, files) {
  const tops = new Set(Object.keys(files).map((name) => name.split('/')[0]));
  const packed = [...tops].filter((top) => !top.startsWith('package'));
  return write(path.join(temporaryFolder(), '模板 folder'), {
    'tools/scaffold/fork/README.md': '# NAME\n',
    'tools/scaffold/fork/gitignore': '*.local\n',
    'tools/scaffold/fork/npmrc': '',
    ...files,
    'package.json': { name: 'arcade', version, files: packed, ...files['package.json'] },
  });
}

/** A committed fork of a template with the `old` files, after `edits`, and a later template. */
export async function story({
  old,
  edits = {},
  next,
  version = '2.0.0',
  isRecorded = true,
  isLean = false,
}) {
  const [from, template] = [makeTemplate('1.0.0', old), makeTemplate(version, next)];
  const fork = path.join(temporaryFolder(), '秋 sale');
  await writeFork(from, DEMO, {
    folder: fork,
    title: 'Sale',
    games: [],
    languages: ['en'],
    isLean,
  });
  commit(write(fork, { ...edits, ...(!isRecorded && { [RECORD]: null }) }));
  const at = (name) => path.join(fork, name);
  return {
    from,
    template,
    fork,
    at,
    has: (name) => fs.existsSync(at(name)),
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    update: (options = {}) => updateFork(template, fork, options),
  };
}

/** The same, already updated. */
export async function updated(options) {
  const told = await story(options);
  return { ...told, outcome: told.update() };
}
