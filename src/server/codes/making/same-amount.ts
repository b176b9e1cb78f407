import type { Text } from '../../../campaign/language.ts';

const AMOUNT = /(%?)(\d+(?:[.,' ]\d{3}(?!\d))*)(?:[.,](\d\d?))?( ?%)?/g;

/** Each amount above 0, in one spelling: `12,50 %` gives `12.5%`, and `$1,000.00` gives `1000`. */
function amountsIn(text: string): string[] {
  return [...text.normalize('NFKC').matchAll(AMOUNT)].flatMap(
    ([, before, whole = '', decimals = '0', after]) => {
      const amount = Number(`${whole.replace(/\D/g, '')}.${decimals}`);
      return amount ? `${amount}${before || after ? '%' : ''}` : [];
    },
  );
}

/**
 * Whether a prize names amounts, but not the one that a discount's terms start with. One language
 * that names it is enough, since another may count differently: 20% off is 8折.
 */
export function amountsDiffer(value: Text, terms: string): boolean {
  const [given] = amountsIn(terms);
  const promised = (typeof value === 'string' ? [value] : Object.values(value)).flatMap(amountsIn);
  return given !== undefined && promised.length > 0 && !promised.includes(given);
}
