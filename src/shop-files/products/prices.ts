import { decimalMarksIn, digitsOf, readAmount, unitIn, type DecimalMark } from '../amounts.ts';
import { ImportError, quote } from '../tables/cells.ts';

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

/** A price with the currency that the file gives elsewhere, unless it has its own. */
export const withCurrency = (price: string, currency: string): string =>
  /\d/.test(price) && !/[a-z]{3}/i.test(price) ? `${price} ${currency}`.trim() : price;

/** A sale price's cell. Exports write 0.00 where there is no sale. */
export const saleIn = (cell: string): string => (/[1-9]/.test(cell) ? cell : '');

/** Writes 9.90E+00 out. One such as 1.24E+03, whose last digits may be lost, stays as it is. */
function withoutExponent(cell: string, currency: string): string {
  return cell.replace(/\b\d([.,])(\d+)E([-+]\d\d?)\b/i, (written, mark, decimals, exponent) => {
    const digits = digitsOf(currency);
    if (decimals.length - Number(exponent) < digits) return written;
    return Number(written.replace(',', '.')).toFixed(digits).replace('.', mark);
  });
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
 * price, and asks about one like 1.234 if neither `mark` nor the others show which mark is the decimal one.
 */
export function createPriceReader(
  cells: string[],
  currency: string,
  mark?: DecimalMark,
): (cell: string, place: string) => Price | undefined {
  let signs: Map<string, string[]> | undefined;
  // Most files have no signs, and listing them takes a formatter for every currency.
  const codesOf = (sign: string): string[] | undefined =>
    sign === currency ? [currency] : (signs ??= currencySigns()).get(sign);
  const marks = mark ? [mark] : decimalMarksIn(new Set(cells));

  function amountIn(cell: string, place: string): number | undefined {
    const [own] = marks.length === 1 ? readAmount(cell, currency, marks[0]) : [];
    const [point, comma] = (own ? [own] : readAmount(cell, currency)).map(Number);
    if (point === undefined || comma === undefined) return point;
    const [low, high] = [Math.min(point, comma), Math.max(point, comma)];
    if (digitsOf(currency) === 3 && marks.length === 0 && point === low) return point;
    throw new ImportError(
      `The price ${quote(cell)} in ${place} may mean ${low} or ${high}, and the other prices do not show which.`,
      {
        option: 'decimals',
        choices: [
          { value: 'point', label: `It is ${point}` },
          { value: 'comma', label: `It is ${comma}` },
        ],
      },
    );
  }

  return (written, place) => {
    const cell = withoutExponent(written, currency);
    const unit = unitIn(cell);
    // A minus is no currency's sign, so this also refuses what is below zero.
    const meanings = unit.split(/\s+/).filter(Boolean).map(codesOf);
    const amount = meanings.includes(undefined) ? undefined : amountIn(cell, place);
    if (amount === undefined) return undefined;
    const isCampaigns = meanings.every((codes) => codes?.includes(currency));
    return unit ? { amount, currency: { written: unit, isCampaigns } } : { amount };
  };
}
