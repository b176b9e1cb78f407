import { imageType } from '../../assets/images.ts';
import type { Campaign } from '../../campaign/campaign.ts';
import type { ActorSettings } from '../../campaign/schema/actor.ts';
import type { Subject } from '../settings/checks/subject.ts';
import { error, type KeyPath } from '../problem.ts';
import { suggest } from '../suggest.ts';
import type { GameDefinition, SheetNeeds } from '../../games/game.ts';
import { skeletonFiles } from './skeletons/skeleton-files.ts';
import { lettersOf, subset } from './fonts.ts';
import { artNames, takesArt } from './sheets/frame-names.ts';
import { cutOut } from './pictures/cut-out.ts';
import { DENSITY, type Picture } from './pictures/picture.ts';
import { prepareSheet } from './sheets/prepare-sheet.ts';
import { isSheet } from './sheets/read-sheet.ts';
import type { Workshop } from './workshop.ts';

/** A smaller font is sent as it is. */
const MAX_WHOLE_FONT_BYTES = 60_000;

export const isRemote = (name: string): boolean => /^(https?:)?\/\//i.test(name);

/** The pictures under `art` that can be used, by the name that each replaces. */
async function openArt(
  id: string,
  art: Record<string, string | undefined>,
  sheets: SheetNeeds[],
  shop: Workshop,
): Promise<Map<string, Picture>> {
  const pictures = new Map<string, Picture>();
  for (const [key, name] of Object.entries(art)) {
    const at = ['games', id, 'art', key];
    if (!sheets.some(({ frames }) => takesArt(key, frames))) {
      const known = sheets.flatMap(({ frames }) => artNames(frames));
      const fix = `${suggest(key, known, '')} The names are: ${known.join(', ') || 'none'}.`;
      shop.problems.push(error(at, `${id} has no picture of this name. ${fix.trim()}`));
    } else if (name) {
      await shop.attempt(at, async () => {
        const picture = await shop.folder.open(name);
        await shop.remember('shows', [picture.bytes], () => cutOut(picture).then(() => ({})));
        pictures.set(key, picture);
        shop.use(name, at, { as: 'source' });
      });
    }
  }
  return pictures;
}

/** A file that its game says nothing more of is judged by its name. Returns what the game fetches. */
async function prepareOther(name: string, at: KeyPath, shop: Workshop): Promise<string[]> {
  if (imageType(name)) {
    await shop.folder.texture(name);
    shop.use(name, at, { as: 'texture' });
    return [name];
  }
  const bytes = await shop.folder.bytes(name);
  if (/\.json$/i.test(name) && isSheet(JSON.parse(String(bytes))))
    return prepareSheet(name, at, { frames: {} }, new Map(), shop);

  // Another format's picture, such as a bitmap font's, is named like its file.
  const twin = name.replace(/\.json$/i, '.png');
  return shop.folder.names.includes(twin) ? [name, twin] : [name];
}

/** A fault in an export is reported by the check of skeletons. */
function filesOfActor(actor: ActorSettings, at: KeyPath, shop: Workshop): string[] {
  const { image, skeleton, frames = 1, height } = actor;
  if (image) shop.use(image, [...at, 'image'], { as: 'character', frames, height });
  try {
    return skeleton ? skeletonFiles(skeleton, shop.folder.names, shop.folder.json) : [];
  } catch {
    return [];
  }
}

/** What a game fetches, but for strips. */
export interface GameFiles {
  beforeReady: string[];
  later: string[];
}

/** Prepares what one game draws. */
export async function prepareGame(
  game: GameDefinition,
  subject: Subject,
  campaign: Campaign | undefined,
  shop: Workshop,
): Promise<GameFiles> {
  const home = ['games', game.id];
  const { art = {}, settings: written } = subject.games[game.id] ?? {};
  const fields = subject.fields.flatMap(({ kind, path, value }) => {
    const isFile =
      (kind === 'resource' || kind === 'image') && !(kind === 'image' && isRemote(value));
    const isArt = path[2] === 'art' && !('art' in game.settings.shape);
    return isFile && !isArt && path[0] === 'games' && path[1] === game.id ? [{ path, value }] : [];
  });
  const settings = game.settings.safeParse(written).data;
  if (!settings) {
    for (const { path, value } of fields) await shop.attempt(path, () => shop.folder.bytes(value));
    return { beforeReady: [], later: [] };
  }

  const [sheets, pictures] = [game.sheets?.(settings) ?? {}, game.pictures?.(settings) ?? {}];
  const replacements = await openArt(game.id, art, Object.values(sheets), shop);
  const actors = Object.entries(game.characters?.(settings) ?? {});
  const files: GameFiles = { beforeReady: [], later: [] };
  for (const [place, actor] of actors) {
    const keys = place.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));
    const list = game.later?.(settings).includes(place) ? files.later : files.beforeReady;
    list.push(...filesOfActor(actor, [...home, ...keys], shop));
  }
  const needed = new Set(game.resources?.(settings));
  const named = fields
    .map(({ value }) => value)
    .filter((name) => !actors.some(([, { image }]) => image === name));
  for (const written of new Set([...needed, ...named])) {
    const name = written.normalize();
    const at = fields.findLast(({ value }) => value === written)?.path ?? home;
    const [sheet, picture] = [sheets[written], pictures[written]];
    const found = await shop.attempt(at, async () => {
      if (sheet) return prepareSheet(name, at, sheet, replacements, shop);
      if (campaign && game.fonts?.(settings).includes(written)) {
        const [bytes, letters] = [await shop.folder.bytes(name), lettersOf(campaign)];
        const font = await shop.remember(letters, [bytes], () => subset(name, bytes, letters));
        if (bytes.length > MAX_WHOLE_FONT_BYTES) shop.made.set(name, font);
      }
      if (!picture) return prepareOther(name, at, shop);
      const ground = picture.backdrop ? campaign?.theme.background : undefined;
      shop.use(name, at, { as: 'layer', heightPx: picture.height * DENSITY, ground });
      return [name];
    });
    if (needed.has(written)) files.beforeReady.push(...(found ?? []));
  }
  return files;
}
