import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { loadEnv } from 'vite';
import { expect, test } from 'vitest';
import { checkProject } from '../../src/check/check-project.ts';
import { rehearse } from '../../tools/vite/dragonbones/rehearsal.ts';
import { writeProject } from '../support/site.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

test.each(['shopify', 'woocommerce'])('the campaign in %s.md passes the check', async (name) => {
  const guide = readFileSync(new URL(`../../docs/guides/${name}.md`, import.meta.url), 'utf8');
  const block = (language) => RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(guide)?.[1] ?? '';
  const root = temporaryFolder();
  await writeProject(root, {
    edit(json) {
      Object.assign(json, JSON.parse(`{${block('json')}}`), { demo: undefined });
      const [prize] = Object.keys(json.prizes);
      for (const game of Object.values(json.games)) {
        for (const key of ['tiers', 'chances']) game[key] &&= [{ ...game[key][0], prize }];
      }
    },
  });
  writeFileSync(path.join(root, '.env.production'), block('ini'));
  const hasServer = Boolean(loadEnv('production', root).VITE_API_URL);
  const { problems } = await checkProject(root, { hasServer, now: 0, rehearse });
  expect(problems.filter(({ severity }) => severity !== 'warning')).toEqual([]);
});
