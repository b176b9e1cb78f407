import type { Prize } from '../../campaign/campaign.ts';
import type { Award } from '../../rewards/awards.ts';
import { issueVoucher } from '../../rewards/prizes.ts';
import type { Voucher } from '../../rewards/rewards.ts';
import type { ServerParts } from '../parts.ts';
import type { Edition } from '../play/editions.ts';
import { openReleases } from './releases.ts';

/** One of an award's prizes, as `pay_awards` takes it. */
export interface Offer {
  prize: string;
  terms: Pick<Prize, 'uniqueCodes' | 'perPlayer' | 'stock' | 'dailyStock'> & {
    loginRequired?: true;
    /** What is recorded if a limit is reached, where it is lower than the prize's own. */
    stockReason?: 'expired' | 'no-codes' | 'pace';
    dailyStockReason?: 'pace';
  };
  voucher: Voucher;
}

/** An award's prizes with their vouchers and limits. An edition has those that the campaign has dropped. */
export type OffersFor = (award: Award, now: number, edition?: Edition) => Offer[];

export async function openOffers({ campaign, database }: ServerParts): Promise<OffersFor> {
  const releases = await openReleases(database, campaign);
  return ({ cause, prizes }, now, edition) =>
    prizes.flatMap((id) => {
      // Today's terms come first, so that lowering a stock takes effect at once.
      const prize = campaign.prizes[id] ?? edition?.prizes[id];
      if (!prize) return [];
      const { code = '', uniqueCodes, perPlayer, expires = Infinity } = prize;
      const won = { id: cause, prize: id, code, wonAt: now };
      const voucher = issueVoucher(prize, won, campaign.schedule.timeZone);
      const { dailyStock, stock } = releases(id, prize, now);
      const fault = now >= expires ? 'expired' : uniqueCodes || code ? undefined : 'no-codes';
      const terms: Offer['terms'] = {
        uniqueCodes,
        perPlayer,
        dailyStock,
        stock: fault ? 0 : stock,
        loginRequired: prize.loginRequired || undefined,
        stockReason: fault ?? (stock === prize.stock ? undefined : 'pace'),
        dailyStockReason: dailyStock === prize.dailyStock ? undefined : 'pace',
      };
      return { prize: id, terms, voucher };
    });
}
