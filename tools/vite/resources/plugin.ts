import path from 'node:path';
import { loadEnv, type Plugin } from 'vite';
import { buildResources } from './build-plugin.ts';
import { devResources } from './dev-plugin.ts';
import { parseBase } from './locations.ts';
import type { ResourceOptions } from './options.ts';
import { disguiseTokens } from './page.ts';

/** Versioned delivery of `public/resources`, in dev and in the build. See docs/guides/deploying.md. */
export function versionedResources(options: ResourceOptions): Plugin[] {
  const shared: Plugin = {
    name: 'versioned-resources',
    // Last among the early HTML hooks, so that it also sees the tokens that other plugins add.
    enforce: 'post',
    config({ root = '.', envDir = '.', envPrefix, base }, { mode }) {
      const env = loadEnv(mode, envDir && path.resolve(root, envDir), envPrefix);
      return { base: parseBase(base ?? env.VITE_BASE) };
    },
    transformIndexHtml: { order: 'pre', handler: disguiseTokens },
  };
  return [shared, devResources(options), buildResources(options)];
}
