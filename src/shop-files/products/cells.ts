// Spreadsheets write TRUE and FALSE in the language of their menus.
const YES =
  /^(1([.,]0+)?|true|yes|y|ja|oui|s[ií]|wahr|vrai|verdadero|vero|verdadeiro|waar|prawda|pravda|sant|sand|sann|tosi|igaz|do[gğ]ru|истина|是)$/i;
const NO =
  /^(0([.,]0+)?|false|no|n|nein|non|nee|falsch|faux|falso|onwaar|fałsz|nepravda|falskt?|usann|epätosi|hamis|yanl[iı][sş]|ложь|否)$/i;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/i;

/** A cell's value, without the guards that keep a spreadsheet from changing it. */
export function cleanCell(cell: string): string {
  return cell
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^['`](?=[-+=@]|\d[\d.,]*$)/, '')
    .trim();
}

/** A heading or a word without its case, accents, spaces and punctuation. */
export function wordKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The first of a list of pictures. An address may hold a comma itself, which WooCommerce writes as `\,`. */
export function firstPicture(cell: string): string {
  const [first = ''] = cell.split(
    /(?<!\\),(?=\s|$|https?:|\/\/|resources\/)|[;\s](?=https?:)|[|\r\n]/,
  );
  return first.replaceAll('\\,', ',').trim().replace(/;$/, '');
}

/** Undefined if the cell is empty or says something else. */
export function readFlag(cell: string): boolean | undefined {
  return YES.test(cell) ? true : NO.test(cell) ? false : undefined;
}

/** Whether a stock count is zero or less. An empty cell means that stock is not counted. */
export function isNoneLeft(cell: string): boolean {
  return /^([-−]\d|\(\d|[\d.,]+-$|0+([.,]0+)?$)/.test(cell);
}

/** Whether a spreadsheet has turned a long number into the likes of 1.23E+12. */
export function isRounded(id: string): boolean {
  return SCIENTIFIC.test(id);
}

/** An id as it was before a spreadsheet reformatted it, if its own digits or a link still tell. */
export function restoreId(id: string, link = ''): string {
  const [, first, rest = '', exponent] = SCIENTIFIC.exec(id) ?? [];
  if (!first) return id.replace(/^(\d+)[.,]00?$/, '$1');
  if (rest.length === Number(exponent)) return first + rest;
  const matches = new Set(
    link
      .match(/\d+/g)
      ?.filter(
        (digits) =>
          Number(Number(digits).toExponential(Math.min(rest.length, 20))) ===
          Number(id.replace(',', '.')),
      ),
  );
  return matches.size === 1 ? ([...matches][0] ?? id) : id;
}

/** The digits of an id that is a whole number, in which any mark is a spreadsheet's. Else undefined. */
export function wholeNumber(id: string): string | undefined {
  const digits = restoreId(id).replace(/[.,'\s](?=\d{3}(\D|$))/g, '');
  return /^\d+$/.test(digits) ? digits : undefined;
}
