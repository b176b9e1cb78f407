import { makeLean } from '../template/lean.js';
import { nameFiles, readTemplate } from '../template/read-template.js';
import { encodeRecord, fingerprintOf, RECORD } from '../template/record.js';
import { applyPlan } from './apply-plan.js';
import { mustDoBetween } from './changelog.js';
import { chooseBase } from './choose-base.js';
import { hasMarkers } from './merge-text.js';
import { ASIDE } from './obstacles.js';
import { openFork } from './open-fork.js';
import { planUpdate } from './plan-update.js';
import { listSome } from './report.js';

function checkReady(fork, isDryRun) {
  if (fork.uncommitted.length > 0 && !isDryRun) {
    throw new Error(
      `"${fork.root}" has uncommitted changes:\n${listSome(fork.uncommitted)}\n` +
        'Commit or stash them, so that the update is a change that you can review and undo.',
    );
  }
  const unsettled = [...fork.files]
    .filter(([name, file]) => name.includes(ASIDE) || hasMarkers(file))
    .map(([name]) => name);
  if (unsettled.length > 0) {
    throw new Error(
      `The last update's conflicts are not settled:\n${listSome(unsettled)}\n` +
        `Resolve the marked lines, delete each ${ASIDE} file once you have used it, and commit.`,
    );
  }
}

function readOwnTemplate(place) {
  try {
    return readTemplate(place);
  } catch (cause) {
    throw new Error(`The template in "${place}" is damaged: ${cause.message}. Fetch it again.`, {
      cause,
    });
  }
}

/** Merges the template at `place` into the fork in `folder`. If it throws, nothing has changed. */
export function updateFork(place, folder, { from, isTrusted, isDryRun, isFull } = {}) {
  const fork = openFork(folder);
  checkReady(fork, isDryRun);
  const whole = readOwnTemplate(place);
  const base = chooseBase(fork, whole, { from, isTrusted });
  const offered = base.leanOf ? makeLean(whole) : whole;
  const template = isFull ? whole : offered;
  const asked = [...template.files.keys()].filter((name) => !offered.files.has(name));

  const { name = 'campaign', description } = fork.manifest;
  const named = ({ files }) => nameFiles(files, { name, description });
  const plan = planUpdate(fork, named(base), named(template), asked);
  const names = [...plan.writes.keys()];
  const destinations = new Set(plan.moved.map(({ to }) => to));
  const counts = {
    added: names.filter((each) => !fork.files.has(each) && !destinations.has(each)).length,
    changed: names.filter((each) => fork.files.has(each)).length,
    moved: plan.moved.length,
    removed: plan.removals.size - plan.moved.length,
  };

  const isSameTemplate = fingerprintOf(base) === fingerprintOf(template);
  if (!isSameTemplate || !base.isRecorded || template !== offered) {
    const earlier = isSameTemplate ? base.earlier : [...base.earlier, fingerprintOf(base)];
    plan.writes.set(RECORD, encodeRecord(template, earlier));
  }
  const isCurrent = plan.writes.size + plan.removals.size === 0;
  if (!isDryRun && !isCurrent) applyPlan(fork.root, plan);
  return {
    ...plan,
    counts,
    isCurrent,
    isDryRun,
    isLean: Boolean(template.leanOf),
    versions: [base.version, template.version],
    mustDo: mustDoBetween(template.changelog, base.version, template.version),
    isFromUnused: from !== undefined && base.isRecorded,
    isDirty: fork.uncommitted.length > 0,
    isRecordIgnored: fork.isRecordIgnored,
  };
}
