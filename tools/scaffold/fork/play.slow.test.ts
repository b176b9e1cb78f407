import { execFile } from 'node:child_process';
import { expect, test } from 'vitest';

/** `npm run check -- --play`, which leaves a picture of each screen in .cache/screens. */
const CHECK = ['--import', 'tsx', 'tools/commands/check/main.ts', '--play'];

test('the campaign passes the check, and each of its games plays to the end', async () => {
  // Vitest's own NODE_ENV would give a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  const [hasFailed, report] = await new Promise<[boolean, string]>((resolve) => {
    execFile(process.execPath, CHECK, { env }, (error, stdout, stderr) =>
      resolve([Boolean(error), stdout + stderr]),
    );
  });
  console.log(report);
  expect(hasFailed, report).toBe(false);
  // The check only warns of rules that score differently in the browser and on the server.
  expect(report).not.toContain('Keep the rules pure');
}, 600_000);
