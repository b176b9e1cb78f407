import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { chooseLanguage } from '../../src/campaign/language.ts';
import type { CartSettings } from '../../src/embed/cart/cart.ts';
import { PLATFORMS } from '../../src/embed/cart/platforms.ts';
import type { TagSettings } from '../../src/embed/tag.ts';
import type { Words } from '../../src/embed/words.ts';

const inSource = (file: string): string =>
  fileURLToPath(new URL(`../../src/${file}`, import.meta.url));

/** A fork may have put its own platform's script in src/embed/cart/. */
function cartEntryOf(platform: string): string {
  const own = inSource(`embed/cart/${platform}/main.ts`);
  return existsSync(own) ? own : inSource(`shops/${platform}/cart/main.ts`);
}

const ENTRIES: Record<string, string> = {
  'embed.js': inSource('embed/main.ts'),
  'embed-host.js': inSource('embed/host.ts'),
  ...Object.fromEntries(
    Object.keys(PLATFORMS).map((name) => [`embed-${name}.js`, cartEntryOf(name)]),
  ),
};
const TRADITIONAL_CHINESE = ['zh-tw', 'zh-hant', 'zh-hk', 'zh-mo'];

/** A pattern of the tags for which the game would choose `language`, which spares embed.js that code. */
function tagsOf(language: string, languages: string[]): string {
  const base = language.toLowerCase().replace(/[-_].*/, '');
  const isChosenFor = (wish: string): boolean => chooseLanguage(languages, [wish]) === language;
  const isUsual = isChosenFor(`${base}-unlisted`);
  const exceptions = [
    ...new Set([...languages.map((tag) => tag.toLowerCase()), ...TRADITIONAL_CHINESE]),
  ]
    .filter((tag) => tag.split('-')[0] === base && isChosenFor(tag) !== isUsual)
    .map((tag) => (tag === base ? `${tag}$` : tag))
    .join('|');
  if (!isUsual) return exceptions;
  return exceptions ? `(?!${exceptions})${base}` : base;
}

/** What embed.js needs to know of a campaign. */
export function settingsOf(campaign: Campaign): TagSettings {
  const { id, games, languages, messages, schedule } = campaign;
  const wordsIn = (language: string): Words => {
    const { start = '', close = '', notLoaded = '', retry = '' } = messages[language] ?? {};
    return [tagsOf(language, languages), start, close, notLoaded, retry];
  };
  return {
    id,
    game: campaign.defaultGame,
    portrait: Object.keys(games).filter((game) => games[game]?.shape === 'portrait'),
    orientation: campaign.orientation === 'never' ? 'never' : 'play',
    words: languages.map(wordsIn),
    start: schedule.start,
    end: schedule.end,
  };
}

/** Values, not custom properties, which the shop's page could set too. */
function themed(css: string, { theme }: Campaign): string {
  const isSoft = theme.style === 'soft';
  const values: Record<string, string> = {
    primary: theme.primary,
    'on-primary': theme.onPrimary,
    background: theme.background,
    font: [theme.font, 'system-ui,sans-serif'].filter(Boolean).join(),
    weight: isSoft ? '600' : '800',
    edge: isSoft ? '0' : `2px solid ${theme.outline}`,
    shadow: isSoft ? '0 4px 16px #0003' : 'inset 0 -4px #0002,inset 0 3px #fff5,0 4px 16px #0005',
  };
  return css.replace(/var\(--([\w-]+)\)/g, (whole, name: string) => values[name] ?? whole);
}

function cartSettingsOf({ host, products }: Campaign): CartSettings {
  const pages = products.filter(({ cartUrl }) => cartUrl);
  return { origins: host.origins, pages: pages.map(({ id, url }) => [id, url]) };
}

/** The code of one of the `embed*.js`. Each is a build of its own: one classic script. */
export async function buildEmbed(campaign: Campaign, name = 'embed.js'): Promise<string> {
  const { output } = (await build({
    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: 'warn',
    define: {
      SETTINGS: JSON.stringify(settingsOf(campaign)),
      CART: JSON.stringify(cartSettingsOf(campaign)),
    },
    plugins: [
      {
        name: 'arcade:embed-theme',
        enforce: 'pre',
        transform: (code, id) => (id.includes('.css') ? themed(code, campaign) : undefined),
      },
    ],
    build: {
      write: false,
      // The same floor as the game's, except that `?.` is left as it is.
      target: 'es2020',
      cssTarget: ['chrome80', 'ios14'],
      modulePreload: false,
      rolldownOptions: {
        input: ENTRIES[name],
        output: { format: 'iife' },
        checks: { pluginTimings: false },
      },
    },
  })) as Rolldown.RolldownOutput;
  // In ASCII, because a script without a charset is read in the encoding of the shop's page.
  return output[0].code.replace(
    /[\u0080-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** embed.js beside the game's page, in dev and in the build. */
export function embedScript(getCampaign: () => Campaign): Plugin {
  return {
    name: 'arcade:embed',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const pathname = request.url?.split('?')[0];
        const name = Object.keys(ENTRIES).find((each) => server.config.base + each === pathname);
        if (!name) return next();
        const headers = { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-cache' };
        buildEmbed(getCampaign(), name).then(
          (code) => response.writeHead(200, headers).end(code),
          next,
        );
      });
    },
    async generateBundle() {
      for (const fileName of Object.keys(ENTRIES)) {
        this.emitFile({
          type: 'asset',
          fileName,
          source: await buildEmbed(getCampaign(), fileName),
        });
      }
    },
  };
}
