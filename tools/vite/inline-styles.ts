import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';
import { STYLES_ELEMENT_ID } from '../../src/boot/track-scripts.ts';

/** The shell's first, so that a game's rules outrank it. */
const OWNERS = [/\/src\/app\.tsx$/, /\/src\/games\/[^/]+\/view\.tsx?$/];
/** A slow link carries this much while it waits for the first scripts. */
const MAX_BYTES = 16_000;
/** These would mean something else inside the page. */
const NEEDS_ITS_FILE = /url\((?!["']?#)|@import|<\/style/i;

function takeStyles(bundle: Rolldown.OutputBundle): string {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const names = OWNERS.flatMap((owner) =>
    chunks
      .filter(({ moduleIds }) => moduleIds.some((id) => owner.test(id)))
      .flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]),
  );
  let styles = '';
  for (const name of new Set(names)) {
    const css = String((bundle[name] as Rolldown.OutputAsset).source);
    // What follows must stay behind it.
    if (NEEDS_ITS_FILE.test(css) || gzipSync(styles + css).length > MAX_BYTES) break;
    styles += css;
    Reflect.deleteProperty(bundle, name);
    for (const { viteMetadata } of chunks) viteMetadata?.importedCss.delete(name);
  }
  return styles;
}

/** Moves the screens' style sheets to the end of the page, where they delay neither paint nor scripts. */
export function inlineStyles(): Plugin {
  return {
    name: 'arcade:inline-styles',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler: (_, { bundle = {} }) => [
        {
          tag: 'style',
          attrs: { id: STYLES_ELEMENT_ID },
          children: takeStyles(bundle),
          injectTo: 'body',
        },
      ],
    },
  };
}
