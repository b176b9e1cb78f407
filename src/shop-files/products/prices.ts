import { quote } from '../../check/problem.ts';

type Mark = '.' | ',';

const PRICE =
  /^(?<before>[^\d-]*?)\s*(?<number>[.,]?\d(?:[\d.,'’\s]*\d)?)(?:[.,][-–]*)?\s*(?<after>\D*)$/;
const MAX_LENGTH = 60;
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

/** The number's value if `decimal` is its decimal mark, and undefined if it cannot be. */
function valueWith(number: string, decimal: Mark): number | undefined {
  const [whole = '', fraction = '', ...more] = number.split(decimal);
  // India groups in twos above the thousands.
  const isWhole = /^(\d*|[1-9]\d{0,2}(\D\d{3})+|[1-9]\d?(,\d\d)+,\d{3})$/.test(whole);
  if (!isWhole || more.length > 0 || /\D/.test(fraction)) return undefined;
  return Number(`${whole.replace(/\D/g, '')}.${fraction}`);
}

function split(cell: string): { dot?: number; comma?: number; unit: string } | undefined {
  const parts = cell.length > MAX_LENGTH ? undefined : PRICE.exec(cell.normalize('NFKC'))?.groups;
  if (!parts) return undefined;
  // The dot of "Fr.12" belongs to the sign.
  const number = /\p{L}$/u.test(parts.before ?? '')
    ? parts.number?.replace(/^\./, '')
    : parts.number;
  const unit = `${parts.before} ${parts.after}`.replaceAll('.', '').trim().toUpperCase();
  return { dot: valueWith(number ?? '', '.'), comma: valueWith(number ?? '', ','), unit };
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
  const marks = new Set<Mark>();
  for (const cell of new Set(cells)) {
    const { dot, comma } = split(cell) ?? {};
    if ((dot === undefined) !== (comma === undefined)) marks.add(dot === undefined ? ',' : '.');
  }
  const decimals = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits;

  function settle(dot: number, comma: number, cell: string, place: string): number {
    if (dot === comma) return dot;
    if (marks.size === 1) return marks.has('.') ? dot : comma;
    if (decimals === 0) return Math.max(dot, comma);
    const [low, high] = [Math.min(dot, comma), Math.max(dot, comma)];
    if (decimals === 3 && marks.size === 0 && dot === low) return dot;
    throw new Error(
      `The price ${quote(cell)} in ${place} may mean ${low} or ${high}, and the other prices do not settle it. Write it with two decimals, like ${high}.00.`,
    );
  }

  return (cell, place) => {
    const { dot, comma, unit = '' } = split(cell) ?? {};
    const meanings = unit.split(/\s+/).filter(Boolean).map(codesOf);
    if (meanings.includes(undefined)) return undefined;
    const amount =
      dot === undefined || comma === undefined ? (dot ?? comma) : settle(dot, comma, cell, place);
    if (amount === undefined) return undefined;
    const isCampaigns = meanings.every((codes) => codes?.includes(currency));
    return unit ? { amount, currency: { written: unit, isCampaigns } } : { amount };
  };
}
