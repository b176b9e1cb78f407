import { readFileSync } from 'node:fs';

/** Each block of code in docs/guides/adding-a-game.md, by the file that is named just above it. */
export function guideBlocks() {
  const page = readFileSync(new URL('../../docs/guides/adding-a-game.md', import.meta.url), 'utf8');
  return Object.fromEntries(
    [...page.matchAll(/`(\S+)`\n\n```\w+\n([^]*?)```/g)].map(([, file, code]) => [file, code]),
  );
}
