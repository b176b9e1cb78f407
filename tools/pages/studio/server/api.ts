import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import type { ViteDevServer } from 'vite';
import { z } from 'zod';
import type { Campaign } from '../../../../src/campaign/campaign.ts';
import { openPublicFolder } from '../../../../src/check/files/public-folder.ts';
import { drawSharePicture } from '../../../../src/check/files/share-picture/share-picture.ts';
import {
  builtInMessages,
  messageSets,
  partsOf,
} from '../../../../src/check/settings/built-in-messages.ts';

import { definitionOf } from '../../../../src/games/definitions.ts';
import type { GameDefinition } from '../../../../src/games/game.ts';
import { describeExport } from '../../../../src/stage/skeleton/describe-export.ts';
import { findSkeletonFile } from '../../../../src/stage/skeleton/export-files.ts';
import type { LiveCampaign } from '../../../vite/live-campaign.ts';
import type { Build, Outcome, Project, Verdict } from '../protocol.ts';
import { editableJson } from './apply-edits.ts';
import { buildZip } from './build-zip.ts';
import { storeDrop } from './drops.ts';
import { createEditor } from './editor.ts';
import { campaignForm } from './form.ts';
import { readProducts } from './products.ts';
import { describeProject } from './project.ts';
import { readJson, readUpload } from './read-body.ts';
import { addToRecord } from './record.ts';
import { Refused, type Reply } from './reply.ts';
import { openResourceFiles, type ResourceFiles } from './resource-files.ts';
import { payablePrizes, playBots, startingEntry } from './scores.ts';
import { themesFor } from './themes.ts';

const key = z.union([z.string(), z.int().min(0).max(100_000)]);
const edits = z.array(
  z.object({
    path: z.array(key).min(1),
    value: z.unknown().optional(),
    was: z.unknown().optional(),
  }),
);

const notes = z.object({ onlyIfUsed: z.string().array(), kept: z.string().array() }).partial();

type Route = (asked: (name: string) => string, request: IncomingMessage) => unknown;
type Api = (name: string, query: URLSearchParams, request: IncomingMessage) => Promise<Reply>;

function gameOf(id: string): GameDefinition {
  const game = definitionOf(id);
  if (!game) throw new Refused(`There is no game "${id}".`, 404);
  return game;
}

/** The routes under `studio/api/`. Only `editor`, `resources` and `addToRecord` write to the project. */
export function createApi(root: string, live: LiveCampaign, server: ViteDevServer): Api {
  const file = path.join(root, 'campaign.json');
  const publishIfUsed = (onlyIfUsed: string[]): string[] => {
    addToRecord(root, { onlyIfUsed });
    return onlyIfUsed;
  };
  const editor = createEditor(file, live.judge, publishIfUsed);
  const files = openResourceFiles(root);
  const resources: ResourceFiles = {
    ...files,
    add: (...drop) => publishIfUsed(files.add(...drop)),
  };
  const closing = new AbortController();
  server.httpServer?.once('close', () => closing.abort());
  let site: { zip: Uint8Array; stamp: string } | undefined;
  let building: Promise<Build> | undefined;

  const openFolder = (): ReturnType<typeof openPublicFolder> =>
    openPublicFolder(path.join(root, 'public'));

  async function project(): Promise<Project> {
    const bytes = readFileSync(file);
    return {
      ...(await describeProject(root, bytes, await live.judge(bytes))),
      ...editor.history(),
    };
  }

  async function campaign(): Promise<Campaign> {
    const checked = await live.judge(readFileSync(file));
    if (!checked.campaign) throw new Refused('campaign.json has errors.', 409);
    return checked.campaign;
  }

  const outcome = async (verdict: Promise<Verdict>): Promise<Outcome> => ({
    ...(await verdict),
    project: await project(),
  });

  async function build(): Promise<Build> {
    const { stamp } = await project();
    const built = await buildZip(root, server.config.configFile as string, closing.signal);
    if ('log' in built) return { kind: 'failed', log: built.log };
    site = { zip: built.zip, stamp };
    return { kind: 'built', stamp, bytes: built.zip.length, files: built.files };
  }

  const routes: Record<string, Route> = {
    'GET form': campaignForm,
    'GET project': project,
    'GET languages': () => Object.keys(messageSets([])[0] ?? {}),
    'GET themes': async (asked) => themesFor(await (await openFolder()).open(asked('logo'))),
    'GET scores': async (asked) =>
      playBots(gameOf(asked('game')), (await campaign()).games[asked('game')]?.settings),
    async 'GET starter'(asked) {
      return startingEntry(gameOf(asked('game')), payablePrizes(await campaign()));
    },
    async 'GET wording'(asked) {
      const { games, signUp } = await campaign();
      return builtInMessages(partsOf(games, signUp), asked('language'));
    },
    async 'GET armatures'(asked) {
      const folder = await openFolder();
      const name = findSkeletonFile(asked('skeleton'), folder.names);
      return describeExport(name, await folder.bytes(name)).armatures;
    },
    async 'GET share.jpg'() {
      const { prepared } = await live.judge(readFileSync(file));
      if (!prepared) throw new Refused('campaign.json has errors.', 409);
      return drawSharePicture(prepared, await openFolder());
    },
    async 'GET site.zip'() {
      if (site?.stamp !== (await project()).stamp) throw new Refused('Build the site first.', 404);
      return site.zip;
    },
    'POST record': async (_, request) => addToRecord(root, notes.parse(await readJson(request))),
    'POST edits': async (_, request) => outcome(editor.save(edits.parse(await readJson(request)))),
    'POST undo': () => outcome(editor.undo()),
    'POST redo': () => outcome(editor.redo()),
    'POST files': async (asked, request) =>
      storeDrop(resources, asked('folder'), await readUpload(request)),
    'POST take-back'(asked) {
      const written = JSON.stringify(editableJson(readFileSync(file)));
      const isUnused = written?.includes(JSON.stringify(asked('name'))) === false;
      if (isUnused) resources.takeBack(asked('name'));
    },
    async 'POST products'(asked, request) {
      const [dropped] = await readUpload(request);
      return readProducts(readFileSync(file), {
        dropped,
        shop: asked('shop') || undefined,
        answers: asked('with'),
      });
    },
    'POST build': () => (building ??= build().finally(() => (building = undefined))),
  };

  return async (name, query, request) => {
    const route = routes[`${request.method} ${name}`];
    if (!route) throw new Refused('The studio has no such route.', 404);
    const answer = await route((parameter) => query.get(parameter) ?? '', request);
    return answer instanceof Uint8Array
      ? { type: name.endsWith('.zip') ? 'application/zip' : 'image/jpeg', body: answer }
      : { type: 'application/json', body: JSON.stringify(answer ?? null) };
  };
}
