import { bestPrizeOf } from '../campaign/best-prize.ts';
import type { Campaign } from '../campaign/campaign.ts';
import { directionOf, localize } from '../campaign/language.ts';
import type { ArcadeState } from '../store/state.ts';
import { watch, type ArcadeStore } from '../store/store.ts';
import { chooseOrientation, turnsLoader } from '../viewport/orientation.ts';

/** Keeps the page's own markup in step with the store, and the splash whenever React shows nothing. */
export function driveSplash(root: HTMLElement, store: ArcadeStore, campaign: Campaign): void {
  const splash = root.firstElementChild as HTMLElement;
  const part = (name: string): HTMLElement =>
    splash.querySelector(`.loading-${name}`) as HTMLElement;

  function paint({ progress, failure, game, language }: ArcadeState): void {
    // React empties the root after an exception that no boundary has caught.
    if (failure && !root.firstChild) root.append(splash);
    if (!splash.isConnected) return;
    const messages = campaign.messages[language] ?? {};
    splash.dataset.state = failure ? 'failed' : 'loading';
    part('fill').style.transform = `scaleX(${progress})`;
    part('brand').textContent = localize(campaign.brand.name, language);
    part('title').textContent = localize(campaign.title, language);
    part('label').textContent = messages.bestPrize ?? '';
    part('offer').hidden = !(part('prize').textContent = bestPrizeOf(campaign, game, language));
    part('message').textContent = messages[failure?.reason ?? 'loadFailed'] ?? '';
    part('retry').textContent = messages.retry ?? '';
    part('retry').onclick = (event) => {
      event.preventDefault();
      failure?.retry();
    };
  }
  store.subscribe(paint);
  paint(store.getState());

  function label(): void {
    const { phase, game, language } = store.getState();
    Object.assign(root.dataset, { phase, game });
    Object.assign(document.documentElement, { lang: language, dir: directionOf(language) });
    const turns = turnsLoader(chooseOrientation(campaign.orientation), campaign.games[game]);
    document.documentElement.toggleAttribute('data-turns', turns);
    document.title = localize(campaign.title, language);
  }
  for (const key of ['phase', 'game', 'language'] as const)
    watch(store, (state) => state[key], label);
  label();
}
