import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { ViteDevServer } from 'vite';
import type { CheckedProject } from '../../../../src/check/check-project.ts';
import { isError } from '../../../../src/check/problem.ts';
import { pageJson } from '../../../vite/page-json.ts';
import { STAMPS_ELEMENT_ID } from '../protocol.ts';
import { stampFiles } from './project.ts';
import { Refused, type Reply } from './reply.ts';

/** The game's own page, with the preview's entry in front of the game's. */
export async function renderPreview(
  server: ViteDevServer,
  checked: CheckedProject,
): Promise<Reply> {
  if (checked.problems.some(isError)) throw new Refused('campaign.json has errors.', 409);
  const { root, publicDir } = server.config;
  const source = await readFile(path.join(root, 'index.html'), 'utf8');
  const entered = source.replace('/src/main.tsx', '/tools/pages/studio/preview/main.ts');
  const [html, stamps] = await Promise.all([
    server.transformIndexHtml('/index.html', entered),
    stampFiles(publicDir, checked),
  ]);
  const json = pageJson(stamps);
  const block = `<script type="application/json" id="${STAMPS_ELEMENT_ID}">${json}</script>`;
  return { type: 'text/html', body: html.replace('</head>', (end) => block + end) };
}
