import path from 'node:path';
import { isError } from './problem.ts';
import { inspectCampaignFile, type FileInspection } from './read-campaign.ts';
import { checkUnused, type FileUse } from './files/check-unused.ts';
import { listPublicFiles } from './files/public-files.ts';
import { readStudioRecord } from './files/studio-record.ts';
import { checkLeftovers } from './leftovers/check-leftovers.ts';
import { findSampleFiles } from './leftovers/sample-files.ts';
import { prepare, type Prepared } from './files/prepare.ts';
import { checkContrast } from './settings/checks/contrast.ts';
import { checkLaunch, type Circumstances } from './settings/checks/launch.ts';
import { checkOffers } from './settings/checks/offers.ts';
import { openPublicFolder } from './files/public-folder.ts';
import { checkReach } from './settings/checks/reach.ts';
import { checkSkeletons, type Rehearse } from './files/skeletons/skeletons.ts';
import { checkTranslations } from './settings/checks/translations.ts';

/** The folder of the code, which is the project's unless a test checks a campaign of its own. */
const HOME = path.join(import.meta.dirname, '../..');

export interface CheckedProject extends FileInspection {
  /** Unfit to ship if there are errors. */
  prepared?: Prepared;
  fileUse?: FileUse;
}

export interface CheckOptions extends Circumstances {
  rehearse: Rehearse;
  /** Judged in place of campaign.json. */
  bytes?: Buffer;
}

/** Every problem of a folder's campaign.json and public/, apart from the size of its build. */
export async function checkProject(
  root: string,
  { rehearse, bytes, ...circumstances }: CheckOptions,
  cacheFolder = path.join(HOME, '.cache/resources'),
): Promise<CheckedProject> {
  const inspection = inspectCampaignFile(path.join(root, 'campaign.json'), bytes);
  const { subject, campaign, problems, locate } = inspection;
  if (!subject) return inspection;
  const folder = await openPublicFolder(path.join(root, 'public'));
  const [files, skeletonProblems] = await Promise.all([
    prepare(subject, campaign, folder, cacheFolder),
    checkSkeletons(subject, folder, rehearse),
  ]);
  const publicFiles = await listPublicFiles(path.join(root, 'public'));
  const sampleFiles = findSampleFiles(publicFiles);
  const { kept, onlyIfUsed } = readStudioRecord(root);
  const isSound = ![...problems, ...files.problems, ...skeletonProblems].some(isError);
  const fileUse =
    files.prepared &&
    checkUnused(files.prepared, publicFiles, { home: HOME, onlyIfUsed, sampleFiles });
  return {
    ...inspection,
    prepared: files.prepared,
    fileUse,
    problems: locate([
      ...problems,
      ...checkTranslations(subject),
      ...checkContrast(subject),
      ...checkLaunch(subject, circumstances),
      ...checkOffers(subject, circumstances),
      ...checkLeftovers(subject, sampleFiles, kept),
      // A mistyped name would make its file look unused.
      ...((isSound && fileUse?.problems) || []),
      ...files.problems,
      ...skeletonProblems,
      ...(campaign ? checkReach(campaign) : []),
    ]),
  };
}
