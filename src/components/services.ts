import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { PageAssets } from '../assets/assets.ts';
import type { Campaign, GameEntry, GameKind, Tier } from '../campaign/campaign.ts';
import { translateFor } from '../campaign/game-wording.ts';
import { KINDS, type Kind } from '../campaign/kinds.ts';
import { localize, type Text, type Translate } from '../campaign/language.ts';
import type { Emit } from '../events/arcade-events.ts';
import type { Host } from '../host/host.ts';
import type { OutboundType } from '../host/protocol.ts';
import { hasNothingToWin, hasRoomFor } from '../rewards/prizes.ts';
import type { Rewards } from '../rewards/rewards.ts';
import type { Steps } from '../storage/steps.ts';
import type { Session } from '../store/session.ts';
import type { Shop } from '../store/shop.ts';
import type { ArcadeState } from '../store/state.ts';
import type { ArcadeActions, ArcadeStore } from '../store/store.ts';

/** What components may use. It never changes, so it causes no render. */
export interface Services {
  campaign: Campaign;
  store: ArcadeStore;
  assets: PageAssets;
  /** The logo that the page came with, which costs no download. */
  logoUrl: string;
  host: Host;
  rewards: Rewards;
  steps: Steps;
  session: Session;
  shop: Shop;
  /** Dispatches one of the game's own events. */
  emit: Emit;
  toggleSound(): void;
}

export const ServicesContext = createContext<Services | null>(null);

export function useServices(): Services {
  return useContext(ServicesContext) as Services;
}

/** One value from the store. The component renders again only when it changes. */
export function useArcade<Value>(select: (state: ArcadeState & ArcadeActions) => Value): Value {
  return useStore(useServices().store, select);
}

/** Whether the host app handles a message. It may say so late. */
export function useHostSupport(type: OutboundType): boolean {
  const { host } = useServices();
  return useSyncExternalStore(
    (changed) => host.on('supports', changed),
    () => host.supports(type),
  );
}

export function useKindName(): GameKind {
  const { games } = useServices().campaign;
  return useArcade((state) => (games[state.game] as GameEntry).kind);
}

/** What follows from the present game's kind. */
export function useKind(): Kind {
  return KINDS[useKindName()];
}

/** The present game's score tiers, lowest first. */
export function useTiers(): Tier[] {
  const game = useArcade((state) => state.game);
  return useServices().campaign.games[game]?.tiers ?? [];
}

/** The prizes that nobody can win now. */
export function useUnavailable(): string[] {
  return useArcade((state) => state.status?.unavailable) ?? [];
}

/** Whether nobody can win any of the present game's prizes now. */
export function useNothingToWin(): boolean {
  const { games } = useServices().campaign;
  return useArcade(({ game, status }) => hasNothingToWin(games[game], status?.unavailable));
}

/** Tells whether the player can win a prize now. */
export function useCanWin(): (prize: string) => boolean {
  const { prizes } = useServices().campaign;
  const { wallet = [], claims = [], unavailable = [] } = useArcade((state) => state.status) ?? {};
  return (id) => !unavailable.includes(id) && hasRoomFor([...wallet, ...claims], id, prizes[id]);
}

/** The tiers whose prize the player can win now. */
export function useOpenTiers(): Tier[] {
  const canWin = useCanWin();
  return useTiers().filter(({ prize }) => canWin(prize));
}

export interface Wording {
  language: string;
  t: Translate;
  /** A text from campaign.json, in the present language. */
  text(text: Text | undefined): string;
  number(value: number): string;
}

export function useWording(): Wording {
  const { campaign } = useServices();
  const game = useArcade((state) => state.game);
  const language = useArcade((state) => state.language);
  const wordingsLoaded = useArcade((state) => state.wordingsLoaded);
  return useMemo(
    () => ({
      language,
      t: translateFor(campaign, game, language),
      text: (text) => localize(text, language),
      number: new Intl.NumberFormat(language).format,
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- campaign.messages is filled in later
    [campaign, game, language, wordingsLoaded],
  );
}
