import { gzipSync } from 'node:zlib';
import { normalizePath, type HtmlTagDescriptor, type Plugin, type Rolldown } from 'vite';
import { SCRIPTS_ELEMENT_ID, type ScriptSizes } from '../../src/boot/track-scripts.ts';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { kindOf } from '../../src/campaign/kinds.ts';

type Chunk = Rolldown.OutputChunk;

/** Every page needs this, though it imports it lazily. */
const SHELL = /\/src\/app\.tsx$/;
/** The entry asks for these, if the game's kind has a stage. */
const PIXI = /\/src\/app\/pixi-stage\.tsx$|\/gl\/WebGLRenderer\.mjs$/;
const GAME_VIEW = /\/src\/games\/([^/]+)\/view\.tsx?$/;

/**
 * Each of these is one chunk, with all that it imports. A few of like size keep a slow link full,
 * where each small one would cost a round trip. React's DOM renderer is alone, so that it ends ahead of
 * Pixi and the shell starts meanwhile. `shared` is what the shell shares with a game.
 */
const CHUNKS: Record<string, RegExp> = {
  shared:
    /(?<!react-reconciler)\/node_modules\/(react|scheduler|its-fine)\/|\/react-dom\/index\.js$|\/(Fit|Gesture)\.tsx$|\/(simulation\/rules|viewport\/layout|assets\/add-font|stage\/frame-loop)\.ts$|@oxc-project.*\/defineProperty\.js$/,
  react: /\/node_modules\/react-dom\//,
  scene:
    /\/(Sprite|Shader|Geometry|Ticker|CanvasSource|CanvasPool|canvasUtils|RenderTargetSystem|rendering\/init|Cache)\.mjs$|\/src\/simulation\//,
  webgl: /\/(WebGLRenderer|localUniformBit)\.mjs$/,
};
/** Alone, it would be an empty chunk that costs a request. It brings none of its imports along. */
const PIXI_INDEX = /\/pixi\.js\/lib\/index\.mjs$/;
/** The renderer imports it, but only `Graphics` uses it. */
const EARCUT = /\/node_modules\/earcut\/|\/pixi\.js\/lib\/utils\/utils\.mjs$/;

function chunkOf(id: string, graph: Rolldown.ChunkingContext): string | undefined {
  if (PIXI_INDEX.test(normalizePath(id))) return 'scene';
  if (EARCUT.test(normalizePath(id))) return undefined;
  const users = new Set([id]);
  for (const user of users)
    for (const importer of graph.getModuleInfo(user)?.importers ?? [])
      if (!PIXI_INDEX.test(normalizePath(importer))) users.add(importer);
  const paths = [...users].map(normalizePath);
  return Object.keys(CHUNKS).find((name) => paths.some((path) => CHUNKS[name]?.test(path)));
}
const GROUPS = [{ name: chunkOf, includeDependenciesRecursively: false }];

/** The scripts and styles that some chunks need, themselves included. */
function filesOf(chunks: Chunk[], bundle: Rolldown.OutputBundle): string[] {
  const files = new Set(chunks.map((chunk) => chunk.fileName));
  for (const name of files) {
    const file = bundle[name];
    if (file?.type !== 'chunk') continue;
    for (const needed of [...file.imports, ...(file.viteMetadata?.importedCss ?? [])])
      files.add(needed);
  }
  return [...files];
}

/**
 * Lets the HTML ask for all that every game needs at once, so that no request waits for another, and lists
 * each game's scripts with their sizes for the progress bar.
 */
export function preloadScripts(getCampaign: () => Campaign): Plugin {
  let base: string;
  return {
    name: 'arcade:preload-scripts',
    apply: 'build',
    config: () => ({
      build: { rolldownOptions: { output: { codeSplitting: { groups: GROUPS } } } },
    }),
    configResolved: (config) => void (base = config.base),
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {} }) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const holding = (part: RegExp): Chunk[] =>
          chunks.filter(({ moduleIds }) => moduleIds.some((id) => part.test(id)));
        const shell = holding(SHELL);
        const sizeOf = (name: string): [string, number] => {
          const file = bundle[name];
          return [name, gzipSync((file?.type === 'chunk' ? file.code : file?.source) ?? '').length];
        };
        const sizes: ScriptSizes = {};
        for (const chunk of chunks) {
          for (const game of chunk.moduleIds.flatMap((id) => GAME_VIEW.exec(id)?.[1] ?? [])) {
            const stage = kindOf(getCampaign(), game).hasStage ? holding(PIXI) : [];
            sizes[game] = Object.fromEntries(
              filesOf([...shell, ...stage, chunk], bundle).map(sizeOf),
            );
          }
        }
        const links = filesOf(shell, bundle)
          .filter((name) => !html.includes(name))
          .map(sizeOf)
          // The smallest first, so that their connections are soon free for the game's own chunk.
          .sort(([, a], [, b]) => a - b)
          .map(([name]): HtmlTagDescriptor => {
            const kind = name.endsWith('.css')
              ? { rel: 'preload', as: 'style' }
              : { rel: 'modulepreload' };
            return {
              tag: 'link',
              attrs: { ...kind, crossorigin: true, href: base + name },
              injectTo: 'head',
            };
          });
        const attrs = { type: 'application/json', id: SCRIPTS_ELEMENT_ID };
        return [
          ...links,
          { tag: 'script', attrs, children: JSON.stringify(sizes), injectTo: 'head' },
        ];
      },
    },
  };
}
