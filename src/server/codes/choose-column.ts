import { ImportError, quote } from '../../shop-files/tables/cells.ts';
import { choiceOf, mostly, nameOf, type Column } from './columns.ts';
import type { Role } from './headings.ts';
import { stateOf, truthOf } from './states.ts';
import { isCode, isWord, looksMadeUp, otherThing } from './values.ts';
import { plain, VOUCHER, within } from './words.ts';

const UNREAD =
  'is not understood, and may tell which codes are used. If so, remove those rows first.';
const ABOUT_VOUCHERS = within(VOUCHER);

/** Names, the numbers of rows, or Chinese mobile numbers. */
const PEOPLE_OR_ROWS = /^(([A-Z][a-z]+ ?)+|[1-9]\d?|1[3-9]\d{9})$/;

export interface Chosen {
  code: Column;
  pin?: Column;
}

const isVaried = ({ values }: Column): boolean => new Set(values).size > values.length / 2;
const mayBeCodes = (column: Column): boolean =>
  isVaried(column) &&
  mostly(column, (value) => value.length > 3 && isCode(value) && !isWord(value));
const looksLikeCodes = (column: Column): boolean =>
  isVaried(column) && mostly(column, (value) => looksMadeUp(value) && !stateOf(value));

/** Whether a column that we cannot read sorts the rows into a few kinds, as a status would. */
function mayBeStatus({ at, role, values }: Column): boolean {
  // The numbers of two rows.
  if (at === 0 && values.join() === '0,1') return false;
  const kinds = [...new Set(values)];
  if (role || kinds.length < 2 || kinds.length > 4 || kinds.every(stateOf)) return false;
  return kinds.every((kind) => /^([01]|\D{1,20})$/.test(kind) || truthOf(kind) === false);
}

/** Throws if a column beside the codes may be a status in words, or a language, that we lack. */
export function refuseUnreadStatus(others: Column[]): void {
  const unread = others.filter(
    (it) =>
      mayBeStatus(it) &&
      (/[^ -~]/.test(it.heading) || it.values.every((value) => truthOf(value) !== undefined)),
  );
  if (!unread[0]) return;
  throw new ImportError(`The ${nameOf(unread[0])} ${UNREAD}`, {
    option: 'ignore',
    choices: unread.map(choiceOf),
  });
}

/** The error that asks which column holds the codes. */
export function whichColumn(reason: string, columns: Column[]): ImportError {
  const choices = columns.filter((column) => mostly(column, isCode)).map(choiceOf);
  return new ImportError(reason, { option: 'column', choices });
}

/** A column that only says "N/A" or "no" has none. */
const hasPins = ({ role, values }: Column): boolean =>
  role === 'pin' && values.some((pin) => /[\d*•]{2}/.test(pin) || truthOf(pin) === undefined);

/** The column of PINs that goes with a column of cards. */
export const pinFor = (code: Column, columns: Column[]): Column | undefined =>
  columns.find((it) => it !== code && hasPins(it));

function refuse(columns: Column[]): ImportError {
  const others = columns.flatMap((column) => {
    const [first = ''] = column.values;
    if (/^last (\d|four|char|digit)/i.test(column.heading))
      return `The ${nameOf(column)} has only the ends of masked codes.`;
    const fault = mostly(column, (value) => Boolean(otherThing(value))) && otherThing(first);
    const isTelling =
      fault &&
      (columns.length === 1 ||
        (!/amount|date|placeholder/.test(fault) && !/^\d+\.0+$/.test(first)));
    return isTelling ? `In ${nameOf(column)}, ${quote(first)} ${fault}.` : [];
  });
  const [only] = columns;
  const reason =
    columns.length === 1 && only
      ? `The ${nameOf(only)} does not seem to hold voucher codes.`
      : 'The file has several columns, and none is clearly the codes.';
  return whichColumn([reason, ...others].join(' '), columns);
}

function byValues(columns: Column[]): Column {
  const has = (role: Role): boolean => columns.some((column) => column.role === role);
  const isAboutVouchers =
    has('used') || columns.some(({ heading }) => ABOUT_VOUCHERS.test(plain(heading)));
  const [only] = columns;
  if (only && columns.length === 1) {
    const isOther = ['other', 'other-list', 'order'].includes(only.role ?? '');
    if (isOther || mostly(only, (value) => PEOPLE_OR_ROWS.test(value), 0.8)) throw refuse(columns);
    return only;
  }
  const named = columns.filter(
    (it) => it.role === 'name' && (isAboutVouchers ? mayBeCodes : looksLikeCodes)(it),
  );
  const unnamed = columns.filter(
    (it) => [undefined, 'serial', 'worth'].includes(it.role) && looksLikeCodes(it),
  );
  const [found, rival] = isAboutVouchers && named.length > 0 ? named : [...named, ...unnamed];
  if (!found || rival || ((has('other-list') || has('order')) && !isAboutVouchers))
    throw refuse(columns);
  const unread = found.role ? undefined : columns.find((it) => it !== found && mayBeStatus(it));
  if (!unread) return found;
  throw whichColumn(`The ${nameOf(unread)} ${UNREAD}`, [found]);
}

/** Judges by headings and values which column holds the codes. Throws if that is in doubt. */
export function chooseColumn(columns: Column[]): Chosen {
  const withRole = (...roles: Role[]): Column[] =>
    roles.flatMap((role) => columns.filter((column) => column.role === role));
  const withPin = (code: Column): Chosen => ({ code, pin: pinFor(code, columns) });
  const headed = withRole('code');
  const filled = headed.filter((column) => isVaried(column) && mostly(column, isCode));
  const [code, second] = filled.length > 0 ? filled : headed;
  if (code && second) {
    throw whichColumn(
      `There are several headings for codes: ${headed.map(({ heading }) => quote(heading)).join(', ')}.`,
      headed,
    );
  }
  const vouchers = withRole('voucher').filter(mayBeCodes);
  if (code) {
    const rivals = columns.filter(
      (it) => [undefined, 'voucher', 'name'].includes(it.role) && looksLikeCodes(it),
    );
    const [card] = rivals.filter(({ role }) => role === 'voucher');
    if (
      card &&
      mostly(code, (value) => /^\d{3,8}$/.test(value)) &&
      mostly(card, (value) => value.length > 11)
    ) {
      return { code: card, pin: code };
    }
    if (rivals.length === 0 || mayBeCodes(code) || !mostly(code, isCode)) return withPin(code);
    throw whichColumn(
      `The values in ${nameOf(code)} are short or repeat, unlike another column's.`,
      [code, ...rivals],
    );
  }
  const pin = columns.find(hasPins);
  if (pin) {
    const cards = [
      ...withRole('voucher', 'serial', 'name'),
      ...columns.filter(({ role }) => !role),
    ];
    const card = vouchers[0] ?? cards.find(looksLikeCodes);
    if (card) return { code: card, pin };
    if (withRole('other-list').length > 0) throw refuse(columns);
    return { code: pin };
  }
  const [voucher, other] = vouchers.length > 1 ? vouchers.filter(looksLikeCodes) : vouchers;
  const isOutdone =
    voucher && !looksLikeCodes(voucher) && columns.some((it) => !it.role && looksLikeCodes(it));
  if (other || isOutdone) throw refuse(columns);
  return { code: voucher ?? byValues(columns) };
}
