import { existsSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { dragonBonesCore } from './tools/vite/dragonbones-core.ts';

const TEST = '{test,spec}.{js,ts,tsx}';
const SLOW = [`test/browser/**/*.${TEST}`, `{src,test}/**/*.slow.${TEST}`];

export default defineConfig({
  plugins: [dragonBonesCore()],
  cacheDir: '.cache/vitest',
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: [`{src,test}/**/*.${TEST}`], exclude: SLOW, isolate: false },
      },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    // A lean fork does not have it.
    setupFiles: ['test/support/seed-properties.ts'].filter(existsSync),
    server: { deps: { inline: ['dragonbones-pixi'] } },
    // Limits for a hang on a busy machine. No test waits for time to pass.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
    maxWorkers: 2,
  },
});
