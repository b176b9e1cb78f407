import { actorLoaders } from 'virtual:actors';
import { campaign, games } from 'virtual:campaign';
import { addFont, BRAND_FONT } from '../../../../src/assets/add-font.ts';
import type { PageManifest } from '../../../../src/assets/assets.ts';
import { createAssets, readPageManifest } from '../../../../src/assets/create-assets.ts';
import type { Services } from '../../../../src/components/services.ts';
import { refit } from '../../../../src/text/Fit.tsx';
import { STAMPS_ELEMENT_ID } from '../protocol.ts';

const OWN_STYLES = 'head > style:not([data-vite-dev-id])';

/** Keeps the running game's campaign and files as they are on disk, far sooner than a reload would. */
export interface Follower {
  update(services: Services): Promise<void>;
  /** Changes with all that a game's scene is built from. */
  sceneKey(game: string): string;
}

const stampsIn = (page: Document): Record<string, string> =>
  JSON.parse(page.getElementById(STAMPS_ELEMENT_ID)?.textContent ?? '{}');

/** A virtual module as it is now. Vite ignores `t`, and the browser does not. */
function importAgain<Module>(id: string): Promise<Module> {
  return import(/* @vite-ignore */ `${import.meta.env.BASE_URL}@id/__x00__${id}?t=${Date.now()}`);
}

function replaceKeys(target: object, source: object): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  Object.assign(target, source);
}

/** The preview starts no run by itself, and counts in nobody's funnel. */
function quieten(): void {
  campaign.autoStart = false;
  campaign.analytics = { host: false, dataLayer: false };
}

export function followCampaign(): Follower {
  const hasSignUp = Boolean(campaign.signUp);
  let stamps = stampsIn(document);
  const fontKey = (): string | undefined => stamps[campaign.theme.fontFile?.normalize() ?? ''];
  quieten();

  const fetched = new Map<string, { stamp?: string; response: Response }>();

  /** A new loader asks for every file again, and gets from the server only those that have changed. */
  function fetchChanged({ manifest }: PageManifest): typeof fetch {
    return async (url, options) => {
      const [name = ''] =
        Object.entries(manifest.files).find(([, file]) => String(url).endsWith(`/${file.url}`)) ??
        [];
      const [stamp, kept] = [stamps[name], fetched.get(name)];
      if (stamp && kept?.stamp === stamp) return kept.response.clone();
      const response = await fetch(url, options);
      if (response.ok)
        fetched.set(name, { stamp, response: new Response(await response.clone().blob()) });
      return response;
    };
  }

  function restyle(page: Document, services: Services): void {
    const style = document.querySelector(OWN_STYLES) as HTMLElement;
    const css = page.querySelector(OWN_STYLES)?.textContent ?? '';
    if (style.textContent !== css) style.textContent = css;
    document.documentElement.dataset.style = campaign.theme.style;
    const logo = page.querySelector('#app img')?.getAttribute('src');
    services.logoUrl = `${logo}?${stamps[campaign.brand.logo.normalize()]}`;
  }

  async function changeFont({ assets }: Services): Promise<void> {
    for (const face of document.fonts)
      if (face.family.includes(BRAND_FONT)) document.fonts.delete(face);
    if (campaign.theme.fontFile) await addFont(assets, BRAND_FONT, campaign.theme.fontFile);
    refit();
  }

  return {
    async update(services) {
      // First, because the server catches up with the files as it answers this.
      const response = await fetch(location.href);
      if (!response.ok) return;
      const [html, next, actors] = await Promise.all([
        response.text(),
        importAgain<typeof import('virtual:campaign')>('virtual:campaign'),
        importAgain<typeof import('virtual:actors')>('virtual:actors'),
      ]);
      // The form's code is bound as the page starts.
      if (Boolean(next.campaign.signUp) !== hasSignUp) return new Promise(() => location.reload());

      const page = new DOMParser().parseFromString(html, 'text/html');
      const [oldFont, oldStamps] = [fontKey(), JSON.stringify(stamps)];
      const oldGames = Object.keys(games).join();
      // React remembers each language's messages by their object.
      for (const [tag, messages] of Object.entries(next.campaign.messages))
        next.campaign.messages[tag] = Object.assign(campaign.messages[tag] ?? {}, messages);
      replaceKeys(campaign, next.campaign);
      replaceKeys(games, next.games);
      Object.assign(actorLoaders, actors.actorLoaders);
      quieten();
      stamps = stampsIn(page);
      if (JSON.stringify(stamps) !== oldStamps || Object.keys(games).join() !== oldGames) {
        const site = readPageManifest(page);
        const assets = createAssets({
          campaignId: campaign.id,
          ...site,
          fetch: fetchChanged(site),
        });
        Object.assign(services.assets, assets);
      }
      restyle(page, services);
      if (fontKey() !== oldFont) await changeFont(services);
    },
    sceneKey(game) {
      const { settings, filters } = campaign.games[game] ?? {};
      const pictures = campaign.products.map(({ image }) => image);
      // What the scene loads after ready is in no list, but lies in a folder that the settings name.
      const written = JSON.stringify(settings ?? {});
      const beside = Object.keys(stamps).filter((name) =>
        written.includes(name.slice(0, name.lastIndexOf('/') + 1)),
      );
      const files = [...(games[game]?.resources ?? []), ...pictures, ...beside];
      return JSON.stringify([game, settings, filters, files, files.map((name) => stamps[name])]);
    },
  };
}
