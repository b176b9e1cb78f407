import { readFileSync } from 'node:fs';
import path from 'node:path';
import { looksLean, makeLean } from '../template/lean.js';
import { statOf } from '../template/names.js';
import { readTemplate } from '../template/read-template.js';
import { decodeRecord, fingerprintOf, RECORD } from '../template/record.js';
import { compareVersions } from '../template/versions.js';
import { doubtAbout } from './doubt-base.js';

const NAME_THE_OLD = 'name the template that the fork came from with --from FOLDER_OR_TARBALL';

function readOld(fork, from) {
  try {
    const old = readTemplate(path.resolve(from));
    return { ...(looksLean(fork, old) ? makeLean(old) : old), earlier: [] };
  } catch (cause) {
    throw new Error(
      `--from "${from}" is no template: ${cause.message}. Name a checkout, a .tgz or a .tar of ` +
        'the template that the fork came from.',
      { cause },
    );
  }
}

function readRecord(fork, from) {
  if (!statOf(fork.root, RECORD)?.isFile()) return undefined;
  try {
    return decodeRecord(readFileSync(path.join(fork.root, RECORD)));
  } catch (cause) {
    if (from !== undefined) return undefined;
    throw new Error(
      `${RECORD} is damaged: ${cause.message}. Restore it from git, or ${NAME_THE_OLD}.`,
      { cause },
    );
  }
}

/** The template that the fork holds now. Its record outranks `from`, so a command can be repeated. */
export function chooseBase(fork, template, { from, isTrusted }) {
  const record = readRecord(fork, from);
  if (!record && from === undefined) {
    throw new Error(`"${fork.root}" has no ${RECORD} to merge against, so ${NAME_THE_OLD}.`);
  }
  const base = record ?? readOld(fork, from);
  const isAhead =
    !base.files ||
    compareVersions(base.version, template.version) > 0 ||
    base.earlier.includes(fingerprintOf(template));
  if (isAhead) {
    throw new Error(
      `${record ? 'The fork' : `--from "${from}"`} is of a later template (${base.version}) than ` +
        `this one (${template.version}). Run the update from the newest template.`,
    );
  }
  const doubt = !record && !isTrusted && doubtAbout(base, fork, template);
  if (doubt) {
    throw new Error(
      `"${from}" does not look like the template that this fork came from: ${doubt}. ` +
        'Name the right one, or add --trust-from if these changes are your own.',
    );
  }
  return { ...base, isRecorded: Boolean(record) };
}
