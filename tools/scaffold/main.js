#!/usr/bin/env node
// Plain JavaScript with no dependencies, so that it runs wherever npm has unpacked it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gatherChoices } from './choices.js';
import { describeUpdate } from './update/report.js';
import { updateFork } from './update/update-fork.js';
import { writeFork } from './write-fork.js';

const template = fileURLToPath(new URL('../..', import.meta.url));
const demo = JSON.parse(readFileSync(path.join(template, 'campaign.json'), 'utf8'));

const USAGE = `Usage: campaign-arcade new DIR [--lean] [--game ID] [--title TEXT] [--lang TAG]
       campaign-arcade update DIR [--full] [--from OLD] [--dry-run]

new writes a standalone campaign project into DIR, which must be new or empty.
In a terminal it asks for whatever is left out.

  --lean   Leaves out the template's art sources, benchmarks, examples and own tests
  --game   ${Object.keys(demo.games).join(' or ')}, or several with commas. Default: all
  --title  The campaign's name, as shoppers see it. Default: the folder's name
  --lang   Such as en or zh-CN, or several with commas. Default: ${demo.languages}

update merges this template into the fork in DIR, which must be committed to git.
It exits with 2 if it leaves conflicts. See docs/guides/updating.md.

  --full        Brings what --lean left out. Without it, a lean fork stays lean
  --from        A folder or tarball of the old template, for a fork that has no record of it
  --trust-from  Takes --from even if the fork differs from it widely
  --dry-run     Reports, and changes nothing

  --help   Shows this`;

const list = { type: 'string', multiple: true };
const OPTIONS = {
  new: { game: list, lang: list, title: { type: 'string' }, lean: { type: 'boolean' } },
  update: {
    full: { type: 'boolean' },
    from: { type: 'string' },
    'trust-from': { type: 'boolean' },
    'dry-run': { type: 'boolean' },
  },
};

function readArguments() {
  const options = { ...OPTIONS.new, ...OPTIONS.update, help: { type: 'boolean', short: 'h' } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (cause) {
    throw new Error(`${cause.message.split('. ')[0]}.\n\n${USAGE}`, { cause });
  }
}

async function askInTerminal(question) {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return await terminal.question(question);
  } finally {
    terminal.close();
  }
}

async function runNew(folder, values) {
  const given = {
    folder,
    title: values.title,
    games: values.game?.join(),
    languages: values.lang?.join(),
  };
  const ask = process.stdin.isTTY && process.stdout.isTTY ? askInTerminal : undefined;
  const choices = await gatherChoices(given, demo, ask);
  const { isLocked } = await writeFork(template, demo, { ...choices, isLean: values.lean });

  const place = /^[\w./-]+$/.test(choices.folder) ? choices.folder : `"${choices.folder}"`;
  if (!isLocked) {
    console.warn(
      'This package was made with scripts off, so it has no lock file. npm will write one.',
    );
  }
  console.log(`Created "${choices.title}". Next:\n\n  cd ${place}\n  npm start\n`);
  console.log(
    'Then open the studio, whose address that prints. README.md lists the steps to launch.',
  );
}

function runUpdate(folder, values) {
  if (!folder) throw new Error('Name the fork’s folder: campaign-arcade update my-campaign');
  const { from, 'trust-from': isTrusted, 'dry-run': isDryRun, full: isFull } = values;
  const outcome = updateFork(template, folder, { from, isTrusted, isDryRun, isFull });
  console.log(describeUpdate(outcome));
  if (outcome.conflicts.length > 0) process.exitCode = 2;
}

async function main() {
  const { values, positionals } = readArguments();
  const [command, folder, extra] = positionals;
  if (values.help) return console.log(USAGE);
  if (!Object.hasOwn(OPTIONS, command)) throw new Error(USAGE);
  const stray = Object.keys(values).find((option) => !(option in OPTIONS[command]));
  if (stray) throw new Error(`--${stray} is not an option of ${command}.\n\n${USAGE}`);
  if (extra !== undefined) {
    throw new Error(`"${extra}" is one word too many. Put quotes around a name that has spaces.`);
  }
  return command === 'new' ? runNew(folder, values) : runUpdate(folder, values);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
