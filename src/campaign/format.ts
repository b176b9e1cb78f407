import { startOfDay } from './calendar.ts';
import { PERCENT_DECIMALS } from './odds.ts';

/** A price in the currency's own number of decimals: none for yen, three for dinars. */
export function formatPrice(amount: number, currency: string, language: string): string {
  return new Intl.NumberFormat(language, { style: 'currency', currency }).format(amount);
}

/** A chance with all of its decimals, so that a small one never shows as 0%. */
export function formatPercent(percent: number, language: string): string {
  const options = { style: 'percent', maximumFractionDigits: PERCENT_DECIMALS } as const;
  return new Intl.NumberFormat(language, options).format(percent / 100);
}

/** A moment to the minute: by the player's own clock, or in a zone, with its name and the year. */
export function formatMoment(moment: number, language: string, timeZone?: string): string {
  const options = { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const;
  const zoned = timeZone && ({ timeZone, timeZoneName: 'short', year: 'numeric' } as const);
  return new Intl.DateTimeFormat(language, { ...options, ...zoned }).format(moment);
}

/** When something ends. An end at midnight is shown as the last minute of the last day. */
export function formatEnd(end: number, language: string, timeZone: string): string {
  return formatMoment(startOfDay(end, timeZone, 0) === end ? end - 1 : end, language, timeZone);
}

/** The last day before an expiry, in the campaign's time zone, as the shop's checkout counts it. */
export function formatLastDay(expiresAt: number, timeZone: string, language: string): string {
  const options = { year: 'numeric', month: 'short', day: 'numeric', timeZone } as const;
  return new Intl.DateTimeFormat(language, options).format(expiresAt - 1);
}
