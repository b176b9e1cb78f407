import { RECORD } from '../template/record.js';

const SHOWN = 10;

const listAll = (lines) => lines.map((line) => `  ${line}`).join('\n');

export function listSome(lines) {
  const more = lines.length - SHOWN;
  return listAll(more > 1 ? [...lines.slice(0, SHOWN), `and ${more} more`] : lines);
}

/** Names many files of one folder in one line. */
function byFolder(names) {
  const groups = new Map();
  for (const name of [...names].sort()) {
    const folder = name.split('/').slice(0, -1).slice(0, 3).join('/');
    groups.set(folder, [...(groups.get(folder) ?? []), name]);
  }
  return [...groups].flatMap(([folder, members]) =>
    folder && members.length > 2 ? [`${folder}/ (${members.length} files)`] : members,
  );
}

function headline({ isCurrent, isDryRun, versions: [from, to], counts }) {
  if (isCurrent) return `The fork is up to date with ${to}. Nothing was changed.`;
  const route = from === to ? `to this build of ${to}` : `from ${from} to ${to}`;
  const tally = Object.entries(counts).map(([verb, count]) => `${count} ${verb}`);
  return `${isDryRun ? 'Would update' : 'Updated'} the fork ${route}. Files: ${tally.join(', ')}.`;
}

function nextSteps({ isCurrent, isDryRun, isDirty, needsInstall, conflicts }) {
  if (isCurrent) return undefined;
  if (isDryRun) return `Nothing was changed.${isDirty ? ' Commit your changes first.' : ''}`;
  const steps = [
    conflicts.length > 0 && 'Settle the conflicts. See docs/guides/updating.md.',
    needsInstall && 'npm install, since the dependencies changed. It also settles the lock file.',
    'npm run typecheck, npm run check and npm test',
    'Review the changes, and commit them.',
  ];
  return `Next, in the fork:\n${listAll(steps.filter(Boolean))}`;
}

/** What an update did, for its user. Files that were simply replaced are only counted. */
export function describeUpdate(outcome) {
  const section = (title, lines) => lines.length > 0 && `${title}:\n${listAll(lines)}`;
  const followed = outcome.moved.filter(({ isUntouched }) => !isUntouched);
  return [
    headline(outcome),
    outcome.isFromUnused && `--from was not used, since the fork has its own ${RECORD}.`,
    outcome.isLean && 'The fork stays lean. --full brings the rest of the template.',
    section('Merged with your edits', outcome.merged),
    section(
      'Moved with your edits',
      followed.map(({ from, to }) => `${from} -> ${to}`),
    ),
    section('Imports rewritten, to follow modules that moved', outcome.rewritten),
    section('Yours stay, though the template has newer ones to copy', byFolder(outcome.kept)),
    section('Left out, since you deleted them or their folder', byFolder(outcome.leftOut)),
    section('These import what you deleted, so edit or delete them', byFolder(outcome.stranded)),
    ...outcome.mustDo.map(({ version, entries }) =>
      section(`Must do for ${version}`, entries.split('\n')),
    ),
    section('Conflicts', outcome.conflicts),
    outcome.isRecordIgnored && `git ignores ${RECORD}. Commit it with "git add -f ${RECORD}".`,
    nextSteps(outcome),
  ]
    .filter(Boolean)
    .join('\n\n');
}
