/** Up to a million million, which leaves room for any currency. */
export const AMOUNT = /^-?\d{1,13}(\.\d{1,30})?$/;

export type DecimalMark = 'point' | 'comma';

const MAX_LENGTH = 60;
/** Digits, with at most a sign and a currency around them. */
const WRITTEN =
  /^((?:[-−+(\p{L}\p{Sc}/][\s.]*?){0,7}?)([.,]?\d(?:[\d.,'’\s]*\d)?)([.,][-–—−]*)?((?:\s*[-−)\p{L}\p{Sc}]\.?){0,6})$/u;
/** Plain, or in threes. India groups in twos above the thousands. */
const WHOLE = /^(\d*|[1-9]\d{0,2}(\D\d{3})+|[1-9]\d{0,2}(,\d{2,3})*,\d{3})$/;
/** A letter beside a sign makes it another currency's: E£ is not £, and AR$ is not R$. */
const SIGNS: [RegExp, string][] = [
  [/€/, 'EUR'],
  [/(?<![A-Z])(E£|£E)(?![A-Z])/i, 'EGP'],
  [/(?<![A-Z]\.?)£(?![A-Z])/i, 'GBP'],
  [/₩/, 'KRW'],
  [/₹/, 'INR'],
  [/(?<![A-Z])R\$/, 'BRL'],
];

const knownDigits = new Map<string, number>();

/** The decimals that a currency is written with: 0 for JPY, 2 for USD and 3 for KWD. */
export function digitsOf(currency: string): number {
  if (!knownDigits.has(currency)) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    knownDigits.set(currency, format.resolvedOptions().maximumFractionDigits ?? 2);
  }
  return knownDigits.get(currency) as number;
}

/** The decimal text that some digits stand for if `mark` is their decimal mark, and it can be. */
function valueWith(digits: string, mark: string): string | undefined {
  const [whole = '', fraction = '', ...more] = digits.split(mark);
  if (!WHOLE.test(whole) || more.length > 0 || /\D/.test(fraction)) return undefined;
  const amount = (whole.replace(/\D/g, '') || '0') + (fraction && `.${fraction}`);
  return AMOUNT.test(amount) ? amount : undefined;
}

/** A cell's amount with each decimal mark that it may have, and the words and signs around it. */
function parseAmount(cell: string): Partial<Record<DecimalMark | 'unit', string>> {
  const parts = cell.length > MAX_LENGTH ? null : WRITTEN.exec(cell.normalize('NFKC').trim());
  if (!parts) return {};
  const [, before = '', number = '', ending = '', after = ''] = parts;
  // .50 is a half, but Rs.50 and Rs. 50 are fifty.
  let digits = /[\p{L}/]$/u.test(before) ? number.replace(/^\./, '') : number;
  // The dash of 1.250,- stands for no cents, whichever mark the file has.
  if (ending.length > 1 && WHOLE.test(digits)) digits = digits.replace(/\D/g, '');
  const sign = /[-−(]/.test(before) || /^\s*[-−]$/.test(after) ? '-' : '';
  const [point, comma] = ['.', ','].map((mark) => valueWith(digits, mark)?.replace(/^/, sign));
  return { point, comma, unit: `${before} ${after}`.replaceAll('.', '').trim().toUpperCase() };
}

/** What stands around a cell's digits, in capitals: the `KR` of `12,- kr.` */
export const unitIn = (cell: string): string => parseAmount(cell).unit ?? '';

/** Each mark that is the only one with which some cell can be read. */
export function decimalMarksIn(cells: Iterable<string>): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    const { point, comma } = parseAmount(cell);
    if (!point !== !comma) marks.add(point ? 'point' : 'comma');
  }
  return [...marks];
}

/** The mark before the decimals, if some cells can be read with only one, and none with only the other. */
export function findDecimalMark(cells: Iterable<string>): DecimalMark | undefined {
  const [mark, other] = decimalMarksIn(cells);
  return other ? undefined : mark;
}

/** The amounts that a cell may mean: none if it has none, and two for 1.250 if the mark is not known. */
export function readAmount(cell: string, currency: string, mark?: DecimalMark): string[] {
  const parsed = parseAmount(cell);
  const readings = mark ? [parsed[mark]] : [parsed.point, parsed.comma];
  const amounts = [...new Set(readings)].filter((amount) => amount !== undefined);
  // There is no such thing as 1.250 yen.
  return amounts.length > 1 && digitsOf(currency) === 0
    ? amounts.filter((amount) => !amount.includes('.'))
    : amounts;
}

/** The currency that some text names beyond doubt, as "EUR 5" and "5 €" do, and "$5" does not. */
export function currencyIn(text: string): string | undefined {
  const code = /(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])/.exec(text)?.[0];
  if (code && Intl.supportedValuesOf('currency').includes(code)) return code;
  return SIGNS.find(([sign]) => sign.test(text))?.[1];
}
