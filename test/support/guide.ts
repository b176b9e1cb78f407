import { readFileSync } from 'node:fs';

const GUIDE = new URL('../../docs/guides/adding-a-game.md', import.meta.url);

/** Each block of code in docs/guides/adding-a-game.md, by the file that is named just above it. */
export function guideBlocks(guide: URL | string = GUIDE) {
  const page = readFileSync(guide, 'utf8');
  return Object.fromEntries(
    [...page.matchAll(/`(\S+)`\n\n```\w+\n([^]*?)```/g)].map(([, file, code]) => [file, code]),
  );
}
