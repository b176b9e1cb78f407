import { createHash } from 'node:crypto';
import path from 'node:path';
import { imageType } from '../../../../src/assets/images.ts';
import type { Campaign } from '../../../../src/campaign/campaign.ts';
import type { CheckedProject } from '../../../../src/check/check-project.ts';
import { isResource, listPublicFiles, withMade } from '../../../../src/check/files/public-files.ts';
import { isDrawnPicture } from '../../../../src/check/files/share-picture/share-picture.ts';
import { artNames } from '../../../../src/check/files/sheets/frame-names.ts';
import { isError } from '../../../../src/check/problem.ts';
import { definitions, kindNameOf } from '../../../../src/games/definitions.ts';
import type { GameDefinition } from '../../../../src/games/game.ts';
import type { GameCard, Project } from '../protocol.ts';
import { forForms } from './advice.ts';
import { editableJson } from './apply-edits.ts';

const digest = (contents: string | Buffer): string =>
  createHash('sha256').update(contents).digest('hex').slice(0, 16);

/** For each resource, a word that changes whenever what the game would get for it does. */
export async function stampFiles(
  publicDir: string,
  { prepared }: CheckedProject,
): Promise<Project['files']> {
  const files = withMade(await listPublicFiles(publicDir), prepared?.made);
  return Object.fromEntries(
    files
      .filter(({ name }) => isResource(name))
      .map(({ name, made, stamp = '' }) => [name, digest(made?.bytes ?? stamp)]),
  );
}

function cardOf(game: GameDefinition, names: string[], campaign?: Campaign): GameCard {
  const { id, messages, mascot } = game;
  const entry = campaign?.games[id];
  const sheets = Object.entries((entry && game.sheets?.(entry.settings)) ?? {});
  const art = sheets.flatMap(([sheet, { frames }]) =>
    artNames(frames).flatMap((name) => (name.includes('-') ? [] : [[name, sheet]])),
  );
  const { name = id, howTo = '' } = messages.en ?? Object.values(messages)[0] ?? {};
  return {
    id,
    name,
    howTo,
    mascot,
    picture: names.find((each) => each.startsWith(`resources/${id}/picture.`) && imageType(each)),
    isUpright: game.shape === 'portrait',
    isChance: kindNameOf(game) === 'chance',
    hasBots: Boolean(game.createBot),
    art: 'art' in game.settings.shape ? {} : Object.fromEntries(art),
  };
}

/** All that the studio shows of a project, whose campaign.json holds `bytes`. */
export async function describeProject(
  root: string,
  bytes: Buffer,
  checked: CheckedProject,
): Promise<Omit<Project, 'canUndo' | 'canRedo'>> {
  const { problems, prepared } = checked;
  const files = await stampFiles(path.join(root, 'public'), checked);
  const campaign = problems.some(isError) ? undefined : prepared?.campaign;
  const revision = digest(bytes);
  const others = (await listPublicFiles(path.join(root, 'public'))).filter(
    ({ name }) => !isResource(name),
  );
  const omitted = [...(checked.fileUse?.omitted ?? [])];
  return {
    revision,
    stamp: digest(JSON.stringify([revision, files, others, omitted])),
    json: checked.subject && editableJson(bytes),
    campaign: campaign && Object.assign({}, campaign, { messages: undefined }),
    problems: problems.map(forForms),
    hasOwnSharePicture: !!campaign?.share.image && !isDrawnPicture(campaign.share.image),
    games: definitions.map((game) => cardOf(game, Object.keys(files), campaign)),
    files,
  };
}
