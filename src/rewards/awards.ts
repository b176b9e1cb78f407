import type { Campaign, Draw, Tier } from '../campaign/campaign.ts';
import { prizesDrawn } from './draw.ts';
import { hasRoomFor, issueVoucher, tiersReached } from './prizes.ts';
import type { RunResult, Voucher } from './rewards.ts';

/** What a player has earned, in the browser or on the server. */
export interface Award {
  /** It pays once, however often it is sent, and is the voucher's id. A run's id, or `<kind>:<name>`. */
  cause: string;
  /** Best first. The player gets the first that can be paid. */
  prizes: string[];
}

export type AwardResult = Omit<RunResult, 'score'>;

/** The prizes that a run has reached, or a spin has drawn. */
export function prizesEarned(
  { tiers = [], draw }: { tiers?: Tier[]; draw?: Draw },
  { score, drawn }: { score: number; drawn: string | null },
): string[] {
  if (draw) return drawn === null ? [] : prizesDrawn(draw, drawn);
  return tiersReached(tiers, score).map(({ prize }) => prize);
}

/** The voucher that an award has in a wallet or would add to it. The server's `pay_awards` also knows stock. */
export function voucherFor(
  { prizes: terms, schedule }: Campaign,
  wallet: readonly Voucher[],
  { cause, prizes }: Award,
  now: number,
): Omit<AwardResult, 'status'> {
  const held = wallet.find(({ id }) => id === cause);
  if (held) return { voucher: held };
  const open = prizes.filter((id) => hasRoomFor(wallet, id, terms[id]));
  for (const id of open) {
    const prize = terms[id];
    if (!prize?.code || now >= (prize.expires ?? Infinity)) continue;
    const won = { id: cause, prize: id, code: prize.code, wonAt: now };
    return { voucher: issueVoucher(prize, won, schedule.timeZone) };
  }
  return { voucher: null, missed: open.length > 0 ? 'stock' : prizes.length > 0 ? 'cap' : 'score' };
}
