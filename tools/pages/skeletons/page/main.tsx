import '@vitejs/plugin-react/preamble';
import './stage.css';
import './style.css';
import { autoDetectRenderer } from 'pixi.js';
import { createRoot } from 'react-dom/client';
import { createAssets, readPageManifest } from '../../../../src/assets/create-assets.ts';
import { listExports } from '../../../../src/check/files/skeletons/list-exports.ts';
import type { Part } from './casting.ts';
import { Export, Preview } from './Preview.tsx';

const assets = createAssets({ campaignId: 'preview', ...readPageManifest(document) });
const renderer = await autoDetectRenderer({
  preference: ['webgl', 'canvas'],
  resolution: devicePixelRatio,
  backgroundAlpha: 0,
});
const root = createRoot(document.getElementById('preview') as HTMLElement);
const part = JSON.parse(new URLSearchParams(location.search).get('cast') ?? 'null') as Part | null;
if (part) {
  root.render(<Export {...{ assets, renderer, part }} prefix={part.actor.skeleton ?? ''} />);
} else {
  const prefixes = await listExports(assets.names, assets.bytes);
  root.render(<Preview assets={assets} renderer={renderer} prefixes={prefixes} />);
}
