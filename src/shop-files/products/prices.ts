import { decimalMarksIn, digitsOf, readAmount, unitIn } from '../amounts.ts';
import { quote } from '../tables/cells.ts';

/** Signs that Intl does not give, and the currencies that each may stand for. */
const LOCAL_SIGNS: Record<string, string> = {
  元: 'CNY TWD HKD',
  円: 'JPY',
  원: 'KRW',
  RMB: 'CNY',
  FR: 'CHF',
  SFR: 'CHF',
  РУБ: 'RUB',
  ГРН: 'UAH',
  TL: 'TRY',
  RS: 'INR PKR LKR NPR',
  EURO: 'EUR',
  US$: 'USD',
};

export interface Price {
  amount: number;
  /** The code or sign that is written with it, if any. */
  currency?: { written: string; isCampaigns: boolean };
}

/** Each way to write a currency, with the codes that it may stand for. */
function currencySigns(): Map<string, string[]> {
  const signs = new Map(
    Object.entries(LOCAL_SIGNS).map(([sign, codes]) => [sign, codes.split(' ')]),
  );
  for (const currency of Intl.supportedValuesOf('currency')) {
    for (const currencyDisplay of ['code', 'symbol', 'narrowSymbol'] as const) {
      const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay });
      const sign = format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
      signs.set(sign.toUpperCase(), [...(signs.get(sign.toUpperCase()) ?? []), currency]);
    }
  }
  return signs;
}

/**
 * Makes a reader for a file's prices, all of which `cells` holds. It gives undefined for what is no
 * price, and throws for one like 1.234 if the others do not show which mark is the decimal one.
 */
export function createPriceReader(
  cells: string[],
  currency: string,
): (cell: string, place: string) => Price | undefined {
  let signs: Map<string, string[]> | undefined;
  // Most files have no signs, and listing them takes a formatter for every currency.
  const codesOf = (sign: string): string[] | undefined =>
    sign === currency ? [currency] : (signs ??= currencySigns()).get(sign);
  const marks = decimalMarksIn(new Set(cells));

  function amountIn(cell: string, place: string): number | undefined {
    const [own] = marks.length === 1 ? readAmount(cell, currency, marks[0]) : [];
    const [point, comma] = (own ? [own] : readAmount(cell, currency)).map(Number);
    if (point === undefined || comma === undefined) return point;
    const [low, high] = [Math.min(point, comma), Math.max(point, comma)];
    if (digitsOf(currency) === 3 && marks.length === 0 && point === low) return point;
    throw new Error(
      `The price ${quote(cell)} in ${place} may mean ${low} or ${high}, and the other prices do not show which. Write it with two decimals, like ${high}.00.`,
    );
  }

  return (cell, place) => {
    const unit = unitIn(cell);
    // A minus is no currency's sign, so this also refuses what is below zero.
    const meanings = unit.split(/\s+/).filter(Boolean).map(codesOf);
    const amount = meanings.includes(undefined) ? undefined : amountIn(cell, place);
    if (amount === undefined) return undefined;
    const isCampaigns = meanings.every((codes) => codes?.includes(currency));
    return unit ? { amount, currency: { written: unit, isCampaigns } } : { amount };
  };
}
