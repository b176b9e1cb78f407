import type { Prize } from '../../campaign/campaign.ts';
import { prizesDrawn } from '../../rewards/draw.ts';
import { issueVoucher, tiersReached } from '../../rewards/prizes.ts';
import type { Voucher } from '../../rewards/rewards.ts';
import type { Edition } from '../play/editions.ts';
import type { ServerParts } from '../parts.ts';
import { openReleases } from './releases.ts';

/** A prize that a run has reached or drawn. */
export interface Offer {
  prize: string;
  terms: Pick<Prize, 'uniqueCodes' | 'perPlayer' | 'stock' | 'dailyStock'> & {
    loginRequired?: true;
  };
  voucher: Voucher;
}

/** How a run ended. Only a spin has `drawn`. */
export interface Ending {
  id: string;
  score: number;
  drawn: string | null;
}

/** The prizes to try for a run, best first, each with its voucher and limits. */
export type OffersFor = (edition: Edition, run: Ending, now: number) => Offer[];

function prizesEarned({ tiers, draw }: Edition, { score, drawn }: Ending): string[] {
  if (draw) return drawn === null ? [] : prizesDrawn(draw, drawn);
  return tiersReached(tiers, score).map(({ prize }) => prize);
}

export async function openOffers({ campaign, database }: ServerParts): Promise<OffersFor> {
  const releases = await openReleases(database, campaign);
  return (edition, run, now) =>
    prizesEarned(edition, run).flatMap((id) => {
      // Today's terms come first, so that lowering a stock takes effect at once.
      const prize = campaign.prizes[id] ?? edition.prizes[id];
      if (!prize) return [];
      const { code = '', uniqueCodes, perPlayer, expires = Infinity } = prize;
      const won = { id: run.id, prize: id, code, wonAt: now };
      const voucher = issueVoucher(prize, won, campaign.schedule.timeZone);
      const { dailyStock, stock: released } = releases(id, prize, now);
      const stock = now < expires && (uniqueCodes || code) ? released : 0;
      const loginRequired = prize.loginRequired || undefined;
      const terms = { uniqueCodes, perPlayer, dailyStock, stock, loginRequired };
      return { prize: id, terms, voucher };
    });
}
