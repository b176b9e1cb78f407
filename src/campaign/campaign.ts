import type { z } from 'zod';
import type { Text } from './language.ts';
import type { CampaignFile, gameEntry, prize } from './schema/campaign-file.ts';
import type { Theme } from './schema/theme.ts';

export type Product = CampaignFile['products'][number];
export type SignUpSettings = NonNullable<CampaignFile['signUp']>;
export type Orientation = CampaignFile['orientation'];
export type Prize = Omit<z.infer<typeof prize>, 'expires'> & {
  expires?: number;
  /** Set by a build that has a server, in place of the stock that it hides: it can run out. */
  limited?: true;
};
export type Tier = GameEntry['tiers'][number];

/** The odds of a game of chance. What the chances leave of 100 is "no prize". */
export interface Draw {
  chances: { prize: string; percent: number }[];
  /** Paid in place of a drawn prize that cannot be. */
  consolation?: string;
}

/** How a game is played and won. `kinds.ts` says what follows from each. */
export type GameKind = 'skill' | 'chance';

export interface GameEntry extends z.infer<typeof gameEntry> {
  /** From its definition. */
  kind: GameKind;
  /** The game's own keys, in the shape that its definition gives. */
  settings: unknown;
  /** From its definition. */
  shape?: 'landscape' | 'portrait';
  /** From its definition: only a game of chance has one. */
  draw?: Draw;
  /** The best of the prizes in `draw`. Costs may decide it, and players never get those. */
  topPrize?: string;
  /** Set by the build: its picture in the picker. */
  picture?: string;
}

/** campaign.json once checked: defaults filled in, dates as moments, and messages merged. */
export interface Campaign extends Omit<
  CampaignFile,
  '$schema' | 'brand' | 'theme' | 'defaultGame' | 'games' | 'schedule' | 'prizes'
> {
  brand: CampaignFile['brand'] & {
    /** Set by the build: the colour to put behind a logo that would vanish on one of these. */
    plates?: { background?: string; surface?: string };
  };
  theme: Theme;
  defaultGame: string;
  games: Record<string, GameEntry>;
  /** `end` is the first moment at which the campaign is closed. */
  schedule: { timeZone: string; start?: number; end?: number };
  prizes: Record<string, Prize>;
}

/** A prize that a player has won. It carries its own wording, so it outlasts campaign edits. */
export interface Voucher {
  id: string;
  /** Its key under `prizes` in campaign.json. */
  prize: string;
  value: Text;
  condition?: Text;
  /** Empty while it waits for a sign-up. */
  code: string;
  url?: string;
  wonAt: number;
  /** The first moment at which it is no longer valid. */
  expiresAt?: number;
  /** An order has used it. Only the reward server knows, and only of a unique code. */
  used?: true;
}

/** What a player has put in the sign-up form. */
export interface SignUpEntry {
  email: string;
  name?: string;
  phone?: string;
  /** Whether the box for marketing was ticked, and how it was worded in what language. */
  consent: boolean;
  consentText: string;
  language: string;
}
