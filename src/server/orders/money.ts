// An amount is decimal text, such as "59.90". Sums are made in whole millionths, never in floats.

import { digitsOf } from '../../shop-files/amounts.ts';

const PLACES = 6;

/** Divides, and rounds a half upwards. */
const divide = (top: bigint, bottom: bigint): bigint => (2n * top + bottom) / (2n * bottom);

export function toUnits(amount: string = '0'): bigint {
  if (amount.startsWith('-')) return -toUnits(amount.slice(1));
  const [whole, fraction = ''] = amount.split('.');
  return divide(BigInt(whole + fraction.padEnd(PLACES + 1, '0').slice(0, PLACES + 1)), 10n);
}

/** With at least `digits` decimals, and more only where they are not zero. */
export function toAmount(units: bigint, digits = 0): string {
  if (units < 0n) return `-${toAmount(-units, digits)}`;
  const text = String(units).padStart(PLACES + 1, '0');
  const fraction = text.slice(-PLACES).replace(/0+$/, '').padEnd(digits, '0');
  return text.slice(0, -PLACES) + (fraction && `.${fraction}`);
}

export const addUp = (amounts: (string | undefined)[]): string =>
  toAmount(amounts.reduce((sum, amount) => sum + toUnits(amount), 0n));

/** The share `part / whole` of an amount, to its currency's smallest coin. All of it stays exact. */
export function shareOf(amount: bigint, part: bigint, whole: bigint, currency: string): bigint {
  if (part >= whole) return amount;
  const coin = 10n ** BigInt(PLACES - digitsOf(currency));
  return divide(amount * part, whole * coin) * coin;
}

/** One of `count` even parts of an amount. Together they are all of it. */
export function partOf(amount: bigint, index: number, count: number, currency: string): bigint {
  const upTo = (parts: number): bigint => shareOf(amount, BigInt(parts), BigInt(count), currency);
  return upTo(index + 1) - upTo(index);
}

/** Adds to sums that are kept by currency, each written with that currency's decimals. */
export function addMoney(sums: Record<string, string>, currency: string, units: bigint): void {
  sums[currency] = toAmount(toUnits(sums[currency]) + units, digitsOf(currency));
}
