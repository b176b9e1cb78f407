import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { liveCampaign } from './tools/vite/live-campaign.ts';
import { demoShop } from './tools/pages/demo-shop/plugin.ts';
import { isListed } from './src/check/files/prepare.ts';
import { skeletonPreview } from './tools/pages/skeletons/plugin.ts';
import { studio } from './tools/pages/studio/plugin.ts';
import { campaignModule } from './tools/vite/campaign-module.ts';
import { campaignPage } from './tools/vite/campaign-page.ts';
import { dragonBonesCore } from './tools/vite/dragonbones-core.ts';
import { embedScript } from './tools/vite/embed.ts';
import { inlineStyles } from './tools/vite/inline-styles.ts';
import { explainNoStart } from './tools/vite/explain-no-start.ts';
import { preloadScripts } from './tools/vite/preload-scripts.ts';
import { printAddresses } from './tools/vite/print-addresses.ts';
import { versionedResources } from './tools/vite/resources/plugin.ts';
import { slimPixi } from './tools/vite/slim-pixi.ts';

// The code is beside this file. The campaign, its art and its build are in the current folder,
// which is the same one unless a test is building a campaign of its own.
export default defineConfig(({ mode }) => {
  const live = liveCampaign(path.resolve());
  const { getCampaign, getPrepared, plugin: checkCampaign } = live;
  return {
    root: import.meta.dirname,
    envDir: path.resolve(),
    publicDir: path.resolve('public'),
    cacheDir: path.resolve('.cache/vite'),
    plugins: [
      react(),
      dragonBonesCore(),
      slimPixi(),
      campaignModule(getPrepared),
      campaignPage(getPrepared),
      inlineStyles(),
      preloadScripts(getCampaign),
      explainNoStart(),
      demoShop(getCampaign),
      embedScript(getCampaign),
      skeletonPreview(),
      studio(path.resolve(), live),
      versionedResources({
        get resourceVersion() {
          return getCampaign().resourceVersion;
        },
        get pageUrl() {
          return getCampaign().share.url;
        },
        filter: (name) => isListed(getCampaign(), name),
        omitted: live.getOmitted,
        made: async () => (await getPrepared())?.made,
        packs: async () => (await getPrepared())?.files,
        precompress: mode !== 'test',
      }),
      printAddresses({ Studio: 'studio/', 'Demo shop': 'shop/', Skeletons: 'skeletons/' }),
      checkCampaign,
    ],
    optimizeDeps: {
      entries: [
        'src/{main,app,slots,app/pixi-stage}.tsx',
        'src/games/*/view.{ts,tsx}',
        'src/stage/*/load-actor.ts',
      ],
    },
    build: {
      outDir: path.resolve('dist'),
      emptyOutDir: true,
      target: ['chrome80', 'ios14'],
      chunkSizeWarningLimit: 800,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  };
});
