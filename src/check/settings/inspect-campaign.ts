import type { Campaign, GameEntry } from '../../campaign/campaign.ts';
import { builtInMessages, partsOf } from './built-in-messages.ts';
import type { CampaignFile } from '../../campaign/schema/campaign-file.ts';
import { definitionOf, definitions, kindNameOf } from '../../games/definitions.ts';
import { campaignSchema } from './schema.ts';
import { checkAddresses } from './checks/addresses.ts';
import { checkChances } from './checks/chances.ts';
import { checkDates, momentOf } from './checks/dates.ts';
import { checkGames, checkTiers } from './checks/games.ts';
import { checkKinds } from './checks/kinds.ts';
import { checkPace } from './checks/pace.ts';
import { checkShop } from './checks/shop.ts';
import type { Subject } from './checks/subject.ts';
import { checkTexts } from './checks/texts.ts';
import { checkWording } from './checks/wording.ts';
import { explainIssues } from './explain-issues.ts';
import type { Problem } from '../problem.ts';
import { rankPrizes } from './rank-prizes.ts';
import { isRecord, salvage, valueAt } from './salvage.ts';
import { completeTheme } from '../../campaign/schema/theme.ts';

const CHECKS = [
  checkGames,
  checkKinds,
  checkTiers,
  checkChances,
  checkPace,
  checkDates,
  checkTexts,
  checkWording,
  checkAddresses,
  checkShop,
];

export interface Inspection {
  problems: Problem[];
  subject: Subject;
  /** What the sound parts add up to, unless a required one is wrong. Unfit to ship if there are errors. */
  campaign?: Campaign;
}

/** zod would put the games in the registry's order, but the campaign's own decides the default. */
function gamesInOrder(json: unknown, parsed: unknown): Record<string, GameEntry> {
  const games: Record<string, GameEntry> = {};
  for (const id of Object.keys(Object(valueAt(json, ['games'])))) {
    const entry = valueAt(parsed, ['games', id]);
    if (!isRecord(entry)) continue;
    const { tiers, filters, ...keys } = entry;
    const { art, ...settings } = keys;
    // A fork's game may have a setting of its own by that name.
    const ownsArt = definitionOf(id)?.settings.shape.art;
    games[id] = {
      kind: kindNameOf(definitionOf(id)),
      tiers,
      filters,
      shape: definitionOf(id)?.shape,
      ...(ownsArt ? { settings: keys } : { art, settings }),
    } as GameEntry;
  }
  return games;
}

/** A language's wording: the campaign's own over the built-in, with each game's stand-ins. */
function messagesIn(
  tag: string,
  file: CampaignFile,
  games: Record<string, GameEntry>,
): Record<string, string> {
  const own = file.messages[tag];
  const builtIn = builtInMessages(partsOf(games, file.signUp), tag);
  for (const { id, howTo } of definitions) {
    const key = games[id] && `${id}.${howTo?.(games[id].settings) ?? 'howTo'}`;
    if (key) builtIn[`${id}.howTo`] = own?.[key] ?? builtIn[key] ?? '';
  }
  return { ...builtIn, ...own };
}

function resolve(file: CampaignFile, subject: Subject): Campaign {
  const games = gamesInOrder(subject.json, file);
  const ids = Object.keys(games);
  for (const [id, entry] of Object.entries(games))
    entry.draw = definitionOf(id)?.draw?.(entry.settings);
  for (const entry of Object.values(games)) {
    const drawn = entry.draw?.chances.map(({ prize }) => prize);
    if (drawn) [entry.topPrize] = rankPrizes(drawn, { prizes: file.prizes, games }, entry.draw);
  }
  const { timeZone, start, end } = file.schedule;
  return {
    ...file,
    theme: completeTheme(file.theme),
    games,
    defaultGame: ids.find((id) => id === file.defaultGame) ?? ids[0] ?? '',
    schedule: {
      timeZone,
      start: momentOf(subject, start, 'start'),
      end: momentOf(subject, end, 'end'),
    },
    prizes: Object.fromEntries(
      Object.entries(file.prizes).map(([id, prize]) => [
        id,
        { ...prize, expires: momentOf(subject, prize.expires, 'end') },
      ]),
    ),
    messages: Object.fromEntries(file.languages.map((tag) => [tag, messagesIn(tag, file, games)])),
  };
}

/** Finds every problem that shows in the contents of campaign.json alone. It never throws. */
export function inspectCampaign(json: unknown): Inspection {
  const { draft = {}, fields } = salvage(campaignSchema, json);
  const subject: Subject = { draft, games: gamesInOrder(json, draft), fields, json };
  const problems = [
    ...explainIssues(campaignSchema, json),
    ...CHECKS.flatMap((check) => [...check(subject)]),
  ];
  const file = campaignSchema.safeParse(json).data ?? campaignSchema.safeParse(draft).data;
  return { problems, subject, campaign: file && resolve(file, subject) };
}
