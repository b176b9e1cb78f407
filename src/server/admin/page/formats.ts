import type { Figures } from '../../reports/figures.ts';

const HOUR_MS = 3_600_000;

export const count = (value: number): string => Math.round(value).toLocaleString('en');
export const percentage = (value: number): string =>
  `${value.toLocaleString('en', { maximumSignificantDigits: 12 })}%`;
export const plural = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
/** Given the amount as text, a browser of today formats it exactly. */
export const money = (amount: string, currency: string): string =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).format(amount as `${number}`);
/** As the shopper sees it. A game that has left the campaign has only its id. */
export const gameName = ({ gameNames }: Figures, id: string): string => gameNames[id] ?? id;

/** A length of time, as roughly as a forecast deserves. */
export function roughly(ms: number): string {
  const hours = ms / HOUR_MS;
  if (hours < 1) return 'under an hour';
  return hours < 48
    ? `about ${plural(Math.round(hours), 'hour')}`
    : `about ${plural(Math.round(hours / 24), 'day')}`;
}

/** Dates and times in the campaign's zone. */
export interface Formats {
  date(moment: number): string;
  moment(moment: number): string;
  hour(moment: number): string;
  /** As 2026-11-11. */
  day(moment: number): string;
}

export function formatsIn(timeZone: string): Formats {
  const format = (
    options: Intl.DateTimeFormatOptions,
    language = 'en-GB',
  ): ((moment: number) => string) =>
    new Intl.DateTimeFormat(language, { timeZone, ...options }).format;
  const time = { hour: '2-digit', minute: '2-digit' } as const;
  return {
    date: format({ day: 'numeric', month: 'short' }),
    moment: format({ day: 'numeric', month: 'short', ...time }),
    hour: format({ weekday: 'short', ...time }),
    day: format({ dateStyle: 'short' }, 'sv'),
  };
}
