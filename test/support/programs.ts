import { spawnSync } from 'node:child_process';

/** For `test.skipIf`: whether a program is missing. CI must have it, so there that is an error. */
export function maySkip(program: string, env = process.env) {
  const isMissing = Boolean(spawnSync(program, ['-V']).error);
  if (isMissing && env.CI) throw new Error(`${program} is missing. Install it in .ci/run.`);
  return isMissing;
}
