import { imageType } from '../../assets/images.ts';
import { SHELL_SOUNDS } from '../../audio/sound-files.ts';
import type { Campaign } from '../../campaign/campaign.ts';
import { definitionOf, definitions } from '../../games/definitions.ts';
import { PICKER_FROM } from '../../games/game.ts';
import type { Subject } from '../settings/checks/subject.ts';
import { quote, type Problem } from '../problem.ts';
import { stripName } from '../../stage/puppet/strip.ts';
import type { PublicFolder } from './public-folder.ts';
import type { Made } from './public-files.ts';
import { judgeLogo, prepareFont } from './prepare-brand.ts';
import { isRemote, prepareGame } from './prepare-game.ts';
import { withPaints } from './pictures/paint.ts';
import { preparePictures } from './pictures/prepare-pictures.ts';
import { checkSounds } from './sounds.ts';
import { openWorkshop, type Workshop } from './workshop.ts';

/** A campaign with its files made ready for the player. The check, dev and the build all use this. */
export interface Prepared {
  campaign: Campaign;
  /** What is published in place of the files in public/, or beside them. */
  made: Map<string, Made>;
  /** For each game, what it must have before it is ready, in order of asking. */
  files: Record<string, string[]>;
  /** The files that any of this was made from, or that a game fetches. */
  used: Set<string>;
  /** The logo is too wide to be the page's icon. */
  hasWideLogo: boolean;
}

/** False for a file in the folder of a game that the campaign neither lists nor borrows from. */
export function isListed(campaign: Campaign, name: string): boolean {
  const owner = definitions.find(({ id }) => name.startsWith(`resources/${id}/`));
  if (!owner || campaign.games[owner.id]) return true;
  return JSON.stringify(campaign).includes(`"resources/${owner.id}/`);
}

async function prepareShell(
  { fields }: Subject,
  campaign: Campaign | undefined,
  shop: Workshop,
): Promise<void> {
  for (const { kind, path: at, value: name } of fields) {
    if (kind !== 'image' && kind !== 'resource') continue;
    if (kind === 'image' && isRemote(name)) {
      if (/^http:/i.test(name))
        shop.warn(at, `Browsers may block ${quote(name)} on an https page. Use https://.`);
    } else if (at[0] === 'theme')
      await shop.attempt(at, () => prepareFont(name, at, campaign, shop));
    else if (at[1] === 'icon' && /\.ico$/i.test(name))
      await shop.attempt(at, () => shop.folder.bytes(name));
    else if (at[0] !== 'games') {
      const as = at[0] === 'share' ? 'preview' : at[1] === 'logo' ? 'logo' : 'thumbnail';
      shop.use(name, at, { as });
    }
  }
  await checkSounds([], Object.values(SHELL_SOUNDS), shop);
}

function inOrderOfAsking(names: string[]): string[] {
  // Drawings are slow to turn into pixels, so they come first. Then text, whose many round trips
  // pass while the scripts fill the link.
  const rank = (name: string): number => (/\.svg$/i.test(name) ? 0 : imageType(name) ? 2 : 1);
  return [...new Set(names)].sort((a, b) => rank(a) - rank(b));
}

function stripsOf(campaign: Campaign, id: string, { made }: Workshop): string[] {
  const game = definitionOf(id);
  const settings = campaign.games[id]?.settings;
  return Object.entries(game?.characters?.(settings) ?? {}).flatMap(([place, actor]) => {
    if (game?.later?.(settings).includes(place)) return [];
    const apart = stripName(actor).normalize();
    return actor.image ? [made.has(apart) ? apart : actor.image.normalize()] : [];
  });
}

/** Gives each game the file called `picture` in its folder, where there are enough for a picker. */
function withPictures({ games }: Campaign, shop: Workshop): Campaign['games'] {
  const entries = Object.entries(games);
  if (entries.length < PICKER_FROM) return games;
  const pictured = entries.map(([id, entry]) => {
    const picture = shop.folder.names.find(
      (name) => name.startsWith(`resources/${id}/picture.`) && imageType(name),
    );
    if (picture) shop.use(picture, ['games', id], { as: 'thumbnail' });
    else shop.warn(['games', id], `Add resources/${id}/picture.png, for the list of games.`);
    return [id, { ...entry, picture }];
  });
  return Object.fromEntries(pictured);
}

/** The same folder, which adds each file that is read to `read`. */
function notingReads(folder: PublicFolder, read: Set<string>): PublicFolder {
  const noted = (name: string): string => (read.add(name.normalize()), name);
  return {
    ...folder,
    bytes: (name) => folder.bytes(noted(name)),
    json: (name) => folder.json(noted(name)),
    open: (name) => folder.open(noted(name)),
    texture: (name) => folder.texture(noted(name)),
  };
}

/** Checks and converts every file that a campaign uses. With no whole campaign, it only checks. */
export async function prepare(
  subject: Subject,
  campaign: Campaign | undefined,
  folder: PublicFolder,
  cacheFolder: string,
): Promise<{ problems: Problem[]; prepared?: Prepared }> {
  const read = new Set<string>();
  const shop = openWorkshop(notingReads(withPaints(folder, campaign?.theme), read), cacheFolder);
  const files: Prepared['files'] = {};
  const fetched: string[] = [];
  await prepareShell(subject, campaign, shop);
  for (const game of definitions.filter(({ id }) => id in subject.games)) {
    const { beforeReady, later } = await prepareGame(game, subject, campaign, shop);
    files[game.id] = beforeReady;
    fetched.push(...beforeReady, ...later);
    await checkSounds(['games', game.id], game.sounds ?? [], shop);
  }
  const games = campaign ? withPictures(campaign, shop) : {};
  // An atlas that also shows elsewhere must keep its pixels where they are.
  for (const name of fetched) {
    const uses = shop.pictures.get(name)?.uses;
    if (uses && !uses.some(({ as }) => as === 'layer')) uses.push({ as: 'texture' });
  }
  // Before the next step, which also opens the pictures that nothing uses.
  const used = new Set([...read, ...fetched, ...shop.pictures.keys()]);
  await preparePictures(shop, (name) => !campaign || isListed(campaign, name));
  const { problems, made } = shop;
  if (!campaign) return { problems };

  for (const id of Object.keys(campaign.games))
    files[id] = inOrderOfAsking([...(files[id] ?? []), ...stripsOf(campaign, id, shop)]);
  // A logo that cannot be read has its error already.
  const { brand = campaign.brand, isWide = false } =
    (await judgeLogo(campaign, shop).catch(() => undefined)) ?? {};
  return {
    problems,
    prepared: { campaign: { ...campaign, brand, games }, made, files, used, hasWideLogo: isWide },
  };
}
