import { startOfDay } from '../campaign/calendar.ts';
import type { Campaign, GameEntry, Prize, Tier } from '../campaign/campaign.ts';
import type { PlayerStatus, Voucher } from './rewards.ts';

/** Where a moment lies in the campaign's schedule. */
export function periodAt(
  { start, end }: Campaign['schedule'],
  now: number,
): PlayerStatus['period'] {
  if (start !== undefined && now < start) return 'not-started';
  return end !== undefined && now >= end ? 'ended' : 'open';
}

/** The tiers that a score reaches, best first: the order in which to try them. */
export function tiersReached(tiers: readonly Tier[], score: number): Tier[] {
  return tiers.filter((tier) => score >= tier.score).reverse();
}

/** The lowest tier that a score has not reached. */
export function nextTier(tiers: readonly Tier[], score: number): Tier | undefined {
  return tiers.find((tier) => score < tier.score);
}

/** Whether a wallet holds fewer of a prize than one player may win. */
export function hasRoomFor(
  wallet: readonly Pick<Voucher, 'prize'>[],
  id: string,
  prize: Prize | undefined,
): boolean {
  return wallet.filter((voucher) => voucher.prize === id).length < (prize?.perPlayer ?? 0);
}

/** The prizes that have expired, or have no code to give. A page with a server is not told the codes. */
export function lapsedPrizes({ prizes }: Pick<Campaign, 'prizes'>, now: number): string[] {
  return Object.keys(prizes).filter((id) => {
    const { code, uniqueCodes, expires = Infinity } = prizes[id] as Prize;
    return now >= expires || !(code || uniqueCodes);
  });
}

/** Every prize that a game can give. */
export function prizesOf({ tiers = [], draw }: Partial<GameEntry> = {}): string[] {
  return (draw?.chances ?? tiers).map(({ prize }) => prize).concat(draw?.consolation ?? []);
}

/** Whether a game has prizes, and all of them are unavailable. */
export function hasNothingToWin(entry?: GameEntry, unavailable: string[] = []): boolean {
  const prizes = prizesOf(entry);
  return prizes.length > 0 && prizes.every((prize) => unavailable.includes(prize));
}

/** Writes out a voucher. It expires at `expires` or after `validDays` more days, whichever is first. */
export function issueVoucher(
  prize: Prize,
  won: Pick<Voucher, 'id' | 'prize' | 'code' | 'wonAt'>,
  timeZone: string,
): Voucher {
  const { value, condition, url, expires = Infinity, validDays } = prize;
  const lapses = validDays ? startOfDay(won.wonAt, timeZone, validDays + 1) : Infinity;
  const expiresAt = Math.min(expires, lapses);
  // Not spread, which is slow in V8: the server writes several for every run.
  const { id, code, wonAt } = won;
  return {
    id,
    prize: won.prize,
    code,
    wonAt,
    value,
    condition,
    url,
    expiresAt: expiresAt < Infinity ? expiresAt : undefined,
  };
}

/** Where a voucher's "Use now" leads. A card's PIN stays out of the address. */
export function linkOf({ url, code }: Voucher): string | undefined {
  return url?.split('{code}').join(encodeURIComponent(code.replace(/ PIN .*/, '')));
}

/** What a player may still do on the day of `now`, given what they have done on it. */
export function statusAt(
  { schedule, plays }: Pick<Campaign, 'schedule' | 'plays'>,
  now: number,
  today: { plays: number; shares: number },
  wallet: Voucher[],
): PlayerStatus {
  const { perDay, shareBonus } = plays;
  const bonus = Math.min(today.shares, shareBonus);
  return {
    period: periodAt(schedule, now),
    playsLeft: perDay === undefined ? null : Math.max(0, perDay + bonus - today.plays),
    resetsAt: startOfDay(now, schedule.timeZone, 1),
    shareBonusLeft: perDay === undefined ? 0 : shareBonus - bonus,
    wallet,
  };
}
