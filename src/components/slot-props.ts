import type { ComponentType } from 'react';
import type { Campaign, Voucher } from '../campaign/campaign.ts';
import type { PlayerStatus } from '../rewards/rewards.ts';
import type { Wording } from './services.ts';

/** What every slot is given. For more, it may call the hooks of `services.ts`. */
export interface SlotProps extends Wording {
  campaign: Campaign;
  /** The id of the present game. */
  game: string;
  /** The player's plays and wallet. Null until known. */
  status: PlayerStatus | null;
  /** Of the run that has just ended. Otherwise, and in a game of chance, it is 0. */
  score: number;
  /** What that run won, once it is known. */
  voucher: Voucher | null;
  /** The address of a file in `public/resources/`. */
  urlOf(file: string): string;
  /** Opens a link as the rules panel does, which also works in an app's webview and under the tag. */
  openLink(url: string): void;
}

export type SlotName = 'startTop' | 'startBottom' | 'resultTop' | 'resultBottom' | 'walletBottom';

export type Slots = Partial<Record<SlotName, ComponentType<SlotProps>>>;
