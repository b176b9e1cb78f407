import { dayOf, startOfDay } from '../../../campaign/calendar.ts';
import type { Campaign, Prize } from '../../../campaign/campaign.ts';
import { issueVoucher } from '../../../rewards/prizes.ts';
import type { Discount } from '../../shops/shop.ts';

/** Shops end a day at 23:59, and campaigns at midnight. */
const SLACK_MS = 60_000;

/** Says where a winner could hold a voucher that looks valid, and that the checkout refuses. */
export function dateWarnings(
  { startsAt = 0, endsAt = Infinity, endRule }: Pick<Discount, 'startsAt' | 'endsAt' | 'endRule'>,
  { timeZone, start = 0, end }: Campaign['schedule'],
  prize: Prize,
  now: number,
): string[] {
  const lastWin = { id: '', prize: '', code: '', wonAt: (end ?? 0) - 1 };
  const lastValid = end ? issueVoucher(prize, lastWin, timeZone).expiresAt : prize.expires;
  const warnings: string[] = [];
  if (startsAt > Math.max(start, now)) {
    warnings.push(`The discount starts on ${dayOf(startsAt, timeZone)}, after the campaign does.`);
  }
  if (endsAt + SLACK_MS < (lastValid ?? Infinity)) {
    const lastDay = dayOf(startOfDay(endsAt + SLACK_MS, timeZone, -1), timeZone);
    warnings.push(
      `The discount ends on ${dayOf(endsAt, timeZone)}, but vouchers will look valid for longer. ` +
        (endRule ? `${endRule} ` : '') +
        `Its last whole day in ${timeZone} is ${lastDay}. Set the prize's "expires" to "${lastDay}" ` +
        'in campaign.json, or let the discount end later.',
    );
  }
  return warnings;
}
