import { definitions } from '../../games/definitions.ts';
import { advise, warning, type Problem } from '../problem.ts';
import { isListed, type Prepared } from './prepare.ts';
import type { PublicFile } from './public-files.ts';
import { isDrawnPicture } from './share-picture/share-picture.ts';
import { findUsedFiles } from './used-files.ts';

export interface FileUse {
  used: Set<string>;
  /** Without the folders of games that the campaign does not list. */
  unused: Set<string>;
  /** Those of the unused that the build leaves out. */
  omitted: Set<string>;
}

interface Origins {
  /** The folder that holds src/ and index.html. */
  home: string;
  onlyIfUsed: string[];
  sampleFiles: Set<string>;
}

const inGameFolder = (name: string, start = ''): boolean =>
  definitions.some(({ id }) => name.startsWith(`resources/${id}/${start}`));

/**
 * Leaves out the unused files that came from the template or went through the studio. Any other may
 * be loaded in a way that cannot be seen from here, so it is published, with a warning.
 */
export function checkUnused(
  prepared: Prepared,
  files: PublicFile[],
  { home, onlyIfUsed, sampleFiles }: Origins,
): FileUse & { problems: Problem[] } {
  const published = files.filter(({ name }) => isListed(prepared.campaign, name));
  const used = findUsedFiles(prepared, published, home);
  const { demo } = prepared.campaign;
  const omitted = new Set<string>();
  const problems: Problem[] = [];
  for (const { name } of published) {
    const isSample = sampleFiles.has(name);
    // Only the start screen's list of games shows a game's picture.
    const isTemplates =
      isSample || inGameFolder(name, demo ? '' : 'picture.') || isDrawnPicture(name);
    if (used.has(name)) {
      if (!isSample || demo || prepared.used.has(name)) continue;
      const cause = `public/${name} is the sample shop’s, and is published because the project’s code names it.`;
      problems.push(warning([], `${cause} Replace the file, or delete it.`));
    } else if (onlyIfUsed.includes(name) || (isTemplates && !demo)) {
      omitted.add(name);
    } else if (!isTemplates) {
      const fix = 'Delete it, or leave it out in the studio.';
      problems.push(
        advise(warning([], `public/${name} is published, and nothing uses it. ${fix}`), {
          message: 'Nothing uses this file, but it will be published, and anyone can download it.',
          file: name,
        }),
      );
    }
  }
  const unused = new Set(published.map(({ name }) => name).filter((name) => !used.has(name)));
  return { used, unused, omitted, problems };
}
