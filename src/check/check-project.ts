import path from 'node:path';
import { inspectCampaignFile, type FileInspection } from './read-campaign.ts';
import { prepare, type Prepared } from './files/prepare.ts';
import { checkContrast } from './settings/checks/contrast.ts';
import { checkLaunch, type Circumstances } from './settings/checks/launch.ts';
import { openPublicFolder } from './files/public-folder.ts';
import { checkReach } from './settings/checks/reach.ts';
import { checkSkeletons, type Rehearse } from './files/skeletons/skeletons.ts';
import { checkTranslations } from './settings/checks/translations.ts';

export interface CheckedProject extends FileInspection {
  /** Unfit to ship if there are errors. */
  prepared?: Prepared;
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
  cacheFolder = path.join(import.meta.dirname, '../../.cache/resources'),
): Promise<CheckedProject> {
  const inspection = inspectCampaignFile(path.join(root, 'campaign.json'), bytes);
  const { subject, campaign, problems, locate } = inspection;
  if (!subject) return inspection;
  const folder = await openPublicFolder(path.join(root, 'public'));
  const [files, skeletonProblems] = await Promise.all([
    prepare(subject, campaign, folder, cacheFolder),
    checkSkeletons(subject, folder, rehearse),
  ]);
  return {
    ...inspection,
    prepared: files.prepared,
    problems: locate([
      ...problems,
      ...checkTranslations(subject),
      ...checkContrast(subject),
      ...checkLaunch(subject, circumstances),
      ...files.problems,
      ...skeletonProblems,
      ...(campaign ? checkReach(campaign) : []),
    ]),
  };
}
