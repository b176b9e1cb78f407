import path from 'node:path';
import { loadEnv } from 'vite';
import { formatProblems, isError } from '../../../src/check/problem.ts';
import { refreshJsonSchema } from '../../../src/check/settings/json-schema.ts';
import { refreshKeyReference } from './key-reference.ts';
import { checkBudget, describeDownloads, measureDownloads } from '../../vite/budget.ts';
import { STATIC_SITE, type Outputs } from '../../vite/outputs.ts';
import { buildUnchecked } from './build-unchecked.ts';
import { checkProject } from '../../../src/check/check-project.ts';
import { rehearse } from '../../vite/dragonbones/rehearsal.ts';

const PICTURES = path.join('.cache', 'screens');

function count(number: number, noun: string): string {
  return `${number || 'no'} ${noun}${number === 1 ? '' : 's'}`;
}

const unknown = process.argv.slice(2).find((word) => word !== '--play');
if (unknown) {
  console.error('Usage: npm run check [-- --play]\n\n--play also plays every game in a browser.');
  process.exit(unknown === '--help' ? 0 : 1);
}
const plays = process.argv.includes('--play');
const root = process.cwd();
refreshJsonSchema(root);
refreshKeyReference(root);
const env = loadEnv('production', root);
const circumstances = { hasServer: Boolean(env.VITE_API_URL), now: Date.now(), rehearse };
const { prepared, problems, locate } = await checkProject(root, circumstances);

const notes = ['The download size will be measured once these errors are fixed.'];
let outputs: Outputs | undefined;
try {
  if (prepared) {
    outputs = await buildUnchecked();
    const downloads = measureDownloads(outputs, prepared);
    problems.push(...checkBudget(downloads, prepared.campaign));
    notes[0] = describeDownloads(downloads, prepared.campaign) || (notes[0] as string);
  }
} catch (cause) {
  if (!problems.some(isError)) {
    console.error(formatProblems('campaign.json', problems));
    console.error(`campaign.json has no errors, but the build fails.\n${(cause as Error).message}`);
    process.exit(1);
  }
}

if (plays && prepared && outputs && !problems.some(isError)) {
  const { playGames } = await import('./play.ts');
  // The games are played as a static site, so that no run reaches a live server.
  const isStatic = Object.entries(STATIC_SITE).every(
    ([key, value]) => (env[key] || value) === value,
  );
  Object.assign(process.env, STATIC_SITE);
  const site = isStatic ? outputs : await buildUnchecked();
  const played = await playGames(prepared.campaign, site, PICTURES);
  problems.push(...played.problems);
  notes.push([...played.notes, `Pictures of each screen are in ${PICTURES}.`].join('\n'));
} else if (plays) notes.push('The games will be played once these errors are fixed.');

const errors = problems.filter(isError).length;
const verdict = `Found ${count(errors, 'error')} and ${count(problems.length - errors, 'warning')}.`;
console.log(
  [formatProblems('campaign.json', locate(problems)), ...notes, verdict]
    .filter(Boolean)
    .join('\n\n'),
);
process.exitCode = errors > 0 ? 1 : 0;
