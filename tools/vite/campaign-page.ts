import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createElement, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Plugin } from 'vite';
import { bestPrizeOf } from '../../src/campaign/best-prize.ts';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { createTranslate, directionOf, localize } from '../../src/campaign/language.ts';
import { Loading } from '../../src/components/Loading.tsx';
import type { Prepared } from '../../src/check/files/prepare.ts';
import { turnsLoader } from '../../src/viewport/orientation.ts';
import { themeCss } from './theme-css.ts';

const ICON = 'ARCADE_ICON_URL';
const LOGO = 'ARCADE_LOGO_URL';
const PREVIEW = 'ARCADE_PREVIEW_URL';

/** Markup in which a campaign's wording cannot pass for one of the build's `%tokens%`. */
function render(node: ReactNode): string {
  return renderToStaticMarkup(node).replaceAll('%', '&#37;');
}

/** A token for a resource's published URL. A picture on another site keeps its own. */
function urlOf(name: string, token: string): string {
  return /^(https?:)?\/\//i.test(name) ? render(name) : `%${token}(${render(name)})%`;
}

/** The first letter of the shop's name on a tile: the icon of a page whose logo is too wide for one. */
function monogram({ brand, theme }: Campaign, language: string): string {
  const letter = /[\p{L}\p{N}]/u.exec(localize(brand.name, language))?.[0] ?? '';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${theme.primary}"/><text x="16" y="23" text-anchor="middle" font-family="sans-serif" font-size="20" font-weight="700" fill="${theme.onPrimary}">${letter}</text></svg>`;
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

function iconUrl({ campaign, hasWideLogo }: Prepared, language: string): string {
  const { icon, logo } = campaign.brand;
  return hasWideLogo && !icon
    ? monogram(campaign, language)
    : urlOf(icon ?? logo, 'resource-inline');
}

function renderHead(campaign: Campaign, language: string): string {
  const { title, description, brand, share, theme } = campaign;
  const named = {
    description: localize(description, language),
    'theme-color': theme.background,
    // Keeps a browser's forced dark mode from repainting the brand's colours.
    'color-scheme': 'only light',
    'twitter:card': 'summary_large_image',
  };
  const openGraph = {
    type: 'website',
    title: localize(title, language),
    description: named.description,
    site_name: localize(brand.name, language),
    url: share.url,
    image: share.image && PREVIEW,
  };
  return [
    createElement('title', null, openGraph.title),
    createElement('link', { rel: 'icon', href: ICON }),
    ...Object.entries(named).map(
      ([name, content]) => content && createElement('meta', { name, content }),
    ),
    ...Object.entries(openGraph).map(
      ([key, content]) => content && createElement('meta', { property: `og:${key}`, content }),
    ),
  ]
    .map(render)
    .join('');
}

function renderLoading(campaign: Campaign, language: string): string {
  const { brand, title, messages, defaultGame } = campaign;
  const prize = bestPrizeOf(campaign, defaultGame, language);
  const words = { brand, language, title: localize(title, language), prize };
  const t = createTranslate(messages[language] ?? {}, language);
  const loading = createElement(Loading, {
    state: 'waiting',
    logoUrl: LOGO,
    ...words,
    progress: 0,
    failure: null,
    t,
  });
  // React puts a preload link for the logo in front, where the page expects the loader itself.
  return render(loading).replace(/^<link[^>]*>/, '');
}

/** Writes the campaign into index.html: its title, link preview, theme and branded loader. */
export function campaignPage(getPrepared: () => Promise<Prepared | undefined>): Plugin {
  let root: string;
  return {
    name: 'arcade:campaign-page',
    configResolved: (config) => void (root = config.root),
    transformIndexHtml: {
      order: 'pre',
      async handler(html) {
        const prepared = await getPrepared();
        if (!prepared) throw new Error('campaign.json has errors. "npm run check" lists them.');
        const { campaign } = prepared;
        const { style } = campaign.theme;
        const [language = 'en'] = campaign.languages;
        const sheets = ['page.css', ...(style === 'soft' ? ['soft/page.css'] : [])];
        const css =
          themeCss(campaign) +
          sheets.map((name) => readFileSync(path.join(root, 'src/styles', name), 'utf8')).join('');
        const turns = turnsLoader(campaign.orientation, campaign.games[campaign.defaultGame]);
        return html
          .replace(
            '<html>',
            () =>
              `<html lang="${render(language)}" dir="${directionOf(language)}" data-style="${style}"${turns ? ' data-turns' : ''}>`,
          )
          .replace(
            '<!-- campaign:head -->',
            () => `${renderHead(campaign, language)}<style>${css}</style>`,
          )
          .replace('<!-- campaign:loading -->', () => renderLoading(campaign, language))
          .replace(`"${ICON}"`, () => `"${iconUrl(prepared, language)}"`)
          .replace(`"${LOGO}"`, () => `"${urlOf(campaign.brand.logo, 'resource-inline')}"`)
          .replace(
            `"${PREVIEW}"`,
            () => `"${urlOf(campaign.share.image ?? '', 'resource-original')}"`,
          );
      },
    },
  };
}
