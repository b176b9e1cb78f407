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
 *
 * A chunk takes all that its modules import, so none imports a later one, or a game. The patterns name
 * whole paths for that reason: a fork's file of the same name would close a circle.
 */
const CHUNKS: Record<string, RegExp> = {
  shared:
    /(?<!react-reconciler)\/node_modules\/(react|scheduler)\/|\/react-dom\/index\.js$|^\/src\/(text\/Fit|simulation\/rules|viewport\/layout|assets\/add-font|stage\/frame-loop)\.tsx?$|@oxc-project.*\/defineProperty\.js$/,
  react: /\/node_modules\/react-dom\//,
  scene:
    /\/pixi\.js\/lib\/(.*\/)?(Sprite|Shader|Geometry|Ticker|CanvasSource|CanvasPool|canvasUtils|RenderTargetSystem|rendering\/init|Cache)\.mjs$|\/node_modules\/its-fine\/|^\/src\/simulation\//,
  webgl: /\/pixi\.js\/lib\/.*\/(WebGLRenderer|localUniformBit)\.mjs$/,
};
/**
 * Alone, it would be an empty chunk that costs a request. It brings none of its imports along, which
 * is safe only while it holds no code: see `ownIndex`.
 */
const PIXI_INDEX = /\/pixi\.js\/lib\/index\.mjs$/;
/** The renderer imports it, but only `Graphics` uses it. */
const EARCUT = /\/node_modules\/earcut\/|\/pixi\.js\/lib\/utils\/utils\.mjs$/;

const OWN_INDEX = '\0pixi.js, for ';

/**
 * Gives each importer of Pixi an index of its own. `import * as PIXI` and `import()` need an object
 * that refers to all of Pixi. In the real index, that would make `scene` import the chunks that import it.
 */
const ownIndex: Pick<Plugin, 'resolveId' | 'load'> = {
  resolveId: {
    order: 'pre',
    filter: { id: /^pixi\.js$/ },
    // The ending keeps it from being taken for the importer, and names its chunk if it gets one.
    handler: (_, importer = '') =>
      importer.startsWith(OWN_INDEX)
        ? null
        : `${OWN_INDEX}${importer.replace(/[\0?]/g, '')}/pixi.js`,
  },
  load: { filter: { id: new RegExp(`^${OWN_INDEX}`) }, handler: () => "export * from 'pixi.js';" },
};

function chunkOf(id: string, graph: Rolldown.ChunkingContext, root: string): string | undefined {
  if (PIXI_INDEX.test(normalizePath(id))) return 'scene';
  if (EARCUT.test(normalizePath(id))) return undefined;
  const users = new Set([id]);
  for (const user of users)
    for (const importer of graph.getModuleInfo(user)?.importers ?? [])
      if (!PIXI_INDEX.test(normalizePath(importer))) users.add(importer);
  const paths = [...users].map((user) => normalizePath(user).replace(`${root}/src/`, '/src/'));
  return Object.keys(CHUNKS).find((name) => paths.some((path) => CHUNKS[name]?.test(path)));
}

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
  let root: string;
  const name = (id: string, graph: Rolldown.ChunkingContext): string | undefined =>
    chunkOf(id, graph, root);
  const groups = [{ name, includeDependenciesRecursively: false }];
  return {
    name: 'arcade:preload-scripts',
    apply: 'build',
    config: () => ({
      build: { rolldownOptions: { output: { codeSplitting: { groups } } } },
    }),
    configResolved: (config) => void ({ base, root } = config),
    ...ownIndex,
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
