import { afterEach, expect, test, vi } from 'vitest';
import { formatEnd, formatLastDay, formatMoment, formatPrice } from '../../src/campaign/format.ts';

const plain = (text) => text.replace(/\s/g, ' ');
afterEach(() => void vi.unstubAllEnvs());

test.each([
  [48.5, 'USD', 'en', '$48.50'],
  [4980, 'JPY', 'en', '¥4,980'],
  [39000, 'KRW', 'en', '₩39,000'],
  [1.5, 'KWD', 'en', 'KWD 1.500'],
  [199, 'CNY', 'zh-CN', '¥199.00'],
  [1234.5, 'EUR', 'de', '1.234,50 €'],
])('%d %s in %s is %s', (amount, currency, language, shown) => {
  expect(plain(formatPrice(amount, currency, language))).toBe(shown);
});

test("a moment is shown by the player's clock, and a last day by the shop's calendar", () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const midnight = Date.parse('2026-11-12T00:00+08:00');
  expect(plain(formatMoment(midnight, 'en'))).toBe('Nov 11, 8:00 AM');
  expect(formatLastDay(midnight, 'Asia/Shanghai', 'en')).toBe('Nov 11, 2026');
  expect(formatLastDay(midnight + 60_000, 'Asia/Shanghai', 'zh-CN')).toBe('2026年11月12日');
});

test.each([
  ['2027-01-11T00:00-03:00', 'America/Sao_Paulo', 'pt-BR', '10 de jan. de 2027, 23:59 BRT'],
  ['2027-01-01T00:00+09:00', 'Asia/Tokyo', 'ja', '2026年12月31日 23:59 JST'],
  ['2027-03-08T20:00+01:00', 'Europe/Berlin', 'en', 'Mar 8, 2027, 8:00 PM GMT+1'],
  // That night has no midnight.
  ['2026-09-06T01:00-03:00', 'America/Santiago', 'en', 'Sep 5, 2026, 11:59 PM GMT-4'],
])('an end at %s is shown on its last day, with the year and %s', (end, zone, language, shown) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(plain(formatEnd(Date.parse(end), language, zone))).toBe(shown);
});
