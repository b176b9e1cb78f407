import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { KINDS } from '../../src/campaign/kinds.ts';
import { definitions } from '../../src/games/definitions.ts';
import type { Prepared } from '../../src/check/files/prepare.ts';
import { pageJson } from './page-json.ts';

export const CAMPAIGN_MODULE_IDS = [
  '\0virtual:campaign',
  '\0virtual:actors',
  '\0virtual:style',
  '\0virtual:sign-up',
];
const SLOTS_ID = '\0virtual:slots';
const NO_SLOTS = /^export const slots: Slots = \{\};\s*(?![^])/m;
const WORDING = 'virtual:wording/';
const CAMPAIGN_ELEMENT_ID = 'arcade-campaign';
/** What the loader says, which it must be able to in any language with no further download. */
const LOADER_KEYS = /^(loading|bestPrize|retry|loadFailed|crashed|unsupported)$/;
/** With no server, nobody logs in, and nothing is paused, blocked, claimed or ranked. */
const SERVER_KEYS =
  /^(onBreak(Note)?|held|waiting|blocked|earned|claim(Note|How)?|turnSaved|logIn|stale|leaderboard(Empty)?|you|signUp\.done|chance\.(waiting|held))$/;
/** Only the embed tag says this, and has its own copy. */
const TAG_KEY = 'notLoaded';
const ACTOR_FOLDERS = { skeleton: 'skeleton', image: 'puppet' };

/** Costs are the shop's own business. With a server, codes and stock stay on the server. */
export function withoutSecrets(campaign: Campaign, hasServer: boolean): Campaign {
  const prizes = Object.entries(campaign.prizes).map(([id, prize]) => {
    const limited =
      prize.uniqueCodes || (prize.stock ?? prize.dailyStock) !== undefined || undefined;
    const hidden = { code: undefined, stock: undefined, dailyStock: undefined, limited };
    return [id, { ...prize, cost: undefined, ...(hasServer && hidden) }];
  });
  return { ...campaign, prizes: Object.fromEntries(prizes) as Campaign['prizes'] };
}

function messagesOf(
  { messages }: Campaign,
  language: string,
  hasServer: boolean,
  only = /./,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(messages[language] ?? {}).filter(
      ([key]) => only.test(key) && key !== TAG_KEY && (hasServer || !SERVER_KEYS.test(key)),
    ),
  );
}

function viewOf(root: string, id: string): string {
  const file = [`/src/games/${id}/view.ts`, `/src/games/${id}/view.tsx`].find((name) =>
    existsSync(path.join(root, name)),
  );
  if (!file)
    throw new Error(`The game "${id}" needs src/games/${id}/view.ts, which exports "view".`);
  return file;
}

/** The languages that are files of their own. Dev has all at once, so that an edit renews one module. */
function laterLanguages({ languages }: Campaign, { command }: ResolvedConfig): string[] {
  return command === 'build' ? languages.slice(1) : [];
}

/** The campaign as players get it. */
function campaignJson(campaign: Campaign, config: ResolvedConfig): string {
  const hasServer = Boolean(config.env.VITE_API_URL);
  const later = laterLanguages(campaign, config);
  const messages = campaign.languages.map((language) => [
    language,
    messagesOf(campaign, language, hasServer, later.includes(language) ? LOADER_KEYS : undefined),
  ]);
  const shown = {
    ...withoutSecrets(campaign, hasServer),
    $schema: undefined,
    messages: Object.fromEntries(messages),
  };
  return pageJson(shown);
}

function campaignCode({ campaign, files }: Prepared, config: ResolvedConfig): string {
  const games = Object.entries(campaign.games).map(
    ([game, { kind }]) => `${JSON.stringify(game)}: {
      load: () => import(${JSON.stringify(viewOf(config.root, game))}),
      ${KINDS[kind].hasStage ? "loadStage: () => import('/src/app/pixi-stage.tsx')," : ''}
      resources: ${JSON.stringify(files[game])},
    }`,
  );
  const wordings = laterLanguages(campaign, config).map(
    (language) =>
      `${JSON.stringify(language)}: () => import(${JSON.stringify(WORDING + language)})`,
  );
  const data =
    config.command === 'build'
      ? `JSON.parse(document.getElementById('${CAMPAIGN_ELEMENT_ID}').textContent)`
      : campaignJson(campaign, config);
  return `export const campaign = ${data};
    export const wordings = { ${wordings.join()} };
    export const games = { ${games.join()} };`;
}

function actorsCode({ games }: Campaign): string {
  const actors = definitions.flatMap(({ id, characters }) =>
    games[id] ? Object.values(characters?.(games[id].settings) ?? {}) : [],
  );
  const kinds = (['skeleton', 'image'] as const).filter((kind) =>
    actors.some((actor) => actor[kind]),
  );
  const imports = kinds.map(
    (kind) =>
      `import { loadActor as ${kind} } from '/src/stage/${ACTOR_FOLDERS[kind]}/load-actor.ts';`,
  );
  return `${imports.join('')} export const actorLoaders = { ${kinds.join()} };`;
}

/** A build whose slots are as the template left them has none of their code or styles. */
function slotsCode({ root, command }: ResolvedConfig): string {
  const isEmpty = NO_SLOTS.test(readFileSync(path.join(root, 'src/slots.tsx'), 'utf8'));
  return isEmpty && command === 'build'
    ? `import '/src/slots.tsx'; export const Slot = () => null, startSlots = undefined;`
    : `export * from '/src/components/Slot.tsx';`;
}

const isOurs = (id: string): boolean =>
  CAMPAIGN_MODULE_IDS.includes(id) || id === SLOTS_ID || id.startsWith(`\0${WORDING}`);

/** Serves the modules in src/virtual.d.ts, which bring in only what the campaign uses. */
export function campaignModule(getPrepared: () => Promise<Prepared | undefined>): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'arcade:campaign-module',
    configResolved: (resolved) => void (config = resolved),
    resolveId: (id) => (isOurs(`\0${id}`) ? `\0${id}` : undefined),
    // At the end of a built page, it arrives while the link waits for the first scripts.
    transformIndexHtml: {
      order: 'post',
      async handler() {
        const prepared = config.command === 'build' && (await getPrepared());
        if (!prepared) return [];
        const attrs = { type: 'application/json', id: CAMPAIGN_ELEMENT_ID };
        const children = campaignJson(prepared.campaign, config);
        return [{ tag: 'script', attrs, children, injectTo: 'body' }];
      },
    },
    async load(id) {
      if (!isOurs(id)) return undefined;
      if (id === SLOTS_ID) return slotsCode(config);
      const prepared = await getPrepared();
      if (!prepared) throw new Error('campaign.json has errors. "npm run check" lists them.');
      const [, language] = id.split(WORDING);
      if (language) {
        const messages = messagesOf(prepared.campaign, language, !!config.env.VITE_API_URL);
        return `export default ${JSON.stringify(messages)};`;
      }
      if (id.endsWith('campaign')) return campaignCode(prepared, config);
      if (id.endsWith('sign-up')) {
        return prepared.campaign.signUp
          ? `export * from '/src/sign-up/sign-up.tsx';`
          : 'export const connect = undefined, Panel = undefined, RevealButton = undefined;';
      }
      if (id.endsWith('actors')) return actorsCode(prepared.campaign);
      return prepared.campaign.theme.style === 'soft'
        ? `import '/src/styles/soft/screens.css';`
        : '';
    },
  };
}
