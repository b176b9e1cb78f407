import { AMOUNT, digitsOf } from '../server/orders/money.ts';

export type DecimalMark = 'point' | 'comma';

const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^(\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d+))?$/,
  comma: /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
};
/** Digits, with at most a sign and a currency around them. */
const WRITTEN = /^([-−+(\p{L}\p{Sc}./]{0,6})(\d(?:[\d.,]*\d)?)([-−)\p{L}\p{Sc}.]{0,6})$/u;
const SIGNS: Record<string, string> = { '€': 'EUR', '£': 'GBP', '₩': 'KRW', '₹': 'INR', R$: 'BRL' };

function partsOf(cell: string): string[] {
  // .50 is a half, but Rs.50 is fifty.
  const text = cell
    .replace(/[\s'’]/g, '')
    .replace(/^([^\p{L}\d]*)([.,]\d)/u, (_, lead, rest) => `${lead}0${rest}`);
  return WRITTEN.exec(text)?.slice(1) ?? [];
}

/** The mark before the decimals, if some cells can be read with only one, and none with only the other. */
export function findDecimalMark(cells: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    const [, digits = ''] = partsOf(cell);
    const isPoint = SPELLINGS.point.test(digits);
    if (isPoint !== SPELLINGS.comma.test(digits)) marks.add(isPoint ? 'point' : 'comma');
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** The amounts that a cell may mean: none if it has none, and two for 1.250 if the mark is not known. */
export function readAmount(cell: string, currency: string, mark?: DecimalMark): string[] {
  const [before = '', digits = '', after = ''] = partsOf(cell);
  const sign = /[-−(]/.test(before) || /^[-−]$/.test(after) ? '-' : '';
  const readings = (mark ? [SPELLINGS[mark]] : Object.values(SPELLINGS)).flatMap((spelling) => {
    const [, whole, fraction] = spelling.exec(digits) ?? [];
    return whole ? sign + whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '') : [];
  });
  const amounts = [...new Set(readings)].filter((amount) => AMOUNT.test(amount));
  // There is no such thing as 1.250 yen.
  return amounts.length > 1 && digitsOf(currency) === 0
    ? amounts.filter((amount) => !amount.includes('.'))
    : amounts;
}

/** The currency that some text names beyond doubt, as "EUR 5" and "5 €" do, and "$5" does not. */
export function currencyIn(text: string): string | undefined {
  const code = /(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])/.exec(text)?.[0];
  if (code && Intl.supportedValuesOf('currency').includes(code)) return code;
  return Object.entries(SIGNS).find(([sign]) => text.includes(sign))?.[1];
}
